// The constants of the exact searches.
#ifndef EXACT_TUNING_H
#define EXACT_TUNING_H

// Clause learning.
enum {
    WORK_PER_BINARY = 2,
    WORK_PER_WATCH = 3,
    WORK_PER_CLAUSE = 12,
    WORK_PER_ASSIGNMENT = 16,
    WORK_PER_DECISION = 50,

    KEPT_GLUE = 2, // such clauses stay for ever
    GOOD_GLUE = 6, // and these survive one more reduction unused
    LITERALS_PER_GLUE = 8,
    MINIMISING_DEPTH = 30,
    REDUCTION_INTERVAL = 2000, // conflicts
    REDUCTION_GROWTH = 50,
    RESTART_INTERVAL = 20,
};
static const double ACTIVITY_DECAY = 0.92;
static const double LARGEST_ACTIVITY = 1e100;
static const double FAST_AVERAGING = 0.03;
static const double SLOW_AVERAGING = 0.0005;
static const double RESTART_MARGIN = 1.05;

// Cores.
enum {
    SHRINKING_WORK = 10000,     // for one test of whether a core needs a literal, at least
    SHRINKING_SHARE = 12,       // and at most one part in this many of what finding the core took
    MOST_SHRINKING_TESTS = 300, // times that for the whole core
    PACKING_WORK_PER_VARIABLE = 8000, // for the first disjoint rows
    MOST_FIRST_PACKING_WORK = 50000000,
    REVIEW_PATIENCE = 10, // the search runs this many times as long as the packing before it
    REVIEW_SHARE = 3,     // and the next packing gets one part in this many of the search so far
};

// The simplex, whose costs are scaled to a mean of 1.
enum {
    LARGEST_RANK = 3000,
    DOUBLES_PER_WORK = 3,
    SPARSE_SHARE = 8, // a line with fewer than one entry in this many is handled entry by entry
};
static const double PRIMAL_TOLERANCE = 1e-6;
static const double DUAL_TOLERANCE = 1e-8;
static const double SMALLEST_PIVOT = 1e-6;
static const double SINGULAR_PIVOT = 1e-9;
static const double NEGLIGIBLE = 1e-11;
static const double LARGEST_DRIFT = 1e-7;
static const double SMALLEST_WEIGHT = 1e-4;
static const double PERTURBATION = 1e-5; // of the costs, against stalling

// Branch and cut.
enum {
    MOST_LP_VARIABLES = 12000,
    STEPS_AT_A_TIME = 200,
    MOST_PAUSES = 200, // before a node is branched on unsolved
    ROOT_IDLE = 2,     // rounds for which a loose row stays
    NODE_IDLE = 1,
    ROOT_ROWS = 20, // per round, and one for every ROOT_VARIABLES_PER_ROW variables
    ROOT_VARIABLES_PER_ROW = 10,
    NODE_ROWS = 10,
    NODE_VARIABLES_PER_ROW = 40,
    POOL_TERMS = 100000,
    ROOT_PATIENCE = 10, // rounds without progress
    NODE_PATIENCE = 1,
    INNER_MOVES = 5,
    ENOUGH_DEEP_ROWS = 5,
    PROBE_STEPS = 60,
    PROBES_WITHOUT_GAIN = 4,
    RELIABLE_PROBES = 1,
    PASS_GROWTH = 3, // the stride doubles unless a pass takes this many times the last one's nodes
    SNAPSHOT_BYTES = 300000000,
};
static const double FIRST_STRIDE = 0.25; // in mean costs
static const double CUTOFF_MARGIN = 1e-4;
static const double INTEGRALITY = 1e-5;
static const double SMALLEST_GAIN = 1e-4;
static const double LEAST_POOL_VIOLATION = 0.01;
static const double ROOT_PROGRESS = 0.03;
static const double NODE_PROGRESS = 0.02;
static const double SEPARATION_SHARE = 0.1;
static const double FIRST_INNER_VALUE = 0.4;

// Rounding cuts.
enum {
    LONGEST_SOURCE = 100,
    MOST_CUT_SOURCES = 25,
    LONGEST_CUT = 30,
    LARGEST_CUT_BOUND = 10000,
};
static const double LARGEST_SOURCE_SURPLUS = 0.4;
static const double LEAST_CUT_VIOLATION = 0.1;
static const double MEMBER_PRICE = 0.01;

#endif
