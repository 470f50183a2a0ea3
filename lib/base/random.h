// Seeded random numbers (SplitMix64), the same on every platform.
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Random {
    uint64_t state; // any value is a good seed
} Random;

static inline uint64_t scramble(uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

static inline uint64_t random_next(Random *random) {
    return scramble(random->state += 0x9e3779b97f4a7c15U);
}

// From 0 to bound - 1.
static inline int32_t random_below(Random *random, int32_t bound) {
    return (int32_t)(((random_next(random) >> 32) * (uint64_t)bound) >> 32);
}

// In [0, 1).
static inline double random_unit(Random *random) {
    return (double)(int64_t)(random_next(random) >> 11) * 0x1p-53;
}

static inline bool random_chance(Random *random, double probability) {
    return random_unit(random) < probability;
}

static inline void random_shuffle(Random *random, int32_t *items, size_t count) {
    for (size_t i = count; i > 1; i--) {
        const int32_t j = random_below(random, (int32_t)i);
        const int32_t item = items[j];
        items[j] = items[i - 1];
        items[i - 1] = item;
    }
}

#endif
