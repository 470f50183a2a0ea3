// The schedule of GOAL_HEURISTIC: the clock, not counted work, shares out the effort.
#ifndef SOLVE_ANYTIME_H
#define SOLVE_ANYTIME_H

#include "solve/parts.h"

// Improves all parts until parts_finished, or until just the time for a final pruning is left.
// The solver is for neighbourhoods.
void anytime_parts(const Parts *parts, Solver *solver);

// About `wanted`, but such that growing rounds add up to what is left.
double anytime_round_length(double wanted, double left);

#endif
