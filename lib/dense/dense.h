// Branch and reduce on bit sets. Where cycles are short and everywhere, linear bounds are weak and
// dear, while keeping a few vertices soon makes two-way cliques.
#ifndef DENSE_DENSE_H
#define DENSE_DENSE_H

#include "problem/task.h"

extern const Method DENSE_SEARCH; // `acyclic` with costs of 1, on at most 128 vertices

#endif
