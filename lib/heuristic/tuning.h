// The constants of construction and local search. docs/heuristics.md says what they steer.
#ifndef HEURISTIC_TUNING_H
#define HEURISTIC_TUNING_H

#include "base/cost.h"

// Temperatures, in units of a typical deletion.
typedef struct Cooling {
    double hot, cold;
} Cooling;

// What steps cost, in units of Work.
enum {
    WORK_PER_NEIGHBOUR = 3,
    WORK_PER_VISIT = 20,
    WORK_PER_HEAP_STEP = 60,
    WORK_PER_SET = 6,
    WORK_PER_TIE = 40,
};

enum {
    SHORT_LIST = 32,      // longer ones are not sorted by insertion
    CLOSURE_MEMBERS = 48, // the most vertices that one block may drag along
    TRIM_MEMBERS = 12,    // the candidates for making room in a block
};

static const Cooling ORDER_COOLING = {0.24, 0.125};
static const Cooling HUB_COOLING = {0.35, 0.17};
static const Cooling BLOCK_COOLING = {0.7, 0.18};
static const Cooling CRACKING_COOLING = {0.3, 0.18};
static const Cooling TIE_COOLING = {0.5, 0.12};

// In this last share of a schedule the temperature falls to half of `cold`.
static const double QUENCH_SHARE = 0.08;

// A move that changes nothing is made with probability exp(-hesitation), which breaks lockstep.
static const float ORDER_HESITATION = 0.5F;
static const float BLOCK_HESITATION = 0.8F;

// The work that goes to moves for each unit that goes to drawing a fresh order.
static const double ORDER_MOVES_PER_REORDER = 3;
static const double BLOCK_MOVES_PER_REORDER = 1.5;
static const double TIE_MOVES_PER_REORDER = 4;

// The deletions that crack blocks before each fresh order: at first this many per deleted vertex.
static const double CRACKS = 1.5;

// How often a block is trimmed and merged if it would be as cheap to evict the contacts.
static const double TRIM_CHANCE = 0.2;

// Weighting of obstructions.
enum {
    WEIGHTING_BULK = 400000,      // the most vertices and arcs that it is tried on
    WEIGHTING_SIZE_LIMIT = 12,    // and the largest S
    ROOTS_PER_CHECK = 8,          // searches for new obstructions in one invalid choice
    DROP_SAMPLE = 300,            // candidates for leaving the choice
    MOST_COVER_MEMBERS = 8000000, // it gives up once its sets have this many together
};

// The second search's share of a budget doubles when it gains, and halves when only the first does.
static const double SECOND_SHARE_FIRST = 0.4;
static const double SECOND_SHARE_LEAST = 0.05;
static const double SECOND_SHARE_MOST = 0.7;

// Balancing: what one arc of imbalance weighs at either end of the schedule.
static const double FIRST_PENALTY = 0.2;
static const double LAST_PENALTY = 1.5;
static const double BALANCE_TEMPERATURE = 0.25;

// A search looks at its budget after this much work.
static const Work LOOK_INTERVAL = 20000;

// Pruning may spend this much and so much per arc. Below the first it is exhaustive.
static const Work PRUNE_WORK = 300000000;
static const Work PRUNE_WORK_PER_ARC = 60;
// The first solution must come soon, so its pruning gets less.
static const Work CONSTRUCT_WORK_PER_ARC = 40;
static const Work CONSTRUCT_WORK = 5000000;
// One search may take this many times its even share of the work that is left.
static const Work PRUNE_SHARES = 8;

// The construction takes the top of its heap if it has kept this share of its key.
static const double STALE_SHARE = 0.9;
// A graph is treated as one of arc deletion if this share of its arcs leave undeletable vertices.
static const double HUB_ARC_SHARE = 0.35;

// A graph of this many vertices and arcs is renumbered if that helps.
enum {
    LARGE_BULK = 1500000,
    LOCALITY_STRIDE = 64, // one vertex in so many is sampled
    LOCALITY_PARTS = 16,  // near means within one such part of all vertices
};

// The rounds of --heuristic.
static const double WORK_PER_SECOND = 1e9;
static const double FIRST_ROUND_SECONDS = 0.005;
static const double FIRST_ROUND_SECONDS_PER_ARC = 3e-7;
static const double ROUND_GROWTH = 5;
static const double LONGEST_ROUND_SECONDS = 1e5;
// The time kept back for the final pruning, and its largest share of the limit.
static const double PRUNING_SECONDS_PER_ARC = 1e-7;
static const double PRUNING_SHARE = 0.02;

// The exact methods get parts of up to this many vertices and arcs, and this share of a round.
static const double PROVABLE_BULK = 40000;
static const double PROVING_SHARE = 0.08;
static const double PROVING_SHARE_STALLED = 0.16;
// They lose a part whose bounds are further apart than this ratio after a trial.
static const double PROVING_TRIAL_SECONDS = 0.1;
static const double HOPEFUL_RATIO = 0.9;
// A part of fewer vertices and arcs is never given up, and needs no neighbourhoods.
static const double SMALL_BULK = 1000;
// A part that gained nothing in its last round gets this much of its usual time.
static const double STALLED_CLAIM = 0.3;

// The share of a part's time for neighbourhoods, and how their size follows success.
static const double RESOLVING_SHARE_FIRST = 0.08;
static const double RESOLVING_SHARE_LEAST = 0.02;
static const double RESOLVING_SHARE_MOST = 0.3;
static const double RESOLVING_GROWTH = 2;
static const double FIRST_NEIGHBOURHOOD = 80;
static const double NEIGHBOURHOOD_GROWTH = 1.05;
static const double NEIGHBOURHOOD_SHRINKAGE = 0.8;
static const Work NEIGHBOURHOOD_WORK = 3000000;
enum { LARGEST_REGION = 20000 };

#endif
