// How effort is shared out.
#ifndef SOLVE_TUNING_H
#define SOLVE_TUNING_H

enum {
    FIRST_TURN = 300000,
    WORK_PER_PART = 1000,

    // The shares of the methods in a race.
    DENSE_SHARE = 200,
    CORE_SHARE = 6,
    LP_SHARE = 6,
    LOCAL_SHARE = 2,
    PAPER_SHARE = 2,
    PROGRESS_BONUS = 8,

    PAPER_REACH = 16, // the largest optimum that the paper's routines are tried on

    // Where an answer is wanted even without a proof, a wide gap favours the local search.
    HOPELESS_GAP = 100,
    GAP_BONUS = 30,
};
static const double SMOOTH_GROWTH = 0.125;
static const double STEEP_GROWTH = 0.5;

// Under a time limit, the work per second of it that the reductions may take.
static const double REDUCING_WORK_PER_SECOND = 2.5e8;

#endif
