// The inner loops of dense linear algebra, with wide vector instructions where the processor has
// them. Both paths add in the same order, so they give the same bits. Counts are multiples of
// DOUBLES_LANES.
#ifndef BASE_DOUBLES_H
#define BASE_DOUBLES_H

#include <stddef.h>
#include <stdint.h>

enum { DOUBLES_LANES = 16 };

static inline int32_t doubles_padded(int32_t count) {
    return (count + DOUBLES_LANES - 1) / DOUBLES_LANES * DOUBLES_LANES;
}

// Lines that start on cache lines, so that no wide load straddles two. A zeroed one is empty.
typedef struct Matrix {
    double *block, *cells;
    int32_t width;
} Matrix;

// The cells are not initialised.
Matrix matrix_new(int32_t lines, int32_t width);
void matrix_free(Matrix *matrix);

static inline double *matrix_line(Matrix matrix, int32_t line) {
    return matrix.cells + (size_t)line * (size_t)matrix.width;
}

double doubles_dot(const double *a, const double *b, int32_t count);

// a += factor * b
void doubles_add(double *restrict a, const double *restrict b, double factor, int32_t count);

#endif
