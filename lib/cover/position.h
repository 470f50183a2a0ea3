// An undirected graph as a bit matrix, in which a largest independent set is being chosen.
#ifndef COVER_POSITION_H
#define COVER_POSITION_H

#include "base/bits.h"
#include "base/run.h"
#include "cover/tuning.h"
#include "graph.h"

typedef struct Subset {
    Word words[COVER_VERTICES / WORD_BITS];
} Subset;

// Either `tip` or its neighbour `spout` is kept, whatever the rest of the search decides.
typedef struct Funnel {
    Vertex tip, spout;
    size_t joined; // the length of the log of edges before it
} Funnel;

// What the positions of one search share. Funnels add edges, which backtracking takes away.
typedef struct BitMatrix {
    Run *run;
    int32_t width; // the words of a subset that are in use
    Subset *rows;  // they may hold vertices that are no longer open
    VECTOR(Funnel) funnels;
    Arcs joined;
} BitMatrix;

// No kept vertex has an open or kept neighbour.
typedef struct Position {
    Subset open, kept;
    Subset changed; // the vertices on which a rule may newly apply
    int32_t gain;   // the kept vertices, and one for each funnel
    size_t funnels; // those of the matrix that belong to it
} Position;

// Writes the vertices of both subsets to `list`, and returns their number.
static inline int32_t list_common(const BitMatrix *matrix, const Subset *a, const Subset *b,
                                  Vertex *list) {
    int32_t count = 0;
    for (int32_t i = 0; i < matrix->width; i++)
        for (Word word = a->words[i] & b->words[i]; word; word &= word - 1)
            list[count++] = i * WORD_BITS + word_first(word);
    return count;
}

static inline bool adjacent(const BitMatrix *matrix, Vertex u, Vertex v) {
    return bit_test(matrix->rows[u].words, v);
}

void position_delete(const BitMatrix *matrix, Position *position, Vertex v);
void position_keep(const BitMatrix *matrix, Position *position, Vertex v);

// Applies the rules until none applies to a changed vertex.
void position_reduce(BitMatrix *matrix, Position *position);

// Deletes the mirrors of v, and v. That loses nothing if keeping v is tried too.
void position_delete_with_mirrors(const BitMatrix *matrix, Position *position, Vertex v);

// Forgets all funnels but the first `count`.
void bit_matrix_rewind(BitMatrix *matrix, size_t count);

// Adds to `kept` one vertex of each funnel but the first `count`.
void bit_matrix_unfold(const BitMatrix *matrix, size_t count, Subset *kept);

#endif
