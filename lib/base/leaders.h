// Disjoint sets of small integers (Galler and Fischer, 1964). Each item has a step towards the one
// that leads its set, whose step is itself.
#ifndef BASE_LEADERS_H
#define BASE_LEADERS_H

#include <stdint.h>

// It halves the way that it takes.
static inline int32_t leader_of(int32_t *steps, int32_t item) {
    while (steps[item] != item)
        item = steps[item] = steps[steps[item]];
    return item;
}

#endif
