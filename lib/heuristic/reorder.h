// A fresh topological order for the same solution, drawn so that deleted vertices fit in easily.
#ifndef HEURISTIC_REORDER_H
#define HEURISTIC_REORDER_H

#include "heuristic/layout.h"

typedef struct Reorder {
    Vertex *roots;
    bool *seen;
    Vertex *stack; // vertices to visit, and complemented those to place
} Reorder;

Reorder reorder_new(const Graph *graph);
void reorder_free(Reorder *reorder);
void reorder_layout(Reorder *reorder, Layout *layout);

#endif
