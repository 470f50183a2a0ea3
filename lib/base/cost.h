// The two currencies: what a solution costs, and what finding it takes.
#ifndef BASE_COST_H
#define BASE_COST_H

#include <stdint.h>

// The finite costs of an instance add up to at most MAX_TOTAL_COST, so no sum of them overflows.
typedef int64_t Cost;
#define MAX_TOTAL_COST ((Cost)1 << 60)
#define INFINITE_COST ((Cost)1 << 61) // of an undeletable vertex, or of no solution at all

static inline Cost common_divisor(Cost a, Cost b) {
    while (b) {
        const Cost rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

// Of some finite costs. Any sum of them is a multiple of the grain, which is at least 1.
typedef struct CostSum {
    Cost total, grain;
} CostSum;

// It passes over the infinite ones.
static inline CostSum cost_sum(const Cost *costs, int64_t count) {
    CostSum sum = {0, 0};
    for (int64_t i = 0; i < count; i++)
        if (costs[i] != INFINITE_COST) {
            sum.total += costs[i];
            sum.grain = sum.grain == 1 ? 1 : common_divisor(costs[i], sum.grain);
        }
    return (CostSum){sum.total, sum.grain ? sum.grain : 1};
}

// The least multiple of the grain that is no less than bound / scale, nor than 0.
static inline Cost cost_rounded_up(int64_t bound, int64_t scale, Cost grain) {
    const Cost whole = bound > 0 ? (bound - 1) / scale + 1 : 0;
    return (whole + grain - 1) / grain * grain;
}

// Effort is counted, not timed, so that runs repeat. A unit is meant to take about a nanosecond.
typedef int64_t Work;
#define UNLIMITED_WORK ((Work)1 << 61)

#endif
