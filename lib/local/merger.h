// The plan for putting a vertex at a height. Each block in its way either merges with it, along
// with all that must follow that block, or loses the vertices that touch it.
#ifndef LOCAL_MERGER_H
#define LOCAL_MERGER_H

#include "base/marks.h"
#include "local/blocks.h"

// A block in the way.
typedef struct Contact {
    Block block;
    float weight; // of its members that are in the way
    float urgency;
    int32_t first; // of those members, in `touches`
} Contact;

typedef struct Touch {
    Vertex vertex;
    int32_t next; // in the same block, or -1
} Touch;

typedef struct Merger {
    Blocks *blocks;
    Walk *walk;
    Vertex vertex; // it is in no block
    Height height;
    VECTOR(Contact) contacts;
    VECTOR(Touch) touches;
    int32_t *slot;  // per block: its index in `contacts`, if it is there
    Vertices group; // the blocks to merge
    Marks joined;
    Size load; // of the group and the vertex, less the victims of trimming
    Vertices victims;
    Marks doomed;
    float
        loss; // the weight of the victims; after a failed plan, a guess at what it would have been
} Merger;

Merger merger_new(Blocks *blocks);
void merger_free(Merger *merger);

// Tells whether it found a plan whose victims weigh at most `allowed`.
bool merger_plan(Merger *merger, Vertex v, Height height, float allowed);

// Deletes the victims, and puts the vertex in the merged block.
void merger_apply(Merger *merger);

#endif
