// Closing the last unit of a gap by clause learning, guided by the packing's multipliers.
#ifndef PACKING_CLOSER_H
#define PACKING_CLOSER_H

#include "packing/safe_bound.h"

typedef struct Closer Closer;

// A search for solutions below the goal, which must be above the last safe bound of these rows. It
// needs neither afterwards. NULL if they are too many.
Closer *closer_new(Model *model, const Rows *rows, const SafeBound *safe, Cost goal);
void closer_free(Closer *closer);

// Goes on for about this much work. In the end it raises the task's bound to the goal, or to the
// best solution.
void closer_advance(Closer *closer, Work work);

#endif
