// The searches that prove optima. Each raises the task's lower bound and offers what it finds.
#ifndef EXACT_EXACT_H
#define EXACT_EXACT_H

#include "problem/task.h"

extern const Method CORE_SEARCH; // any task

extern const Method BRANCH_AND_CUT; // up to some thousand variables

#endif
