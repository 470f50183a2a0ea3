// Running one search alone, and seeing what fired.
#ifndef SUPPORT_SEARCHES_H
#define SUPPORT_SEARCHES_H

#include "base/run.h"

TechniqueSet all_searches_but(Technique search);

// Prints how often each technique has fired, if TEST_COUNTS is in the environment.
void show_counts(const Run *run);

#endif
