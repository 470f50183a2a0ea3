// The kinds of local search; local.c chooses among them.
#ifndef HEURISTIC_SEARCHES_H
#define HEURISTIC_SEARCHES_H

#include "heuristic/walk.h"

extern const Search ORDER_ANNEALING;   // `acyclic`
extern const Search BLOCK_ANNEALING;   // `bounded` and `out-regular`
extern const Search TIE_ANNEALING;     // the same, if only arcs can be deleted
extern const Search WEIGHTING;         // all three
extern const Search BLOCK_CRACKING;    // `bounded` with a large S
extern const Search CYCLES_ONLY;       // `eulerian`
extern const Search BALANCE_ANNEALING; // the same
extern const Search BALANCING_FLOW;    // the same, if only arcs can be deleted

#endif
