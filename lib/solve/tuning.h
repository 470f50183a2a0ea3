// How effort is shared out.
#ifndef SOLVE_TUNING_H
#define SOLVE_TUNING_H

enum {
    FIRST_TURN = 300000,
    WORK_PER_PART = 1000,
};

// Under a time limit, the work per second of it that the reductions may take.
static const double REDUCING_WORK_PER_SECOND = 2.5e8;

#endif
