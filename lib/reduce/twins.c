// Twins: two vertices with the same predecessors and successors, such as parallel arcs. If one
// is kept, the other closes no new cycle, so they merge and their costs add up.
#include "reduce/reducer.h"

static void lift_twin(Span record, bool *deleted) {
    deleted[record.begin[0]] = deleted[record.begin[1]];
}

static bool are_twins(Reducer *reducer, Vertex v, Vertex w) {
    for (Link link = 0; link < LINKS; link++)
        if (degree(reducer, v, link) != degree(reducer, w, link))
            return false;
    for (Link link = 0; link < LINKS; link++) {
        const Span all = neighbours(reducer, v, link);
        FOR_SPAN (u, all)
            if (!linked(reducer, w, u, link))
                return false;
    }
    return true;
}

bool rule_twins(Reducer *reducer, Vertex v) {
    if (reducer->unit_costs || !degree(reducer, v, IN))
        return false;
    // Where deletable vertices meet, a merged cost would block more rules than it saves.
    const Vertex tail = neighbours(reducer, v, IN).begin[0];
    if (reducer->cost[tail] != INFINITE_COST || degree(reducer, tail, OUT) > LOCAL_DEGREE)
        return false;
    const Span candidates = neighbours(reducer, tail, OUT);
    FOR_SPAN (w, candidates) {
        if (w == v || !are_twins(reducer, v, w))
            continue;
        stage_log(reducer->stage, lift_twin);
        PUSH(reducer->stage->records, v);
        PUSH(reducer->stage->records, w);
        reducer->cost[w] = MIN(reducer->cost[w] + reducer->cost[v], INFINITE_COST);
        reducer_touch(reducer, w);
        keep_vertex(reducer, v);
        return true;
    }
    return false;
}
