// The constants of the fractional packing.
#ifndef PACKING_TUNING_H
#define PACKING_TUNING_H

#include "model/tuning.h"

// What its steps cost, in units of Work.
enum {
    WORK_PER_NEW_ROW = 60,
    WORK_PER_NEW_TERM = 6,
    WORK_PER_ROW = 12,
    WORK_PER_TERM = 2,
    WORK_PER_CENTRE = 3,
};

// The ascent.
enum {
    FIRST_STEPS = 2, // for a new row
    // A row that has been idle for so many sweeps is looked at once in as many.
    DROWSY_SWEEPS = 4,
    STALE_SWEEPS = 32,
    STALE_ROWS_PER_ROW = 8, // at most; to find one again takes longer than to keep it
    POOL_BASE_TERMS = 3000000,
    POOL_TERMS_PER_ARC = 24,
};
static const double STIFFNESS = 1.5;    // by how much a value rises when its load rises by its cost
static const double FIRST_CENTRE = 0.2; // as a share of the greedy value
static const double CENTRE_STEP = 0.5;  // a whole step can oscillate where rows are much alike
static const double FULL_LOAD = 0.9;    // as a share of the cost; what is left is not worth a row
static const double LOAD_PRICE = 0.1;   // keeps greedy rows away from variables that are filling up
static const double LEAST_NEW_VIOLATION = 0.01;
static const double SATISFIED_MARGIN = 1e-7;

// The scout's step falls from round to round. It starts with the cycles of three items.
static const double FIRST_STEP = 0.28;
static const double GREEDY_SHRINKAGE = 0.65;
static const double BARREN_SHRINKAGE = 0.2; // after a greedy round that found nothing
static const double FRACTIONAL_STEP = 0.03;
static const double LEAST_YIELD = 0.2;    // of a round's visits, or the step is halved
static const double SETTLED_STEP = 0.003; // from here on there are cuts and dives
static const double LEAST_STEP = 0.25;    // over all variables

// How the work is shared out.
enum {
    VISITS = 2,           // to a root in one round
    SCOUTING_PASSES = 4,  // the scout's turn, in passes over all rows and variables
    SUM_PASSES = 12,      // at least, between two bounds
    SUM_PARTS = 4,        // a bound is due after this part of all work so far
    PATIENCE = 2,         // times the work up to the bound's last rise, before giving up
    LEAST_PATIENCE = 200, // passes that count as part of that work
    NEAR_PATIENCE = 300,  // the same while it is the best bound and near to a proof
    NEAR_GAP = 10,        // in items of mean cost
};
static const double CALM = 0.01;        // the point's move in a sweep, per row
static const double CALM_SCOUTING = 10; // the scout's work per unit of sweeping
static const double SETTLED_SCOUTING = 2;

// Cuts.
enum {
    CUT_SWEEPS = 40, // at least, between two rounds
    LONGEST_PACKED_CUT = 200,
    PACKED_CUT_SOURCES = 50,
    REGION_ROWS = 1500,
};
static const double SETTLED_CUTTING = 1;

// Dives.
enum {
    DIVE_SWEEPS = 5, // between two steps
    // The pause after a dive, in times its work.
    CLOSE_DIVE_PAUSE = 2,
    FAR_DIVE_PAUSE = 10,
};
static const double DIVE_SHARE = 0.03; // of the fractional values, for one step
static const double DIVE_NOISE = 0.05;
static const double CLOSE_DIVE = 1.01; // its cost over the best

// Closing a gap.
enum {
    SURPLUS_LEVELS = 2,     // per row
    LEAST_WASTE_PARTS = 50, // a row that wastes less than such a part of the allowance is left free
    WASTE_RESOLUTION = 1024, // the allowance in the weights of one row
    CLOSING_TURN = 500000,
};
static const double CLOSING_STRIDE = 0.25; // from the bound to the goal, in mean costs
static const double CLOSING_REACH = 2;     // the largest allowance, in mean costs
static const double CLOSING_SHARE = 1.5;   // its work per unit of the packing's
// It starts afresh once the allowance has shrunk to this share, less so many mean costs.
static const double CLOSING_RENEWAL = 0.7;
static const double LEAST_RENEWAL = 0.02;

#endif
