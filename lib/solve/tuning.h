// How effort is shared out.
#ifndef SOLVE_TUNING_H
#define SOLVE_TUNING_H

#include "base/cost.h"

enum {
    FIRST_TURN = 300000,
    FILLING_DELAY = 50000000, // most tasks are solved sooner than it could start
    WORK_PER_PART = 1000,
    SHORTCUT_VERTICES = 2000, // a smaller graph is not worth a shortcut

    // The shares of the methods in a portfolio.
    FAVOURITE_SHARE = 600, // of a branching search on a graph where it nearly always wins
    WIDE_SHARE = 40,       // and on a larger one, where it wins unless the graph is very clustered
    DENSE_SHARE = 6,
    NARROW_SHARE = 20,
    CORE_SHARE = 6,
    LP_SHARE = 6,
    PACKING_SHARE = 10,
    LOCAL_SHARE = 2,
    FILLING_SHARE = 4,
    PAPER_SHARE = 5,
    TRIANGLE_SHARE = 12,
    RANKING_SHARE = 1,
    HEURISTIC_RANKING_SHARE = 24,
    PROGRESS_BONUS = 8,
    OPEN_BONUS = 5,
    GAP_BONUS = 30,
    HOPELESS_GAP = 300, // in items of mean cost

    NARROW_VERTICES = 300,  // on fewer, most proofs take less than one table of the narrow search,
    NARROW_DELAY = 5000000, // so this counts as spent by it
    PACKING_DELAY = 10000000, // counts as spent by the packing, so that quick proofs never start it
    LONG_PACKING_DELAY = 120000000,
    PACKING_VERTICES = 2000,

    PAPER_REACH = 20,      // the largest lower bound at which the paper's routines are tried
    PAPER_SPARSENESS = 50, // and the vertices that they need per unit of it
};

// The bounds' ratio from which the packing has its long delay, below PACKING_VERTICES.
static const double SMALL_HOPEFUL_RATIO = 0.5;

// Threads.
enum {
    SOLO_WORK = 1000000,    // before a second thread starts
    TINY_BULK = 200,        // a part of fewer vertices and arcs has its first turns without one
    SHARING_WORK = 2000000, // of a search, before its tree is shared
    SHARED_TURN = 2000000,  // a thread that has run out of nodes waits for the end of such a turn,
    CALM_TURNS = 8,         // which grows by this part of the time since one has
    LONGEST_SHARED_TURN = 40000000,
};
// Under --heuristic, a part gets a further thread only for this much of its time.
static const double LEAST_SHIFT = 0.1;

// A turn is this much of all the turns of its method so far.
static const double SMOOTH_GROWTH = 0.125;
static const double STEEP_GROWTH = 0.5;

// Under a time limit, the work per second of it that the reductions may take.
static const double REDUCING_WORK_PER_SECOND = 2.5e8;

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
// The packing bound's share of all time, and of what is left of that for one of its turns.
static const double PACKING_TIME = 0.1;
static const double PACKING_TURN = 0.25;
// A bound that narrows a gap of at most this share gets further turns, each this share of a round.
static const double CLOSING_GAP = 0.06;
static const double CLOSING_TURN_SHARE = 0.17;
enum { CLOSING_TURNS = 5, MOST_IDLE_TURNS = 3 };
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

// A large graph of arcs. Its rounds grow by a factor, from and to so much work per end of an arc.
static const Work LARGE_FIRST_WORK_PER_ENTRY = 60;
static const Work LARGE_LAST_WORK_PER_ENTRY = 50000;
static const double LARGE_GROWTH = 2;
// What the packing gets for each unit of work of the annealing.
static const double LARGE_PACKING_SHARE = 0.6;
static const double LARGE_PACKING_SHARE_HEURISTIC = 0.2;
static const double LARGE_SPARE_SECONDS_PER_ARC = 3e-8; // kept back for ending the last round
// It goes to the exact methods at a gap of so many cycles, or with so many arcs per pair.
static const double LARGE_HOPEFUL_GAP = 300;
static const double LARGE_DENSITY = 0.05;
// Below so many arcs per vertex, a component must be so many times larger to count as large.
enum { LOW_DEGREE = 4, LOW_DEGREE_FACTOR = 3 };

#endif
