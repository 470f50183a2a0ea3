// Rules that look only at how few ways lead into or out of a vertex. All hold for any costs.
#include "reduce/reducer.h"

// A vertex without predecessors or without successors is on no cycle.
bool rule_dead_end(Reducer *reducer, Vertex v) {
    if (side_degree(reducer, v, OUT) && side_degree(reducer, v, IN))
        return false;
    keep_vertex(reducer, v);
    return true;
}

// A free vertex may as well go, and the two-way neighbours of an undeletable one must.
bool rule_forced(Reducer *reducer, Vertex v) {
    if (!reducer->cost[v]) {
        take_vertex(reducer, v);
        return true;
    }
    if (reducer->cost[v] != INFINITE_COST || !degree(reducer, v, BOTH))
        return false;
    FOR_LINKED (w, reducer, v, BOTH)
        take_vertex(reducer, w);
    return true;
}

static bool is_cheap_clique(Reducer *reducer, Vertex v, Side side) {
    const Vertex size = side_degree(reducer, v, side);
    Vertices *const clique = &reducer->buffer[0];
    CLEAR(*clique);
    for (Link link = (Link)side; link < LINKS; link = link == BOTH ? LINKS : BOTH) {
        const Span members = neighbours(reducer, v, link);
        FOR_SPAN (w, members) {
            if (reducer->cost[w] > reducer->cost[v] || degree(reducer, w, BOTH) < size - 1)
                return false;
            FOR_VECTOR (Vertex, earlier, *clique)
                if (!linked(reducer, w, earlier, BOTH))
                    return false;
            PUSH(*clique, w);
        }
    }
    return true;
}

// If the successors of v, or its predecessors, are a two-way clique, a solution keeps at most one
// of them, and deleting that one does all that deleting v does. So v stays if none costs more.
// A pure v is left to domination, which comes to the same.
bool rule_side_clique(Reducer *reducer, Vertex v) {
    const int64_t in = degree(reducer, v, IN);
    const int64_t out = degree(reducer, v, OUT);
    if (is_pure(reducer, v) || in * out > in + out + BYPASS_GROWTH ||
        !(is_cheap_clique(reducer, v, OUT) || is_cheap_clique(reducer, v, IN)))
        return false;
    bypass_vertex(reducer, v);
    return true;
}

// The same for a clique of one, in constant time where it fails.
bool rule_degree_one(Reducer *reducer, Vertex v) {
    for (Side side = OUT; side <= IN; side++)
        if (side_degree(reducer, v, side) == 1 && is_cheap_clique(reducer, v, side)) {
            bypass_vertex(reducer, v);
            return true;
        }
    return false;
}
