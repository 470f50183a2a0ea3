// A priority queue of small integers, the largest key first, whose keys can change.
#ifndef BASE_HEAP_H
#define BASE_HEAP_H

#include <stdbool.h>
#include <stdint.h>

typedef struct HeapEntry {
    double key;
    int32_t item;
} HeapEntry;

typedef struct Heap {
    HeapEntry *entries;
    int32_t *place; // per item: its index in entries, or -1
    int32_t count, range;
} Heap;

Heap heap_new(int32_t range);
void heap_free(Heap *heap);
void heap_extend(Heap *heap, int32_t range);
void heap_clear(Heap *heap);

// Inserts the item, or changes its key.
void heap_set(Heap *heap, int32_t item, double key);
void heap_remove(Heap *heap, int32_t item);
int32_t heap_pop(Heap *heap);

static inline bool heap_has(const Heap *heap, int32_t item) {
    return heap->place[item] >= 0;
}

#endif
