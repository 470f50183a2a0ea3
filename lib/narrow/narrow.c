#include "narrow/narrow.h"

#include "narrow/table.h"

typedef struct Narrow {
    Task *task;
    Elimination elimination;
    Tables tables;
    Vertex done;       // of the order
    size_t next_sweep; // the number of joins at which it is due
} Narrow;

// The last table has no scope, and only what beats the best solution.
static void conclude(Narrow *narrow) {
    Task *const task = narrow->task;
    const Outcomes *const store = &narrow->tables.store;
    if (store->count) {
        bool *const deleted = NEW_ZEROED(bool, task->graph->n);
        combiner_spell(&narrow->tables.combiner, store->items[0].trace, deleted);
        task_offer(task, deleted);
        memory_free(deleted);
    }
    task_raise(task, task->upper);
    task->run->fired[SEARCH_NARROW]++;
}

static void step(Narrow *narrow) {
    Tables *const tables = &narrow->tables;
    const Vertex v = narrow->elimination.order[narrow->done++];
    narrow->task->run->work += WORK_PER_VERTEX;
    tables->combiner.deadline =
        narrow->task->run->work + STEP_BASE_WORK + STEP_WORK_PER_VERTEX * (Work)narrow->done;
    tables_eliminate(tables, &narrow->elimination, v);
    tables_merge(tables, narrow->elimination.bags[v].ends_scope);
    if (tables->combiner.joins.count >= narrow->next_sweep) {
        combiner_sweep(&tables->combiner, &tables->store);
        narrow->next_sweep = FIRST_SWEEP + 2 * tables->combiner.joins.count + tables->store.count;
        tables->combiner.overflowed |=
            tables->combiner.joins.count > MOST_STORED + JOINS_PER_VERTEX * (size_t)narrow->done;
    }
    if (tables->combiner.overflowed)
        tables_free(tables);
    else if (narrow->done == narrow->task->graph->n)
        conclude(narrow);
}

static bool can_go_on(const Narrow *narrow) {
    return !narrow->tables.combiner.overflowed && !task_solved(narrow->task) &&
           narrow->done < narrow->task->graph->n;
}

// While it keeps pace with the size of the graph, it costs less than starting the other methods.
static void *start(Task *task) {
    Elimination elimination;
    if (!elimination_find(&elimination, task->graph, task->run))
        return NULL;
    Narrow *const narrow = NEW(Narrow, 1);
    *narrow = (Narrow){task, elimination, tables_new(task), .next_sweep = FIRST_SWEEP};
    const Work end = task->run->work + HEAD_START;
    while (can_go_on(narrow) && task->run->work < end + HEAD_START_PER_VERTEX * (Work)narrow->done)
        step(narrow);
    return narrow;
}

static void advance(void *state, Work work) {
    Narrow *const narrow = state;
    const Work end = narrow->task->run->work + work;
    while (can_go_on(narrow) && narrow->task->run->work < end)
        step(narrow);
}

static void finish(void *state) {
    Narrow *const narrow = state;
    elimination_free(&narrow->elimination);
    tables_free(&narrow->tables);
    memory_free(narrow);
}

const Method NARROW_SEARCH = {start, advance, finish};
