// Large neighbourhood search (Shaw, 1998): a piece of a task is solved exactly while the rest of
// its best solution stands.
#ifndef SOLVE_LNS_H
#define SOLVE_LNS_H

#include "base/marks.h"
#include "base/random.h"
#include "problem/task.h"
#include "solve/settings.h"

typedef struct Lns {
    Task *task;
    Solver *solver;
    Random random;
    double size; // the deletable vertices to set free; it follows what can be solved
    Vertices region;
    Marks inside;
    Vertex *scratch;
} Lns;

// It allocates nothing until it is used.
Lns lns_new(Task *task, Solver *solver);
void lns_free(Lns *self);

// Tries one random piece. The task must have a solution, which gives way to any that is no dearer.
void lns_step(Lns *self);

#endif
