// All methods that suit a task take turns on it, with budgets of counted work that grow each round.
#ifndef SOLVE_RACE_H
#define SOLVE_RACE_H

#include "solve/parts.h"

typedef struct Race Race;

Race *race_new(Task *task, Goal goal);
void race_free(Race *race);

// Gives the next method its turn, and returns false if none is left that could take one.
bool race_step(Race *race);

// Races on all parts, evenly, until parts_finished.
void race_parts(const Parts *parts);

#endif
