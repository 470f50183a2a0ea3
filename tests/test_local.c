// Local search against brute force.
#include "heuristic/heuristic.h"
#include "support/brute.h"
#include "support/check.h"
#include "support/sample.h"

enum { ITEMS = 13, FIRST_TURN = 20000, TURNS = 7 };

static Graph small_graph(Random *random) {
    Shape shape = sample_shape(random, ITEMS, random_chance(random, 0.3));
    shape.weighted = random_chance(random, 0.4);
    shape.protects = random_chance(random, 0.25);
    return sample_graph(random, shape);
}

// From the worst solution; tells whether it reached the optimum.
static bool reaches_optimum(Problem problem, const Graph *graph, Run *run, uint64_t seed) {
    Task task = task_new(problem, graph, run, seed);
    for (Vertex v = 0; v < graph->n; v++)
        task.best[v] = graph_deletable(graph, v);
    if (brute_holds(problem, graph, task.best)) {
        task_offer(&task, task.best);
        task_raise(&task, brute_optimum(problem, graph));
        void *const state = LOCAL_SEARCH.start(&task);
        for (int turn = 0; turn < TURNS && !task_solved(&task); turn++) {
            LOCAL_SEARCH.advance(state, (Work)FIRST_TURN << turn);
            CHECK(brute_holds(problem, graph, task.best));
            CHECK_EQUAL(graph_cost_of(graph, task.best), task.upper);
        }
        LOCAL_SEARCH.finish(state);
    }
    const bool reached = task.upper == INFINITE_COST || task_solved(&task);
    task_free(&task);
    return reached;
}

static void check_optima(ProblemKind kind, int misses_per_thousand) {
    Run run = run_start();
    int misses = 0;
    int trials = 0;
    FOR_SEEDS (seed, 1000) {
        Random random = {seed};
        Graph graph = small_graph(&random);
        misses += !reaches_optimum(sample_problem(&random, kind), &graph, &run, seed);
        trials++;
        graph_free(&graph);
    }
    CHECK_EQUAL(MAX(misses - trials * misses_per_thousand / 1000, 0), 0);
    CHECK(run.fired[SEARCH_LOCAL] > 0);
}

static void finds_acyclic_optima(void) {
    check_optima(ACYCLIC, 3);
}

static void finds_bounded_optima(void) {
    check_optima(BOUNDED, 3);
}

static void finds_out_regular_optima(void) {
    check_optima(OUT_REGULAR, 3);
}

static void finds_eulerian_optima(void) {
    check_optima(EULERIAN, 50);
}

int main(void) {
    static const Test tests[] = {
        TEST(finds_acyclic_optima),
        TEST(finds_bounded_optima),
        TEST(finds_out_regular_optima),
        TEST(finds_eulerian_optima),
    };
    return check_all(tests, LENGTH(tests));
}
