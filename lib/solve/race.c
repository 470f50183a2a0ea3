#include "solve/race.h"

#include "branch.h"
#include "dense/dense.h"
#include "exact/exact.h"
#include "heuristic/heuristic.h"
#include "solve/tuning.h"

typedef struct Entry {
    const Method *method;
    Technique technique;
    double share;  // of the work, while it makes no progress
    double growth; // a turn is this much of all its turns so far; more where a pause loses work
} Entry;

// Those that start cheaply come first.
static const Entry ENTRIES[] = {
    {&DENSE_SEARCH, SEARCH_DENSE, DENSE_SHARE, SMOOTH_GROWTH},
    {&CORE_SEARCH, SEARCH_CORES, CORE_SHARE, SMOOTH_GROWTH},
    {&LOCAL_SEARCH, SEARCH_LOCAL, LOCAL_SHARE, STEEP_GROWTH},
    {&BRANCH_AND_CUT, SEARCH_LP, LP_SHARE, SMOOTH_GROWTH},
    {&PAPER_SEARCH, SEARCH_PAPER, PAPER_SHARE, STEEP_GROWTH},
};
enum { LANES = LENGTH(ENTRIES), NO_LANE = -1 };

typedef struct Lane {
    void *state;
    bool out; // it does not suit the task, or has given up
    Work spent;
    Work spent_usefully; // up to its last turn that moved a bound
} Lane;

struct Race {
    Task *task;
    Goal goal;
    double mean_cost;
    Lane lanes[LANES];
    Work spent;
};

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

Race *race_new(Task *task, Goal goal) {
    Race *const race = NEW(Race, 1);
    *race = (Race){.task = task, .goal = goal, .mean_cost = mean_cost(task->graph)};
    return race;
}

void race_free(Race *race) {
    for (int i = 0; race && i < LANES; i++)
        if (race->lanes[i].state)
            ENTRIES[i].method->finish(race->lanes[i].state);
    memory_free(race);
}

// Where an answer is wanted even without a proof, a wide gap favours the local search.
static double local_bonus(const Race *race) {
    const double items = (double)(race->task->upper - race->task->lower) / race->mean_cost;
    const double hopelessness = MIN(1, items / HOPELESS_GAP);
    return race->goal == GOAL_EXACT ? 1 : 1 + GAP_BONUS * hopelessness * hopelessness;
}

// The paper's routines win where the optimum is small against the graph.
static bool is_for_paper(const Task *task) {
    return task->lower <= PAPER_REACH && task->graph->n >= PAPER_SPARSENESS * (task->lower + 1);
}

// A method's share grows with the part of its work that has led to progress.
static double share_of(const Race *race, int i) {
    const Lane *const lane = &race->lanes[i];
    const Technique technique = ENTRIES[i].technique;
    if (lane->out || !run_uses(race->task->run, technique) ||
        (technique == SEARCH_PAPER && !is_for_paper(race->task)))
        return 0;
    const double useful = (double)lane->spent_usefully / (double)MAX(lane->spent, 1);
    return ENTRIES[i].share * (1 + PROGRESS_BONUS * useful) *
           (technique == SEARCH_LOCAL ? local_bonus(race) : 1);
}

// The lane that is furthest behind its share.
static int next_lane(const Race *race) {
    int best = NO_LANE;
    double least = 0;
    for (int i = 0; i < LANES; i++) {
        const double share = share_of(race, i);
        const double progress = (double)(race->lanes[i].spent + FIRST_TURN);
        if (share > 0 && (best == NO_LANE || progress / share < least)) {
            best = i;
            least = progress / share;
        }
    }
    return best;
}

bool race_step(Race *race) {
    const int i = next_lane(race);
    if (i == NO_LANE)
        return false;
    const Entry entry = ENTRIES[i];
    Task *const task = race->task;
    Lane *const lane = &race->lanes[i];
    const Task before = *task;
    const Work start = task->run->work;
    if (!lane->state)
        lane->state = entry.method->start(task);
    if (lane->state)
        entry.method->advance(lane->state,
                              MAX(FIRST_TURN, (Work)(entry.growth * (double)lane->spent)));
    const Work spent = task->run->work - start;
    lane->out = !lane->state || !spent;
    lane->spent += spent;
    race->spent += spent;
    if (task->lower > before.lower || task->upper < before.upper)
        lane->spent_usefully = lane->spent;
    return true;
}

void race_parts(const Parts *parts) {
    Race **const races = NEW_ZEROED(Race *, parts->count);
    bool finished = parts_finished(parts);
    for (Work quota = FIRST_TURN; !finished; quota += quota / 2) {
        for (Vertex i = 0; i < parts->count && !finished; i++) {
            Task *const task = &parts->items[i].task;
            if (!races[i] && !task_solved(task))
                races[i] = race_new(task, parts->settings->goal);
            while (!finished && !task_solved(task) && races[i]->spent < quota) {
                finished = !race_step(races[i]);
                // Adding up the bounds takes a while when the parts are many.
                finished |= races[i]->spent > WORK_PER_PART * (Work)parts->count
                                ? parts_finished(parts)
                                : run_spend(parts->run, 0);
            }
            if (task_solved(task)) {
                race_free(races[i]);
                races[i] = NULL;
            }
        }
        finished |= parts_finished(parts);
    }
    for (Vertex i = 0; i < parts->count; i++)
        race_free(races[i]);
    memory_free(races);
}
