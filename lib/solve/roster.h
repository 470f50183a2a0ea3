// The methods of a portfolio, and what share of the work each gets on a task.
#ifndef SOLVE_ROSTER_H
#define SOLVE_ROSTER_H

#include "problem/task.h"
#include "solve/settings.h"

enum { LANES = 12 };

// How a method has fared on a task.
typedef struct Record {
    bool out; // it does not suit the task, or has given up
    Work spent;
    Work spent_usefully; // up to its last turn that moved a bound
} Record;

// All that the shares depend on.
typedef struct Standing {
    const Task *task;
    Goal goal;
    double mean_cost;
    bool ranking, full_ranking;
    Work spent;
    Record records[LANES];
} Standing;

typedef struct RosterEntry {
    const Method *method;
    double (*share)(const Standing *standing, const Record *record);
    Work (*delay)(const Task *task); // what it counts as spent before it has begun, or NULL
    const TreeSharing *sharing;      // or NULL
    Technique technique;
    bool steep;  // a pause loses work, so its turns grow faster
    bool rivals; // spare threads may run it again with other seeds
} RosterEntry;

extern const RosterEntry ROSTER[LANES];

Standing standing_new(const Task *task, Goal goal);

// 0 if the method takes no part now.
double standing_share(const Standing *standing, int lane);

#endif
