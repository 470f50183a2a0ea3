// The open vertices of a position as lists of neighbours, and split into cliques.
#ifndef COVER_PARTITION_H
#define COVER_PARTITION_H

#include "cover/position.h"

typedef struct Partition {
    Vertex open[COVER_VERTICES];
    int32_t open_count;
    Span neighbours[COVER_VERTICES]; // per open vertex, into ends
    Vertices ends;

    Vertex order[COVER_VERTICES]; // the open vertices by rising degree
    int32_t count;
    Span cliques[COVER_VERTICES]; // into members
    Vertex members[COVER_VERTICES];
    int32_t member_count;
    int32_t clique_of[COVER_VERTICES];
} Partition;

void partition_list(Partition *partition, const BitMatrix *matrix, const Position *position);

// Greedily, after partition_list.
void partition_split(Partition *partition, const BitMatrix *matrix, const Position *position);

#endif
