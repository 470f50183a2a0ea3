// An acyclic solution as a topological order: each kept vertex has a height, and arcs lead upwards.
#ifndef HEURISTIC_LAYOUT_H
#define HEURISTIC_LAYOUT_H

#include "heuristic/walk.h"

typedef uint32_t Height; // vertices that no arc joins may share one
#define NO_HEIGHT ((Height)0)
#define TOP_HEIGHT ((Height)INT32_MAX) // above every vertex

// A vertex's neighbours, each once, stand in three runs that end where the next vertex's begin.
typedef struct Runs {
    ArcIndex two_way, heads, tails;
} Runs;

typedef struct Layout {
    Walk *walk;
    Runs *runs;
    Vertex *neighbours;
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

static inline Span layout_two_way(const Layout *layout, Vertex v) {
    const Runs *const runs = &layout->runs[v];
    return (Span){layout->neighbours + runs->two_way, layout->neighbours + runs->heads};
}

static inline Span layout_one_way(const Layout *layout, Vertex v) {
    const Runs *const runs = &layout->runs[v];
    return (Span){layout->neighbours + runs->heads, layout->neighbours + runs[1].two_way};
}

static inline Span layout_side(const Layout *layout, Vertex v, Side side) {
    const Runs *const runs = &layout->runs[v];
    return side == OUT
               ? (Span){layout->neighbours + runs->heads, layout->neighbours + runs->tails}
               : (Span){layout->neighbours + runs->tails, layout->neighbours + runs[1].two_way};
}

// The height of the highest kept one-way predecessor.
static inline Height layout_floor(const Layout *layout, Vertex v) {
    Height floor = NO_HEIGHT;
    FOR_SPAN (u, layout_side(layout, v, IN))
        floor = MAX(floor, layout->height[u]);
    return floor;
}

// The height of the lowest kept one-way successor. Taking 1 wraps NO_HEIGHT out of the way.
static inline Height layout_ceiling(const Layout *layout, Vertex v) {
    Height below = TOP_HEIGHT - 1;
    FOR_SPAN (w, layout_side(layout, v, OUT))
        below = MIN(below, layout->height[w] - 1);
    return below + 1;
}

// A random height strictly between two that leave room for one.
static inline Height height_between(Random *random, Height floor, Height ceiling) {
    return floor + 1 + (Height)random_below(random, (int32_t)(ceiling - floor - 1));
}

void layout_evict(Layout *layout, Vertex v);

// Restores v at this height, and evicts the neighbours in its way.
void layout_insert(Layout *layout, Vertex v, Height height);

#endif
