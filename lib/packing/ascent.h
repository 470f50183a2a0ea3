// Multipliers for a pool of rows, and the fractional point that goes with them.
#ifndef PACKING_ASCENT_H
#define PACKING_ASCENT_H

#include "model/model.h"

// What the multipliers make of one variable.
typedef struct Gauge {
    double level; // its value, before that is cut to the range from 0 to 1
    double gain;  // the level's rise per unit of load
} Gauge;

typedef struct Multiplier {
    double value;
    int32_t idle; // the sweeps for which it has been 0
} Multiplier;

typedef struct Ascent {
    const Model *model;
    Run *run;
    double mean_cost;
    Rows rows;
    VECTOR(Multiplier) multipliers;
    Gauge *gauges;
    double *x;      // the point
    double *centre; // it trails the point: a variable's level at full load
    double unrest;  // how far the last sweep moved it
    int64_t sweeps;
    size_t protected_rows; // so many stay in their places, however idle
} Ascent;

Ascent ascent_new(const Model *model);
void ascent_free(Ascent *ascent);

// Whether the rows take all the memory that the graph warrants.
bool ascent_is_full(const Ascent *ascent);

// The greedy step: raises a new row until one of its variables is full, and puts that one at 1.
// Tells whether the row was of use. It must have no negated literal.
bool ascent_pack(Ascent *ascent, Row row);

// Ends the greedy start.
void ascent_soften(Ascent *ascent);

// Adds a row that the point violates, and moves the point towards it. Tells whether it was new.
bool ascent_add(Ascent *ascent, Row row);

// Revises every multiplier, and the point.
void ascent_sweep(Ascent *ascent);

// Holds a variable at 1 whatever its load.
void ascent_fix(Ascent *ascent, Variable x);

// A zeroed one is ready for use.
typedef struct AscentState {
    VECTOR(Multiplier) multipliers;
    double *centre;
} AscentState;

// Restoring releases all variables, and keeps the rows that are new, with multipliers of 0.
void ascent_save(Ascent *ascent, AscentState *state);
void ascent_restore(Ascent *ascent, const AscentState *state);
void ascent_state_free(AscentState *state);

// About the work of one pass over the rows and variables.
Work ascent_pass_work(const Ascent *ascent);

#endif
