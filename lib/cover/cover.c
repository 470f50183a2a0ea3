// Branch and reduce for a largest independent set, after Akiba and Iwata (2016), with the bound of
// a clique solver.
#include "cover/cover.h"

#include "base/marks.h"
#include "cover/conflicts.h"

#include <assert.h>

// The search for the optimum of a component, for which the position just below it waits.
typedef struct Scope {
    size_t floor;   // the pending positions that are not its own
    size_t funnels; // and the funnels
    int32_t gain;   // of its best set; -1 before the first
    Subset best;
} Scope;

typedef struct CoverSearch {
    Task *task;
    Cost unit; // the cost of any deletable vertex
    BitMatrix matrix;
    Partition partition;
    Conflicts *conflicts;
    VECTOR(Position) pending;
    VECTOR(Scope) scopes;
} CoverSearch;

// The cost that all deletable vertices share, or 0 if there is none.
static Cost common_cost(const Graph *graph) {
    Cost common = 0;
    for (Vertex v = 0; v < graph->n; v++)
        if (graph_deletable(graph, v)) {
            if (!graph->cost[v] || (common && graph->cost[v] != common))
                return 0;
            common = graph->cost[v];
        }
    return common;
}

bool is_vertex_cover(const Task *task) {
    const Graph *const graph = task->graph;
    if (task->problem.kind != ACYCLIC || !common_cost(graph))
        return false;
    Marks heads = marks_new(graph->n);
    bool two_way = true;
    for (Vertex v = 0; two_way && v < graph->n; v++) {
        marks_clear(&heads);
        FOR_OUT (w, graph, v)
            mark(&heads, w);
        FOR_IN (u, graph, v)
            two_way &= marked(&heads, u);
        task->run->work += graph_degree(graph, v, IN);
    }
    marks_free(&heads);
    return two_way;
}

bool cover_suits(const Task *task) {
    return task->graph->n <= COVER_VERTICES && is_vertex_cover(task);
}

bool cover_excels(const Task *task) {
    return task->graph->n <= COVER_REACH;
}

// Deletes the loops and keeps what is undeletable. If that clashes, there is nothing to search.
static void push_root(CoverSearch *search) {
    const Graph *const graph = search->task->graph;
    Position root = {0};
    for (Vertex v = 0; v < graph->n; v++)
        if (!adjacent(&search->matrix, v, v))
            bit_set(root.open.words, v);
    root.changed = root.open;
    for (Vertex v = 0; v < graph->n; v++)
        if (!graph_deletable(graph, v)) {
            if (!bit_test(root.open.words, v))
                return;
            position_keep(&search->matrix, &root, v);
        }
    PUSH(search->pending, root);
}

static void *start(Task *task) {
    if (!cover_suits(task))
        return NULL;
    const Graph *const graph = task->graph;
    CoverSearch *const search = NEW_ZEROED(CoverSearch, 1);
    search->task = task;
    search->unit = common_cost(graph);
    search->matrix = (BitMatrix){
        .run = task->run, .width = words_for(graph->n), .rows = NEW_ZEROED(Subset, graph->n)};
    for (Vertex v = 0; v < graph->n; v++)
        FOR_OUT (w, graph, v)
            bit_set(search->matrix.rows[v].words, w);
    search->conflicts = conflicts_new(&search->partition, task->run);
    push_root(search);
    return search;
}

static void finish(void *state) {
    CoverSearch *const search = state;
    memory_free(search->matrix.rows);
    RELEASE(search->matrix.funnels);
    RELEASE(search->matrix.joined);
    RELEASE(search->partition.ends);
    conflicts_free(search->conflicts);
    RELEASE(search->pending);
    RELEASE(search->scopes);
    memory_free(search);
}

// The least gain that would be news.
static int32_t wanted_gain(const CoverSearch *search) {
    if (search->scopes.count)
        return LAST(search->scopes).gain + 1;
    const Vertex n = search->task->graph->n;
    return n - (Vertex)MIN((search->task->upper - 1) / search->unit, n);
}

static void record(CoverSearch *search, const Position *position) {
    Subset kept = position->kept;
    if (search->scopes.count) {
        Scope *const scope = &LAST(search->scopes);
        bit_matrix_unfold(&search->matrix, scope->funnels, &kept);
        scope->best = kept;
        scope->gain = position->gain;
        return;
    }
    bit_matrix_unfold(&search->matrix, 0, &kept);
    bool deleted[COVER_VERTICES];
    for (Vertex v = 0; v < search->task->graph->n; v++)
        deleted[v] = !bit_test(kept.words, v);
    task_offer(search->task, deleted);
}

// Hands the optimum of a component to the position from which it was split.
static void close_scope(CoverSearch *search) {
    const Scope scope = POP(search->scopes);
    Position *const rest = &LAST(search->pending);
    assert(scope.gain >= 0 && rest->funnels == scope.funnels);
    rest->gain += scope.gain;
    for (int32_t i = 0; i < search->matrix.width; i++)
        rest->kept.words[i] |= scope.best.words[i];
}

// If the open vertices are not connected, starts on the first one's component or on all the others,
// whichever is smaller.
static bool split(CoverSearch *search, Position *position) {
    const BitMatrix *const matrix = &search->matrix;
    Vertex reached[COVER_VERTICES];
    reached[0] = search->partition.open[0];
    Subset others = position->open;
    bit_clear(others.words, reached[0]);
    int32_t count = 1;
    for (int32_t next = 0; next < count && count < search->partition.open_count; next++) {
        const Subset *const row = &matrix->rows[reached[next]];
        count += list_common(matrix, row, &others, reached + count);
        for (int32_t i = 0; i < matrix->width; i++)
            others.words[i] &= ~row->words[i];
    }
    if (count == search->partition.open_count)
        return false;
    const bool others_first = 2 * count > search->partition.open_count;
    Position part = {.funnels = position->funnels};
    for (int32_t i = 0; i < matrix->width; i++) {
        part.open.words[i] = others.words[i] ^ (others_first ? 0 : position->open.words[i]);
        position->open.words[i] ^= part.open.words[i];
    }
    PUSH(search->scopes,
         (Scope){.floor = search->pending.count, .funnels = part.funnels, .gain = -1});
    PUSH(search->pending, part);
    matrix->run->fired[COVER_COMPONENTS]++;
    return true;
}

// Where no further clique may stay empty, deletes the vertices that would empty one.
static bool harden(CoverSearch *search, Position *position) {
    bool changed = false;
    for (int32_t i = 0; i < search->partition.open_count; i++)
        if (conflicts_exclude(search->conflicts, search->partition.open[i])) {
            position_delete(&search->matrix, position, search->partition.open[i]);
            changed = true;
        }
    return changed;
}

// The vertex with the most neighbours. Those of low degree count more, since a rule may then apply,
// and a vertex of a large clique less, since deleting it hardly moves the bound.
static Vertex choose_branch(const Partition *partition) {
    Vertex best = NO_VERTEX;
    int32_t best_score = INT32_MIN;
    for (int32_t i = 0; i < partition->open_count; i++) {
        const Vertex v = partition->open[i];
        const int32_t clique = span_length(partition->cliques[partition->clique_of[v]]);
        int32_t score = -CLIQUE_PENALTY * MIN(clique, PROBED_CLIQUE);
        FOR_SPAN (w, partition->neighbours[v]) {
            const size_t degree = (size_t)span_length(partition->neighbours[w]);
            score += NEIGHBOUR_SCORE[MIN(degree, LENGTH(NEIGHBOUR_SCORE) - 1)];
        }
        if (score > best_score) {
            best_score = score;
            best = v;
        }
    }
    return best;
}

// Closes the last position, shrinks it, or splits it in two with the deletion on top.
static void visit(CoverSearch *search) {
    BitMatrix *const matrix = &search->matrix;
    Partition *const partition = &search->partition;
    RESERVE(search->pending, search->pending.count + 1);
    Position *const position = &LAST(search->pending);
    matrix->run->fired[SEARCH_COVER]++;
    bit_matrix_rewind(matrix, position->funnels);
    position_reduce(matrix, position);
    partition_list(partition, matrix, position);
    partition_split(partition, matrix, position);
    // The position is of no use if so many cliques stay empty.
    const int32_t enough = position->gain + partition->count - wanted_gain(search) + 1;
    if (enough > 0 && !partition->count)
        record(search, position);
    if (enough <= 0 || !partition->count) {
        search->pending.count--;
        return;
    }
    if (run_uses(matrix->run, COVER_CONFLICTS)) {
        const int32_t empty = conflicts_count(search->conflicts, enough);
        if (empty == enough) {
            matrix->run->fired[COVER_CONFLICTS]++;
            search->pending.count--;
            return;
        }
        if (empty + 1 == enough && harden(search, position))
            return;
    }
    if (run_uses(matrix->run, COVER_COMPONENTS) && split(search, position))
        return;
    const Vertex v = choose_branch(partition);
    PUSH(search->pending, *position);
    position_delete_with_mirrors(matrix, &LAST(search->pending), v);
    position_keep(matrix, position, v);
}

static void advance(void *state, Work work) {
    CoverSearch *const search = state;
    Task *const task = search->task;
    const Work deadline = task->run->work + work;
    while (search->pending.count && !task_solved(task) && !run_spend(task->run, 0) &&
           task->run->work < deadline) {
        if (search->scopes.count && LAST(search->scopes).floor == search->pending.count)
            close_scope(search);
        visit(search);
    }
    if (!search->pending.count)
        task_raise(task, task->upper);
}

// The first position can go unless it is the last, or waits for the optimum of a component.
static bool give(void *donor_state, void *taker_state) {
    CoverSearch *const donor = donor_state;
    CoverSearch *const taker = taker_state;
    if ((donor->scopes.count ? donor->scopes.items[0].floor : donor->pending.count) < 2)
        return false;
    assert(!taker->scopes.count);
    memcpy(taker->matrix.rows, donor->matrix.rows, (size_t)donor->task->graph->n * sizeof(Subset));
    ASSIGN(taker->matrix.funnels, donor->matrix.funnels);
    ASSIGN(taker->matrix.joined, donor->matrix.joined);
    CLEAR(taker->pending);
    PUSH(taker->pending, donor->pending.items[0]);
    donor->pending.count--;
    memmove(donor->pending.items, donor->pending.items + 1,
            donor->pending.count * sizeof(Position));
    for (size_t i = 0; i < donor->scopes.count; i++)
        donor->scopes.items[i].floor--;
    return true;
}

static bool exhausted(const void *state) {
    const CoverSearch *const search = state;
    return !search->pending.count;
}

const Method COVER_SEARCH = {start, advance, finish};
const TreeSharing COVER_SHARING = {give, exhausted};
