// Important separators, and the skew separator search that is built on them.
#ifndef SKEWSEP_H
#define SKEWSEP_H

#include "paper/flow.h"

// Appends the important separators of at most `most` deletable vertices that meet every path from
// `entries` to `sinks`. Entries may be deleted: for the paper's X -> Y separators they are the
// out-neighbours of X. There are at most 4^most, and the first is the smallest.
void important_separators(Flow *flow, Span entries, Span sinks, Cost most, Sets *separators);

// Looks for deletions, within the budget, that are a skew separator for some order of the search's
// cores: no path leads from a core to itself or to an earlier one. Every terminal is in a core.
bool skew_separate(Flow *flow);

#endif
