// Good solutions without proof, for every problem, cost and size.
#ifndef HEURISTIC_HEURISTIC_H
#define HEURISTIC_HEURISTIC_H

#include "problem/task.h"

// Makes a rough solution in one pass, and tells whether it did. For a monotone problem it fails
// only if there is none.
bool heuristic_sketch(Problem problem, const Graph *graph, bool *deleted);

// Offers a first solution in near-linear time; once the run has stopped, in one or two passes.
// For a monotone problem it fails only if there is none, and then raises the lower bound to say so.
void heuristic_construct(Task *task);

// Restores superfluous vertices of a valid solution, until none is left or the run stops.
void heuristic_prune(Problem problem, const Graph *graph, Run *run, bool *deleted);

// Improves the task's solution. Each advance fits its schedule to the work that it is given.
extern const Method LOCAL_SEARCH;

#endif
