// Renumbering a large graph so that neighbours lie close together in memory.
#ifndef SOLVE_LOCALITY_H
#define SOLVE_LOCALITY_H

#include "base/run.h"
#include "graph.h"

// Whether the graph is too large for the caches.
bool locality_matters(const Graph *graph);

// All vertices in a better order, or none if there is nothing to gain or the run stops.
Vertices locality_order(const Graph *graph, Run *run);

#endif
