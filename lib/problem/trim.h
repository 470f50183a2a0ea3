// Making an obstruction minimal.
#ifndef PROBLEM_TRIM_H
#define PROBLEM_TRIM_H

#include "problem/source.h"

// The obstruction, or one inside it from which no deletable vertex can be dropped. Large ones stay
// as they are. The result may use `source->members`.
Span trim_obstruction(Source *source, Span obstruction);

#endif
