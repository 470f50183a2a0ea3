// Focused Metropolis search (Seitz, Alava and Orponen, 2005) on a partition into cliques. A step
// keeps a vertex of an empty clique, drops its kept neighbours, and lets their cliques keep
// another. On the graph of a formula or of a colouring, that is the flip of one variable.
#include "cover/filling.h"

#include "base/random.h"
#include "cover/cover.h"
#include "cover/tuning.h"
#include "model/model.h"

#include <assert.h>

enum { NO_CLIQUE = -1, FILLED = -1 };

typedef struct Filling {
    Task *task;
    Random random;
    Model model;
    Work spent, next_review;

    int32_t count;      // of cliques; 0 before the first partition
    int32_t *clique_of; // per vertex
    int32_t *start;     // per clique, into members
    Vertex *members;

    bool *deleted;
    Cost cost;
    int32_t *blockers; // per vertex: its kept neighbours
    int32_t *empty;    // the cliques that keep no vertex
    int32_t *place;    // per clique: its index there, or FILLED
    int32_t empty_count;
    Vertices flipped; // in this step
} Filling;

static void flip(Filling *self, Vertex v) {
    const Graph *const graph = self->task->graph;
    const int32_t clique = self->clique_of[v];
    const int32_t change = self->deleted[v] ? 1 : -1;
    assert(!self->blockers[v] && self->deleted[v] == (self->place[clique] != FILLED));
    self->deleted[v] = !self->deleted[v];
    self->cost -= change * graph->cost[v];
    FOR_OUT (w, graph, v)
        self->blockers[w] += change;
    if (self->deleted[v]) {
        self->place[clique] = self->empty_count;
        self->empty[self->empty_count++] = clique;
    } else {
        const int32_t last = self->empty[--self->empty_count];
        self->empty[self->place[clique]] = last;
        self->place[last] = self->place[clique];
        self->place[clique] = FILLED;
    }
    self->task->run->work += WORK_PER_FLIP + graph_degree(graph, v, OUT);
}

static void flip_and_note(Filling *self, Vertex v) {
    flip(self, v);
    PUSH(self->flipped, v);
}

static Span members_of(const Filling *self, int32_t clique) {
    return (Span){self->members + self->start[clique], self->members + self->start[clique + 1]};
}

// Keeps one of the free vertices of an empty clique, if it has any.
static void refill(Filling *self, int32_t clique) {
    Vertex chosen = NO_VERTEX;
    int32_t count = 0;
    FOR_SPAN (v, members_of(self, clique))
        if (!self->blockers[v] && !random_below(&self->random, ++count))
            chosen = v;
    if (count)
        flip_and_note(self, chosen);
}

static void take_step(Filling *self) {
    const int32_t before = self->empty_count;
    const Span members = members_of(self, self->empty[random_below(&self->random, before)]);
    const Vertex v = members.begin[random_below(&self->random, span_length(members))];
    CLEAR(self->flipped);
    FOR_OUT (w, self->task->graph, v)
        if (!self->deleted[w])
            flip_and_note(self, w);
    const size_t dropped = self->flipped.count;
    flip_and_note(self, v);
    for (size_t i = 0; i < dropped; i++)
        refill(self, self->clique_of[self->flipped.items[i]]);
    bool accepted = true;
    for (int32_t worse = before; worse < self->empty_count && accepted; worse++)
        accepted = random_chance(&self->random, FILLING_ACCEPTANCE);
    while (!accepted && self->flipped.count)
        flip(self, POP(self->flipped));
}

static void add_member(Filling *self, Vertex v, int32_t *placed) {
    self->clique_of[v] = self->count;
    self->members[(*placed)++] = v;
}

// The cliques are the rows, and each vertex that they leave.
static void adopt_partition(Filling *self, const Rows *rows) {
    const Vertex n = self->task->graph->n;
    int32_t placed = self->count = 0;
    for (Vertex v = 0; v < n; v++)
        self->clique_of[v] = NO_CLIQUE;
    for (size_t r = 0; r < rows_count(rows); r++) {
        const Row row = rows_get(rows, r);
        for (int32_t i = 0; i < row.length; i++)
            add_member(self, self->model.vertex[variable_of(row.terms[i].literal)], &placed);
        self->start[++self->count] = placed;
    }
    for (Vertex v = 0; v < n; v++)
        if (self->clique_of[v] == NO_CLIQUE) {
            add_member(self, v, &placed);
            self->start[++self->count] = placed;
        }
    assert(placed == n);
}

// Keeps as much of the task's best solution as is valid.
static void restart(Filling *self) {
    const Graph *const graph = self->task->graph;
    self->empty_count = self->count;
    for (int32_t c = 0; c < self->count; c++)
        self->empty[c] = self->place[c] = c;
    for (Vertex v = 0; v < graph->n; v++) {
        self->deleted[v] = true;
        self->blockers[v] = 0;
    }
    self->cost = graph_cost_of(graph, self->deleted);
    for (Vertex v = 0; v < graph->n; v++)
        if (!self->task->best[v] && !self->blockers[v] && self->place[self->clique_of[v]] != FILLED)
            flip(self, v);
}

// With fewer cliques, fewer stay empty, and the steps are better aimed.
static void review(Filling *self, Work work) {
    Rows rows = {0};
    model_disjoint_rows(&self->model, work, &rows);
    const size_t count = rows_count(&rows) + (size_t)self->task->graph->n - rows.terms.count;
    if (!self->count || count < (size_t)self->count) {
        adopt_partition(self, &rows);
        restart(self);
    }
    rows_free(&rows);
}

static bool suits(const Task *task) {
    const Graph *const graph = task->graph;
    if (!is_vertex_cover(task))
        return false;
    for (Vertex v = 0; v < graph->n; v++)
        if (!graph_deletable(graph, v) || span_holds(graph_neighbours(graph, v, OUT), v))
            return false;
    return true;
}

bool filling_is_promising(const Task *task) {
    const Graph *const graph = task->graph;
    if (!graph_deletable(graph, 0) || !graph->cost[0])
        return false;
    const Cost gap = task_gap(task) / graph->cost[0];
    return gap <= (graph->n - task->lower / graph->cost[0]) / FILLING_GAP_SHARE;
}

static void *start(Task *task) {
    if (!suits(task))
        return NULL;
    const Vertex n = task->graph->n;
    Filling *const self = NEW(Filling, 1);
    *self = (Filling){.task = task,
                      .random = {task->seed},
                      .model = model_new(task),
                      .clique_of = NEW(int32_t, n),
                      .start = NEW_ZEROED(int32_t, n + 1),
                      .members = NEW(Vertex, n),
                      .deleted = NEW(bool, n),
                      .blockers = NEW(int32_t, n),
                      .empty = NEW(int32_t, n),
                      .place = NEW(int32_t, n)};
    return self;
}

static void advance(void *state, Work work) {
    Filling *const self = state;
    Task *const task = self->task;
    const Work deadline = task->run->work + work;
    if (self->spent >= self->next_review) {
        review(self, MAX(work, self->spent / FILLING_REVIEW_SHARE));
        self->next_review = 2 * self->spent;
    }
    self->spent += work;
    for (;;) {
        if (self->cost < task->upper)
            task->run->fired[SEARCH_LOCAL] += task_offer(task, self->deleted);
        if (!self->empty_count || task_solved(task) || run_spend(task->run, 0) ||
            task->run->work >= deadline)
            return;
        take_step(self);
    }
}

static void finish(void *state) {
    Filling *const self = state;
    model_free(&self->model);
    memory_free(self->clique_of);
    memory_free(self->start);
    memory_free(self->members);
    memory_free(self->deleted);
    memory_free(self->blockers);
    memory_free(self->empty);
    memory_free(self->place);
    RELEASE(self->flipped);
    memory_free(self);
}

const Method FILLING_SEARCH = {start, advance, finish};
