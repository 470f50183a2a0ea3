#include "problem/obstruction.h"

#include "base/heap.h"
#include "base/marks.h"
#include "problem/tuning.h"

struct Finder {
    Problem problem;
    const Graph *graph;
    Run *run;
    Vertices members;
    Census census;
    Marks inside;
    Marks seen[2];     // per side: reached from the members, or reaching them
    Vertex *via[2];    // per side: the next vertex on the way back to the members
    Vertices queue[2]; // per side
    double *distance;
    Heap heap;
};

Finder *finder_new(Problem problem, const Graph *graph, Run *run) {
    const Vertex n = graph->n;
    Finder *const finder = NEW(Finder, 1);
    *finder = (Finder){.problem = problem,
                       .graph = graph,
                       .run = run,
                       .inside = marks_new(n),
                       .seen = {marks_new(n), marks_new(n)},
                       .via = {NEW(Vertex, n), NEW(Vertex, n)},
                       .distance = NEW(double, n),
                       .heap = heap_new(n)};
    return finder;
}

void finder_free(Finder *finder) {
    for (Side side = OUT; side <= IN; side++) {
        marks_free(&finder->seen[side]);
        memory_free(finder->via[side]);
        RELEASE(finder->queue[side]);
    }
    RELEASE(finder->members);
    marks_free(&finder->inside);
    memory_free(finder->distance);
    heap_free(&finder->heap);
    memory_free(finder);
}

static Span scan(Finder *finder, Vertex v, Side side) {
    const Span neighbours = graph_neighbours(finder->graph, v, side);
    finder->run->work += WORK_PER_ARC * (Work)(2 + span_length(neighbours));
    return neighbours;
}

static void add_member(Finder *finder, Vertex v) {
    const Span tails = scan(finder, v, IN);
    FOR_SPAN (u, tails)
        finder->census.arcs += marked(&finder->inside, u);
    mark(&finder->inside, v);
    FOR_OUT (w, finder->graph, v)
        finder->census.arcs += marked(&finder->inside, w);
    finder->census.vertices++;
    finder->census.size += finder->graph->size[v];
    PUSH(finder->members, v);
}

static void start_from(Finder *finder, Vertex root) {
    CLEAR(finder->members);
    marks_clear(&finder->inside);
    finder->census = (Census){0};
    add_member(finder, root);
}

// Adds the path from the members to `last`, in its order.
static void add_way_out(Finder *finder, Vertex last) {
    Vertices *const path = &finder->queue[OUT];
    CLEAR(*path);
    for (Vertex v = last; !marked(&finder->inside, v); v = finder->via[OUT][v])
        PUSH(*path, v);
    while (path->count)
        add_member(finder, POP(*path));
}

// Extends one side's breadth-first search from v. Returns where it meets the other's, if it does.
static Vertex expand(Finder *finder, const bool *deleted, Vertex v, Side side) {
    const Span neighbours = scan(finder, v, side);
    FOR_SPAN (w, neighbours) {
        if ((deleted && deleted[w]) || marked(&finder->inside, w) ||
            !mark_new(&finder->seen[side], w))
            continue;
        finder->via[side][w] = v;
        if (marked(&finder->seen[opposite(side)], w))
            return w;
        PUSH(finder->queue[side], w);
    }
    return NO_VERTEX;
}

// Searches from both ends, a layer at a time, which visits far fewer vertices than from one.
static Vertex middle_of_short_ear(Finder *finder, const bool *deleted) {
    size_t done[2] = {0, 0};
    marks_clear(&finder->seen[OUT]);
    marks_clear(&finder->seen[IN]);
    for (Side side = OUT; side <= IN; side++) {
        CLEAR(finder->queue[side]);
        FOR_VECTOR (Vertex, v, finder->members) {
            const Vertex middle = expand(finder, deleted, v, side);
            if (middle != NO_VERTEX)
                return middle;
        }
    }
    for (;;) {
        const Vertices *const queue = finder->queue;
        const Side side = queue[OUT].count - done[OUT] <= queue[IN].count - done[IN] ? OUT : IN;
        const size_t layer_end = queue[side].count;
        if (done[side] == layer_end)
            return NO_VERTEX;
        while (done[side] < layer_end) {
            const Vertex middle = expand(finder, deleted, queue[side].items[done[side]++], side);
            if (middle != NO_VERTEX)
                return middle;
        }
    }
}

Span finder_around(Finder *finder, const bool *deleted, Span core) {
    start_from(finder, *core.begin++);
    FOR_SPAN (v, core)
        add_member(finder, v);
    while (problem_allows(finder->problem, finder->census)) {
        const Vertex middle = middle_of_short_ear(finder, deleted);
        if (middle == NO_VERTEX || run_spend(finder->run, 0))
            return (Span){0};
        add_way_out(finder, middle);
        for (Vertex v = finder->via[IN][middle]; !marked(&finder->inside, v);
             v = finder->via[IN][v])
            add_member(finder, v);
    }
    return span_of(&finder->members);
}

Span finder_shortest(Finder *finder, const bool *deleted, Vertex root) {
    return finder_around(finder, deleted, (Span){&root, &root + 1});
}

// A step of Dijkstra's search. Lengths sit on vertices, so the first visit is the shortest.
static void relax(Finder *finder, const double *length, double *limit, Vertex v, Vertex *last) {
    const double base = marked(&finder->inside, v) ? 0 : finder->distance[v];
    const Span heads = scan(finder, v, OUT);
    FOR_SPAN (w, heads) {
        const double distance = base + length[w];
        if (distance >= *limit || marked(&finder->inside, w) || !mark_new(&finder->seen[OUT], w))
            continue;
        finder->distance[w] = distance;
        finder->via[OUT][w] = v;
        if (marked(&finder->seen[IN], w)) {
            *limit = distance;
            *last = w;
        } else {
            heap_set(&finder->heap, w, -distance);
        }
    }
}

static Vertex end_of_light_ear(Finder *finder, const double *length, double limit) {
    marks_clear(&finder->seen[OUT]);
    marks_clear(&finder->seen[IN]);
    heap_clear(&finder->heap);
    FOR_VECTOR (Vertex, v, finder->members)
        FOR_IN (u, finder->graph, v)
            mark(&finder->seen[IN], u);
    Vertex last = NO_VERTEX;
    FOR_VECTOR (Vertex, v, finder->members)
        relax(finder, length, &limit, v, &last);
    while (finder->heap.count && -finder->heap.entries[0].key < limit) {
        finder->run->work += WORK_PER_POP;
        relax(finder, length, &limit, heap_pop(&finder->heap), &last);
    }
    return last;
}

Span finder_lightest(Finder *finder, const double *length, double limit, Vertex root) {
    start_from(finder, root);
    limit -= length[root];
    while (limit > 0 && problem_allows(finder->problem, finder->census)) {
        const Vertex last = end_of_light_ear(finder, length, limit);
        if (last == NO_VERTEX || run_spend(finder->run, 0))
            return (Span){0};
        limit -= finder->distance[last];
        add_way_out(finder, last);
    }
    return limit > 0 ? span_of(&finder->members) : (Span){0};
}
