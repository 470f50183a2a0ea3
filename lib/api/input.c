// The graph: built call by call, or read from a stream.
#include "api/solver.h"
#include "formats/items.h"

#include <inttypes.h>

// Each of these allocates one block at most, so a failure leaves the input as it was.

static void list_arcs(void *input) {
    input_list_arcs(input);
}

static void reserve_arc(void *context) {
    Input *const input = context;
    RESERVE(input->arcs, input->m + 1);
}

static void reserve_costs(void *context) {
    Input *const input = context;
    RESERVE(input->costs, input_items(input));
}

strongcut_error solver_list_arcs(strongcut *solver) {
    return solver_attempt(solver, list_arcs, &solver->job.input);
}

static bool may_add(strongcut *solver, int32_t vertex) {
    if (solver->origin == ORIGIN_READ || solver->origin == ORIGIN_LOST)
        return message_fail(&solver->message, "nothing can be added to a graph that was read");
    return (vertex >= 0 && vertex < MOST_VERTICES) ||
           message_fail(&solver->message, "a vertex is a number from 0 to %d, not %" PRId32,
                        MOST_VERTICES - 1, vertex);
}

static strongcut_error make_room(strongcut *solver) {
    Input *const input = &solver->job.input;
    solver_forget_answer(solver);
    const strongcut_error error = solver_list_arcs(solver);
    return error ? error : solver_attempt(solver, reserve_arc, input);
}

static void hold_vertex(strongcut *solver, Vertex v) {
    Input *const input = &solver->job.input;
    solver->origin = ORIGIN_BUILT;
    input->on_arcs = solver->job.question.input.on_arcs;
    input->unit = 1;
    input->n = input->declared = MAX(input->n, v + 1);
}

strongcut_error strongcut_add_vertex(strongcut *solver, int32_t vertex) {
    if (!solver_idle(solver) || !may_add(solver, vertex))
        return STRONGCUT_MISUSE;
    const strongcut_error error = make_room(solver);
    if (!error)
        hold_vertex(solver, vertex);
    return error;
}

strongcut_error strongcut_add_arc(strongcut *solver, int32_t tail, int32_t head) {
    if (!solver_idle(solver) || !may_add(solver, tail) || !may_add(solver, head))
        return STRONGCUT_MISUSE;
    Input *const input = &solver->job.input;
    if (input->m >= MOST_ARCS)
        return MISUSE(solver, "the limit is %d arcs", MOST_ARCS);
    const strongcut_error error = make_room(solver);
    if (error)
        return error;
    hold_vertex(solver, MAX(tail, head));
    PUSH(input->arcs, (Arc){tail, head});
    input->m++;
    return STRONGCUT_OK;
}

static bool is_item(strongcut *solver, int32_t item) {
    const Input *const input = &solver->job.input;
    return (item >= 0 && item < input_items(input)) ||
           message_fail(&solver->message, "there is no %s %" PRId32,
                        solver->job.question.input.on_arcs ? "arc" : "vertex", item);
}

static strongcut_error set_cost(strongcut *solver, int32_t item, Cost cost) {
    if (!is_item(solver, item))
        return STRONGCUT_MISUSE;
    solver_forget_answer(solver);
    const strongcut_error error = solver_attempt(solver, reserve_costs, &solver->job.input);
    if (!error)
        input_set_cost(&solver->job.input, item, cost);
    return error;
}

strongcut_error strongcut_set_cost(strongcut *solver, int32_t item, int64_t cost) {
    if (!solver_idle(solver))
        return STRONGCUT_MISUSE;
    if (cost < 0 || cost > HEAVIEST_WEIGHT)
        return MISUSE(solver, "a cost is from 0 to 2^40, not %" PRId64, cost);
    return set_cost(solver, item, cost);
}

strongcut_error strongcut_protect(strongcut *solver, int32_t item) {
    return solver_idle(solver) ? set_cost(solver, item, INFINITE_COST) : STRONGCUT_MISUSE;
}

typedef struct Reading {
    Job *job;
    Stream stream;
    ReadResult result;
} Reading;

static void hear(void *context, Remark kind, const char *line) {
    strongcut *const solver = context;
    if (kind == REMARK_ERROR)
        message_fail(&solver->message, "%s", line);
    else
        audience_tell(solver, "note: %s", line);
}

static void read_graph(void *context) {
    Reading *const reading = context;
    Job *const job = reading->job;
    const InputOptions options = question_input(&job->question);
    reading->result = input_read(&job->input, reading->stream, &options, &job->run);
}

static void read_items(void *context) {
    Reading *const reading = context;
    Input *const input = &reading->job->input;
    if (input->named) // it may gain vertices that were only declared
        input_list_arcs(input);
    reading->result = read_protected(input, reading->stream, &reading->job->run);
}

// A graph that is read in part is another graph, so a failure leaves none.
static strongcut_error read_with(strongcut *solver, void (*reader)(void *), FILE *file,
                                 const char *name) {
    Reading reading = {&solver->job, {file, name, hear, solver}, READ_STOPPED};
    solver_forget_answer(solver);
    const strongcut_error error =
        solver_begin(solver) ? solver_attempt(solver, reader, &reading) : STRONGCUT_OK;
    solver_end(solver);
    if (!error && reading.result == READ_OK)
        return STRONGCUT_OK;
    solver_conclude(solver);
    arena_clear(&solver->arena);
    solver->job.input = (Input){0};
    solver->name = (Bytes){0};
    solver->origin = ORIGIN_LOST;
    if (error)
        return error;
    return reading.result == READ_STOPPED ? solver_stopped(solver) : STRONGCUT_BAD_INPUT;
}

static bool may_read(strongcut *solver, const FILE *stream) {
    return solver_idle(solver) && (stream || message_fail(&solver->message, "there is no stream"));
}

strongcut_error strongcut_read(strongcut *solver, FILE *stream, const char *name) {
    if (!may_read(solver, stream))
        return STRONGCUT_MISUSE;
    if (solver->origin == ORIGIN_BUILT || solver->origin == ORIGIN_READ)
        return MISUSE(solver, "the solver has a graph already");
    solver->job.name = shown(text_of(name ? name : "-"));
    const bool unnamed = !name || strcmp(name, "-") == 0;
    const strongcut_error error =
        read_with(solver, read_graph, stream,
                  unnamed ? (stream == stdin ? "standard input" : "the stream") : name);
    if (error)
        return error;
    solver->origin = ORIGIN_READ;
    if (!solver->job.question.transform)
        audience_tell(solver, "read %s", solver->job.input.understood.string);
    return STRONGCUT_OK;
}

strongcut_error strongcut_read_protected(strongcut *solver, FILE *stream, const char *name) {
    if (!may_read(solver, stream))
        return STRONGCUT_MISUSE;
    if (solver->origin != ORIGIN_BUILT && solver->origin != ORIGIN_READ)
        return MISUSE(solver, "the graph must come before its protected items");
    return read_with(solver, read_items, stream, name ? name : "the stream");
}

int32_t strongcut_vertex_count(const strongcut *solver) {
    return solver ? solver->job.input.n : 0;
}

int32_t strongcut_arc_count(const strongcut *solver) {
    return solver ? (int32_t)solver->job.input.m : 0;
}

int32_t strongcut_decimals(const strongcut *solver) {
    return solver ? solver->job.input.places : 0;
}

static void reserve_name(void *name) {
    RESERVE(*(Bytes *)name, LONGEST_NAME + 1);
}

const char *strongcut_vertex_name(strongcut *solver, int32_t vertex) {
    if (!solver_idle(solver))
        return NULL;
    if (vertex < 0 || vertex >= solver->job.input.n)
        return FAIL(solver, NULL, "there is no vertex %" PRId32, vertex);
    if (solver_attempt(solver, reserve_name, &solver->name))
        return NULL;
    Numeral room;
    const Text name = input_name(&solver->job.input, vertex, &room);
    snprintf(solver->name.items, solver->name.capacity, "%.*s", (int)text_length(name), name.begin);
    return solver->name.items;
}

strongcut_error strongcut_arc(strongcut *solver, int32_t item, int32_t *tail, int32_t *head) {
    if (!solver_idle(solver))
        return STRONGCUT_MISUSE;
    if (!solver->job.input.on_arcs)
        return MISUSE(solver, "arcs have numbers only where they are the unit");
    if (!tail || !head)
        return MISUSE(solver, "there is no place for the result");
    if (!is_item(solver, item))
        return STRONGCUT_MISUSE;
    *tail = solver->job.input.arcs.items[item].tail;
    *head = solver->job.input.arcs.items[item].head;
    return STRONGCUT_OK;
}
