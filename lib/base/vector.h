// Growable arrays. A zeroed vector is empty. The macros evaluate the vector more than once.
#ifndef BASE_VECTOR_H
#define BASE_VECTOR_H

#include "base/memory.h"

#include <string.h>

#define VECTOR(Type)                                                                               \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

static inline void *vector_grow(void *items, size_t *capacity, size_t needed, size_t size) {
    const size_t grown = needed > 2 * *capacity ? needed + 3 : 2 * *capacity;
    items = memory_resize(items, grown, size);
    *capacity = grown;
    return items;
}

#define RESERVE(vector, needed)                                                                    \
    ((size_t)(needed) > (vector).capacity                                                          \
         ? (void)((vector).items = vector_grow((vector).items, &(vector).capacity,                 \
                                               (size_t)(needed), sizeof *(vector).items))          \
         : (void)0)

// The item must not read the vector's own count.
#define PUSH(vector, ...)                                                                          \
    (RESERVE(vector, (vector).count + 1), (void)((vector).items[(vector).count++] = (__VA_ARGS__)))
#define POP(vector) ((vector).items[--(vector).count])
#define LAST(vector) ((vector).items[(vector).count - 1])
#define CLEAR(vector) ((void)((vector).count = 0))
#define ASSIGN(target, source)                                                                     \
    (RESERVE(target, (source).count), (target).count = (source).count,                             \
     (source).count                                                                                \
         ? (void)memcpy((target).items, (source).items, (source).count * sizeof *(source).items)   \
         : (void)0)
#define RELEASE(vector)                                                                            \
    (memory_free((vector).items), (vector).items = NULL,                                           \
     (void)((vector).count = (vector).capacity = 0))

// Visits by index, so the body may push; `item` is a copy, and `break` and `continue` work.
#define FOR_VECTOR(Type, item, vector)                                                             \
    for (size_t item##_at = 0, item##_done = 1; item##_done && item##_at < (vector).count;         \
         item##_at++)                                                                              \
        for (Type item = (item##_done = 0, (vector).items[item##_at]); !item##_done;               \
             item##_done = 1)

#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define LENGTH(array) (sizeof(array) / sizeof *(array))
#define SWAP(Type, a, b)                                                                           \
    do {                                                                                           \
        Type swapped = (a);                                                                        \
        (a) = (b);                                                                                 \
        (b) = swapped;                                                                             \
    } while (0)

#endif
