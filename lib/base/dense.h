// The inner loops of dense linear algebra, with wide vector instructions where the processor has
// them. Both paths add in the same order, so they give the same bits. Counts are multiples of
// DENSE_LANES.
#ifndef BASE_DENSE_H
#define BASE_DENSE_H

#include <stdint.h>

enum { DENSE_LANES = 16 };

static inline int32_t dense_padded(int32_t count) {
    return (count + DENSE_LANES - 1) / DENSE_LANES * DENSE_LANES;
}

double dense_dot(const double *a, const double *b, int32_t count);

// a += factor * b
void dense_add(double *restrict a, const double *restrict b, double factor, int32_t count);

#endif
