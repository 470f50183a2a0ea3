// Row generation: the scout and the cutter find rows and the ascent weighs them, by turns.
#ifndef PACKING_GENERATOR_H
#define PACKING_GENERATOR_H

#include "model/scout.h"
#include "packing/cutter.h"

typedef enum GeneratorStage {
    STAGE_GREEDY,
    STAGE_FRACTIONAL,
    STAGE_SETTLED, // few violated rows are left
} GeneratorStage;

typedef struct Generator {
    Ascent *ascent;
    Run *run;
    Section *section;
    Scout *scout;
    Cutter *cutter;
    Rows found;

    GeneratorStage stage;
    bool in_round;
    double step, least_step; // the scout's
    int64_t visits, gains;   // in this round: all, and those that added a row
    Work scouting, cutting;  // what each may spend before the next sweep
    int64_t next_cut;        // in sweeps
} Generator;

Generator generator_new(Model *model, Ascent *ascent, Section *section);
void generator_free(Generator *generator);

typedef enum News {
    NEWS_NONE,
    NEWS_PACKED,   // the greedy packing is complete
    NEWS_SWEPT,    // the point has moved
    NEWS_BARREN,   // a whole round has found no row
    NEWS_SOLUTION, // the variables at 1 are a solution
} News;

// One sweep, or a search for rows of at most about this much work.
News generator_step(Generator *generator, Work work, bool with_cuts);

#endif
