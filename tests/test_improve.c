// The schedule of --heuristic and its neighbourhoods, and answers from runs stopped at any moment.
#include "construct/construct.h"
#include "local/local.h"
#include "solve/anytime.h"
#include "solve/lns.h"
#include "solve/locality.h"
#include "solve/sites.h"
#include "solve/solve.h"
#include "solve/tuning.h"
#include "support/brute.h"
#include "support/check.h"
#include "support/sample.h"

#include <math.h>

enum { ITEMS = 13, LONGEST_RUN = 8000000 };

static Settings heuristic_settings(uint64_t seed) {
    Settings settings = settings_default();
    settings.goal = GOAL_HEURISTIC;
    settings.seed = seed;
    return settings;
}

// Too large to be solved at once. Nothing is protected, so there is a solution.
static Graph medium_graph(Random *random) {
    const Vertex n = 60 + random_below(random, 240);
    return sample_graph(random, (Shape){.n = n,
                                        .pairs = n * (2 + random_below(random, 3)),
                                        .two_way = random_below(random, 3) / 2.0,
                                        .reach = random_chance(random, 0.5) ? 6 : 0,
                                        .untidy = random_chance(random, 0.3),
                                        .weighted = random_chance(random, 0.3),
                                        .on_arcs = random_chance(random, 0.3)});
}

// Under `bounded`, large limits have a search of their own.
static Problem medium_problem(Random *random, uint64_t seed) {
    Problem problem = sample_problem(random, seed % PROBLEM_KINDS);
    problem.size_limit *= random_chance(random, 0.5) ? 10 : 1;
    return problem;
}

static void check_answer(Problem problem, const Graph *graph, const Answer *answer) {
    CHECK(problem_holds(problem, graph, answer->deleted));
    CHECK_EQUAL(graph_cost_of(graph, answer->deleted), answer->cost);
    CHECK(answer->lower <= answer->cost);
}

static void ends_when_the_bounds_meet(void) {
    FOR_SEEDS (seed, 2000) {
        Settings settings = heuristic_settings(seed);
        Random random = {seed};
        Graph graph = sample_small(&random, ITEMS);
        const Problem problem = sample_problem(&random, seed % PROBLEM_KINDS);
        settings.reduce = random_chance(&random, 0.5);
        Run run = run_start();
        Answer answer = solve(problem, &graph, &settings, &run);
        CHECK_EQUAL(answer.cost, brute_optimum(problem, &graph));
        CHECK_EQUAL(answer.lower, answer.cost);
        answer_free(&answer);
        graph_free(&graph);
    }
}

static void neighbourhoods_reach_small_optima(void) {
    Run run = run_start();
    FOR_SEEDS (seed, 1000) {
        Random random = {seed};
        Graph graph = sample_small(&random, ITEMS);
        Task task = task_new(sample_problem(&random, seed % PROBLEM_KINDS), &graph, &run, seed);
        construct_first(&task);
        Lns neighbourhoods = lns_new(&task, solve);
        if (task.upper != INFINITE_COST) {
            const Cost optimum = brute_optimum(task.problem, &graph);
            // Enough draws to hit every weak component.
            for (Vertex i = 0; task.upper > optimum && i < 20 * graph.n; i++)
                lns_step(&neighbourhoods);
            CHECK_EQUAL(task.upper, optimum);
            CHECK(brute_holds(task.problem, &graph, task.best));
        }
        lns_free(&neighbourhoods);
        task_free(&task);
        graph_free(&graph);
    }
    CHECK(run.fired[SEARCH_NEIGHBOURHOODS] > 0);
}

static void neighbourhoods_fit_into_the_whole(void) {
    Run run = run_start();
    FOR_SEEDS (seed, 40) {
        Random random = {seed};
        Graph graph = medium_graph(&random);
        Task task = task_new(sample_problem(&random, seed % PROBLEM_KINDS), &graph, &run, seed);
        construct_first(&task);
        Lns neighbourhoods = lns_new(&task, solve);
        for (int i = 0; i < 5; i++) {
            lns_step(&neighbourhoods);
            CHECK(problem_holds(task.problem, &graph, task.best));
            CHECK_EQUAL(graph_cost_of(&graph, task.best), task.upper);
        }
        lns_free(&neighbourhoods);
        task_free(&task);
        graph_free(&graph);
    }
    CHECK(run.fired[SEARCH_NEIGHBOURHOODS] > 0);
}

// Spread evenly over the orders of magnitude, so that every phase is hit.
static double moment(Random *random) {
    return pow(LONGEST_RUN, 0.55 + 0.45 * random_unit(random));
}

static void stop_many_runs(Goal goal, bool by_clock) {
    FOR_SEEDS (seed, 240) {
        Random random = {seed};
        Graph graph = medium_graph(&random);
        const Problem problem = medium_problem(&random, seed);
        Settings settings = heuristic_settings(seed);
        settings.goal = goal;
        Run run = run_start();
        if (by_clock)
            run.time_limit = moment(&random) * 1e-9;
        else
            settings.work_limit = (Work)moment(&random);
        Answer answer = solve(problem, &graph, &settings, &run);
        check_answer(problem, &graph, &answer);
        answer_free(&answer);
        graph_free(&graph);
    }
}

static void any_work_limit_leaves_a_valid_answer(void) {
    stop_many_runs(GOAL_HEURISTIC, false);
}

static void any_time_limit_leaves_a_valid_answer(void) {
    stop_many_runs(GOAL_HEURISTIC, true);
    stop_many_runs(GOAL_BEST, true);
}

// As a signal does, this stop comes without warning, and here at a repeatable moment: the run
// finds its time up at the first look at the clock after so much work.
static void a_sudden_stop_leaves_a_valid_solution(void) {
    FOR_SEEDS (seed, 400) {
        Random random = {seed};
        Graph graph = medium_graph(&random);
        Run run = run_start();
        run.next_poll = (Work)moment(&random);
        run.time_limit = 0;
        Task task = task_new(medium_problem(&random, seed), &graph, &run, seed);
        construct_first(&task);
        void *const state = LOCAL_SEARCH.start(&task);
        for (Work turn = 50000; state && !run.stopped && !task_solved(&task); turn += turn / 2)
            LOCAL_SEARCH.advance(state, turn);
        CHECK(problem_holds(task.problem, &graph, task.best));
        CHECK_EQUAL(graph_cost_of(&graph, task.best), task.upper);
        if (state)
            LOCAL_SEARCH.finish(state);
        task_free(&task);
        graph_free(&graph);
    }
}

static void sketches_are_valid(void) {
    FOR_SEEDS (seed, 4000) {
        Random random = {seed};
        Graph graph = sample_small(&random, ITEMS);
        const Problem problem = sample_problem(&random, seed % PROBLEM_KINDS);
        bool *const deleted = NEW(bool, graph.n);
        if (construct_sketch(problem, &graph, deleted))
            CHECK(brute_holds(problem, &graph, deleted) &&
                  graph_cost_of(&graph, deleted) != INFINITE_COST);
        else if (problem_monotone(problem))
            CHECK_EQUAL(brute_optimum(problem, &graph), INFINITE_COST);
        memory_free(deleted);
        graph_free(&graph);
    }
}

static Graph long_ring(Random *random) {
    enum { N = 400000, DEGREE = 3, REACH = 9 };
    Arcs arcs = {0};
    for (Vertex i = 0; i < DEGREE * N; i++)
        PUSH(arcs, (Arc){i % N, (i + N - REACH + random_below(random, 2 * REACH + 1)) % N});
    const Graph graph = graph_from_arcs(N, arcs.items, arcs.count);
    RELEASE(arcs);
    return graph;
}

// A long ring with scattered numbers is large enough to be sketched and renumbered.
static void a_renumbered_graph_gets_its_own_answer(void) {
    Random random = {0};
    Graph ring = long_ring(&random);
    Graph graph = sample_relabelled(&random, &ring);
    Run run = run_start();
    Vertices order = locality_order(&graph, &run);
    CHECK_EQUAL(order.count, ring.n);
    CHECK(!locality_order(&ring, &run).count);
    Settings settings = heuristic_settings(0);
    settings.reduce = false;
    settings.work_limit = 0;
    const Problem problem = {.kind = ACYCLIC};
    Answer answer = solve(problem, &graph, &settings, &run);
    check_answer(problem, &graph, &answer);
    answer_free(&answer);
    RELEASE(order);
    graph_free(&graph);
    graph_free(&ring);
}

// A short round after the long one would start too hot to gain anything.
static void the_last_round_is_the_long_one(void) {
    FOR_SEEDS (seed, 1000) {
        Random random = {seed};
        const double limit = pow(1000, random_unit(&random));
        double length = pow(1000, -random_unit(&random)) / ROUND_GROWTH;
        double left = limit;
        while (left > 0) {
            length = anytime_round_length(ROUND_GROWTH * length, left);
            left -= length;
        }
        CHECK(left == 0 && length >= 0.79 * limit);
    }
}

// The graph is too large for the exact methods' share, and its short cycles pack nearly perfectly.
static void a_near_bound_gets_time_to_close_the_gap(void) {
    Graph graph =
        sample_graph(&(Random){0}, (Shape){.n = 7000, .pairs = 20000, .reach = 6, .on_arcs = true});
    Run run = run_start();
    Task task = task_new((Problem){ACYCLIC, 0}, &graph, &run, 0);
    CHECK(task_bulk(&task) > PROVABLE_BULK);
    construct_first(&task);
    Sites *const sites = sites_new(&run, solve, HUGE_VAL);
    sites_add(sites, &task, 1, true);
    sites_round(sites, 0.1, true);
    sites_round(sites, 0.4, true);
    CHECK(task_solved(&task));
    sites_free(sites);
    task_free(&task);
    graph_free(&graph);
}

int main(void) {
    static const Test tests[] = {
        TEST(sketches_are_valid),
        TEST(a_renumbered_graph_gets_its_own_answer),
        TEST(the_last_round_is_the_long_one),
        TEST(a_near_bound_gets_time_to_close_the_gap),
        TEST(ends_when_the_bounds_meet),
        TEST(neighbourhoods_reach_small_optima),
        TEST(neighbourhoods_fit_into_the_whole),
        TEST(any_work_limit_leaves_a_valid_answer),
        TEST(any_time_limit_leaves_a_valid_answer),
        TEST(a_sudden_stop_leaves_a_valid_solution),
    };
    return check_all(tests, LENGTH(tests));
}
