#include "problem/problem.h"

bool problem_allows(Problem problem, Census census) {
    switch (problem.kind) {
    case BOUNDED:
        return !census.arcs || census.size <= problem.size_limit;
    case OUT_REGULAR:
        return census.arcs <= (ArcIndex)census.vertices;
    case EULERIAN:
        return census.balanced;
    default:
        return !census.arcs;
    }
}

bool problem_allows_alone(Problem problem, const Graph *graph, Vertex v) {
    Census census = {.vertices = 1, .size = graph->size[v], .balanced = true};
    FOR_OUT (w, graph, v)
        census.arcs += w == v;
    return problem_allows(problem, census);
}

bool component_valid(Problem problem, const Graph *graph, const Components *components,
                     Vertex component) {
    Census census = {.balanced = true};
    FOR_SPAN (v, components_members(components, component)) {
        const Vertex degree = inner_degree(graph, components, v, OUT);
        census.vertices++;
        census.arcs += (ArcIndex)degree;
        census.size += graph->size[v];
        if (problem.kind == EULERIAN && degree != inner_degree(graph, components, v, IN))
            census.balanced = false;
        // No later member can repair any of the four conditions.
        if (!problem_allows(problem, census))
            return false;
    }
    return true;
}

bool problem_holds(Problem problem, const Graph *graph, const bool *deleted) {
    Components components = components_new(graph->n);
    components_find(&components, graph, deleted);
    bool holds = true;
    for (Vertex c = 0; holds && c < components.count; c++)
        holds = component_valid(problem, graph, &components, c);
    components_free(&components);
    return holds;
}
