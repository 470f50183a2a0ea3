// Threads: the crew's order, shared trees, and whole runs against those on one thread.
#include "base/crew.h"
#include "base/threading.h"
#include "construct/construct.h"
#include "solve/portfolio.h"
#include "solve/solve.h"
#include "starve.h"
#include "strongcut.h"
#include "support/brute.h"
#include "support/check.h"
#include "support/sample.h"

enum { WORKERS = 4 };

typedef struct Chore {
    Run run;
    Work length;
    int32_t dawdling; // real time, which must not matter
} Chore;

static void do_chore(void *context) {
    Chore *const chore = context;
    for (Work done = 0; done < chore->length; done += 50000) {
        for (volatile int32_t i = 0; i < chore->dawdling; i++)
            continue;
        run_spend(&chore->run, 50000);
    }
}

static void errands_return_in_the_order_of_their_work(void) {
    FOR_SEEDS (seed, 20) {
        Random random = {seed};
        Run run = run_start();
        Crew *const crew = crew_new(&run, WORKERS, true);
        Chore chores[WORKERS];
        for (int32_t i = 0; i < WORKERS; i++) {
            chores[i] = (Chore){run_fork(&run), 50000 * (1 + (Work)random_below(&random, 10)),
                                random_below(&random, 30000)};
            crew_start(crew, crew_vacancy(crew),
                       (Errand){do_chore, &chores[i], &chores[i].run, false});
        }
        CHECK_EQUAL(crew_vacancy(crew), NO_WORKER);
        Work last = 0;
        for (int32_t i = 0; i < WORKERS; i++) {
            const int32_t worker = crew_next(crew);
            CHECK(chores[worker].length * WORKERS + worker > last);
            last = chores[worker].length * WORKERS + worker;
            run_collect(&run, &chores[worker].run);
        }
        CHECK_EQUAL(crew_next(crew), NO_WORKER);
        CHECK_EQUAL(run.work - run.overlap, last / WORKERS);
        crew_free(crew);
    }
}

// Several states of one method that pass subtrees around at random, in turns of one node.
typedef struct Sharers {
    const RosterEntry *entry;
    Task tasks[WORKERS];
    void *states[WORKERS];
    bool busy[WORKERS];
    Cost least;
    int32_t gifts;
} Sharers;

// Tells whether all shares are exhausted.
static bool take_a_turn(Sharers *self, Task *whole, Random *random) {
    const int32_t i = random_below(random, WORKERS);
    const int32_t other = random_below(random, WORKERS);
    if (!self->busy[i])
        return false;
    Task *const task = &self->tasks[i];
    task->lower = self->tasks[other].lower = whole->lower;
    if (whole->upper < task->upper)
        task_offer(task, whole->best);
    if (!self->busy[other] && self->entry->sharing->give(self->states[i], self->states[other])) {
        self->busy[other] = true;
        self->gifts++;
    }
    self->entry->method->advance(self->states[i], 1);
    if (task->upper < whole->upper)
        task_offer(whole, task->best);
    self->busy[i] = self->gifts ? !self->entry->sharing->exhausted(self->states[i])
                                : task->lower == whole->lower;
    if (!self->busy[i])
        self->least = MIN(self->least, task->lower);
    return !memchr(self->busy, true, WORKERS);
}

static int32_t share_trees(const RosterEntry *entry, Task *whole, Random *random) {
    Sharers self = {.entry = entry};
    int32_t gifts = 0;
    for (int32_t i = 0; i < WORKERS; i++) {
        self.tasks[i] =
            task_new(whole->problem, whole->graph, whole->run, whole->seed + (uint64_t)i);
        if (whole->upper != INFINITE_COST)
            task_offer(&self.tasks[i], whole->best);
        self.states[i] = entry->method->start(&self.tasks[i]);
    }
    while (self.states[0] && !task_solved(whole)) {
        self.busy[0] = true;
        self.least = INFINITE_COST;
        self.gifts = 0;
        while (!take_a_turn(&self, whole, random) && !task_solved(whole))
            continue;
        if (!task_solved(whole))
            task_raise(whole, MIN(self.least, whole->upper));
        gifts += self.gifts;
    }
    for (int32_t i = 0; i < WORKERS; i++) {
        if (self.states[i])
            entry->method->finish(self.states[i]);
        task_free(&self.tasks[i]);
    }
    return gifts;
}

static Answer solve_on(int32_t threads, Problem problem, const Graph *graph, Run *run) {
    Settings settings = settings_default();
    settings.threads = threads;
    *run = run_start();
    return solve(problem, graph, &settings, run);
}

// Brute force judges the small graphs. Some methods branch only on larger ones.
static void shared_trees_hold_the_optimum(void) {
    static const Shape shapes[] = {{.n = 15, .pairs = 70},
                                   {.n = 15, .pairs = 60, .two_way = 0.5, .weighted = true},
                                   {.n = 45, .pairs = 170, .two_way = 1},
                                   {.n = 132, .pairs = 290}};
    static const Shape ranking = {.n = 28, .pairs = 900, .weighted = true, .on_arcs = true};
    const Problem problem = {.kind = ACYCLIC};
    for (int lane = 0; lane < LANES; lane++) {
        const RosterEntry *const entry = &ROSTER[lane];
        const bool ranks = entry->technique == BOUND_TRIANGLES;
        int32_t gifts = 0;
        FOR_SEEDS (seed, !entry->sharing ? 0 : ranks ? 10 : 60) {
            Random random = {seed};
            Graph graph = sample_graph(&random, ranks ? ranking : shapes[seed % LENGTH(shapes)]);
            Run run;
            Answer answer = solve_on(1, problem, &graph, &run);
            run.without = technique_bit(LP_CUTS); // for deeper trees
            Task task = task_new(problem, &graph, &run, seed);
            if (ranks)
                construct_first(&task);
            gifts += share_trees(entry, &task, &random);
            CHECK(!task_solved(&task) ||
                  task.upper == (graph.n <= 15 ? brute_optimum(problem, &graph) : answer.cost));
            answer_free(&answer);
            task_free(&task);
            graph_free(&graph);
        }
        CHECK(!entry->sharing || gifts > 0);
    }
}

// Two copies of a graph that takes some milliseconds, or one.
static Graph sample_medium(Random *random, ProblemKind kind, int32_t copies) {
    const Shape shape = kind == ACYCLIC ? (Shape){.n = 60, .pairs = 420, .two_way = 0.05}
                                        : (Shape){.n = 34, .pairs = 140, .two_way = 0.2};
    Graph one = sample_graph(random, shape);
    Arcs arcs = {0};
    for (Vertex v = 0; v < copies * one.n; v++)
        FOR_OUT (w, &one, v % one.n)
            PUSH(arcs, (Arc){v, v - v % one.n + w});
    const Graph all = graph_from_arcs(copies * one.n, arcs.items, arcs.count);
    RELEASE(arcs);
    graph_free(&one);
    return all;
}

static void threads_agree_with_one_and_repeat(void) {
    uint64_t fired[2] = {0};
    FOR_SEEDS (seed, 12) {
        Random random = {seed};
        const Problem problem = sample_problem(&random, seed % 2 ? ACYCLIC : seed / 2 % 3 + 1);
        Graph graph = sample_medium(&random, problem.kind, 1 + (seed % 3 == 0));
        Run runs[3];
        Answer answers[3];
        for (int i = 0; i < 3; i++)
            answers[i] = solve_on(i ? WORKERS : 1, problem, &graph, &runs[i]);
        CHECK_EQUAL(answers[1].cost, answers[0].cost);
        CHECK_EQUAL(answers[1].lower, answers[0].cost);
        CHECK(problem_holds(problem, &graph, answers[1].deleted));
        CHECK(!memcmp(answers[1].deleted, answers[2].deleted, (size_t)graph.n));
        CHECK_EQUAL(runs[1].work, runs[2].work);
        fired[0] += runs[1].fired[SHARING_TREES];
        fired[1] += runs[1].fired[SHARING_RIVALS];
        for (int i = 0; i < 3; i++)
            answer_free(&answers[i]);
        graph_free(&graph);
    }
    CHECK(fired[0]);
    CHECK(fired[1]);
}

static strongcut *random_solver(int32_t n, int32_t m, const char *threads) {
    strongcut *const solver = strongcut_new();
    Random random = {1};
    while (strongcut_arc_count(solver) < m) {
        const int32_t tail = random_below(&random, n);
        strongcut_add_arc(solver, tail, (tail + 1 + random_below(&random, n - 1)) % n);
    }
    strongcut_set_option(solver, "threads", threads);
    return solver;
}

static int solve_in_thread(void *solver) {
    return (int)strongcut_solve(solver);
}

static void solvers_run_in_threads_of_their_own(void) {
    if (!crew_has_threads()) {
        check_skip("this platform has no threads");
        return;
    }
    strongcut *const solvers[] = {random_solver(60, 330, "1"), random_solver(60, 330, "2"),
                                  random_solver(500, 5000, "2")};
    thrd_t threads[LENGTH(solvers)] = {0};
    for (size_t i = 0; i < LENGTH(solvers); i++)
        CHECK_EQUAL(thrd_create(&threads[i], solve_in_thread, solvers[i]), thrd_success);
    thrd_join(threads[0], NULL);
    thrd_join(threads[1], NULL);
    strongcut_interrupt(solvers[2]);
    thrd_join(threads[2], NULL);
    CHECK_EQUAL(strongcut_get_status(solvers[0]), STRONGCUT_OPTIMAL);
    CHECK_EQUAL(strongcut_lower_bound(solvers[1]), strongcut_cost(solvers[0]));
    CHECK_EQUAL(strongcut_get_status(solvers[2]), STRONGCUT_FEASIBLE);
    for (size_t i = 0; i < LENGTH(solvers); i++)
        strongcut_free(solvers[i]);
}

static int stop_after_calls(void *left, int64_t lower, int64_t cost) {
    return lower <= cost && --*(int *)left <= 0;
}

static void callbacks_and_limits_stop_all_threads(void) {
    for (int way = 0; way < 4; way++) {
        strongcut *const solver = random_solver(500, 5000, "3");
        int calls = 5;
        strongcut_set_option(solver, "heuristic", way % 2 ? "yes" : "no");
        if (way / 2)
            strongcut_set_time_limit(solver, 0.05);
        else
            strongcut_set_callback(solver, stop_after_calls, &calls);
        CHECK_EQUAL(strongcut_solve(solver), way % 2 ? STRONGCUT_OK : STRONGCUT_STOPPED);
        CHECK_EQUAL(strongcut_get_status(solver), STRONGCUT_FEASIBLE);
        strongcut_free(solver);
    }
}

static void lack_of_memory_stops_all_threads(void) {
    for (int heuristic = 0; heuristic < 2; heuristic++) {
        const long blocks = starve_live_blocks();
        strongcut *const solver = random_solver(60, 330, "3");
        strongcut_solve(solver);
        const int64_t optimum = strongcut_cost(solver);
        strongcut_set_option(solver, "heuristic", heuristic ? "yes" : "no");
        strongcut_set_time_limit(solver, heuristic ? 0.03 : STRONGCUT_NONE);
        bool starved = true;
        for (long nth = 1; starved; nth += 1 + nth / 4) {
            starve_at(nth);
            const strongcut_error error = strongcut_solve(solver);
            starved = starve_end();
            CHECK(!error || (starved && error != STRONGCUT_BUG));
            CHECK(strongcut_lower_bound(solver) <= optimum);
        }
        strongcut_free(solver);
        CHECK_EQUAL(starve_live_blocks(), blocks);
    }
}

int main(void) {
    static const Test tests[] = {
        TEST(errands_return_in_the_order_of_their_work), TEST(shared_trees_hold_the_optimum),
        TEST(threads_agree_with_one_and_repeat),         TEST(solvers_run_in_threads_of_their_own),
        TEST(callbacks_and_limits_stop_all_threads),     TEST(lack_of_memory_stops_all_threads)};
    return check_all(tests, LENGTH(tests));
}
