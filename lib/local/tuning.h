// The constants of local search. docs/heuristics.md says what they steer.
#ifndef LOCAL_TUNING_H
#define LOCAL_TUNING_H

#include "construct/tuning.h"

// Temperatures, in units of a typical deletion.
typedef struct Cooling {
    double hot, cold;
} Cooling;

// What steps cost, in units of Work.
enum { WORK_PER_MESSAGE = 8 };

enum {
    SHORT_LIST = 32,      // longer ones are not sorted by insertion
    CLOSURE_MEMBERS = 48, // the most vertices that one block may drag along
    TRIM_MEMBERS = 12,    // the candidates for making room in a block
};

static const Cooling ORDER_COOLING = {0.24, 0.125};
static const Cooling BLOCK_COOLING = {0.7, 0.18};
static const Cooling CRACKING_COOLING = {0.3, 0.18};
static const Cooling POLISH_COOLING = {0.2, 0.08};

// In this last share of a schedule the temperature falls to half of `cold`.
static const double QUENCH_SHARE = 0.08;

// A move that changes nothing is made with probability exp(-hesitation), which breaks lockstep.
static const float ORDER_HESITATION = 0.5F;
static const float BLOCK_HESITATION = 0.8F;

// The work that goes to moves for each unit that goes to drawing a fresh order.
static const double ORDER_MOVES_PER_REORDER = 5;
static const double BLOCK_MOVES_PER_REORDER = 1.5;

// A vertex whose return would raise the weight by at most this pushes others out of its way: so
// many layers beyond its neighbours, and over so many arcs.
static const float SHIFT_REACH = 1;
enum { SHIFT_DEPTH = 4, SHIFT_ARCS = 1000 };

// A vertex that failed to return rests until the loss that it would have caused is forgotten. Each
// sweep keeps this share of it, less so much divided by its neighbours.
static const float OUTLOOK_MEMORY = 0.99F;
static const float OUTLOOK_HOPE = 1.5F;
static const float BLEAKEST_OUTLOOK = 1000;

// The deletions that crack blocks before each fresh order: at first this many per deleted vertex.
static const double CRACKS = 1.5;

// How often a block is trimmed and merged if it would be as cheap to evict the contacts.
static const double TRIM_CHANCE = 0.2;

// Weighting of obstructions.
enum {
    WEIGHTING_BULK = 400000,    // the most vertices and arcs that it is tried on
    WEIGHTING_SIZE_LIMIT = 12,  // and the largest S
    ROOTS_PER_CHECK = 8,        // searches for new obstructions in one invalid choice
    DROP_SAMPLE = 300,          // candidates for leaving the choice
    MOST_SET_MEMBERS = 8000000, // it gives up once its sets have this many together
};

// Decycling. Keeping a vertex multiplies the chance of a forest by exp(reward * weight).
static const float FOREST_REWARD = 14;
static const float MOST_FOREST_REWARD = 80;
static const double MOST_ADOPTION = 1e9;     // which would grow without end around a cycle
static const double LEAST_CORE_KEPT = 0.9;   // of its edges, by one decimation
static const double DECYCLING_SHARE = 0.8;   // of its budget; the rest is for regrowing
static const double DECYCLING_ONE_WAY = 0.1; // the largest share of one-way arcs that it suits
enum {
    MOST_SWEEPS = 2000,
    EDGES_PER_VICTIM = 3, // a low guess at what one deletion takes out of the core
    TREE_SHRINKAGE = 3,   // trees are broken at S divided by the powers of this
};

// The opening's share of a budget is the most if the first search ends no better, and else falls.
static const double OPENING_SHARE_FIRST = 0.25;
static const double OPENING_SHARE_MOST = 0.85;
static const double OPENING_DECLINE = 0.15;
static const Work OPENING_WORK_PER_ARC = 60; // it sits out a smaller budget
static const double POLISH_SHARE = 0.65;     // of the opening's share
// A graph is tangled if the solution costs less than this share of the decycling set.
static const double TANGLED_RATIO = 0.97;

// The second search's share of a budget doubles if it gains more than this part of what the others
// have just gained, and otherwise declines if they have.
static const double SECOND_MERIT = 0.05;
static const double SECOND_DECLINE = 0.35;
static const double SECOND_SHARE_FIRST = 0.4;
static const double SECOND_SHARE_LEAST = 0.05;
static const double SECOND_SHARE_MOST = 0.7;

// A crossover gives up after this much work, and so much per vertex and arc.
static const Work CROSSOVER_WORK = 1000000;
static const Work CROSSOVER_WORK_PER_ARC = 100;
// A schedule ends with one if it had this much work per arc.
static const double CROSSING_BUDGET_PER_ARC = 2000;
// Between harvests, annealing works so many times as long as one takes. The pause halves after a
// gain, and otherwise doubles.
static const Work FIRST_HARVEST_PER_ARC = 300;
static const double HARVEST_PAUSE_FIRST = 12;
static const double HARVEST_PAUSE_LEAST = 2;
static const double HARVEST_PAUSE_MOST = 200;

// Balancing: what one arc of imbalance weighs at either end of the schedule.
static const double FIRST_PENALTY = 0.2;
static const double LAST_PENALTY = 1.5;
static const double BALANCE_TEMPERATURE = 0.25;

// A search looks at its budget after this much work.
static const Work LOOK_INTERVAL = 20000;

#endif
