// Running one search alone, and seeing what fired.
#ifndef SUPPORT_SEARCHES_H
#define SUPPORT_SEARCHES_H

#include "base/random.h"
#include "problem/task.h"

TechniqueSet all_searches_but(Technique search);

// A new task after ten turns of one method, or fewer if they solve it.
Task searched(const Method *method, Problem problem, const Graph *graph, Run *run, uint64_t seed,
              Work turn);

// Each technique with this chance.
TechniqueSet some_techniques(Random *random, double chance);

// Prints how often each technique has fired, if TEST_COUNTS is in the environment.
void show_counts(const Run *run);

#endif
