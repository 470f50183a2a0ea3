#include "base/doubles.h"

#include "base/memory.h"
#include "base/wide.h"

enum { CACHE_LINE = 64 / sizeof(double) };

Matrix matrix_new(int32_t lines, int32_t width) {
    double *const block = NEW(double, (size_t)lines *(size_t)width + CACHE_LINE);
    return (Matrix){block, block + CACHE_LINE - (uintptr_t)block / sizeof(double) % CACHE_LINE,
                    width};
}

void matrix_free(Matrix *matrix) {
    memory_free(matrix->block);
    *matrix = (Matrix){0};
}

static INLINED double total(const double *sums) {
    double quarter[4];
    for (int i = 0; i < 4; i++)
        quarter[i] = (sums[i] + sums[i + 4]) + (sums[i + 8] + sums[i + 12]);
    return (quarter[0] + quarter[2]) + (quarter[1] + quarter[3]);
}

static INLINED double dot(const double *a, const double *b, int32_t count) {
    double sums[DOUBLES_LANES] = {0};
    for (const double *const end = a + count; a != end; a += DOUBLES_LANES, b += DOUBLES_LANES)
        for (int i = 0; i < DOUBLES_LANES; i++)
            sums[i] += a[i] * b[i];
    return total(sums);
}

static INLINED void add(double *restrict a, const double *restrict b, double factor,
                        int32_t count) {
    for (int32_t i = 0; i < count; i++)
        a[i] += factor * b[i];
}

static WIDE double wide_dot(const double *a, const double *b, int32_t count) {
    return dot(a, b, count);
}

static WIDE void wide_add(double *restrict a, const double *restrict b, double factor,
                          int32_t count) {
    add(a, b, factor, count);
}

double doubles_dot(const double *a, const double *b, int32_t count) {
    return HAS_WIDE ? wide_dot(a, b, count) : dot(a, b, count);
}

void doubles_add(double *restrict a, const double *restrict b, double factor, int32_t count) {
    if (HAS_WIDE)
        wide_add(a, b, factor, count);
    else
        add(a, b, factor, count);
}
