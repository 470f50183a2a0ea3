// The yardstick: the problems by their definitions, sharing no logic with the solver.
#ifndef SUPPORT_BRUTE_H
#define SUPPORT_BRUTE_H

#include "problem/problem.h"

enum { BRUTE_MOST_VERTICES = 64 };

bool brute_holds(Problem problem, const Graph *graph, const bool *deleted);

// Tries every set of deletable vertices that could be the cheapest; INFINITE_COST if none works.
Cost brute_optimum(Problem problem, const Graph *graph);

#endif
