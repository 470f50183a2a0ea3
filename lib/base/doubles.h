// The inner loops of dense linear algebra, with wide vector instructions where the processor has
// them. Both paths add in the same order, so they give the same bits. Counts are multiples of
// DOUBLES_LANES.
#ifndef BASE_DOUBLES_H
#define BASE_DOUBLES_H

#include <stdint.h>

enum { DOUBLES_LANES = 16 };

static inline int32_t doubles_padded(int32_t count) {
    return (count + DOUBLES_LANES - 1) / DOUBLES_LANES * DOUBLES_LANES;
}

double doubles_dot(const double *a, const double *b, int32_t count);

// a += factor * b
void doubles_add(double *restrict a, const double *restrict b, double factor, int32_t count);

#endif
