// Building, copying and changing a relaxation.
#include "lp/simplex.h"

#include "lp/basis.h"

#include <assert.h>
#include <string.h>

Workspace *workspace_new(Variable count) {
    const int32_t width = doubles_padded(MIN(count, LARGEST_RANK) + 1);
    const Matrix lines = matrix_new(2, width);
    Workspace *const space = NEW(Workspace, 1);
    *space = (Workspace){.lines = lines,
                         .line = matrix_line(lines, 0),
                         .rates = NEW_ZEROED(double, count),
                         .column = matrix_line(lines, 1),
                         .effects = NEW_ZEROED(Effect, count)};
    return space;
}

void workspace_free(Workspace *workspace) {
    matrix_free(&workspace->lines);
    memory_free(workspace->rates);
    memory_free(workspace->effects);
    RELEASE(workspace->support);
    RELEASE(workspace->candidates);
    memory_free(workspace);
}

Simplex simplex_new(Variable count, const double *cost, Workspace *workspace, Run *run) {
    const Simplex simplex = {.run = run,
                             .workspace = workspace,
                             .count = count,
                             .cost = cost,
                             .variables = NEW(Quantity, count)};
    for (Variable x = 0; x < count; x++)
        simplex.variables[x] = (Quantity){.price = cost[x], .place = NOT_IN_BASIS, .upper = 1};
    return simplex;
}

void simplex_free(Simplex *simplex) {
    memory_free(simplex->variables);
    matrix_free(&simplex->inverse);
    RELEASE(simplex->constraints);
    RELEASE(simplex->entries);
    RELEASE(simplex->basic);
    RELEASE(simplex->tight);
    *simplex = (Simplex){0};
}

void simplex_copy(Simplex *target, const Simplex *source) {
    if (!target->variables)
        *target = simplex_new(source->count, source->cost, source->workspace, source->run);
    assert(target->variables);
    memcpy(target->variables, source->variables, (size_t)source->count * sizeof(Quantity));
    ASSIGN(target->constraints, source->constraints);
    ASSIGN(target->entries, source->entries);
    ASSIGN(target->basic, source->basic);
    ASSIGN(target->tight, source->tight);
    target->objective = source->objective;
    target->overshot = source->overshot;
    const int32_t rank = simplex_rank(source);
    if (source->inverse.width < rank) { // it has forgotten its inverse
        simplex_forget(target);
        return;
    }
    if (target->inverse.width < rank) {
        matrix_free(&target->inverse);
        target->inverse = matrix_new(source->inverse.width, source->inverse.width);
    }
    for (int32_t i = 0; i < rank; i++)
        memcpy(simplex_line(target, i), simplex_line(source, i),
               (size_t)doubles_padded(rank) * sizeof(double));
    source->run->work += (Work)rank * rank / DOUBLES_PER_WORK + source->count +
                         (Work)source->entries.count / DOUBLES_PER_WORK;
}

void simplex_forget(Simplex *simplex) {
    matrix_free(&simplex->inverse);
}

void simplex_recall(Simplex *simplex) {
    const int32_t width = doubles_padded(simplex_rank(simplex));
    if (simplex->inverse.width >= width)
        return;
    simplex->inverse = matrix_new(width, width);
    basis_invert(simplex);
}

// A negative literal is one less its variable.
void simplex_add_row(Simplex *simplex, Row row) {
    const int32_t width = doubles_padded(simplex_rank(simplex));
    double *const line = simplex->workspace->line;
    memset(line, 0, (size_t)width * sizeof(double));
    Constraint constraint = {.surplus.place = NOT_IN_BASIS,
                             .start = (int32_t)simplex->entries.count,
                             .length = row.length,
                             .bound = row.bound,
                             .proof = row.witness ? row.witness->row : NO_ROW};
    for (int32_t i = 0; i < row.length; i++) {
        const Term term = row.terms[i];
        const Entry entry = {variable_of(term.literal),
                             is_negative(term.literal) ? -term.weight : term.weight};
        PUSH(simplex->entries, entry);
        constraint.sketch |= word_bit(entry.variable);
        constraint.bound += MIN(entry.coefficient, 0);
        const int32_t place = simplex->variables[entry.variable].place;
        if (place != NOT_IN_BASIS)
            doubles_add(line, simplex_line(simplex, place), entry.coefficient, width);
    }
    constraint.surplus.weight = 1 + doubles_dot(line, line, width);
    PUSH(simplex->constraints, constraint);
    simplex->run->work += (Work)row.length * (4 + width / (2 * DOUBLES_PER_WORK));
}

void simplex_drop_idle_rows(Simplex *simplex, int32_t longest_idle) {
    int32_t rows = 0;
    int32_t entries = 0;
    FOR_VECTOR (Constraint, row, simplex->constraints) {
        const bool tight = row.surplus.place != NOT_IN_BASIS;
        row.idle = tight || row.surplus.value < PRIMAL_TOLERANCE ? 0 : row.idle + 1;
        if (row.idle > longest_idle)
            continue;
        if (tight)
            simplex->tight.items[row.surplus.place] = rows;
        memmove(simplex->entries.items + entries, simplex->entries.items + row.start,
                (size_t)row.length * sizeof(Entry));
        row.start = entries;
        entries += row.length;
        simplex->constraints.items[rows++] = row;
    }
    simplex->constraints.count = (size_t)rows;
    simplex->entries.count = (size_t)entries;
    simplex->run->work += 10 * (Work)rows;
    assert(basis_is_consistent(simplex));
}

void simplex_bound(Simplex *simplex, Variable x, int8_t lower, int8_t upper) {
    assert(0 <= lower && lower <= upper && upper <= 1);
    simplex->variables[x].lower = lower;
    simplex->variables[x].upper = upper;
}
