#include "solve/roster.h"

#include "arcs/ranking.h"
#include "branch.h"
#include "cover/cover.h"
#include "cover/filling.h"
#include "dense/dense.h"
#include "local/local.h"
#include "lp/branch_and_cut.h"
#include "maxsat/maxsat.h"
#include "narrow/narrow.h"
#include "packing/packing.h"
#include "problem/density.h"
#include "solve/tuning.h"

static double mean_cost(const Graph *graph) {
    Cost total = 1;
    Vertex count = 1;
    for (Vertex v = 0; v < graph->n; v++)
        if (graph_deletable(graph, v)) {
            total += graph->cost[v];
            count++;
        }
    return (double)total / count;
}

Standing standing_new(const Task *task, Goal goal) {
    const bool ranking = is_ranking(task->problem, task->graph);
    return (Standing){task, goal, mean_cost(task->graph), ranking,
                      .full_ranking = ranking && is_full_ranking(task->problem, task->graph)};
}

// A share grows with the part of a method's work that has led to progress.
static double merit(const Record *record) {
    return 1 + PROGRESS_BONUS * ((double)record->spent_usefully / (double)MAX(record->spent, 1));
}

// Where an answer is wanted even without a proof, a wide gap favours searches that need no bound.
static double gap_bonus(const Standing *standing) {
    const double items = (double)task_gap(standing->task) / standing->mean_cost;
    const double hopelessness = MIN(1, items / HOPELESS_GAP);
    return standing->goal == GOAL_EXACT ? 1 : 1 + GAP_BONUS * hopelessness * hopelessness;
}

static bool takes_part(const Standing *standing, const Method *method) {
    int lane = 0;
    while (ROSTER[lane].method != method)
        lane++;
    return !standing->records[lane].out && run_uses(standing->task->run, ROSTER[lane].technique);
}

// A ranking is left to its own two methods, for as long as they take part.
static double as_prover(const Standing *standing, double share) {
    return standing->ranking && takes_part(standing, &RANKING_TREE) ? 0 : share;
}

static double ranking_share(const Standing *standing, const Record *record) {
    if (!standing->full_ranking)
        return 0;
    return gap_bonus(standing) * (standing->goal == GOAL_HEURISTIC ? HEURISTIC_RANKING_SHARE
                                                                   : RANKING_SHARE * merit(record));
}

static double triangle_share(const Standing *standing, const Record *record) {
    return standing->ranking ? TRIANGLE_SHARE * merit(record) : 0;
}

static double cover_share(const Standing *standing, const Record *record) {
    return as_prover(standing,
                     cover_excels(standing->task) ? FAVOURITE_SHARE : WIDE_SHARE * merit(record));
}

static double dense_share(const Standing *standing, const Record *record) {
    return as_prover(standing,
                     dense_excels(standing->task) ? FAVOURITE_SHARE : DENSE_SHARE * merit(record));
}

static double wide_dense_share(const Standing *standing, const Record *record) {
    if (!is_dense(standing->task->graph))
        return 0;
    return as_prover(standing,
                     dense_excels(standing->task) ? FAVOURITE_SHARE : WIDE_SHARE * merit(record));
}

static double narrow_share(const Standing *standing, const Record *record) {
    return as_prover(standing, NARROW_SHARE * merit(record) * gap_bonus(standing));
}

static Work narrow_delay(const Task *task) {
    return task->graph->n < NARROW_VERTICES ? NARROW_DELAY : FIRST_TURN;
}

static double core_share(const Standing *standing, const Record *record) {
    return as_prover(standing, CORE_SHARE * merit(record));
}

static double local_share(const Standing *standing, const Record *record) {
    if (standing->full_ranking && takes_part(standing, &RANKING_SEARCH))
        return 0;
    return LOCAL_SHARE * merit(record) * gap_bonus(standing);
}

static double lp_share(const Standing *standing, const Record *record) {
    return as_prover(standing, LP_SHARE * merit(record));
}

// A bound that is a small part of the cost says little, and only the packing can lift it far. On a
// sparse ranking it stays, as it has cuts that the triangles lack.
static double packing_share(const Standing *standing, const Record *record) {
    const Task *const task = standing->task;
    const double open = record->spent ? 1 - (double)task->lower / (double)MAX(task->upper, 1) : 0;
    const double share = PACKING_SHARE * merit(record) * (1 + OPEN_BONUS * open * open);
    return standing->full_ranking ? as_prover(standing, share) : share;
}

// The others may well prove a graph whose bounds are close, and a small one even from afar.
static Work packing_delay(const Task *task) {
    const double ratio = task->graph->n < PACKING_VERTICES ? SMALL_HOPEFUL_RATIO : HOPEFUL_RATIO;
    const bool hopeful = (double)task->lower >= ratio * (double)task->upper;
    return hopeful ? LONG_PACKING_DELAY : PACKING_DELAY;
}

static double filling_share(const Standing *standing, const Record *record) {
    if (standing->spent < FILLING_DELAY || standing->full_ranking ||
        !filling_is_promising(standing->task))
        return 0;
    return FILLING_SHARE * merit(record) * gap_bonus(standing);
}

// The paper's routines win where the optimum is small against the graph.
static double paper_share(const Standing *standing, const Record *record) {
    const Task *const task = standing->task;
    if (task->lower > PAPER_REACH || task->graph->n < PAPER_SPARSENESS * (task->lower + 1))
        return 0;
    return as_prover(standing, PAPER_SHARE * merit(record));
}

// Those that start cheaply come first.
const RosterEntry ROSTER[] = {
    {&RANKING_SEARCH, ranking_share, .technique = SEARCH_RANKING, .rivals = true},
    {&RANKING_TREE, triangle_share, .technique = BOUND_TRIANGLES, .sharing = &RANKING_SHARING},
    {&COVER_SEARCH, cover_share, .technique = SEARCH_COVER, .sharing = &COVER_SHARING},
    {&DENSE_SEARCH, dense_share, .technique = SEARCH_DENSE, .sharing = &DENSE_SHARING},
    {&WIDE_DENSE_SEARCH, wide_dense_share, .technique = SEARCH_DENSE,
     .sharing = &WIDE_DENSE_SHARING},
    {&NARROW_SEARCH, narrow_share, .technique = SEARCH_NARROW, .delay = narrow_delay},
    {&CORE_SEARCH, core_share, .technique = SEARCH_CORES, .rivals = true},
    {&LOCAL_SEARCH, local_share, .technique = SEARCH_LOCAL, .steep = true, .rivals = true},
    {&BRANCH_AND_CUT, lp_share, .technique = SEARCH_LP, .sharing = &BRANCH_AND_CUT_SHARING},
    {&FRACTIONAL_PACKING, packing_share, .technique = BOUND_FRACTIONAL, .delay = packing_delay},
    {&FILLING_SEARCH, filling_share, .technique = SEARCH_LOCAL, .rivals = true},
    {&PAPER_SEARCH, paper_share, .technique = SEARCH_PAPER, .steep = true},
};

double standing_share(const Standing *standing, int lane) {
    const Record *const record = &standing->records[lane];
    if (record->out || !run_uses(standing->task->run, ROSTER[lane].technique))
        return 0;
    return ROSTER[lane].share(standing, record);
}
