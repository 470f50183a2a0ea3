// A feedback-set problem on so few vertices that a set of them is two words.
#ifndef DENSE_BOARD_H
#define DENSE_BOARD_H

#include "base/bits.h"
#include "graph.h"

enum { BOARD_VERTICES = 2 * WORD_BITS };

typedef struct Set {
    Word low, high;
} Set;

static inline Set set_of(Vertex v) {
    const Word is_high = (Word)(v >= WORD_BITS);
    return (Set){word_bit(v) & (is_high - 1), word_bit(v) & -is_high};
}

static inline Set both(Set a, Set b) {
    return (Set){a.low & b.low, a.high & b.high};
}

static inline Set either(Set a, Set b) {
    return (Set){a.low | b.low, a.high | b.high};
}

static inline Set except(Set a, Set b) {
    return (Set){a.low & ~b.low, a.high & ~b.high};
}

static inline bool set_any(Set set) {
    return set.low | set.high;
}

static inline bool set_has(Set set, Vertex v) {
    return (v < WORD_BITS ? set.low : set.high) & word_bit(v);
}

static inline int32_t set_count(Set set) {
    return word_count(set.low) + word_count(set.high);
}

static inline Vertex set_first(Set set) {
    return set.low ? word_first(set.low) : WORD_BITS + word_first(set.high);
}

static inline Set set_rest(Set set) {
    return (Set){set.low & (set.low - 1), set.high & (set.high - !set.low)};
}

// Declares `v` and runs it over the set as it is now. The body may return, but not break.
#define FOR_SET(v, set)                                                                            \
    for (Set v##_left = (set); set_any(v##_left); v##_left = set_rest(v##_left))                   \
        for (Vertex v = set_first(v##_left), v##_once = 1; v##_once; v##_once = 0)

// The arcs between open vertices stand for the paths through kept ones. All others are deleted.
typedef struct Board {
    Set open, kept;
    Set side[2][BOARD_VERTICES]; // they may hold vertices that are no longer open
} Board;

static inline Set board_neighbours(const Board *board, Vertex v, Side side) {
    return both(board->side[side][v], board->open);
}

static inline Set board_two_way(const Board *board, Vertex v) {
    return both(board->side[OUT][v], board_neighbours(board, v, IN));
}

// Whether it is certain that fewer than `wanted` of the open vertices can be kept. (bound.c)
bool board_falls_short(const Board *board, int32_t wanted);

#endif
