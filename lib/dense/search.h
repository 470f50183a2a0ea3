// Deletes a vertex, or keeps it and joins its predecessors to its successors, as in Lin and Jou
// (2000). Each width of set is compiled on its own, by a file that includes this one.
#ifndef DENSE_SEARCH_H
#define DENSE_SEARCH_H

#include "dense/bound.h"
#include "dense/tuning.h"
#include "problem/task.h"

typedef struct DenseSearch {
    Task *task;
    Cost total; // of the deletable vertices
    VECTOR(Board) pending;
    Bounder bounder;
} DenseSearch;

static void keep(Board *board, Vertex v) {
    assert(set_has(board->open, v) && !set_has(board->side[OUT][v], v));
    board->kept = either(board->kept, set_of(v));
    board->open = except(board->open, either(set_of(v), board_two_way(board, v)));
    for (Side side = OUT; side <= IN; side++) {
        const Set ahead = board_neighbours(board, v, side);
        FOR_SET (u, board_neighbours(board, v, opposite(side)))
            board->side[side][u] = either(board->side[side][u], ahead);
    }
}

// Deletes the loops and what is free, and keeps what is undeletable, or fails.
static bool set_up(Board *board, const Graph *graph) {
    *board = (Board){0};
    for (Vertex v = 0; v < graph->n; v++) {
        for (Side side = OUT; side <= IN; side++)
            FOR_SPAN (w, graph_neighbours(graph, v, side))
                board->side[side][v] = either(board->side[side][v], set_of(w));
        if (graph->cost[v])
            board->open = either(board->open, except(set_of(v), board->side[OUT][v]));
    }
    for (Vertex v = 0; v < graph->n; v++)
        if (!graph_deletable(graph, v)) {
            if (!set_has(board->open, v))
                return false;
            keep(board, v);
        }
    return true;
}

static void *start(Task *task) {
    const Graph *const graph = task->graph;
    assert(task->problem.kind == ACYCLIC && graph->n <= BOARD_VERTICES);
    DenseSearch *const search = NEW_ZEROED(DenseSearch, 1);
    search->task = task;
    search->bounder.cost = graph->cost;
    search->total = cost_sum(graph->cost, graph->n).total;
    RESERVE(search->pending, 1);
    search->pending.count = set_up(search->pending.items, graph);
    task->run->work += graph->m;
    return search;
}

static void finish(void *state) {
    DenseSearch *const search = state;
    RELEASE(search->pending);
    memory_free(search);
}

static bool is_clique(const Board *board, Set set) {
    for (Set rest = set_rest(set); set_any(rest); set = rest, rest = set_rest(rest))
        if (set_any(except(rest, board_two_way(board, set_first(set)))))
            return false;
    return true;
}

// At most one vertex of a clique is kept, and v can take its place if it costs no less.
static bool has_side_clique(const Board *board, const Cost *cost, Vertex v, Side side) {
    const Set neighbours = board_neighbours(board, v, side);
    if (!is_clique(board, neighbours))
        return false;
    FOR_SET (w, neighbours)
        if (cost[w] > cost[v])
            return false;
    return true;
}

// The side-clique rule, to a fixed point.
static void reduce(Board *board, const Cost *cost) {
    for (bool changed = true; changed;) {
        changed = false;
        FOR_SET (v, board->open)
            if (set_has(board->open, v) &&
                (has_side_clique(board, cost, v, OUT) || has_side_clique(board, cost, v, IN))) {
                keep(board, v);
                board->saved += cost[v];
                changed = true;
            }
    }
}

// The vertex whose keeping changes the most.
static Vertex choose_branch(const Board *board) {
    Vertex best = NO_VERTEX;
    int32_t best_score = -1;
    FOR_SET (v, board->open) {
        const int32_t two_way = set_count(board_two_way(board, v));
        const int32_t out = set_count(board_neighbours(board, v, OUT)) - two_way;
        const int32_t in = set_count(board_neighbours(board, v, IN)) - two_way;
        const int32_t score = out * in + TWO_WAY_SCORE * two_way;
        if (score > best_score) {
            best_score = score;
            best = v;
        }
    }
    return best;
}

static void offer(Task *task, const Board *board) {
    bool deleted[BOARD_VERTICES];
    for (Vertex v = 0; v < BOARD_VERTICES; v++)
        deleted[v] = !set_has(board->kept, v);
    task_offer(task, deleted);
}

// Closes the last board, or splits it in two with the deletion on top.
static void visit(DenseSearch *search) {
    Task *const task = search->task;
    RESERVE(search->pending, search->pending.count + 1);
    Board *const board = &LAST(search->pending);
    task->run->work += WORK_PER_OPEN_WORD * SET_WORDS * (Work)(1 + set_count(board->open));
    task->run->fired[SEARCH_DENSE]++;
    const Cost *const cost = task->graph->cost;
    reduce(board, cost);
    const Cost wanted = search->total - task->upper + 1 - board->saved;
    if (!set_any(board->open) && wanted <= 0)
        offer(task, board);
    Set needed = {0};
    if (!set_any(board->open) || falls_short(&search->bounder, board, wanted, &needed)) {
        search->pending.count--;
        return;
    }
    FOR_SET (v, needed) {
        keep(board, v);
        board->saved += cost[v];
    }
    if (set_any(needed))
        return;
    const Vertex v = choose_branch(board);
    PUSH(search->pending, *board);
    LAST(search->pending).open = except(board->open, set_of(v));
    keep(board, v);
    board->saved += cost[v];
}

static void advance(void *state, Work work) {
    DenseSearch *const search = state;
    Task *const task = search->task;
    const Work deadline = task->run->work + work;
    while (search->pending.count && !task_solved(task) && !run_spend(task->run, 0) &&
           task->run->work < deadline)
        visit(search);
    if (!search->pending.count)
        task_raise(task, task->upper);
}

static bool give(void *donor_state, void *taker_state) {
    DenseSearch *const donor = donor_state;
    DenseSearch *const taker = taker_state;
    if (donor->pending.count < 2)
        return false;
    CLEAR(taker->pending);
    PUSH(taker->pending, donor->pending.items[0]);
    donor->pending.count--;
    memmove(donor->pending.items, donor->pending.items + 1, donor->pending.count * sizeof(Board));
    return true;
}

static bool exhausted(const void *state) {
    const DenseSearch *const search = state;
    return !search->pending.count;
}

#endif
