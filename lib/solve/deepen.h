// `--algorithm fpt`: the paper's routines alone.
#ifndef SOLVE_DEEPEN_H
#define SOLVE_DEEPEN_H

#include "solve/parts.h"

// Deepens on k in all parts, evenly, until parts_finished or until no part can go deeper. The
// bounds of the parts add up, so a budget is often settled before the hardest of them is.
void deepen_parts(const Parts *parts);

#endif
