#include "lp/certificate.h"

#include <math.h>
#include <stdlib.h>

enum { FINEST_SHIFT = 30 };
static const double SAFE_MAGNITUDE = 0x1p61; // twice this still fits, with room for rounding

Certificate certificate_new(Variable count, const Cost *cost) {
    const CostSum sum = cost_sum(cost, count);
    return (Certificate){.cost = cost,
                         .total = sum.total,
                         .grain = sum.grain,
                         .scale = sum.total ? (double)sum.total / count : 1,
                         .reduced = NEW(int64_t, count)};
}

void certificate_free(Certificate *certificate) {
    memory_free(certificate->reduced);
    RELEASE(certificate->multiples);
}

// Chooses the shift so that no sum can overflow, and returns the factor from a price to its
// multiplier: 0 if the prices are out of all proportion.
static double choose_unit(Certificate *certificate, const Simplex *simplex) {
    double magnitude = (double)certificate->total;
    FOR_VECTOR (Constraint, row, simplex->constraints) {
        if (!(row.surplus.price > 0))
            continue;
        double length = fabs((double)row.bound);
        FOR_ENTRIES (entry, simplex, &row)
            length += abs(entry->coefficient);
        magnitude += row.surplus.price * certificate->scale * (length + 1);
    }
    certificate->shift = FINEST_SHIFT;
    while (certificate->shift && !(ldexp(magnitude, certificate->shift) < SAFE_MAGNITUDE))
        certificate->shift--;
    return magnitude < SAFE_MAGNITUDE ? ldexp(certificate->scale, certificate->shift) : 0;
}

static Cost rounded_up(const Certificate *certificate, int64_t bound) {
    return cost_rounded_up(bound, (int64_t)1 << certificate->shift, certificate->grain);
}

Cost certificate_prove(Certificate *certificate, const Simplex *simplex) {
    const double unit = choose_unit(certificate, simplex);
    int64_t *const reduced = certificate->reduced;
    int64_t bound = 0;
    CLEAR(certificate->multiples);
    for (Variable x = 0; x < simplex->count; x++)
        reduced[x] = certificate->cost[x] << certificate->shift;
    FOR_VECTOR (Constraint, row, simplex->constraints) {
        if (!(row.surplus.price > 0) || unit == 0)
            continue;
        const int64_t multiplier = (int64_t)(row.surplus.price * unit);
        if (row.proof != NO_ROW)
            PUSH(certificate->multiples, (Multiple){row.proof, multiplier});
        bound += multiplier * row.bound;
        FOR_ENTRIES (entry, simplex, &row)
            reduced[entry->variable] -= multiplier * entry->coefficient;
    }
    for (Variable x = 0; x < simplex->count; x++) {
        const Quantity *const variable = &simplex->variables[x];
        bound += reduced[x] * (reduced[x] > 0 ? variable->lower : variable->upper);
    }
    simplex->run->work += 3 * ((Work)simplex->count + (Work)simplex->entries.count);
    certificate->bound = bound;
    return rounded_up(certificate, bound);
}

Cost certificate_if_flipped(const Certificate *certificate, Variable x) {
    const int64_t reduced = certificate->reduced[x];
    return rounded_up(certificate, certificate->bound + MAX(reduced, -reduced));
}

int64_t certificate_add_up(const Certificate *certificate, Section *section) {
    FOR_VECTOR (Multiple, multiple, certificate->multiples)
        sum_add(section, multiple.row, multiple.multiplier);
    return (int64_t)1 << certificate->shift;
}
