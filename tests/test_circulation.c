// The rows of `eulerian` over helper variables, in the two methods that use them.
#include "maxsat/maxsat.h"
#include "packing/packing.h"
#include "support/brute.h"
#include "support/check.h"
#include "support/sample.h"
#include "support/searches.h"

enum { ITEMS = 12, TURN = 30000 };

static const Problem BALANCED = {EULERIAN, 0};

static void cores_match_brute_force_with_helpers_and_without(void) {
    Run run = run_start();
    FOR_SEEDS (seed, 3000) {
        Graph graph = sample_small(&(Random){seed}, ITEMS);
        run.without = seed % 4 ? 0 : technique_bit(BOUND_CIRCULATION);
        Task task = searched(&CORE_SEARCH, BALANCED, &graph, &run, seed, 1000 * (Work)TURN);
        CHECK_EQUAL(task.lower, brute_optimum(BALANCED, &graph));
        CHECK_EQUAL(task.upper, task.lower);
        task_free(&task);
        graph_free(&graph);
    }
    CHECK(run.fired[BOUND_CIRCULATION] > 0);
}

static void both_models_agree_on_larger_graphs(void) {
    FOR_SEEDS (seed, 40) {
        Random random = {seed};
        const bool on_arcs = seed % 2;
        Graph graph = sample_graph(&random, (Shape){.n = on_arcs ? 9 : 24,
                                                    .pairs = on_arcs ? 20 : 70,
                                                    .two_way = 0.6 * random_unit(&random),
                                                    .untidy = seed % 3 == 0,
                                                    .weighted = seed % 5 == 0,
                                                    .on_arcs = on_arcs});
        Run run = run_start();
        Task helped = searched(&CORE_SEARCH, BALANCED, &graph, &run, seed, 1000 * (Work)TURN);
        run.without = technique_bit(BOUND_CIRCULATION);
        Task plain = searched(&CORE_SEARCH, BALANCED, &graph, &run, seed, 1000 * (Work)TURN);
        CHECK(task_solved(&helped) && task_solved(&plain));
        CHECK_EQUAL(helped.upper, plain.upper);
        task_free(&helped);
        task_free(&plain);
        graph_free(&graph);
    }
}

static void the_packing_is_never_above_brute_force(void) {
    Run run = run_start();
    int64_t cases = 0;
    int64_t tight = 0;
    FOR_SEEDS (seed, 600) {
        Random random = {seed};
        Graph graph = sample_small(&random, ITEMS);
        if (seed % 7 == 0)
            sample_inflate_costs(&random, &graph);
        const Cost optimum = brute_optimum(BALANCED, &graph);
        Task task = searched(&FRACTIONAL_PACKING, BALANCED, &graph, &run, seed, TURN);
        CHECK(task.lower <= optimum);
        cases += optimum > 0;
        tight += optimum > 0 && task.lower == optimum;
        task_free(&task);
        graph_free(&graph);
    }
    CHECK(tight > cases / 3);
}

// A two-way clique whose arcs from its first half to its second are doubled, one for each vertex.
// No cut is cheap, so every extra arc must be paid for.
static void the_packing_sees_what_balance_costs(void) {
    enum { HALF = 10 };
    Arcs arcs = {0};
    for (Vertex v = 0; v < 2 * HALF; v++)
        for (Vertex w = 0; w < 2 * HALF; w++)
            for (int copies = (v != w) + (w == v + HALF); copies; copies--)
                PUSH(arcs, (Arc){v, w});
    Graph graph = graph_subdivided(2 * HALF, arcs.items, arcs.count);
    Run run = run_start();
    Task task = searched(&FRACTIONAL_PACKING, BALANCED, &graph, &run, 0, 500 * (Work)TURN);
    CHECK_EQUAL(task.lower, HALF);
    task_free(&task);
    graph_free(&graph);
    RELEASE(arcs);
}

int main(void) {
    static const Test tests[] = {
        TEST(cores_match_brute_force_with_helpers_and_without),
        TEST(both_models_agree_on_larger_graphs),
        TEST(the_packing_is_never_above_brute_force),
        TEST(the_packing_sees_what_balance_costs),
    };
    return check_all(tests, LENGTH(tests));
}
