// Obstructions of the monotone problems: strong sets that may not stay. They are a cycle, a strong
// set above the size limit, and a cycle with an ear; all grow from one vertex, ear by ear.
#ifndef PROBLEM_OBSTRUCTION_H
#define PROBLEM_OBSTRUCTION_H

#include "base/run.h"
#include "problem/problem.h"

typedef struct Finder Finder;

Finder *finder_new(Problem problem, const Graph *graph, Run *run);
void finder_free(Finder *finder);

// A small obstruction that holds `root` and no other vertex of `deleted` (which may be NULL), in
// the order of its ears: under `acyclic`, along the cycle. It is valid until the next call, and
// empty if the component of `root` is valid or the run has stopped.
Span finder_shortest(Finder *finder, const bool *deleted, Vertex root);

// The same around a strong set that is not empty.
Span finder_around(Finder *finder, const bool *deleted, Span core);

// As finder_shortest, choosing each ear by its total length, and giving up at `limit` for the whole
// set. Under `acyclic` it misses nothing below the limit; otherwise it is greedy.
Span finder_lightest(Finder *finder, const double *length, double limit, Vertex root);

#endif
