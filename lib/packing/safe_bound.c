// A safe bound from inexact multipliers, after Neumaier and Shcherbina (2004).
#include "packing/safe_bound.h"

#include "packing/tuning.h"

#include <assert.h>
#include <math.h>

enum { FINEST_SHIFT = 30 };
static const double SAFE_MAGNITUDE = 0x1p61; // twice this still fits, with room for rounding

SafeBound safe_bound_new(const Model *model) {
    const CostSum sum = cost_sum(model->cost, model->count);
    return (SafeBound){.total = sum.total, .grain = sum.grain, .slack = NEW(int64_t, model->width)};
}

void safe_bound_free(SafeBound *safe) {
    RELEASE(safe->entries);
    memory_free(safe->slack);
}

// Chooses the shift so that no sum can overflow, and returns the factor that makes a multiplier an
// integer: less than the unit if they are out of all proportion.
static double choose_unit(SafeBound *safe, const Ascent *ascent) {
    double loads = 0;
    FOR_VECTOR (RoundedRow, entry, safe->entries) {
        const Row row = rows_get(&ascent->rows, entry.row);
        loads += ascent->multipliers.items[entry.row].value * row.bound * (row.length + 1);
    }
    safe->shift = FINEST_SHIFT;
    while (safe->shift && ldexp((double)safe->total + loads, safe->shift) > SAFE_MAGNITUDE)
        safe->shift--;
    return ldexp(loads > SAFE_MAGNITUDE ? SAFE_MAGNITUDE / loads : 1, safe->shift);
}

static void charge(SafeBound *safe, Row row, RoundedRow *entry, int64_t amount) {
    entry->multiplier += amount;
    safe->bound += amount * row.bound;
    for (int32_t i = 0; amount && i < row.length; i++) {
        const int64_t load = amount * term_slope(row.terms[i]);
        safe->slack[variable_of(row.terms[i].literal)] -= load;
        safe->bound += is_negative(row.terms[i].literal) ? load : 0;
    }
}

// 0 for a row with a negated literal, which is left as it is.
static int64_t least_slack(const SafeBound *safe, Row row) {
    int64_t least = row.length ? INT64_MAX : 0;
    for (int32_t i = 0; i < row.length; i++) {
        if (is_negative(row.terms[i].literal))
            return 0;
        least = MIN(least, safe->slack[variable_of(row.terms[i].literal)]);
    }
    return least;
}

// An obstruction gives up its overload at no loss, and that may leave room for others.
static void polish(SafeBound *safe, const Ascent *ascent, bool raising) {
    for (size_t i = 0; i < safe->entries.count; i++) {
        RoundedRow *const entry = &safe->entries.items[i];
        const Row row = rows_get(&ascent->rows, entry->row);
        ascent->run->work += WORK_PER_ROW + WORK_PER_TERM * (2 * (Work)row.length);
        if (row.bound != 1)
            continue;
        const int64_t least = least_slack(safe, row);
        charge(safe, row, entry, raising ? MAX(least, 0) : MAX(MIN(least, 0), -entry->multiplier));
    }
}

Cost safe_bound_sum(SafeBound *safe, const Ascent *ascent) {
    const Model *const model = ascent->model;
    CLEAR(safe->entries);
    for (size_t r = 0; r < ascent->multipliers.count; r++)
        if (ascent->multipliers.items[r].idle < DROWSY_SWEEPS)
            PUSH(safe->entries, (RoundedRow){.row = r});
    const double unit = choose_unit(safe, ascent);
    safe->bound = 0;
    for (Variable x = 0; x < model->width; x++)
        safe->slack[x] = model->cost[x] << safe->shift;
    for (size_t i = 0; i < safe->entries.count; i++) {
        RoundedRow *const entry = &safe->entries.items[i];
        const double multiplier = ascent->multipliers.items[entry->row].value;
        assert(multiplier >= 0);
        charge(safe, rows_get(&ascent->rows, entry->row), entry, (int64_t)(multiplier * unit));
    }
    polish(safe, ascent, false);
    polish(safe, ascent, true);
    for (Variable x = 0; x < model->width; x++)
        safe->bound += MIN(safe->slack[x], 0);
    ascent->run->work += WORK_PER_CENTRE * (Work)model->width + (Work)ascent->multipliers.count;
    return cost_rounded_up(safe->bound, safe_bound_scale(safe), safe->grain);
}

void safe_bound_note(const SafeBound *safe, const Rows *rows, Section *section) {
    if (!section)
        return;
    FOR_VECTOR (RoundedRow, entry, safe->entries)
        if (entry.multiplier)
            sum_add(section, row_prove(rows_get(rows, entry.row), section), entry.multiplier);
}
