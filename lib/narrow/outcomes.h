// Lists of the ways to settle some eliminated vertices, for one layout of the vertices around them.
#ifndef NARROW_OUTCOMES_H
#define NARROW_OUTCOMES_H

#include "narrow/tuning.h"
#include "problem/task.h"

// A set of deleted vertices: 0 if empty, ~v for one vertex, or else one more than a join's index.
typedef int32_t Trace;

typedef struct Outcome {
    Cost cost;
    // Per place, what the eliminated vertices of its group add. Under `bounded` it is their size,
    // at the group's first place; under `out-regular` the arcs to them; under `eulerian` those arcs
    // less the arcs from them.
    int32_t load[MOST_BAG];
    uint32_t layout; // its code, in a table
    Trace trace;
    Trace pending; // to be joined to the trace if the outcome is kept
} Outcome;
typedef VECTOR(Outcome) Outcomes;

typedef struct Listing {
    const Outcome *items;
    size_t count;
} Listing;

typedef struct Join {
    Trace parts[2];
} Join;

// What all lists of one search share.
typedef struct Combiner {
    const Task *task;            // only outcomes cheaper than its best solution are kept
    int32_t most_load[MOST_BAG]; // for the sums at hand
    Work deadline;               // for the step at hand
    bool overflowed;             // a list is incomplete, as it grew too long or took too long
    VECTOR(Join) joins;
} Combiner;

enum { NO_PLACE = -1 };

static inline Listing listing_of(const Outcomes *outcomes) {
    return (Listing){outcomes->items, outcomes->count};
}

// Allows each place the load that the problem allows at all.
void combiner_reset_limits(Combiner *combiner);

// Sorts by load, the last place first, and drops outcomes that others outdo.
void outcomes_tidy(Combiner *combiner, Outcomes *outcomes);

// The sums of one outcome from each of two tidy lists, tidy too. Sums with any load at the
// `balanced` place, which must be the last in use or NO_PLACE, may be left out.
void outcomes_add(Combiner *combiner, Listing first, Listing second, int balanced, Outcomes *sums);

// Drops the joins that none of these outcomes needs.
void combiner_sweep(Combiner *combiner, Outcomes *alive);

void combiner_spell(const Combiner *combiner, Trace trace, bool *deleted);

#endif
