#include "base/heap.h"

#include "base/memory.h"

#include <assert.h>

Heap heap_new(int32_t range) {
    Heap heap = {0};
    heap_extend(&heap, range);
    return heap;
}

void heap_free(Heap *heap) {
    memory_free(heap->entries);
    memory_free(heap->place);
}

void heap_extend(Heap *heap, int32_t range) {
    RESIZE(heap->entries, range);
    RESIZE(heap->place, range);
    while (heap->range < range)
        heap->place[heap->range++] = -1;
}

void heap_clear(Heap *heap) {
    while (heap->count)
        heap->place[heap->entries[--heap->count].item] = -1;
}

static void put(Heap *heap, int32_t at, HeapEntry entry) {
    heap->entries[at] = entry;
    heap->place[entry.item] = at;
}

// Moves the entry up or down from the vacant place `at` to where it belongs.
static void settle(Heap *heap, int32_t at, HeapEntry entry) {
    for (; at && heap->entries[(at - 1) / 2].key < entry.key; at = (at - 1) / 2)
        put(heap, at, heap->entries[(at - 1) / 2]);
    while (at < heap->count / 2) {
        int32_t child = 2 * at + 1;
        child += child + 1 < heap->count && heap->entries[child + 1].key > heap->entries[child].key;
        if (heap->entries[child].key <= entry.key)
            break;
        put(heap, at, heap->entries[child]);
        at = child;
    }
    put(heap, at, entry);
}

void heap_set(Heap *heap, int32_t item, double key) {
    const int32_t at = heap_has(heap, item) ? heap->place[item] : heap->count++;
    settle(heap, at, (HeapEntry){key, item});
}

void heap_remove(Heap *heap, int32_t item) {
    assert(heap_has(heap, item));
    const int32_t at = heap->place[item];
    heap->place[item] = -1;
    if (at != --heap->count)
        settle(heap, at, heap->entries[heap->count]);
}

int32_t heap_pop(Heap *heap) {
    assert(heap->count);
    const int32_t top = heap->entries[0].item;
    heap_remove(heap, top);
    return top;
}
