// Annealing over a topological order: restore a vertex, and evict the neighbours in its way.
#include "heuristic/hub.h"
#include "heuristic/reorder.h"
#include "heuristic/searches.h"

#include <float.h>
#include <math.h>

typedef struct Annealer {
    Layout layout;
    Reorder reorder;
    Thresholds thresholds;
} Annealer;

static void *start(Walk *walk) {
    Annealer *const self = NEW(Annealer, 1);
    *self = (Annealer){.layout = layout_new(walk)};
    self->reorder = reorder_new(walk, self->layout.height, NULL, NULL);
    return self;
}

static void finish(void *state) {
    Annealer *const self = state;
    layout_free(&self->layout);
    reorder_free(&self->reorder);
    RELEASE(self->thresholds);
    memory_free(self);
}

// The weight of those in the span whose heights are from `low` to `high`.
static float weight_within(const Layout *layout, Span span, Height low, Height high) {
    const Height *const height = layout->height;
    if (layout->walk->uniform) {
        int32_t count = 0;
        FOR_SPAN (w, span)
            count += height[w] - low <= high - low;
        return (float)count;
    }
    float sum = 0;
    FOR_SPAN (w, span)
        sum += height[w] - low <= high - low ? layout->walk->weight[w] : 0;
    return sum;
}

// Restores v just above its predecessors or just below its successors, if that costs little enough.
static void try_vertex(Layout *layout, Vertex v, float allowed) {
    Walk *const walk = layout->walk;
    const Height low = layout_floor(layout, v) + 1;
    const Height high = layout_ceiling(layout, v) - 1;
    bool go_low = random_next(&walk->random) & 1;
    walk->run->work +=
        2 * WORK_PER_VISIT + WORK_PER_NEIGHBOUR * span_length(sides_one_way(&layout->sides, v));
    if (low == TOP_HEIGHT || high == NO_HEIGHT)
        return;
    if (low > high) {
        const float heads = weight_within(layout, sides_only(&layout->sides, v, OUT), 1, low);
        const float tails =
            weight_within(layout, sides_only(&layout->sides, v, IN), high, TOP_HEIGHT);
        layout->extra[v] = MIN(MIN(heads, tails), FLT_MAX);
        go_low = heads == tails ? go_low : heads < tails;
        if (layout->sure[v] + layout->extra[v] > allowed)
            return;
    }
    layout_insert(layout, v, go_low ? low : high);
    walk_note(walk);
}

static bool sweep_vertices(Layout *layout, Cooling cooling, float hesitation) {
    Walk *const walk = layout->walk;
    for (Vertex first = 0; first < walk->graph->n; first += NOISE_RUN) {
        const Vertex count = MIN(NOISE_RUN, walk->graph->n - first);
        const float temperature = walk_temperature(walk, cooling);
        const float *const noise = walk_noise(walk);
        const float *const sure = layout->sure + first;
        const float *const extra = layout->extra + first;
        for (Vertex i = 0; i < count; i++) {
            const float allowed = temperature * (noise[i] - hesitation);
            if (sure[i] + extra[i] <= allowed)
                try_vertex(layout, first + i, allowed);
        }
        if (!walk_on(walk, 2 * count))
            return false;
    }
    return true;
}

static bool sweep_hubs(Annealer *self, Cooling cooling) {
    Walk *const walk = self->layout.walk;
    FOR_VECTOR (Vertex, hub, self->layout.hubs) {
        hub_move(&self->layout, &self->thresholds, hub,
                 walk_temperature(walk, cooling) * *walk_noise(walk));
        walk_note(walk);
        if (!walk_on(walk, 0))
            return false;
    }
    return true;
}

static void reorder(Annealer *self) {
    Layout *const layout = &self->layout;
    Vertices *const roots = &self->reorder.roots;
    CLEAR(*roots);
    for (Vertex v = 0; v < layout->walk->graph->n; v++) {
        roots->items[roots->count] = v;
        roots->count += layout->walk->deleted[v] & (layout->sure[v] <= 0);
        layout->extra[v] = layout->extra[v] < INFINITY ? 0 : INFINITY;
    }
    reorder_heights(&self->reorder);
}

static void run(void *state) {
    Annealer *const self = state;
    Walk *const walk = self->layout.walk;
    layout_load(&self->layout);
    for (Work due = 0; walk_on(walk, 0);) {
        const Work before = walk->run->work;
        if (before >= due && walk->sides.one_way_arcs) {
            reorder(self);
            due = walk->run->work +
                  (Work)(ORDER_MOVES_PER_REORDER * (double)(walk->run->work - before));
        }
        if (walk->run->stopped || !sweep_hubs(self, HUB_COOLING) ||
            !sweep_vertices(&self->layout, ORDER_COOLING, ORDER_HESITATION))
            break;
    }
}

const Search ORDER_ANNEALING = {start, run, finish};
