// One core-guided search, from one set of disjoint rows.
#ifndef EXACT_CORES_H
#define EXACT_CORES_H

#include "problem/model.h"

typedef struct CoreSearch CoreSearch;

// The model outlives it.
CoreSearch *cores_new(Model *model, const Rows *disjoint);
void cores_free(CoreSearch *search);

void cores_advance(CoreSearch *search, Work work);

#endif
