// Each deleted vertex in turn packs its unplaced ancestors at the bottom, or its descendants at
// the top. Single moves would take very long to shift so many vertices past each other.
#include "heuristic/reorder.h"

#include "heuristic/tuning.h"

#include <math.h>
#include <string.h>

Reorder reorder_new(const Graph *graph) {
    return (Reorder){NEW(Vertex, (size_t)graph->n + 1), NEW(bool, graph->n),
                     NEW(Vertex, (size_t)graph->n + graph->m + 2)};
}

void reorder_free(Reorder *reorder) {
    memory_free(reorder->roots);
    memory_free(reorder->seen);
    memory_free(reorder->stack);
}

// A depth-first search that hands out heights from `*next` on, in steps of `step`, in postorder.
static void pack(Reorder *reorder, Layout *layout, Vertex root, Side side, Height *next,
                 Height step) {
    bool *const seen = reorder->seen;
    Vertex *top = reorder->stack;
    Work work = 0;
    for (Vertex v = root;; v = *--top) {
        if (v < 0) {
            layout->height[~v] = *next += step;
        } else if (!seen[v] || v == root) {
            const Span neighbours = layout_side(layout, v, side);
            seen[v] = true;
            *top = ~v;
            top += layout->height[v] != NO_HEIGHT;
            FOR_SPAN (w, neighbours) {
                *top = w;
                top += !seen[w];
            }
            work += 2 * WORK_PER_VISIT + span_length(neighbours);
        }
        if (top == reorder->stack)
            break;
    }
    layout->walk->run->work += work;
}

void reorder_layout(Reorder *reorder, Layout *layout) {
    Walk *const walk = layout->walk;
    const Vertex n = walk->graph->n;
    const Height step = TOP_HEIGHT / ((Height)n + 1);
    Height next[2] = {[OUT] = TOP_HEIGHT, [IN] = NO_HEIGHT};
    size_t count = 0;
    memcpy(reorder->seen, walk->deleted, (size_t)n * sizeof(bool));
    for (Vertex v = 0; v < n; v++) {
        reorder->roots[count] = v;
        count += walk->deleted[v] & (layout->sure[v] <= 0);
        layout->extra[v] = layout->extra[v] < INFINITY ? 0 : INFINITY;
    }
    random_shuffle(&walk->random, reorder->roots, count);
    for (size_t i = 0; i < count + (size_t)n; i++) {
        if (i >= count && reorder->seen[i - count])
            continue;
        const Vertex root = i < count ? reorder->roots[i] : (Vertex)(i - count);
        const Side side = random_next(&walk->random) & 1 ? OUT : IN;
        pack(reorder, layout, root, side, &next[side], side == IN ? step : 0 - step);
    }
    walk->run->work += WORK_PER_NEIGHBOUR * (Work)n;
}
