// The fractional packing on its own, and the rows that its scout finds, against brute force.
#include "construct/construct.h"
#include "maxsat/maxsat.h"
#include "model/scout.h"
#include "packing/packing.h"
#include "support/brute.h"
#include "support/check.h"
#include "support/sample.h"
#include "support/searches.h"

enum { ITEMS = 12, TURN = 30000 };

static void bounds_and_dives_agree_with_brute_force(void) {
    Run run = run_start();
    int64_t cases = 0;
    int64_t proved = 0;
    FOR_SEEDS (seed, 900) {
        Random random = {seed};
        Graph graph = sample_small(&random, ITEMS);
        if (seed % 7 == 0)
            sample_inflate_costs(&random, &graph);
        const Problem problem = sample_problem(&random, (ProblemKind)(seed % EULERIAN));
        const Cost optimum = brute_optimum(problem, &graph);
        Task task = searched(&FRACTIONAL_PACKING, problem, &graph, &run, seed, TURN);
        CHECK(task.lower <= optimum);
        CHECK(task.upper == INFINITE_COST || problem_holds(problem, &graph, task.best));
        cases += optimum > 0;
        proved += optimum > 0 && task_solved(&task);
        task_free(&task);
        graph_free(&graph);
    }
    CHECK(proved > cases * 2 / 3);
    CHECK(run.fired[BOUND_FRACTIONAL] && run.fired[SEARCH_DIVING] && run.fired[LP_CUTS]);
}

// Larger graphs have gaps to close. Cores give the optimum, and the costs vary in grain.
static void closed_gaps_agree_with_cores(void) {
    Run run = run_start();
    FOR_SEEDS (seed, 40) {
        Random random = {seed};
        const bool on_arcs = seed % 2;
        Graph graph = sample_graph(&random, (Shape){.n = on_arcs ? 10 : 20,
                                                    .pairs = on_arcs ? 26 : 60,
                                                    .two_way = 0.5 * random_unit(&random),
                                                    .weighted = seed % 5 == 0,
                                                    .on_arcs = on_arcs});
        const Problem problem = sample_problem(&random, (ProblemKind)(seed % EULERIAN));
        Task judge = task_new(problem, &graph, &run, seed);
        void *const cores = CORE_SEARCH.start(&judge);
        CORE_SEARCH.advance(cores, UNLIMITED_WORK);
        CORE_SEARCH.finish(cores);
        run.without = seed % 4 ? technique_bit(LP_CUTS) : 0;
        Task task = searched(&FRACTIONAL_PACKING, problem, &graph, &run, seed, 50 * (Work)TURN);
        CHECK(task.lower <= judge.upper && judge.upper <= task.upper);
        task_free(&judge);
        task_free(&task);
        graph_free(&graph);
    }
    CHECK(run.fired[SEARCH_CLOSING] > 0);
}

static bool is_solution(const Model *model, uint32_t chosen, double *x) {
    const Task *const task = model->task;
    bool *const deleted = NEW_ZEROED(bool, task->graph->n);
    for (Variable i = 0; i < model->count; i++)
        x[i] = deleted[model->vertex[i]] = chosen >> i & 1;
    const bool holds = problem_holds(task->problem, task->graph, deleted);
    memory_free(deleted);
    return holds;
}

static void check_rows(const Model *model, const Rows *rows) {
    double x[ITEMS];
    for (uint32_t chosen = 0; chosen < 1U << model->count && rows_count(rows); chosen++) {
        if (!is_solution(model, chosen, x))
            continue;
        for (size_t r = 0; r < rows_count(rows); r++)
            CHECK(row_violation(rows_get(rows, r), x) <= 0);
    }
}

// Sizes of up to 5 let a small graph have a limit that calls for routing.
static Problem sample_scouted(Random *random, Graph *graph) {
    if (random_chance(random, 0.5))
        return sample_problem(random, (ProblemKind)random_below(random, EULERIAN));
    for (Vertex v = 0; v < graph->n; v++)
        graph->size[v] *= 1 + random_below(random, 5);
    return (Problem){BOUNDED, 13 + random_below(random, 4)};
}

static void scouted_rows_hold_for_every_solution(void) {
    Run run = run_start();
    FOR_SEEDS (seed, 900) {
        Random random = {seed};
        Graph graph = sample_small(&random, ITEMS - 3);
        Task task = task_new(sample_scouted(&random, &graph), &graph, &run, seed);
        Model model = model_new(&task);
        double x[ITEMS];
        for (Variable i = 0; i < model.count; i++)
            x[i] = 0.1 * random_unit(&random);
        Scout *const scout = scout_new(&model, x);
        Rows rows = {0};
        for (int round = 0; round < 2; round++) {
            scout_begin(scout, 0.01, 2);
            while (scout_next(scout, &rows))
                continue;
        }
        check_rows(&model, &rows);
        rows_free(&rows);
        scout_free(scout);
        model_free(&model);
        task_free(&task);
        graph_free(&graph);
    }
    CHECK(run.fired[BOUND_ROUTING] && run.fired[BOUND_SPREADING] && run.fired[BOUND_STARS]);
}

// Of a ring of 31 vertices with both arcs, 15 pairs are disjoint; half of each pair makes 15.5.
static void fractions_beat_disjoint_obstructions(void) {
    enum { RING = 31 };
    Arc arcs[2 * RING];
    for (Vertex v = 0; v < RING; v++) {
        arcs[v] = (Arc){v, (v + 1) % RING};
        arcs[RING + v] = (Arc){(v + 1) % RING, v};
    }
    Graph graph = graph_from_arcs(RING, arcs, LENGTH(arcs));
    Run run = run_start();
    run.without = technique_bit(LP_CUTS);
    Task task =
        searched(&FRACTIONAL_PACKING, (Problem){ACYCLIC, 0}, &graph, &run, 0, 10 * (Work)TURN);
    CHECK_EQUAL(task.lower, 16);
    CHECK_EQUAL(task.upper, 16);
    task_free(&task);
    graph_free(&graph);
}

static void routing_beats_disjoint_obstructions(void) {
    enum { VERTICES = 400, LIMIT = 40 };
    Graph graph = sample_graph(&(Random){1}, (Shape){.n = VERTICES, .pairs = 1600, .two_way = 1});
    Run run = run_start();
    Task task =
        searched(&FRACTIONAL_PACKING, (Problem){BOUNDED, LIMIT}, &graph, &run, 0, 50 * (Work)TURN);
    CHECK(task.lower > 4 * VERTICES / LIMIT);
    construct_first(&task);
    CHECK(task.lower <= task.upper);
    task_free(&task);
    graph_free(&graph);
}

int main(void) {
    static const Test tests[] = {
        TEST(bounds_and_dives_agree_with_brute_force), TEST(closed_gaps_agree_with_cores),
        TEST(scouted_rows_hold_for_every_solution),    TEST(fractions_beat_disjoint_obstructions),
        TEST(routing_beats_disjoint_obstructions),
    };
    return check_all(tests, LENGTH(tests));
}
