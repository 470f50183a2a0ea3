// Cuts that hold for any rows over yes-or-no variables: half the sum of some rows, rounded up.
#ifndef EXACT_ROUNDING_H
#define EXACT_ROUNDING_H

#include "exact/simplex.h"

typedef struct Rounder Rounder;

Rounder *rounder_new(Variable count, Run *run);
void rounder_free(Rounder *rounder);

// Adds cuts from the simplex's rows that the point x violates. They hold at every node.
void rounder_separate(Rounder *rounder, const Simplex *simplex, const double *x, Rows *rows);

#endif
