// Local search against brute force.
#include "construct/construct.h"
#include "local/arrangement.h"
#include "local/blocks.h"
#include "local/crossover.h"
#include "local/local.h"
#include "local/searches.h"
#include "problem/arc_view.h"
#include "support/brute.h"
#include "support/check.h"
#include "support/sample.h"

enum { ITEMS = 13, FIRST_TURN = 20000, TURNS = 7, SOLO_WORK = 300000 };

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
        Graph graph = sample_small(&random, ITEMS);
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

typedef struct Solo {
    const LocalSearch *search;
    ProblemKind kind;
    int32_t percent; // of the graphs that it suits, on which it must reach the optimum
} Solo;

// From the worst solution. Returns the cost reached, or INFINITE_COST if the search does not apply.
static Cost run_alone(const LocalSearch *search, Task *task) {
    for (Vertex v = 0; v < task->graph->n; v++)
        task->best[v] = graph_deletable(task->graph, v);
    if (!brute_holds(task->problem, task->graph, task->best) || !task_offer(task, task->best))
        return INFINITE_COST;
    Walk walk = walk_new(task);
    void *const state = search->start(&walk);
    if (state) {
        walk_reset(&walk);
        walk_begin(&walk, (Budget){.work = SOLO_WORK});
        search->run(state);
        search->finish(state);
        CHECK(brute_holds(task->problem, task->graph, walk.deleted));
        CHECK(brute_holds(task->problem, task->graph, walk.record));
        CHECK_EQUAL(graph_cost_of(task->graph, walk.record), walk.record_cost);
    }
    const Cost cost = walk.record_cost; // infinite until the reset
    walk_free(&walk);
    return cost;
}

static void make_two_way(Graph *graph) {
    Arcs arcs = {0};
    for (Vertex v = 0; v < graph->n; v++)
        for (Side side = OUT; side <= IN; side++)
            FOR_SPAN (w, graph_neighbours(graph, v, side))
                PUSH(arcs, (Arc){v, w});
    Graph both = graph_from_arcs(graph->n, arcs.items, arcs.count);
    SWAP(Cost *, both.cost, graph->cost);
    SWAP(Size *, both.size, graph->size);
    graph_free(graph);
    *graph = both;
    RELEASE(arcs);
}

static void check_solo(Solo solo) {
    Run run = run_start();
    int32_t trials = 0;
    int32_t hits = 0;
    FOR_SEEDS (seed, 1000) {
        Random random = {seed};
        Graph graph = sample_small(&random, ITEMS);
        Problem problem = sample_problem(&random, solo.kind);
        // Order annealing leaves arc deletion to the sparse search.
        while (solo.search == &ORDER_ANNEALING && arc_view_suits(problem, &graph)) {
            graph_free(&graph);
            graph = sample_small(&random, ITEMS);
        }
        if (solo.search == &DECYCLING || (solo.search == &BLOCK_ANNEALING && seed % 3 == 0))
            make_two_way(&graph);
        // These start only above a limit, which larger vertices make tight again.
        if (solo.search == &BLOCK_CRACKING || solo.search == &DECYCLING) {
            problem.size_limit *= WEIGHTING_SIZE_LIMIT + 1;
            for (Vertex v = 0; v < graph.n; v++)
                graph.size[v] *= WEIGHTING_SIZE_LIMIT + 1;
        }
        Task task = task_new(problem, &graph, &run, seed);
        task.lower = brute_optimum(problem, &graph);
        const Cost cost = run_alone(solo.search, &task);
        trials += cost != INFINITE_COST && task.lower > 0;
        hits += cost != INFINITE_COST && task.lower > 0 && cost == task.lower;
        task_free(&task);
        graph_free(&graph);
    }
    CHECK(trials >= 20);
    CHECK_EQUAL(MIN(100 * hits / MAX(trials, 1), solo.percent), solo.percent);
}

static void each_search_alone_finds_optima(void) {
    static const Solo solos[] = {
        {&ORDER_ANNEALING, ACYCLIC, 97},     {&SPARSE_SEARCH, ACYCLIC, 99},
        {&WEIGHTING, ACYCLIC, 97},           {&WEIGHTING, BOUNDED, 95},
        {&WEIGHTING, OUT_REGULAR, 95},       {&BLOCK_ANNEALING, BOUNDED, 90},
        {&BLOCK_ANNEALING, OUT_REGULAR, 90}, {&CLUSTERING, BOUNDED, 90},
        {&CLUSTERING, OUT_REGULAR, 90},      {&BLOCK_CRACKING, BOUNDED, 90},
        {&DECYCLING, BOUNDED, 60},           {&CYCLES_ONLY, EULERIAN, 70},
        {&BALANCE_ANNEALING, EULERIAN, 50},  {&BALANCING_FLOW, EULERIAN, 40},
    };
    for (size_t i = 0; i < LENGTH(solos); i++)
        check_solo(solos[i]);
}

static void blocks_are_the_strong_components(void) {
    FOR_SEEDS (seed, 1000) {
        Random random = {seed};
        Graph graph = sample_graph(&random, sample_shape(&random, 40, false));
        if (seed % 2)
            make_two_way(&graph);
        Run run = run_start();
        Task task = task_new((Problem){BOUNDED, graph.n}, &graph, &run, seed);
        for (Vertex v = 0; v < graph.n; v++)
            task.best[v] = random_chance(&random, 0.6);
        task_offer(&task, task.best);
        Walk walk = walk_new(&task);
        walk_reset(&walk);
        Blocks blocks = blocks_new(&walk);
        blocks_arrange(&blocks);
        Components components = components_new(graph.n);
        components_find(&components, &graph, task.best);
        for (Vertex v = 0; v < graph.n; v++)
            for (Vertex w = 0; w < v; w++)
                CHECK_EQUAL(blocks_height(&blocks, v) == blocks_height(&blocks, w),
                            components.label[v] == components.label[w]);
        components_free(&components);
        blocks_free(&blocks);
        walk_free(&walk);
        task_free(&task);
        graph_free(&graph);
    }
}

// The path 1>2>3 stands below 4, so that 0 fits between 4 and 1 only once the path has moved.
static void making_way_moves_whole_paths(void) {
    Graph graph = sample_written("0>1 1>2 2>3 4>0");
    Run run = run_start();
    Task task = task_new((Problem){.kind = ACYCLIC}, &graph, &run, 0);
    task_offer(&task, (const bool[]){true, false, false, false, false});
    Walk walk = walk_new(&task);
    walk_reset(&walk);
    Arrangement arrangement = arrangement_new(&walk);
    for (Side side = OUT; side <= IN; side++) {
        for (Vertex v = 0; v < graph.n; v++)
            arrangement.height[v] = 100 * (Height)v;
        arrangement_make_way(&arrangement, 0, side, side == OUT ? 401 : 99);
        CHECK(arrangement_holds(&arrangement));
        CHECK(arrangement_floor(&arrangement, 0) + 1 < arrangement_ceiling(&arrangement, 0));
    }
    arrangement_free(&arrangement);
    walk_free(&walk);
    task_free(&task);
    graph_free(&graph);
}

// About a quarter of its vertices decycle a random cubic graph, and no fewer can.
static void decycling_dismantles_a_cubic_graph(void) {
    enum { N = 6000 };
    Random random = {0};
    Vertex *const order = NEW(Vertex, N);
    Arcs arcs = {0};
    for (Vertex v = 0; v < N; v++)
        order[v] = v;
    random_shuffle(&random, order, N);
    for (Vertex v = 0; v < N; v++) {
        PUSH(arcs, (Arc){v, (v + 1) % N});
        PUSH(arcs, (Arc){order[v], order[v ^ 1]});
    }
    Graph graph = graph_from_arcs(N, arcs.items, arcs.count);
    make_two_way(&graph);
    Run run = run_start();
    Task task = task_new((Problem){BOUNDED, N / 20}, &graph, &run, 0);
    construct_first(&task);
    Local *const local = local_new(&task);
    local_improve(local, (Budget){.work = 30000000});
    CHECK(run.fired[SEARCH_DECYCLING] > 0);
    CHECK(problem_holds(task.problem, &graph, task.best));
    CHECK(task.upper < N * 256 / 1000);
    local_free(local);
    task_free(&task);
    graph_free(&graph);
    RELEASE(arcs);
    memory_free(order);
}

// Deletes random vertices until the set is a solution, if it ever is.
static bool draw_solution(Random *random, Problem problem, const Graph *graph, bool *deleted) {
    memset(deleted, false, (size_t)graph->n * sizeof(bool));
    for (Vertex draws = 0; draws < 3 * graph->n; draws++) {
        if (brute_holds(problem, graph, deleted))
            return true;
        const Vertex v = random_below(random, graph->n);
        deleted[v] = graph_deletable(graph, v);
    }
    return false;
}

// The optimum among the sets that agree with two solutions wherever those agree.
static Cost best_child(Problem problem, Graph *graph, const bool *own, const bool *other) {
    Cost common = 0;
    for (Vertex v = 0; v < graph->n; v++) {
        common += own[v] && other[v] ? graph->cost[v] : 0;
        if (own[v] == other[v])
            graph->cost[v] = own[v] ? 0 : INFINITE_COST;
    }
    return common + brute_optimum(problem, graph);
}

static void crossover_is_valid_and_on_two_way_graphs_best(void) {
    Run run = run_start();
    FOR_SEEDS (seed, 4000) {
        Random random = {seed};
        Graph graph = sample_small(&random, ITEMS);
        const bool cover = seed % 5 == 0 && graph.n <= ITEMS;
        const Problem problem = sample_problem(&random, cover ? ACYCLIC : seed % PROBLEM_KINDS);
        if (cover)
            make_two_way(&graph);
        bool *const own = NEW(bool, graph.n);
        bool *const other = NEW(bool, graph.n);
        if (draw_solution(&random, problem, &graph, own) &&
            draw_solution(&random, problem, &graph, other)) {
            const Cost least = MIN(graph_cost_of(&graph, own), graph_cost_of(&graph, other));
            bool *const child = NEW_COPY(bool, own, graph.n);
            const bool gained = crossover(problem, &graph, &run, child, other);
            const Cost cost = graph_cost_of(&graph, child);
            CHECK(brute_holds(problem, &graph, child));
            CHECK(gained ? cost < least : cost == least);
            if (cover)
                CHECK_EQUAL(cost, best_child(problem, &graph, own, other));
            memory_free(child);
        }
        memory_free(own);
        memory_free(other);
        graph_free(&graph);
    }
    CHECK(run.fired[SEARCH_CROSSOVER] > 0);
}

int main(void) {
    static const Test tests[] = {
        TEST(finds_acyclic_optima),
        TEST(finds_bounded_optima),
        TEST(finds_out_regular_optima),
        TEST(finds_eulerian_optima),
        TEST(each_search_alone_finds_optima),
        TEST(blocks_are_the_strong_components),
        TEST(making_way_moves_whole_paths),
        TEST(decycling_dismantles_a_cubic_graph),
        TEST(crossover_is_valid_and_on_two_way_graphs_best),
    };
    return check_all(tests, LENGTH(tests));
}
