// The answer: as numbers, as arrays, and as the program's files.
#include "api/solver.h"
#include "write/writers.h"

#include <errno.h>

_Static_assert((int)STRONGCUT_FEASIBLE == FEASIBLE && (int)STRONGCUT_INFEASIBLE == INFEASIBLE &&
                   (int)STRONGCUT_UNKNOWN == UNKNOWN,
               "the statuses are numbered alike");

strongcut_status strongcut_get_status(const strongcut *solver) {
    return solver ? (strongcut_status)solver->job.status : STRONGCUT_UNKNOWN;
}

int64_t strongcut_cost(const strongcut *solver) {
    return solver && job_has_solution(&solver->job) ? solver->job.answer.cost : STRONGCUT_NONE;
}

int64_t strongcut_lower_bound(const strongcut *solver) {
    return solver ? public_cost(solver->job.answer.lower) : 0;
}

static bool has_solution(strongcut *solver) {
    return job_has_solution(&solver->job) || message_fail(&solver->message, "there is no solution");
}

typedef struct Listing {
    const Job *job;
    Vertices list;
} Listing;

static void list_items(void *context) {
    Listing *const listing = context;
    const bool *const deleted = job_deleted(listing->job);
    RESERVE(listing->list, 1);
    for (Item item = 0; item < input_items(&listing->job->input); item++)
        if (deleted[item])
            PUSH(listing->list, item);
}

static void list_order(void *context) {
    Listing *const listing = context;
    const Job *const job = listing->job;
    if (job->order) {
        for (Vertex i = 0; i < job->input.n; i++)
            PUSH(listing->list, job->order[i]);
        return;
    }
    Components components = components_new(job->graph.n);
    components_find(&components, &job->graph, job->answer.deleted);
    RESERVE(listing->list, job->input.n + 1);
    for (Vertex c = components.count; c--;)
        FOR_SPAN (v, components_members(&components, c))
            if (v < job->input.n)
                PUSH(listing->list, v);
    components_free(&components);
}

// `kept` holds the list from the first call on.
static strongcut_error hand_out(strongcut *solver, void (*lister)(void *), Vertices *kept,
                                const int32_t **items, int32_t *count) {
    if (!items || !count)
        return MISUSE(solver, "there is no place for the result");
    *items = NULL;
    *count = 0;
    if (!has_solution(solver))
        return STRONGCUT_MISUSE;
    Listing listing = {&solver->job, *kept};
    if (!kept->items && solver_attempt(solver, lister, &listing))
        return STRONGCUT_NO_MEMORY;
    *kept = listing.list;
    *items = kept->items;
    *count = (int32_t)kept->count;
    return STRONGCUT_OK;
}

strongcut_error strongcut_solution(strongcut *solver, const int32_t **items, int32_t *count) {
    return solver_idle(solver) ? hand_out(solver, list_items, &solver->items, items, count)
                               : STRONGCUT_MISUSE;
}

strongcut_error strongcut_order(strongcut *solver, const int32_t **vertices, int32_t *count) {
    return solver_idle(solver) ? hand_out(solver, list_order, &solver->order, vertices, count)
                               : STRONGCUT_MISUSE;
}

typedef struct Writing {
    strongcut *solver;
    strongcut_output output;
    bool refused;
    Sink sink;
} Writing;

static void call_writer(void *context) {
    static Writer *const writers[] = {
        [STRONGCUT_SOLUTION] = write_solution, [STRONGCUT_DRAWING] = write_drawing,
        [STRONGCUT_ORDER] = write_order,       [STRONGCUT_EXPLANATION] = write_explanation,
        [STRONGCUT_REPORT] = write_report,     [STRONGCUT_SUMMARY] = write_summary};
    Writing *const writing = context;
    strongcut *const solver = writing->solver;
    if (writing->output == STRONGCUT_TRANSFORMED)
        writing->refused = !write_transformed(&writing->sink, &solver->job, &solver->message);
    else
        writers[writing->output](&writing->sink, &solver->job);
}

static strongcut_error prepare_transform(strongcut *solver) {
    Job *const job = &solver->job;
    if (!job->question.transform || solver->origin == ORIGIN_LOST)
        return MISUSE(solver, "a transformation needs a graph, and the option \"transform\"");
    if (job->input.costs.count)
        return MISUSE(solver, "costs and protected items do not carry over");
    if (!job_settle(job, &solver->message))
        return STRONGCUT_MISUSE;
    solver_forget_answer(solver);
    return solver_list_arcs(solver);
}

static strongcut_error prepare(strongcut *solver, strongcut_output output) {
    if ((unsigned)output > STRONGCUT_TRANSFORMED)
        return MISUSE(solver, "there is no output %d", (int)output);
    if (output == STRONGCUT_TRANSFORMED)
        return prepare_transform(solver);
    if (output < STRONGCUT_REPORT && !has_solution(solver))
        return STRONGCUT_MISUSE;
    if (output == STRONGCUT_EXPLANATION && !problem_monotone(solver->job.problem))
        return MISUSE(solver, "an explanation needs a monotone problem, and eulerian is not one");
    if ((output == STRONGCUT_DRAWING || output == STRONGCUT_EXPLANATION) && !solver->job.graph.cost)
        return solver_build(solver);
    return STRONGCUT_OK;
}

strongcut_error strongcut_write(strongcut *solver, strongcut_output output, FILE *stream) {
    if (!solver_idle(solver))
        return STRONGCUT_MISUSE;
    if (!stream)
        return MISUSE(solver, "there is no stream");
    strongcut_error error = prepare(solver, output);
    if (error)
        return error;
    Writing writing = {.solver = solver, .output = output};
    sink_start(&writing.sink, stream);
    solver->busy = true;
    run_resume(&solver->job.run);
    error = solver_attempt(solver, call_writer, &writing);
    int cause = sink_flush(&writing.sink);
    if (!cause && fflush(stream))
        cause = errno;
    solver_end(solver);
    if (error || !cause)
        return writing.refused ? STRONGCUT_BAD_INPUT : error;
    return FAIL(solver, STRONGCUT_WRITE_FAILED, "%s", strerror(cause));
}
