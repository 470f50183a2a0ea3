#include "heuristic/heuristic.h"
#include "heuristic/searches.h"

typedef struct Local {
    Walk walk;
    const Search *search;
    void *state;
} Local;

static void *start(Task *task) {
    if (task->problem.kind == EULERIAN || task->upper == INFINITE_COST)
        return NULL;
    Local *const self = NEW(Local, 1);
    *self = (Local){.walk = walk_new(task), .search = &ORDER_ANNEALING};
    if (task->problem.kind != ACYCLIC)
        self->search = &TIE_ANNEALING;
    self->state = self->search->start(&self->walk);
    if (!self->state)
        self->state = (self->search = &BLOCK_ANNEALING)->start(&self->walk);
    return self;
}

static void advance(void *state, Work work) {
    Local *const self = state;
    Walk *const walk = &self->walk;
    walk_begin(walk, (Budget){.work = work});
    if (walk->task->upper < walk->record_cost) {
        walk_reset(walk);
    }
    self->search->run(self->state);
    if (walk->record_cost < walk->task->upper && task_offer(walk->task, walk->record))
        walk->run->fired[SEARCH_LOCAL]++;
}

static void finish(void *state) {
    Local *const self = state;
    self->search->finish(self->state);
    walk_free(&self->walk);
    memory_free(self);
}

const Method LOCAL_SEARCH = {start, advance, finish};
