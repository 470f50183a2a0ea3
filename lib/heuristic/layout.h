// An acyclic solution as a topological order: each kept vertex has a height, and arcs lead upwards.
#ifndef HEURISTIC_LAYOUT_H
#define HEURISTIC_LAYOUT_H

#include "heuristic/walk.h"

typedef struct Layout {
    Walk *walk;
    Sides sides; // the walk's
    Height *height;
    // Restoring v changes the weight by `sure`, for itself and its kept two-way neighbours, and by
    // at least `extra` for the one-way neighbours in its way. `extra` is infinite if v cannot move.
    float *sure, *extra;
    bool *link; // deletable, with only undeletable neighbours: its state follows from their heights
    Vertices hubs; // the undeletable vertices
} Layout;

Layout layout_new(Walk *walk);
void layout_free(Layout *layout);

// Arranges the walk's current solution.
void layout_load(Layout *layout);

// The height of the highest kept one-way predecessor.
static inline Height layout_floor(const Layout *layout, Vertex v) {
    Height floor = NO_HEIGHT;
    FOR_SPAN (u, sides_only(&layout->sides, v, IN))
        floor = MAX(floor, layout->height[u]);
    return floor;
}

// The height of the lowest kept one-way successor. Taking 1 wraps NO_HEIGHT out of the way.
static inline Height layout_ceiling(const Layout *layout, Vertex v) {
    Height below = TOP_HEIGHT - 1;
    FOR_SPAN (w, sides_only(&layout->sides, v, OUT))
        below = MIN(below, layout->height[w] - 1);
    return below + 1;
}

void layout_evict(Layout *layout, Vertex v);

// Restores v at this height, and evicts the neighbours in its way.
void layout_insert(Layout *layout, Vertex v, Height height);

#endif
