// A solution costs the packing's bound plus its waste: the slack of each variable that it deletes,
// and each row's multiplier for every unit by which it oversatisfies the row. Below the goal there
// is little to waste, so most rows must hold with equality, and that propagates far better than
// the rows alone. It is reduced-cost fixing (Crowder, Johnson and Padberg, 1983) for rows as well.
#include "packing/closer.h"

#include "maxsat/sat.h"
#include "packing/tuning.h"

#include <assert.h>

struct Closer {
    Model *model;
    Sat *sat;
    Cost goal;
    Literals none, core;
};

// The rows in the making.
typedef struct Encoding {
    Sat *sat;
    Rows rows;
    int64_t allowance;   // for all waste, in the safe bound's units
    int64_t unit;        // of the weights in `thrift`, which are rounded down
    VECTOR(Term) thrift; // literals that avoid waste
} Encoding;

static void avoid_waste(Encoding *encoding, Literal literal, int64_t waste) {
    if (waste > encoding->allowance) {
        rows_term(&encoding->rows, literal, 1);
        rows_close(&encoding->rows, 1);
    } else if (waste >= encoding->unit) {
        PUSH(encoding->thrift, (Term){literal, (int32_t)(waste / encoding->unit)});
    }
}

// Each of the first units of surplus gets a variable, without which the row cannot have it.
static void limit_surplus(Encoding *encoding, Row row, int64_t multiplier) {
    int64_t spare = -row.bound;
    for (int32_t i = 0; i < row.length; i++)
        spare += row.terms[i].weight;
    if (spare > INT32_MAX)
        return;
    const int64_t affordable = encoding->allowance / multiplier;
    for (int32_t surplus = 0; surplus < spare && surplus <= affordable; surplus++) {
        const int32_t bound = (int32_t)spare - surplus;
        if (surplus < affordable &&
            (surplus >= SURPLUS_LEVELS || multiplier < encoding->allowance / LEAST_WASTE_PARTS))
            return;
        for (int32_t i = 0; i < row.length; i++)
            rows_term(&encoding->rows, negated(row.terms[i].literal), row.terms[i].weight);
        if (surplus < affordable) {
            const Variable more = sat_add_variable(encoding->sat, false);
            rows_term(&encoding->rows, positive(more), bound);
            PUSH(encoding->thrift, (Term){negative(more), (int32_t)(multiplier / encoding->unit)});
        }
        rows_close(&encoding->rows, bound);
    }
}

static void limit_waste(Encoding *encoding) {
    int64_t bound = -(encoding->allowance / encoding->unit);
    FOR_VECTOR (Term, term, encoding->thrift) {
        bound += term.weight;
        if (term.weight)
            rows_term(&encoding->rows, term.literal, term.weight);
    }
    assert(bound <= INT32_MAX);
    rows_close(&encoding->rows, (int32_t)bound);
}

Closer *closer_new(Model *model, const Rows *rows, const SafeBound *safe, Cost goal) {
    const size_t terms = (size_t)model->count + SURPLUS_LEVELS * safe->entries.count;
    if (terms > INT32_MAX / WASTE_RESOLUTION)
        return NULL;
    Run *const run = model->task->run;
    Closer *const closer = NEW(Closer, 1);
    *closer = (Closer){.model = model, .sat = sat_new(run, NULL), .goal = goal};
    const int64_t allowance = safe_bound_allowance(safe, goal);
    assert(allowance >= 0);
    Encoding encoding = {
        .sat = closer->sat, .allowance = allowance, .unit = allowance / WASTE_RESOLUTION + 1};
    for (Variable x = 0; x < model->count; x++) {
        const int64_t slack = safe->slack[x];
        sat_add_variable(closer->sat, slack <= allowance / LEAST_WASTE_PARTS);
        avoid_waste(&encoding, slack < 0 ? positive(x) : negative(x), MAX(slack, -slack));
    }
    FOR_VECTOR (RoundedRow, entry, safe->entries)
        if (entry.multiplier)
            limit_surplus(&encoding, rows_get(rows, entry.row), entry.multiplier);
    limit_waste(&encoding);
    sat_add_rows(closer->sat, &encoding.rows);
    sat_add_rows(closer->sat, rows);
    run->work += WORK_PER_NEW_ROW * (Work)(rows->terms.count + encoding.rows.terms.count);
    rows_free(&encoding.rows);
    RELEASE(encoding.thrift);
    return closer;
}

void closer_free(Closer *closer) {
    if (!closer)
        return;
    sat_free(closer->sat);
    RELEASE(closer->core);
    memory_free(closer);
}

// A solution has been offered once it is checked, so the search goes on for a cheaper one.
static bool accepts(void *context, const bool *assignment, Rows *rows) {
    Model *const model = context;
    if (!model_check(model, assignment, rows))
        return false;
    for (Variable x = 0; x < model->count; x++)
        if (assignment[x])
            rows_term(rows, negative(x), 1);
    rows_close(rows, 1);
    return true;
}

void closer_advance(Closer *closer, Work work) {
    Task *const task = closer->model->task;
    const LazyCallback callback = {accepts, closer->model};
    if (sat_solve(closer->sat, &closer->none, callback, work, &closer->core) != REFUTED)
        return;
    task->run->fired[SEARCH_CLOSING]++;
    task_raise(task, MIN(closer->goal, task->upper));
}
