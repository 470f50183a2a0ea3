#include "proof/section.h"

#include "proof/lines.h"

#include <assert.h>

typedef VECTOR(int64_t) Numbers;

struct Section {
    const Task *task;
    int64_t number;
    ProofRow rows;
    Vertices names; // per variable
    Vertex last_name;
    CostSum costs;
    Cost goal;
    ProofRow goal_row;
    Numbers summands, axioms, hints, forgotten; // noted for a line to come
};

enum { FORGOTTEN_TERMS = 50000 };

Section *section_open(const Task *task) {
    Tracer *const tracer = task->run->tracer;
    if (!tracer || !task->part)
        return NULL;
    Section *const section = NEW(Section, 1);
    *section = (Section){.task = task,
                         .number = tracer->next_section,
                         .last_name = task->part->input_vertices,
                         .costs = cost_sum(task->graph->cost, task->graph->n)};
    tracer->next_section += MOST_TRACERS;
    for (Vertex v = 0; v < task->graph->n; v++)
        if (graph_deletable(task->graph, v))
            PUSH(section->names, task->part->names[v]);
    return section;
}

static Tracer *start(const Section *section, const char *word) {
    Tracer *const tracer = section->task->run->tracer;
    if (tracer->section != section->number) {
        tracer->section = section->number;
        line_start(tracer, "in");
        line_number(tracer, section->task->part->number);
        line_number(tracer, section->number);
        line_end(tracer);
    }
    line_start(tracer, word);
    return tracer;
}

static ProofRow next_row(Section *section) {
    if (section->rows == INT32_MAX)
        memory_exhausted();
    return ++section->rows;
}

static ProofRow end_row(Section *section, Tracer *tracer) {
    line_end(tracer);
    return next_row(section);
}

void section_close(Section *section) {
    if (!section)
        return;
    if (section->rows)
        line_end(start(section, "close"));
    RELEASE(section->names);
    RELEASE(section->summands);
    RELEASE(section->axioms);
    RELEASE(section->hints);
    RELEASE(section->forgotten);
    memory_free(section);
}

static void write_noted(Tracer *tracer, Numbers *numbers) {
    for (size_t i = 0; i < numbers->count; i++)
        line_number(tracer, numbers->items[i]);
    CLEAR(*numbers);
}

static Vertex vertex_name(const Section *section, Vertex v) {
    return section->task->part->names[v];
}

static void write_vertices(const Section *section, Tracer *tracer, Span vertices) {
    FOR_SPAN (v, vertices) {
        if (v == NO_VERTEX)
            line_pause(tracer);
        else
            line_number(tracer, vertex_name(section, v));
    }
}

static int64_t literal_name(const Section *section, Literal literal) {
    assert((size_t)variable_of(literal) < section->names.count);
    const Vertex name = section->names.items[variable_of(literal)];
    return is_negative(literal) ? -name : name;
}

static void write_literals(const Section *section, Tracer *tracer, const Literal *literals,
                           size_t count) {
    for (size_t i = 0; i < count; i++)
        line_number(tracer, literal_name(section, literals[i]));
}

ProofRow prove_witness(Section *section, WitnessKind kind, Span vertices) {
    static const char *const words[] = {[WITNESS_OBSTRUCTION] = "obstruction",
                                        [WITNESS_CLIQUE] = "clique",
                                        [WITNESS_FAN] = "fan",
                                        [WITNESS_BALANCE] = "balance"};
    if (!section)
        return NO_ROW;
    Tracer *const tracer = start(section, words[kind]);
    write_vertices(section, tracer, vertices);
    return end_row(section, tracer);
}

static Variable add_variable(Section *section) {
    if (section->last_name == INT32_MAX)
        memory_exhausted();
    PUSH(section->names, section->last_name + 1);
    section->last_name++;
    return (Variable)section->names.count - 1;
}

Variable prove_order(Section *section, Vertex u, Vertex w) {
    if (!section)
        return NO_VARIABLE;
    const Variable variable = add_variable(section);
    Tracer *const tracer = start(section, "order");
    line_number(tracer, vertex_name(section, u));
    line_number(tracer, vertex_name(section, w));
    line_end(tracer);
    return variable;
}

ProofRow prove_cycle(Section *section, const Literal *literals, size_t count, Span path) {
    if (!section)
        return NO_ROW;
    Tracer *const tracer = start(section, "cycle");
    write_literals(section, tracer, literals, count);
    line_pause(tracer);
    write_vertices(section, tracer, path);
    return end_row(section, tracer);
}

ProofRow prove_definition(Section *section, const Literal *literals, size_t count, int32_t least) {
    if (!section)
        return NO_ROW;
    add_variable(section);
    Tracer *const tracer = start(section, "define");
    line_number(tracer, least);
    write_literals(section, tracer, literals, count);
    const ProofRow first = end_row(section, tracer);
    next_row(section);
    return first;
}

// Replaces a row by a multiple of it, divided.
static ProofRow rescale(Section *section, ProofRow row, int64_t multiplier, int64_t divisor) {
    Tracer *const tracer = start(section, "sum");
    line_number(tracer, divisor);
    line_number(tracer, multiplier);
    line_number(tracer, row);
    line_pause(tracer);
    const ProofRow scaled = end_row(section, tracer);
    prove_forget(section, row);
    return scaled;
}

ProofRow prove_goal(Section *section, Cost goal) {
    if (!section)
        return NO_ROW;
    goal = MIN(goal, section->costs.total + 1);
    if (section->goal_row && goal == section->goal)
        return section->goal_row;
    prove_forget(section, section->goal_row);
    Tracer *const tracer = start(section, "goal");
    line_number(tracer, goal);
    ProofRow row = end_row(section, tracer);
    if (section->costs.grain > 1)
        row = rescale(section, rescale(section, row, 1, section->costs.grain), section->costs.grain,
                      1);
    section->goal = goal;
    return section->goal_row = row;
}

void sum_add(Section *section, ProofRow row, int64_t multiplier) {
    if (!section || !multiplier)
        return;
    assert(row != NO_ROW && multiplier > 0);
    PUSH(section->summands, multiplier);
    PUSH(section->summands, row);
}

void sum_add_literal(Section *section, Literal literal, int64_t multiplier) {
    if (!section || !multiplier)
        return;
    assert(multiplier > 0);
    PUSH(section->axioms, multiplier);
    PUSH(section->axioms, literal_name(section, literal));
}

ProofRow prove_sum(Section *section, int64_t divisor) {
    if (!section)
        return NO_ROW;
    Tracer *const tracer = start(section, "sum");
    line_number(tracer, divisor);
    write_noted(tracer, &section->summands);
    line_pause(tracer);
    write_noted(tracer, &section->axioms);
    return end_row(section, tracer);
}

void prove_bound(Section *section, Cost bound, int64_t scale) {
    sum_add(section, prove_goal(section, bound), scale);
    prove_forget(section, prove_sum(section, 1));
}

void clause_hint(Section *section, ProofRow row) {
    if (!section)
        return;
    assert(row != NO_ROW);
    PUSH(section->hints, row);
}

ProofRow prove_clause(Section *section, const Literal *literals, size_t count) {
    if (!section)
        return NO_ROW;
    Tracer *const tracer = start(section, "clause");
    write_literals(section, tracer, literals, count);
    line_pause(tracer);
    write_noted(tracer, &section->hints);
    return end_row(section, tracer);
}

void prove_facts(Section *section, ProofRow row) {
    if (!section)
        return;
    assert(row != NO_ROW);
    Tracer *const tracer = start(section, "facts");
    line_number(tracer, row);
    line_end(tracer);
}

// Rows share a line, but any of them may be as long as the goal's, and those must not pile up.
void prove_forget(Section *section, ProofRow row) {
    if (!section || row == NO_ROW)
        return;
    PUSH(section->forgotten, row);
    if (section->forgotten.count * section->names.count < FORGOTTEN_TERMS)
        return;
    Tracer *const tracer = start(section, "forget");
    write_noted(tracer, &section->forgotten);
    line_end(tracer);
}
