// Each core is harder to find than the last, so it pays to need fewer: some of the work goes into
// better disjoint rows, and the search starts afresh whenever they have improved.
#include "exact/cores.h"
#include "exact/exact.h"
#include "exact/tuning.h"

typedef struct Attempts {
    Model model;
    CoreSearch *search;
    int64_t packed; // the total bound of its disjoint rows
    Work spent, next_review;
} Attempts;

static void review(Attempts *attempts, Work work) {
    Rows rows = {0};
    model_disjoint_rows(&attempts->model, work, &rows);
    int64_t packed = 0;
    for (size_t r = 0; r < rows_count(&rows); r++)
        packed += rows_get(&rows, r).bound;
    if (!attempts->search || packed > attempts->packed) {
        if (attempts->search) {
            cores_free(attempts->search);
            attempts->model.task->run->fired[CORE_RESTARTS]++;
        }
        attempts->search = cores_new(&attempts->model, &rows);
        attempts->packed = packed;
    }
    attempts->next_review = attempts->spent + REVIEW_PATIENCE * work;
    rows_free(&rows);
}

static void *start(Task *task) {
    Attempts *const attempts = NEW(Attempts, 1);
    *attempts = (Attempts){.model = model_new(task)};
    review(attempts,
           MIN(PACKING_WORK_PER_VARIABLE * (Work)attempts->model.count, MOST_FIRST_PACKING_WORK));
    return attempts;
}

static void advance(void *state, Work work) {
    Attempts *const attempts = state;
    Run *const run = attempts->model.task->run;
    if (attempts->spent > attempts->next_review && run_uses(run, CORE_RESTARTS))
        review(attempts, attempts->spent / REVIEW_SHARE);
    const Work before = run->work;
    cores_advance(attempts->search, work);
    attempts->spent += run->work - before;
}

static void finish(void *state) {
    Attempts *const attempts = state;
    cores_free(attempts->search);
    model_free(&attempts->model);
    memory_free(attempts);
}

const Method CORE_SEARCH = {start, advance, finish};
