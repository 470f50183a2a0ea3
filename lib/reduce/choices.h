// The ways to do better than keeping a pure vertex: sets of its neighbours that can be kept
// together and are worth more.
#ifndef REDUCE_CHOICES_H
#define REDUCE_CHOICES_H

#include "base/bits.h"
#include "reduce/reducer.h"

// A set of vertices two steps from the centre.
typedef struct Outside {
    Word words[FOLD_OUTSIDE / WORD_BITS];
} Outside;

typedef struct Choice {
    Word members; // of the ring
    Cost gain;
    Outside excluded, touched; // its two-way neighbours, and all its neighbours
} Choice;

typedef struct Fold {
    int32_t size;                 // of the ring
    Vertex ring[FOLD_DEGREE + 1]; // the neighbours, and then the centre
    int32_t count;
    Choice choices[FOLD_CHOICES];
} Fold;

// Lists the choices that no other can replace, unless they outnumber the ring and the centre.
// If it is not `thorough`, it gives up sooner.
bool list_choices(Reducer *reducer, Vertex centre, bool thorough, Fold *fold);

#endif
