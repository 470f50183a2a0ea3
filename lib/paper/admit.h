// The growing graph of iterative compression. The vertices that it still lacks are `waiting`, the
// next one last. They and the terminals are `gone`, so that array is a solution for the whole graph.
#ifndef PAPER_ADMIT_H
#define PAPER_ADMIT_H

#include "paper/search.h"

// Adds waiting vertices until one closes an obstruction, and makes that one a terminal; or until
// none is left, or the search is aborted. It takes O(m log n) time, however many it adds.
void admit_until_obstructed(Search *search, Vertices *waiting);

#endif
