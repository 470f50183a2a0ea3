// What the parts of the graph generator share.
#ifndef INSTANCES_GENERATE_H
#define INSTANCES_GENERATE_H

#include "base/random.h"
#include "problem/problem.h"

typedef struct Recipe {
    Vertex n;
    ArcIndex m;
    uint64_t seed;
    double two_way;      // the share of joined pairs that get both arcs
    int32_t heaviest[2]; // the largest weight of a vertex and of an arc; 0 for no weights

    // For planted graphs.
    Problem problem;
    bool on_arcs;
    Vertex optimum;
    Vertex span; // how far ahead in the hidden order an arc may lead
} Recipe;

// A graph under construction: a hash set of arcs, which takes no loop and no repeat.
typedef struct Draft {
    const Recipe *recipe;
    Random random;
    Vertex *name; // per vertex: its number in the output, a random permutation
    Arc *slots;   // a loop marks a free slot
    size_t slot_count;
    ArcIndex arcs;
    uint64_t misses; // refused arcs since the last accepted one
    Arcs planted;    // the planted arcs, or arcs that lead to the planted vertices
} Draft;

Draft draft_new(const Recipe *recipe);
void draft_free(Draft *draft);
void draft_add(Draft *draft, Vertex tail, Vertex head);

// Whether arcs are missing and more drawing is likely to find them.
bool draft_hungry(const Draft *draft);

// Writes the PACE format to standard output.
void draft_print(Draft *draft);

// Each family fills a draft, and leaves it short of arcs if they do not fit.
void draw_uniform(Draft *draft);
void draw_heavy_tailed(Draft *draft);
void draw_geometric(Draft *draft);
void draw_planted(Draft *draft);

// Why draw_planted cannot follow the recipe, or NULL if it can.
const char *planted_objection(const Recipe *recipe);

#endif
