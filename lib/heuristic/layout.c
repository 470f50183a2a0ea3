#include "heuristic/layout.h"

#include "base/marks.h"
#include "heuristic/tuning.h"

#include <assert.h>
#include <math.h>

// Appends the neighbours on one side that are, or are not, shared with the other, each once.
static ArcIndex append(Vertex *list, Span neighbours, Marks *wanted, const Marks *other,
                       bool shared) {
    ArcIndex count = 0;
    FOR_SPAN (w, neighbours) {
        if (marked(wanted, w) && marked(other, w) == shared) {
            list[count++] = w;
            unmark(wanted, w);
        }
    }
    return count;
}

static void sort_neighbours(Layout *layout) {
    const Graph *const graph = layout->walk->graph;
    Marks on[2] = {marks_new(graph->n), marks_new(graph->n)};
    Vertex *const list = layout->neighbours;
    ArcIndex count = 0;
    for (Vertex v = 0; v < graph->n; v++) {
        const Span heads = graph_neighbours(graph, v, OUT);
        const Span tails = graph_neighbours(graph, v, IN);
        for (Side side = OUT; side <= IN; side++) {
            marks_clear(&on[side]);
            FOR_SPAN (w, side == OUT ? heads : tails)
                mark(&on[side], w);
        }
        layout->runs[v].two_way = count;
        count += append(list + count, heads, &on[OUT], &on[IN], true);
        layout->runs[v].heads = count;
        FOR_SPAN (w, layout_two_way(layout, v))
            unmark(&on[IN], w);
        count += append(list + count, heads, &on[OUT], &on[IN], false);
        layout->runs[v].tails = count;
        count += append(list + count, tails, &on[IN], &on[OUT], false);
    }
    layout->runs[graph->n].two_way = count;
    marks_free(&on[OUT]);
    marks_free(&on[IN]);
}

static bool is_link(const Layout *layout, Vertex v) {
    const Graph *const graph = layout->walk->graph;
    if (!graph_deletable(graph, v) || span_length(layout_two_way(layout, v)) ||
        !graph_degree(graph, v, OUT) || !graph_degree(graph, v, IN))
        return false;
    FOR_SPAN (w, layout_one_way(layout, v))
        if (graph_deletable(graph, w))
            return false;
    return true;
}

Layout layout_new(Walk *walk) {
    const Graph *const graph = walk->graph;
    const size_t n = (size_t)graph->n;
    Layout layout = {.walk = walk,
                     .runs = NEW(Runs, n + 1),
                     .neighbours = NEW(Vertex, 2 * (size_t)graph->m),
                     .height = NEW(Height, n),
                     .sure = NEW(float, n),
                     .extra = NEW(float, n),
                     .link = NEW(bool, n)};
    sort_neighbours(&layout);
    for (Vertex v = 0; v < graph->n; v++) {
        layout.link[v] = is_link(&layout, v);
        if (!graph_deletable(graph, v))
            PUSH(layout.hubs, v);
    }
    run_spend(walk->run, WORK_PER_VISIT * ((Work)n + graph->m));
    return layout;
}

void layout_free(Layout *layout) {
    memory_free(layout->runs);
    memory_free(layout->neighbours);
    memory_free(layout->height);
    memory_free(layout->sure);
    memory_free(layout->extra);
    memory_free(layout->link);
    RELEASE(layout->hubs);
}

static bool has_loop(const Layout *layout, Vertex v) {
    FOR_SPAN (w, layout_two_way(layout, v))
        if (w == v)
            return true;
    return false;
}

void layout_load(Layout *layout) {
    const Walk *const walk = layout->walk;
    const Graph *const graph = walk->graph;
    Components components = components_new(graph->n);
    components_find(&components, graph, walk->deleted);
    const Height step = TOP_HEIGHT / ((Height)graph->n + 1);
    for (Vertex v = 0; v < graph->n; v++) {
        const bool placed = !walk->deleted[v] && !layout->link[v];
        layout->height[v] =
            placed ? (Height)(components.count - components.label[v]) * step : NO_HEIGHT;
        layout->extra[v] = placed || layout->link[v] || has_loop(layout, v) ? INFINITY : 0;
        layout->sure[v] = graph_deletable(graph, v) ? -walk->weight[v] : 0;
        FOR_SPAN (w, layout_two_way(layout, v))
            layout->sure[v] += walk->deleted[w] ? 0 : walk->weight[w];
    }
    components_free(&components);
    run_spend(walk->run, WORK_PER_VISIT * (Work)graph->n + WORK_PER_NEIGHBOUR * (Work)graph->m);
}

static Work work_around(const Layout *layout, Vertex v) {
    const Work degree = layout->runs[v + 1].two_way - layout->runs[v].two_way;
    return 3 * WORK_PER_VISIT + WORK_PER_NEIGHBOUR * degree;
}

void layout_evict(Layout *layout, Vertex v) {
    const float weight = layout->walk->weight[v];
    assert(graph_deletable(layout->walk->graph, v));
    walk_flip(layout->walk, v);
    layout->height[v] = NO_HEIGHT;
    layout->extra[v] = 0;
    FOR_SPAN (w, layout_two_way(layout, v))
        layout->sure[w] -= weight;
    FOR_SPAN (w, layout_one_way(layout, v)) {
        const float rest = layout->extra[w] - weight;
        layout->extra[w] = rest > 0 ? rest : 0;
    }
    layout->walk->run->work += work_around(layout, v);
}

void layout_insert(Layout *layout, Vertex v, Height height) {
    const float weight = layout->walk->weight[v];
    FOR_SPAN (w, layout_two_way(layout, v)) {
        layout->sure[w] += weight;
        if (layout->height[w] != NO_HEIGHT)
            layout_evict(layout, w);
    }
    FOR_SPAN (w, layout_side(layout, v, OUT))
        if (layout->height[w] - 1 < height)
            layout_evict(layout, w);
    FOR_SPAN (u, layout_side(layout, v, IN))
        if (layout->height[u] >= height)
            layout_evict(layout, u);
    walk_flip(layout->walk, v);
    layout->height[v] = height;
    layout->extra[v] = INFINITY;
    layout->walk->run->work += work_around(layout, v);
}
