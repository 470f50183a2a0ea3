// The kinds of local search; local.c chooses among them.
#ifndef HEURISTIC_SEARCHES_H
#define HEURISTIC_SEARCHES_H

#include "heuristic/walk.h"

extern const Search ORDER_ANNEALING; // `acyclic`

#endif
