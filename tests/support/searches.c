#include "support/searches.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

TechniqueSet all_searches_but(Technique search) {
    return (technique_bit(SEARCH_CORES) | technique_bit(BOUND_FRACTIONAL) |
            technique_bit(SEARCH_LP) | technique_bit(SEARCH_DENSE) | technique_bit(SEARCH_COVER) |
            technique_bit(SEARCH_PAPER) | technique_bit(SEARCH_LOCAL) |
            technique_bit(SEARCH_NARROW) | technique_bit(BOUND_TRIANGLES) |
            technique_bit(SEARCH_RANKING)) &
           ~technique_bit(search);
}

Task searched(const Method *method, Problem problem, const Graph *graph, Run *run, uint64_t seed,
              Work turn) {
    enum { TURNS = 10 };
    Task task = task_new(problem, graph, run, seed);
    void *const state = method->start(&task);
    for (int i = 0; i < TURNS && !task_solved(&task); i++)
        method->advance(state, turn);
    method->finish(state);
    return task;
}

TechniqueSet some_techniques(Random *random, double chance) {
    TechniqueSet some = 0;
    for (Technique technique = 0; technique < TECHNIQUE_COUNT; technique++)
        some |= random_chance(random, chance) ? technique_bit(technique) : 0;
    return some;
}

void show_counts(const Run *run) {
    for (Technique technique = 0; technique < TECHNIQUE_COUNT && getenv("TEST_COUNTS"); technique++)
        printf("# %-20s %" PRIu64 "\n", technique_name(technique), run->fired[technique]);
}
