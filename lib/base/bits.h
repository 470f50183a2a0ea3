// Bit sets as arrays of words, and the two word operations that C11 lacks.
#ifndef BASE_BITS_H
#define BASE_BITS_H

#include <stdbool.h>
#include <stdint.h>

typedef uint64_t Word;
enum { WORD_BITS = 64 };

static inline int32_t word_count(Word word) {
#ifdef __POPCNT__
    return __builtin_popcountll(word);
#else
    word -= (word >> 1) & 0x5555555555555555U;
    word = (word & 0x3333333333333333U) + ((word >> 2) & 0x3333333333333333U);
    return (int32_t)((((word + (word >> 4)) & 0x0f0f0f0f0f0f0f0fU) * 0x0101010101010101U) >> 56);
#endif
}

// The index of the lowest bit of a word that is not zero.
static inline int32_t word_first(Word word) {
#ifdef __GNUC__
    return __builtin_ctzll(word);
#else
    return word_count(~word & (word - 1));
#endif
}

static inline Word word_bit(int32_t index) {
    return (Word)1 << ((uint32_t)index % WORD_BITS);
}

static inline int32_t words_for(int32_t bits) {
    return (bits + WORD_BITS - 1) / WORD_BITS;
}

static inline bool bit_test(const Word *set, int32_t index) {
    return set[(uint32_t)index / WORD_BITS] & word_bit(index);
}

static inline void bit_set(Word *set, int32_t index) {
    set[(uint32_t)index / WORD_BITS] |= word_bit(index);
}

static inline void bit_clear(Word *set, int32_t index) {
    set[(uint32_t)index / WORD_BITS] &= ~word_bit(index);
}

#endif
