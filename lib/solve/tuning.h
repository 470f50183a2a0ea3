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
    PAPER_SHARE = 5,
    PROGRESS_BONUS = 8,
    GAP_BONUS = 30,
    HOPELESS_GAP = 300, // in items of mean cost

    PAPER_REACH = 20,      // the largest lower bound at which the paper's routines are tried
    PAPER_SPARSENESS = 50, // and the vertices that they need per unit of it
};
static const double SMOOTH_GROWTH = 0.125;
static const double STEEP_GROWTH = 0.5;

// Under a time limit, the work per second of it that the reductions may take.
static const double REDUCING_WORK_PER_SECOND = 2.5e8;

#endif
