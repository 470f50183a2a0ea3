// Network dismantling in three steps (Braunstein, Dall'Asta, Semerjian and Zdeborova, 2016): break
// the cycles, break the trees that are too large, and restore what still fits. Directions are
// ignored, so the pieces are connected components.
#include "base/heap.h"
#include "base/leaders.h"
#include "base/marks.h"
#include "local/decycle.h"
#include "local/searches.h"

#include <assert.h>
#include <math.h>

typedef struct Pieces {
    Walk *walk;
    bool *deleted;
    Vertex *leader; // per kept vertex: a step towards the one that stands for its piece
    Size *load;     // per leader
    Marks seen;
    Vertices around; // the leaders of the pieces next to the latest vertex
    Heap queue;
} Pieces;

// What restoring a vertex would make.
typedef struct Union {
    Size load;
    Vertex leader; // of the largest piece that it joins, or the vertex itself
} Union;

static Union union_at(Pieces *pieces, Vertex v) {
    const Span neighbours = sides_all(&pieces->walk->sides, v);
    Union whole = {pieces->walk->graph->size[v], v};
    assert(pieces->deleted[v] && !pieces->load[v]);
    CLEAR(pieces->around);
    marks_clear(&pieces->seen);
    FOR_SPAN (w, neighbours) {
        if (pieces->deleted[w])
            continue;
        const Vertex leader = leader_of(pieces->leader, w);
        if (!mark_new(&pieces->seen, leader))
            continue;
        PUSH(pieces->around, leader);
        whole.load += pieces->load[leader];
        whole.leader = pieces->load[leader] > pieces->load[whole.leader] ? leader : whole.leader;
    }
    pieces->walk->run->work += WORK_PER_VISIT * (Work)(1 + span_length(neighbours));
    return whole;
}

// Restores v if its piece would be within the limit.
static void restore(Pieces *pieces, Vertex v, Size limit) {
    const Union whole = union_at(pieces, v);
    if (whole.load > limit)
        return;
    FOR_VECTOR (Vertex, leader, pieces->around)
        pieces->leader[leader] = whole.leader;
    pieces->leader[v] = whole.leader;
    pieces->load[whole.leader] = whole.load;
    pieces->deleted[v] = false;
}

// From the leaves up, a vertex stays deleted only if its subtree would exceed the limit. A piece of
// undeletable vertices may exceed it too, but is valid because the task has a solution.
static void break_trees(Pieces *pieces, Span forest, Size limit) {
    const Graph *const graph = pieces->walk->graph;
    Run *const run = pieces->walk->run;
    memset(pieces->deleted, true, (size_t)graph->n * sizeof(bool));
    memset(pieces->load, 0, (size_t)graph->n * sizeof(Size));
    for (Vertex v = 0; v < graph->n && !run_spend(run, 1); v++)
        if (!graph_deletable(graph, v))
            restore(pieces, v, INT32_MAX);
    FOR_SPAN (v, forest)
        if (pieces->deleted[v] && !run_spend(run, 0))
            restore(pieces, v, limit);
}

// The vertex goes first that, for its cost, adds the least to the largest piece next to it.
static void restore_greedily(Pieces *pieces, Size limit) {
    Walk *const walk = pieces->walk;
    Heap *const queue = &pieces->queue;
    for (Vertex v = 0; v < walk->graph->n; v++)
        if (pieces->deleted[v])
            heap_set(queue, v, INFINITY);
    while (queue->count && !run_spend(walk->run, WORK_PER_HEAP_STEP)) {
        const HeapEntry top = queue->entries[0];
        const Union whole = union_at(pieces, top.item);
        const double merit =
            walk->weight[top.item] / (1.0 + whole.load - pieces->load[whole.leader]);
        if (whole.load <= limit && merit < STALE_SHARE * top.key)
            heap_set(queue, top.item, merit);
        else
            restore(pieces, heap_pop(queue), limit);
    }
}

// Smaller trees leave room for vertices that close cycles, which pays where short cycles abound.
static void regrow(Walk *walk, Span forest) {
    const Graph *const graph = walk->graph;
    const Size limit = walk->task->problem.size_limit;
    Pieces pieces = {.walk = walk,
                     .deleted = NEW(bool, graph->n),
                     .leader = NEW(Vertex, graph->n),
                     .load = NEW(Size, graph->n),
                     .seen = marks_new(graph->n),
                     .queue = heap_new(graph->n)};
    Cost least = INFINITE_COST;
    for (Size tree = limit; (tree /= TREE_SHRINKAGE) > 0;) {
        break_trees(&pieces, forest, tree);
        restore_greedily(&pieces, limit);
        if (walk->run->stopped || graph_cost_of(graph, pieces.deleted) >= least)
            break;
        walk_jump(walk, pieces.deleted);
        least = walk->cost;
    }
    memory_free(pieces.deleted);
    memory_free(pieces.leader);
    memory_free(pieces.load);
    marks_free(&pieces.seen);
    RELEASE(pieces.around);
    heap_free(&pieces.queue);
}

static Cost cost_outside(const Graph *graph, Span forest) {
    Cost cost = 0;
    for (Vertex v = 0; v < graph->n; v++)
        cost += graph_deletable(graph, v) ? graph->cost[v] : 0;
    FOR_SPAN (v, forest)
        cost -= graph_deletable(graph, v) ? graph->cost[v] : 0;
    return cost;
}

static void *start(Walk *walk) {
    const bool suits = run_uses(walk->run, SEARCH_DECYCLING) &&
                       walk->task->problem.size_limit > WEIGHTING_SIZE_LIMIT &&
                       walk->sides.one_way_arcs <= DECYCLING_ONE_WAY * walk->graph->m;
    return suits ? NEW_COPY(Walk *, &walk, 1) : NULL;
}

static void run(void *state) {
    Walk *const walk = *(Walk **)state;
    const Cost record = walk->record_cost;
    Vertices forest = {0};
    decycle(walk, DECYCLING_SHARE, &forest);
    regrow(walk, span_of(&forest));
    walk->tangled =
        (double)walk->cost < TANGLED_RATIO * (double)cost_outside(walk->graph, span_of(&forest));
    RELEASE(forest);
    walk->run->fired[SEARCH_DECYCLING] += walk->record_cost < record;
}

const LocalSearch DECYCLING = {start, run, memory_free};
