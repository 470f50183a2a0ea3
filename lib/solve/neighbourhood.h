// Solving a piece of a task exactly while the rest of its best solution stands.
#ifndef SOLVE_NEIGHBOURHOOD_H
#define SOLVE_NEIGHBOURHOOD_H

#include "base/marks.h"
#include "base/random.h"
#include "problem/task.h"

typedef struct Neighbourhoods {
    Task *task;
    Random random;
    double size; // the deletable vertices to set free; it follows what can be solved
    Vertices region;
    Marks inside;
    Vertex *scratch;
} Neighbourhoods;

// It allocates nothing until it is used.
Neighbourhoods neighbourhoods_new(Task *task);
void neighbourhoods_free(Neighbourhoods *neighbourhoods);

// Tries one random piece. The task must have a solution, which gives way to any that is no dearer.
void neighbourhood_resolve(Neighbourhoods *neighbourhoods);

#endif
