// A set of small integers that is emptied in constant time.
#ifndef BASE_MARKS_H
#define BASE_MARKS_H

#include "base/memory.h"

#include <stdint.h>
#include <string.h>

typedef struct Marks {
    uint32_t *stamp;
    uint32_t now;
    int32_t range;
} Marks;

static inline Marks marks_new(int32_t range) {
    return (Marks){.stamp = NEW_ZEROED(uint32_t, range), .now = 1, .range = range};
}

static inline void marks_free(Marks *marks) {
    memory_free(marks->stamp);
}

static inline void marks_clear(Marks *marks) {
    if (++marks->now)
        return;
    memset(marks->stamp, 0, (size_t)marks->range * sizeof *marks->stamp);
    marks->now = 1;
}

static inline bool marked(const Marks *marks, int32_t item) {
    return marks->stamp[item] == marks->now;
}

static inline void mark(Marks *marks, int32_t item) {
    marks->stamp[item] = marks->now;
}

static inline void unmark(Marks *marks, int32_t item) {
    marks->stamp[item] = 0;
}

// Marks the item, and tells whether that is news.
static inline bool mark_new(Marks *marks, int32_t item) {
    const bool fresh = !marked(marks, item);
    mark(marks, item);
    return fresh;
}

#endif
