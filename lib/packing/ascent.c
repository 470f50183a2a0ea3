// The method of multipliers (Hestenes, Powell) on the packing problem, by coordinate ascent as in
// Hildreth's method. The rows' multipliers load the variables. A variable's value rises from its
// centre as its load passes its cost; a step sets one multiplier so that its row is just satisfied;
// and after each sweep the centres move towards the point, so that no overload is left in the end.
#include "packing/ascent.h"

#include "packing/tuning.h"

#include <assert.h>
#include <math.h>

// A variable at its centre, as yet without a load.
static Gauge free_gauge(const Ascent *ascent, Variable x) {
    const double cost = (double)ascent->model->cost[x];
    const double gain = STIFFNESS / MAX(x < ascent->model->count ? cost : ascent->mean_cost, 1);
    return (Gauge){ascent->centre[x] - gain * cost, gain};
}

Ascent ascent_new(const Model *model) {
    const Variable count = model->width;
    const double total = (double)cost_sum(model->cost, model->count).total;
    const Ascent ascent = {.model = model,
                           .mean_cost = total / MAX(model->count, 1),
                           .run = model->task->run,
                           .gauges = NEW(Gauge, count),
                           .x = NEW(double, count),
                           .centre = NEW_ZEROED(double, count)};
    for (Variable i = 0; i < count; i++) {
        ascent.gauges[i] = free_gauge(&ascent, i);
        ascent.x[i] = i < model->count && !model->cost[i];
    }
    return ascent;
}

void ascent_free(Ascent *ascent) {
    rows_free(&ascent->rows);
    RELEASE(ascent->multipliers);
    memory_free(ascent->gauges);
    memory_free(ascent->x);
    memory_free(ascent->centre);
}

bool ascent_is_full(const Ascent *ascent) {
    return ascent->rows.terms.count >=
           POOL_BASE_TERMS + POOL_TERMS_PER_ARC * (size_t)ascent->model->task->graph->m;
}

static Gauge *gauge_of(const Ascent *ascent, Term term) {
    return &ascent->gauges[variable_of(term.literal)];
}

static double value_at(double level) {
    const double capped = level < 1 ? level : 1;
    return (capped + fabs(capped)) / 2; // without a branch
}

static void load(Ascent *ascent, Row row, double change) {
    for (int32_t i = 0; i < row.length; i++) {
        Gauge *const gauge = gauge_of(ascent, row.terms[i]);
        gauge->level += change * term_slope(row.terms[i]) * gauge->gain;
    }
}

static bool admit(Ascent *ascent, Row row) {
    ascent->run->work += WORK_PER_NEW_ROW + WORK_PER_NEW_TERM * (Work)row.length;
    if (row_violation(row, ascent->x) < LEAST_NEW_VIOLATION || !rows_add(&ascent->rows, row))
        return false;
    PUSH(ascent->multipliers, (Multiplier){0});
    return true;
}

bool ascent_pack(Ascent *ascent, Row row) {
    double room = HUGE_VAL;
    for (int32_t i = 0; i < row.length; i++) {
        assert(!is_negative(row.terms[i].literal));
        const Gauge *const gauge = gauge_of(ascent, row.terms[i]);
        if (ascent->x[variable_of(row.terms[i].literal)] < 1)
            room = MIN(room, -gauge->level / (row.terms[i].weight * gauge->gain));
    }
    if (room == HUGE_VAL || !admit(ascent, row))
        return false;
    LAST(ascent->multipliers).value = room;
    load(ascent, row, room);
    for (int32_t i = 0; i < row.length; i++) {
        const double used = 1 + gauge_of(ascent, row.terms[i])->level / STIFFNESS;
        ascent->x[variable_of(row.terms[i].literal)] = used > FULL_LOAD ? 1 : LOAD_PRICE * used;
    }
    return true;
}

void ascent_soften(Ascent *ascent) {
    for (Variable i = 0; i < ascent->model->width; i++) {
        ascent->x[i] = ascent->centre[i] = FIRST_CENTRE * ascent->x[i];
        ascent->gauges[i].level += ascent->centre[i];
    }
}

// The step is safe because it supposes that all the row's variables move with the multiplier.
static void revise(Ascent *ascent, Row row, Multiplier *multiplier) {
    double missing = row.bound;
    double slope = 0;
    for (int32_t i = 0; i < row.length; i++) {
        const Gauge *const gauge = gauge_of(ascent, row.terms[i]);
        const double weight = term_slope(row.terms[i]);
        missing -= weight * (value_at(gauge->level) - is_negative(row.terms[i].literal));
        slope += weight * weight * gauge->gain;
    }
    const Work work = WORK_PER_ROW + WORK_PER_TERM * (Work)row.length;
    ascent->run->work += work;
    if (slope == 0 || fabs(missing) < SATISFIED_MARGIN || (missing < 0 && multiplier->value == 0))
        return;
    const double change = MAX(missing / slope, -multiplier->value);
    multiplier->value += change;
    load(ascent, row, change);
    ascent->run->work += work;
}

bool ascent_add(Ascent *ascent, Row row) {
    if (!admit(ascent, row))
        return false;
    for (int i = 0; i < FIRST_STEPS; i++)
        revise(ascent, row, &LAST(ascent->multipliers));
    for (int32_t i = 0; i < row.length; i++)
        ascent->x[variable_of(row.terms[i].literal)] =
            value_at(gauge_of(ascent, row.terms[i])->level);
    return true;
}

static void drop_rows(Ascent *ascent, int64_t idle) {
    const size_t count = rows_count(&ascent->rows);
    bool *const kept = NEW(bool, count);
    ascent->run->work += WORK_PER_NEW_ROW * (Work)count + (Work)ascent->rows.terms.count;
    ascent->multipliers.count = 0;
    for (size_t r = 0; r < count; r++) {
        const Multiplier multiplier = ascent->multipliers.items[r];
        kept[r] = r < ascent->protected_rows || multiplier.idle < idle;
        if (kept[r])
            PUSH(ascent->multipliers, multiplier);
    }
    rows_keep(&ascent->rows, kept);
    memory_free(kept);
}

static void move_centres(Ascent *ascent) {
    ascent->unrest = 0;
    for (Variable i = 0; i < ascent->model->width; i++) {
        const double value = value_at(ascent->gauges[i].level);
        const double move = CENTRE_STEP * (value - ascent->centre[i]);
        ascent->gauges[i].level += move;
        ascent->centre[i] += move;
        ascent->x[i] = value;
        ascent->unrest += fabs(move);
    }
    ascent->run->work += WORK_PER_CENTRE * (Work)ascent->model->width;
}

// A row is looked at the less often the longer it has been idle.
static bool is_due(int32_t idle) {
    return idle < DROWSY_SWEEPS ||
           (idle < STALE_SWEEPS ? idle % DROWSY_SWEEPS : idle % STALE_SWEEPS) == 0;
}

void ascent_sweep(Ascent *ascent) {
    const size_t count = rows_count(&ascent->rows);
    assert(count == ascent->multipliers.count);
    size_t stale = 0;
    int64_t idleness = 0;
    for (size_t r = 0; r < count && !run_spend(ascent->run, 1); r++) {
        Multiplier *const multiplier = &ascent->multipliers.items[r];
        if (is_due(multiplier->idle))
            revise(ascent, rows_get(&ascent->rows, r), multiplier);
        multiplier->idle = multiplier->value > 0 ? 0 : MIN(multiplier->idle, INT32_MAX - 1) + 1;
        if (r >= ascent->protected_rows && multiplier->idle >= STALE_SWEEPS) {
            stale++;
            idleness += multiplier->idle;
        }
    }
    ascent->sweeps++;
    move_centres(ascent);
    if (stale > STALE_ROWS_PER_ROW * (count - stale) || (stale && ascent_is_full(ascent)))
        drop_rows(ascent, idleness / (int64_t)stale);
}

void ascent_fix(Ascent *ascent, Variable x) {
    ascent->gauges[x] = (Gauge){.level = 1, .gain = 0};
    ascent->x[x] = ascent->centre[x] = 1;
}

void ascent_save(Ascent *ascent, AscentState *state) {
    memory_free(state->centre);
    state->centre = NEW_COPY(double, ascent->centre, ascent->model->width);
    ASSIGN(state->multipliers, ascent->multipliers);
    ascent->protected_rows = ascent->multipliers.count;
}

void ascent_restore(Ascent *ascent, const AscentState *state) {
    for (Variable i = 0; i < ascent->model->width; i++) {
        ascent->x[i] = ascent->centre[i] = state->centre[i];
        ascent->gauges[i] = free_gauge(ascent, i);
    }
    for (size_t r = 0; r < ascent->multipliers.count; r++) {
        Multiplier *const multiplier = &ascent->multipliers.items[r];
        *multiplier = r < state->multipliers.count ? state->multipliers.items[r]
                                                   : (Multiplier){.idle = multiplier->idle};
        load(ascent, rows_get(&ascent->rows, r), multiplier->value);
    }
    ascent->protected_rows = 0;
    ascent->run->work += ascent_pass_work(ascent);
}

void ascent_state_free(AscentState *state) {
    RELEASE(state->multipliers);
    memory_free(state->centre);
}

Work ascent_pass_work(const Ascent *ascent) {
    return WORK_PER_TERM * (Work)ascent->rows.terms.count +
           WORK_PER_CENTRE * (Work)ascent->model->width + WORK_PER_NEW_ROW;
}
