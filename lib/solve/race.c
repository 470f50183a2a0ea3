#include "solve/race.h"

#include "exact/exact.h"
#include "heuristic/heuristic.h"
#include "solve/tuning.h"

typedef struct Entry {
    const Method *method;
    Technique technique;
} Entry;

static const Entry ENTRIES[] = {{&CORE_SEARCH, SEARCH_CORES}};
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

void race_step(Race *race) {
    Run *const run = race->task->run;
    Lane *const lane = &race->lanes[0];
    const Work before = run->work;
    if (!lane->state)
        lane->state = ENTRIES[0].method->start(race->task);
    ENTRIES[0].method->advance(lane->state, MAX(FIRST_TURN, lane->spent / 2));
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
