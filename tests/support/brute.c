#include "support/brute.h"

#include "base/bits.h"

#include <assert.h>

typedef struct Brute {
    Problem problem;
    const Graph *graph;
    Word next[2][BRUTE_MOST_VERTICES]; // per side
    Cost best;
} Brute;

static Brute brute_new(Problem problem, const Graph *graph) {
    assert(graph->n <= BRUTE_MOST_VERTICES);
    Brute brute = {.problem = problem, .graph = graph, .best = INFINITE_COST};
    for (Vertex v = 0; v < graph->n; v++)
        FOR_OUT (w, graph, v) {
            brute.next[OUT][v] |= word_bit(w);
            brute.next[IN][w] |= word_bit(v);
        }
    return brute;
}

// All that v reaches by one arc or more.
static Word reach(const Word *next, Word alive, Vertex v) {
    Word reached = next[v] & alive;
    for (Word done = 0; done != reached;) {
        const Vertex w = word_first(reached & ~done);
        done |= word_bit(w);
        reached |= next[w] & alive;
    }
    return reached;
}

static Vertex arcs_into(const Graph *graph, Vertex v, Side side, Word set) {
    Vertex count = 0;
    FOR_SPAN (w, graph_neighbours(graph, v, side))
        count += (set & word_bit(w)) != 0;
    return count;
}

static bool cyclic_component_valid(const Brute *brute, Word component) {
    const ProblemKind kind = brute->problem.kind;
    Size size = 0;
    for (Word rest = component; rest; rest &= rest - 1) {
        const Vertex v = word_first(rest);
        const Vertex out = arcs_into(brute->graph, v, OUT, component);
        size += brute->graph->size[v];
        if (kind == ACYCLIC || (kind == BOUNDED && size > brute->problem.size_limit) ||
            (kind == OUT_REGULAR && out > 1) ||
            (kind == EULERIAN && out != arcs_into(brute->graph, v, IN, component)))
            return false;
    }
    return true;
}

static bool valid(const Brute *brute, Word alive) {
    while (alive) {
        const Vertex v = word_first(alive);
        const Word component = reach(brute->next[OUT], alive, v) & reach(brute->next[IN], alive, v);
        if (component && !cyclic_component_valid(brute, component))
            return false;
        alive &= ~(component | word_bit(v));
    }
    return true;
}

bool brute_holds(Problem problem, const Graph *graph, const bool *deleted) {
    const Brute brute = brute_new(problem, graph);
    Word alive = 0;
    for (Vertex v = 0; v < graph->n; v++)
        alive |= deleted[v] ? 0 : word_bit(v);
    return valid(&brute, alive);
}

// Decides the vertices from v on; `kept` holds those kept before it.
static void try_all(Brute *brute, Vertex v, Word kept, Cost cost) {
    const bool complete = v == brute->graph->n;
    if (cost >= brute->best ||
        ((complete || brute->problem.kind != EULERIAN) && !valid(brute, kept)))
        return;
    if (complete) {
        brute->best = cost;
        return;
    }
    try_all(brute, v + 1, kept | word_bit(v), cost);
    try_all(brute, v + 1, kept, cost + brute->graph->cost[v]);
}

Cost brute_optimum(Problem problem, const Graph *graph) {
    Brute brute = brute_new(problem, graph);
    try_all(&brute, 0, 0, 0);
    return brute.best;
}
