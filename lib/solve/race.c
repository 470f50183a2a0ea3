#include "solve/race.h"

#include "exact/exact.h"
#include "heuristic/heuristic.h"
#include "solve/tuning.h"

typedef struct Entry {
    const Method *method;
    Technique technique;
} Entry;

static const Entry ENTRIES[] = {{&CORE_SEARCH, SEARCH_CORES}, {&BRANCH_AND_CUT, SEARCH_LP}};
enum { LANES = LENGTH(ENTRIES) };

typedef struct Lane {
    void *state;
    bool out; // it does not suit the task, or is switched off
    Work spent;
} Lane;

struct Race {
    Task *task;
    Goal goal;
    Lane lanes[LANES];
    Work spent;
};

Race *race_new(Task *task, Goal goal) {
    Race *const race = NEW(Race, 1);
    *race = (Race){.task = task, .goal = goal};
    return race;
}

void race_free(Race *race) {
    for (int i = 0; race && i < LANES; i++)
        if (race->lanes[i].state)
            ENTRIES[i].method->finish(race->lanes[i].state);
    memory_free(race);
}

static int next_lane(const Race *race) {
    int best = -1;
    for (int i = 0; i < LANES; i++)
        if (!race->lanes[i].out && run_uses(race->task->run, ENTRIES[i].technique) &&
            (best < 0 || race->lanes[i].spent < race->lanes[best].spent))
            best = i;
    return best;
}

void race_step(Race *race) {
    Run *const run = race->task->run;
    const int i = next_lane(race);
    if (i < 0) {
        race->spent = UNLIMITED_WORK;
        run->stopped = true;
        return;
    }
    Lane *const lane = &race->lanes[i];
    const Work before = run->work;
    if (!lane->state)
        lane->state = ENTRIES[i].method->start(race->task);
    if (lane->state)
        ENTRIES[i].method->advance(lane->state, MAX(FIRST_TURN, lane->spent / 2));
    lane->out = !lane->state || run->work == before;
    lane->spent += run->work - before;
    race->spent += run->work - before;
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
                race_step(races[i]);
                // Adding up the bounds takes a while when the parts are many.
                finished = races[i]->spent > WORK_PER_PART * (Work)parts->count
                               ? parts_finished(parts)
                               : run_spend(parts->run, 0);
            }
            if (task_solved(task)) {
                race_free(races[i]);
                races[i] = NULL;
            }
        }
        finished = parts_finished(parts);
    }
    for (Vertex i = 0; i < parts->count; i++)
        race_free(races[i]);
    memory_free(races);
}
