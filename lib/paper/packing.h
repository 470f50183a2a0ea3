// A lower bound for the monotone problems: obstructions that share no deletable vertex. They may
// share fixed ones, so the bound grows as the search decides to keep terminals.
#ifndef PAPER_PACKING_H
#define PAPER_PACKING_H

#include "paper/search.h"

// Packs greedily until it has `enough`. It returns that many if an obstruction is all fixed.
Cost packing_size(Search *search, Cost enough);

// Whether the deletions left cannot suffice, or the search is aborted.
bool packing_refutes(Search *search);

#endif
