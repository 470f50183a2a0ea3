// The bound of a packing, added up in integers. Any multipliers that are not negative give one, so
// rounding errors in the ascent can weaken it but never make it wrong.
#ifndef PACKING_SAFE_BOUND_H
#define PACKING_SAFE_BOUND_H

#include "packing/ascent.h"

typedef struct RoundedRow {
    size_t row;
    int64_t multiplier;
} RoundedRow;

typedef struct SafeBound {
    Cost total; // of all costs
    Cost grain; // their greatest common divisor

    // In units of 2^-shift.
    int shift;
    int64_t bound;
    VECTOR(RoundedRow) entries;
    int64_t *slack; // per variable: its cost less its load
} SafeBound;

SafeBound safe_bound_new(const Model *model);
void safe_bound_free(SafeBound *safe);

// A lower bound on the cost of every solution.
Cost safe_bound_sum(SafeBound *safe, const Ascent *ascent);

// Notes the last sum's multiples of these rows for the section's next step.
void safe_bound_note(const SafeBound *safe, const Rows *rows, Section *section);

static inline int64_t safe_bound_scale(const SafeBound *safe) {
    return (int64_t)1 << safe->shift;
}

// By how much the dearest cost below the goal exceeds the last sum, in its units.
static inline int64_t safe_bound_allowance(const SafeBound *safe, Cost goal) {
    const Cost dearest = MIN((goal - 1) / safe->grain * safe->grain, safe->total);
    return (dearest << safe->shift) - safe->bound;
}

#endif
