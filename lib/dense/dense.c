#include "dense/dense.h"

#include "dense/board.h"
#include "dense/tuning.h"

typedef struct DenseSearch {
    Task *task;
    VECTOR(Board) pending;
} DenseSearch;

static void *start(Task *task) {
    const Graph *const graph = task->graph;
    if (task->problem.kind != ACYCLIC || graph->n > BOARD_VERTICES)
        return NULL;
    Board board = {0};
    for (Vertex v = 0; v < graph->n; v++) {
        if (graph->cost[v] != 1)
            return NULL;
        for (Side side = OUT; side <= IN; side++)
            FOR_SPAN (w, graph_neighbours(graph, v, side))
                board.side[side][v] = either(board.side[side][v], set_of(w));
        board.open = either(board.open, except(set_of(v), board.side[OUT][v]));
    }
    DenseSearch *const search = NEW(DenseSearch, 1);
    *search = (DenseSearch){.task = task};
    PUSH(search->pending, board);
    return search;
}

static void finish(void *state) {
    DenseSearch *const search = state;
    RELEASE(search->pending);
    memory_free(search);
}

static void keep(Board *board, Vertex v) {
    board->kept = either(board->kept, set_of(v));
    board->open = except(board->open, either(set_of(v), board_two_way(board, v)));
    for (Side side = OUT; side <= IN; side++) {
        const Set ahead = board_neighbours(board, v, side);
        FOR_SET (u, board_neighbours(board, v, opposite(side)))
            board->side[side][u] = either(board->side[side][u], ahead);
    }
}

static bool is_clique(const Board *board, Set set) {
    for (Set rest = set_rest(set); set_any(rest); set = rest, rest = set_rest(rest))
        if (set_any(except(rest, board_two_way(board, set_first(set)))))
            return false;
    return true;
}

// The side-clique rule, to a fixed point.
static void reduce(Board *board) {
    for (bool changed = true; changed;) {
        changed = false;
        FOR_SET (v, board->open)
            if (set_has(board->open, v) && (is_clique(board, board_neighbours(board, v, OUT)) ||
                                            is_clique(board, board_neighbours(board, v, IN)))) {
                keep(board, v);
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
    task->run->work += WORK_PER_OPEN_VERTEX * (Work)(1 + set_count(board->open));
    task->run->fired[SEARCH_DENSE]++;
    reduce(board);
    const Vertex n = task->graph->n;
    const Vertex wanted = n - (Vertex)MIN(task->upper, n + 1) + 1 - set_count(board->kept);
    if (!set_any(board->open) && wanted <= 0)
        offer(task, board);
    if (!set_any(board->open) || board_falls_short(board, wanted)) {
        search->pending.count--;
        return;
    }
    const Vertex v = choose_branch(board);
    PUSH(search->pending, *board);
    LAST(search->pending).open = except(board->open, set_of(v));
    keep(board, v);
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

const Method DENSE_SEARCH = {start, advance, finish};
