#include "heuristic/layout.h"

#include "heuristic/tuning.h"

#include <assert.h>
#include <math.h>

static bool is_link(const Layout *layout, Vertex v) {
    const Graph *const graph = layout->walk->graph;
    if (!graph_deletable(graph, v) || span_length(sides_two_way(&layout->sides, v)) ||
        !graph_degree(graph, v, OUT) || !graph_degree(graph, v, IN))
        return false;
    FOR_SPAN (w, sides_one_way(&layout->sides, v))
        if (graph_deletable(graph, w))
            return false;
    return true;
}

Layout layout_new(Walk *walk) {
    const Graph *const graph = walk->graph;
    const size_t n = (size_t)graph->n;
    Layout layout = {.walk = walk,
                     .sides = walk->sides,
                     .height = NEW(Height, n),
                     .sure = NEW(float, n),
                     .extra = NEW(float, n),
                     .link = NEW(bool, n)};
    for (Vertex v = 0; v < graph->n; v++) {
        layout.link[v] = is_link(&layout, v);
        if (!graph_deletable(graph, v))
            PUSH(layout.hubs, v);
    }
    run_spend(walk->run, WORK_PER_VISIT * (Work)n);
    return layout;
}

void layout_free(Layout *layout) {
    memory_free(layout->height);
    memory_free(layout->sure);
    memory_free(layout->extra);
    memory_free(layout->link);
    RELEASE(layout->hubs);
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
        layout->extra[v] =
            placed || layout->link[v] || sides_has_loop(&layout->sides, v) ? INFINITY : 0;
        layout->sure[v] = graph_deletable(graph, v) ? -walk->weight[v] : 0;
        FOR_SPAN (w, sides_two_way(&layout->sides, v))
            layout->sure[v] += walk->deleted[w] ? 0 : walk->weight[w];
    }
    components_free(&components);
    run_spend(walk->run, WORK_PER_VISIT * (Work)graph->n + WORK_PER_NEIGHBOUR * (Work)graph->m);
}

static Work work_around(const Layout *layout, Vertex v) {
    const Work degree = span_length(sides_all(&layout->sides, v));
    return 3 * WORK_PER_VISIT + WORK_PER_NEIGHBOUR * degree;
}

void layout_evict(Layout *layout, Vertex v) {
    const float weight = layout->walk->weight[v];
    assert(graph_deletable(layout->walk->graph, v));
    walk_flip(layout->walk, v);
    layout->height[v] = NO_HEIGHT;
    layout->extra[v] = 0;
    FOR_SPAN (w, sides_two_way(&layout->sides, v))
        layout->sure[w] -= weight;
    FOR_SPAN (w, sides_one_way(&layout->sides, v)) {
        const float rest = layout->extra[w] - weight;
        layout->extra[w] = rest > 0 ? rest : 0;
    }
    layout->walk->run->work += work_around(layout, v);
}

void layout_insert(Layout *layout, Vertex v, Height height) {
    const float weight = layout->walk->weight[v];
    FOR_SPAN (w, sides_two_way(&layout->sides, v)) {
        layout->sure[w] += weight;
        if (layout->height[w] != NO_HEIGHT)
            layout_evict(layout, w);
    }
    FOR_SPAN (w, sides_only(&layout->sides, v, OUT))
        if (layout->height[w] - 1 < height)
            layout_evict(layout, w);
    FOR_SPAN (u, sides_only(&layout->sides, v, IN))
        if (layout->height[u] >= height)
            layout_evict(layout, u);
    walk_flip(layout->walk, v);
    layout->height[v] = height;
    layout->extra[v] = INFINITY;
    layout->walk->run->work += work_around(layout, v);
}
