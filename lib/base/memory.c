#include "base/memory.h"

#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Blocks form a ring in order of age, so that an attempt can free all that is younger than it.
typedef struct Block {
    _Alignas(max_align_t) struct Block *older;
    struct Block *younger;
} Block;

typedef struct Attempt {
    Block mark;
    struct Attempt *outer;
    jmp_buf escape;
} Attempt;

enum { EXIT_OUT_OF_MEMORY = 4 };

// Global, like the heap that it describes.
static struct {
    Block ring;
    Attempt *attempt;
    size_t blocks;
} heap = {.ring = {&heap.ring, &heap.ring}};

static void link_neighbours(Block *block) {
    block->older->younger = block;
    block->younger->older = block;
}

static void link_youngest(Block *block) {
    *block = (Block){.older = heap.ring.older, .younger = &heap.ring};
    link_neighbours(block);
}

static void unlink_block(const Block *block) {
    block->older->younger = block->younger;
    block->younger->older = block->older;
}

_Noreturn void memory_exhausted(void) {
    if (heap.attempt)
        longjmp(heap.attempt->escape, 1);
    fputs("error: out of memory\n", stderr);
    exit(EXIT_OUT_OF_MEMORY);
}

static size_t block_bytes(size_t count, size_t size) {
    if (size && count > (PTRDIFF_MAX - sizeof(Block)) / size)
        memory_exhausted();
    return sizeof(Block) + count * size;
}

static void *adopt(Block *block) {
    if (!block)
        memory_exhausted();
    link_youngest(block);
    heap.blocks++;
    return block + 1;
}

void *memory_allocate(size_t count, size_t size) {
    return adopt(malloc(block_bytes(count, size)));
}

void *memory_zeroed(size_t count, size_t size) {
    return adopt(calloc(1, block_bytes(count, size)));
}

void *memory_resize(void *block, size_t count, size_t size) {
    if (!block)
        return memory_allocate(count, size);
    Block *const moved = realloc((Block *)block - 1, block_bytes(count, size));
    if (!moved)
        memory_exhausted();
    link_neighbours(moved);
    return moved + 1;
}

void *memory_copy(const void *source, size_t count, size_t size) {
    void *const copy = memory_allocate(count, size);
    return count ? memcpy(copy, source, count * size) : copy;
}

void memory_free(void *block) {
    if (!block)
        return;
    Block *const header = (Block *)block - 1;
    unlink_block(header); // NOLINT(clang-analyzer-unix.Malloc): it loses track of the ring
    heap.blocks--;
    free(header);
}

static bool survives(void (*work)(void *context), void *context) {
    if (setjmp(heap.attempt->escape))
        return false;
    work(context);
    return true;
}

bool memory_attempt(void (*work)(void *context), void *context) {
    Attempt attempt = {.outer = heap.attempt};
    link_youngest(&attempt.mark);
    heap.attempt = &attempt;
    const bool survived = survives(work, context);
    while (!survived && heap.ring.older != &attempt.mark)
        memory_free(heap.ring.older + 1);
    unlink_block(&attempt.mark);
    heap.attempt = attempt.outer;
    return survived;
}

size_t memory_blocks(void) {
    return heap.blocks;
}
