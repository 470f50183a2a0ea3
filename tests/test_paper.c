// `--algorithm fpt` as a whole, against brute force and against the other exact methods.
#include "branch.h"
#include "solve/solve.h"
#include "support/brute.h"
#include "support/check.h"
#include "support/sample.h"

enum { ITEMS = 12 };

static Settings fpt_settings(bool reduce) {
    Settings settings = settings_default();
    settings.fpt = true;
    settings.reduce = reduce;
    return settings;
}

static Graph small_graph(Random *random, Vertex items) {
    Shape shape = sample_shape(random, items, random_chance(random, 0.3));
    shape.protects = random_chance(random, 0.25);
    return sample_graph(random, shape);
}

static void check_solution(Problem problem, const Graph *graph, const bool *deleted, Cost cost) {
    if (cost == INFINITE_COST)
        return;
    CHECK(brute_holds(problem, graph, deleted));
    CHECK_EQUAL(graph_cost_of(graph, deleted), cost);
}

// With no heuristic before it, and interrupted ever less often. Sizes are as reductions leave them.
static void check_method(uint64_t seed, ProblemKind kind, Vertex items, Run *run) {
    Random random = {seed};
    Graph graph = small_graph(&random, items);
    const Problem problem = sample_problem(&random, kind);
    if (random_chance(&random, 0.3))
        for (Vertex v = 0; v < graph.n; v++)
            graph.size[v] = random_below(&random, 4);
    const Cost optimum = brute_optimum(problem, &graph);
    Task task = task_new(problem, &graph, run, seed);
    void *const state = PAPER_SEARCH.start(&task);
    for (Work work = seed % 2 ? 100 : 1 << 30; !task_solved(&task); work += work / 4)
        PAPER_SEARCH.advance(state, work);
    PAPER_SEARCH.finish(state);
    CHECK_EQUAL(task.lower, optimum);
    CHECK_EQUAL(task.upper, optimum);
    check_solution(problem, &graph, task.best, task.upper);
    task_free(&task);
    graph_free(&graph);
}

// Packings settle most small graphs, so the routines get their real test without them.
static Run check_routine(ProblemKind kind, TechniqueSet without, Vertex items, uint64_t count) {
    Run run = run_start();
    FOR_SEEDS (seed, count) {
        run.without = without | (seed / 2 % 2 ? technique_bit(FPT_PACKING) : 0);
        run.without |= seed / 4 % 4 ? 0 : technique_bit(FPT_BATCHES);
        check_method(seed, kind, items, &run);
    }
    CHECK(run.fired[FPT_PACKING] > 0);
    CHECK(kind == EULERIAN || (run.fired[FPT_BATCHES] > 0 && run.fired[FPT_PRUNING] > 0));
    CHECK(run.fpt.k >= 0);
    return run;
}

static void acyclic_matches_brute_force(void) {
    const Run run = check_routine(ACYCLIC, 0, ITEMS, 4000);
    CHECK(run.fpt.compressions > 0 && run.fpt.separators > 0 && !run.fpt.covers);
}

static void bounded_matches_brute_force(void) {
    const Run run = check_routine(BOUNDED, 0, ITEMS, 4000);
    CHECK(run.fpt.compressions > 0 && run.fpt.separators > 0 && !run.fpt.covers);
}

static void out_regular_matches_brute_force(void) {
    const Run run = check_routine(OUT_REGULAR, 0, ITEMS, 4000);
    CHECK(run.fpt.covers > 0 && run.fired[FPT_LAZY_COVER] > 0);
}

static void out_regular_with_listed_covers_matches_brute_force(void) {
    const Run run = check_routine(OUT_REGULAR, technique_bit(FPT_LAZY_COVER), ITEMS, 2000);
    CHECK(run.fpt.covers > 0 && !run.fired[FPT_LAZY_COVER]);
}

static void eulerian_matches_brute_force(void) {
    check_routine(EULERIAN, 0, ITEMS, 2000);
}

static void check_budget(Problem problem, const Graph *graph, Settings settings, Cost optimum) {
    Run run = run_start();
    Answer answer = solve(problem, graph, &settings, &run);
    CHECK(answer.lower <= optimum);
    CHECK(settings.budget >= optimum ? answer.cost <= settings.budget
                                     : answer.lower > settings.budget);
    check_solution(problem, graph, answer.deleted, answer.cost);
    answer_free(&answer);
}

static void optima_and_budgets_match_brute_force(void) {
    Run run = run_start();
    FOR_SEEDS (seed, 4000) {
        Random random = {seed};
        Graph graph = small_graph(&random, ITEMS);
        const Problem problem = sample_problem(&random, seed % PROBLEM_KINDS);
        const Cost optimum = brute_optimum(problem, &graph);
        Settings settings = fpt_settings(random_chance(&random, 0.5));
        Answer answer = solve(problem, &graph, &settings, &run);
        CHECK_EQUAL(answer.cost, optimum);
        CHECK_EQUAL(answer.lower, optimum);
        check_solution(problem, &graph, answer.deleted, answer.cost);
        for (Cost less = 0; less <= MIN(1, optimum) && optimum != INFINITE_COST; less++) {
            settings.budget = optimum - less;
            check_budget(problem, &graph, settings, optimum);
        }
        answer_free(&answer);
        graph_free(&graph);
    }
    CHECK(run.fired[FPT_WARM_START] > 0 && run.fired[SEARCH_PAPER] > 0);
    CHECK(!run.fired[SEARCH_CORES] && !run.fired[SEARCH_LP] && !run.fired[SEARCH_DENSE]);
}

// Sparse graphs beyond brute force, where separators lie far from the terminals.
static void larger_graphs_match_the_engine(void) {
    FOR_SEEDS (seed, 600) {
        Random random = {seed};
        Shape shape = {.n = 20 + random_below(&random, 25), .two_way = 0.1, .untidy = true};
        shape.on_arcs = random_chance(&random, 0.25);
        shape.pairs = shape.n * (shape.on_arcs ? 6 : 8) / 4;
        Graph graph = sample_graph(&random, shape);
        const Problem problem = sample_problem(&random, seed % EULERIAN);
        const Settings engine = settings_default();
        const Settings paper = fpt_settings(false);
        Run run = run_start();
        run.without = technique_bit(SEARCH_PAPER);
        Answer expected = solve(problem, &graph, &engine, &run);
        run.without = expected.cost < 5 ? technique_bit(FPT_PACKING) : 0;
        run.without |= seed % 2 ? technique_bit(FPT_WARM_START) : 0;
        Answer answer = solve(problem, &graph, &paper, &run);
        CHECK_EQUAL(answer.cost, expected.cost);
        CHECK_EQUAL(answer.lower, expected.cost);
        CHECK(problem_holds(problem, &graph, answer.deleted));
        answer_free(&answer);
        answer_free(&expected);
        graph_free(&graph);
    }
}

// Several copies of one graph that is far too hard.
static Graph hard_copies(Vertex copies) {
    Graph one = sample_graph(&(Random){1}, (Shape){.n = 200, .pairs = 1500});
    Arcs arcs = {0};
    for (Vertex v = 0; v < copies * one.n; v++)
        FOR_OUT (w, &one, v % one.n)
            PUSH(arcs, (Arc){v, v - v % one.n + w});
    const Graph graph = graph_from_arcs(copies * one.n, arcs.items, arcs.count);
    graph_free(&one);
    RELEASE(arcs);
    return graph;
}

static void a_budget_is_refuted_across_parts(void) {
    Graph graph = hard_copies(3);
    Settings settings = fpt_settings(false);
    settings.budget = 60;
    settings.work_limit = 100000000;
    Run run = run_start();
    Answer answer = solve((Problem){ACYCLIC, 0}, &graph, &settings, &run);
    CHECK(answer.lower > settings.budget && answer.lower < answer.cost);
    CHECK(run.work < settings.work_limit);
    answer_free(&answer);
    graph_free(&graph);
}

static void the_work_limit_is_kept(void) {
    for (int i = 0; i < 2 * PROBLEM_KINDS; i++) {
        Graph graph = hard_copies(1 + i % 2);
        const Problem problem = {(ProblemKind)(i / 2), 3};
        Settings settings = fpt_settings(false);
        settings.work_limit = 30000000;
        Run run = run_start();
        Answer answer = solve(problem, &graph, &settings, &run);
        CHECK(answer.lower > 0 && answer.lower < answer.cost);
        CHECK(problem_holds(problem, &graph, answer.deleted));
        CHECK(run.work < 2 * settings.work_limit);
        answer_free(&answer);
        graph_free(&graph);
    }
}

static void weights_are_declined(void) {
    Graph graph = sample_written("0=1");
    graph.cost[0] = 2;
    Run run = run_start();
    Task task = task_new((Problem){ACYCLIC, 0}, &graph, &run, 0);
    CHECK(!PAPER_SEARCH.start(&task));
    task_free(&task);
    graph_free(&graph);
}

int main(void) {
    static const Test tests[] = {
        TEST(acyclic_matches_brute_force),
        TEST(bounded_matches_brute_force),
        TEST(out_regular_matches_brute_force),
        TEST(out_regular_with_listed_covers_matches_brute_force),
        TEST(eulerian_matches_brute_force),
        TEST(optima_and_budgets_match_brute_force),
        TEST(larger_graphs_match_the_engine),
        TEST(a_budget_is_refuted_across_parts),
        TEST(the_work_limit_is_kept),
        TEST(weights_are_declined),
    };
    return check_all(tests, LENGTH(tests));
}
