#include "arcs/triangle_bound.h"

#include <math.h>

TriangleBound triangle_bound_new(const Triangles *triangles) {
    const ArcView *const view = &triangles->pairs->view;
    return (TriangleBound){.triangles = triangles,
                           .grain = cost_sum(view->cost, view->m).grain,
                           .price = NEW(int64_t, triangles->count)};
}

void triangle_bound_free(TriangleBound *self) {
    RELEASE(self->multipliers);
    memory_free(self->price);
}

// The scaled costs and the scaled multipliers each add up to about MAX_TOTAL_COST at most, so that
// no sum overflows. Returns the factor of the multipliers: the scale, unless they are too large.
static double choose_scale(TriangleBound *self, double margin) {
    const Triangles *const triangles = self->triangles;
    double sum = 1;
    FOR_VECTOR (Triangle, row, triangles->rows)
        sum += fabs(row.multiplier);
    const double costs = (double)(2 * triangles->pairs->base + triangles->pairs->total);
    const double room = (double)MAX_TOTAL_COST / MAX(sum, costs);
    self->scale = 1;
    while ((double)self->scale * margin < (double)triangles->rows.count / 2 &&
           2 * (double)self->scale <= room)
        self->scale *= 2;
    return MIN((double)self->scale, (double)MAX_TOTAL_COST / sum);
}

Cost triangle_bound_compute(TriangleBound *self, double margin) {
    const Triangles *const triangles = self->triangles;
    const double factor = choose_scale(self, margin);
    int64_t *const price = self->price;
    int64_t sum = self->scale * triangles->constant;
    for (Pair p = 0; p < triangles->count; p++)
        price[p] = self->scale * triangles->weight[p];
    CLEAR(self->multipliers);
    FOR_VECTOR (Triangle, row, triangles->rows) {
        const double scaled = factor * row.multiplier;
        const int64_t multiplier = isfinite(scaled) ? (int64_t)(scaled + copysign(0.5, scaled)) : 0;
        PUSH(self->multipliers, multiplier);
        price[row.ij] += multiplier;
        price[row.jk] += multiplier;
        price[row.ik] -= multiplier;
        sum -= MAX(multiplier, 0);
    }
    for (Pair p = 0; p < triangles->count; p++)
        sum += triangles->fixed[p] == UNDECIDED ? MIN(price[p], 0) : price[p] * triangles->fixed[p];
    triangles->run->work += 2 * (Work)triangles->count + 5 * (Work)triangles->rows.count;
    return cost_rounded_up(sum, self->scale, self->grain);
}
