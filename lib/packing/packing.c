// Once the packing has settled, it dives for a solution from time to time; the rows that it finds
// there stay. While the gap is small, a closer runs beside it.
#include "packing/packing.h"

#include "packing/closer.h"
#include "packing/dive.h"
#include "packing/generator.h"
#include "packing/tuning.h"

typedef struct Packer {
    Task *task;
    Run *run;
    Section *section;
    Model model;
    Ascent ascent;
    SafeBound safe;
    Generator generator;
    Random random;
    Cost bound; // the best of its own

    bool diving;
    AscentState surface; // before the dive

    Closer *closer;
    Cost goal;        // the closer's
    double allowance; // and what it has to waste
    Work closing;     // what it may spend before the next step

    // Moments in the method's own work.
    Work origin; // the run's work, less the method's
    Work paused;
    Work last_sum, last_rise; // of the bound
    Work dive_start, next_dive;
} Packer;

static Work now(const Packer *packer) {
    return packer->run->work - packer->origin;
}

static void *start(Task *task) {
    if (!problem_monotone(task->problem) && !model_has_helpers(task))
        return NULL;
    Packer *const packer = NEW(Packer, 1);
    *packer = (Packer){.task = task,
                       .run = task->run,
                       .section = section_open(task),
                       .model = model_new(task),
                       .random = {task->seed}};
    packer->ascent = ascent_new(&packer->model);
    packer->safe = safe_bound_new(&packer->model);
    packer->generator = generator_new(&packer->model, &packer->ascent, packer->section);
    return packer;
}

static void finish(void *state) {
    Packer *const packer = state;
    ascent_state_free(&packer->surface);
    closer_free(packer->closer);
    generator_free(&packer->generator);
    safe_bound_free(&packer->safe);
    ascent_free(&packer->ascent);
    model_free(&packer->model);
    section_close(packer->section);
    memory_free(packer);
}

static void note_bound(Packer *packer, Cost bound) {
    if (bound > packer->bound) {
        packer->bound = bound;
        packer->last_rise = now(packer);
    }
}

// Cuts, dives and the closer build on deleting more being safe.
static bool is_monotone(const Packer *packer) {
    return problem_monotone(packer->task->problem);
}

// Whether its own bound is within so many items of mean cost from the best solution.
static bool is_within(const Packer *packer, double items) {
    return (double)(packer->task->upper - packer->bound) <= items * packer->ascent.mean_cost;
}

// Needs a fresh safe bound.
static void renew_closer(Packer *packer) {
    const Task *const task = packer->task;
    const SafeBound *const safe = &packer->safe;
    if (packer->generator.stage != STAGE_SETTLED || !is_monotone(packer) || task_solved(task) ||
        !is_within(packer, NEAR_GAP) || !run_uses(packer->run, SEARCH_CLOSING))
        return;
    const Cost stride = MAX((Cost)(CLOSING_STRIDE * packer->ascent.mean_cost), safe->grain);
    const Cost goal = packer->closer ? packer->goal : MIN(task->lower + stride, task->upper);
    const double allowance =
        (double)safe_bound_allowance(safe, goal) / (double)safe_bound_scale(safe);
    const double wanted = packer->closer ? CLOSING_RENEWAL * packer->allowance -
                                               LEAST_RENEWAL * packer->ascent.mean_cost
                                         : CLOSING_REACH * packer->ascent.mean_cost;
    if (allowance < 0 || allowance > wanted)
        return;
    closer_free(packer->closer);
    packer->closer = closer_new(&packer->model, &packer->ascent.rows, safe, goal);
    packer->goal = goal;
    packer->allowance = allowance;
}

static void raise_bound(Packer *packer) {
    if (packer->diving || packer->run->stopped)
        return;
    const Cost bound = safe_bound_sum(&packer->safe, &packer->ascent);
    note_bound(packer, bound);
    if (bound > packer->task->lower) {
        safe_bound_note(&packer->safe, &packer->ascent.rows, packer->section);
        prove_bound(packer->section, bound, safe_bound_scale(&packer->safe));
        task_raise(packer->task, bound);
    }
    renew_closer(packer);
    packer->last_sum = now(packer);
}

static void raise_bound_after(Packer *packer, Work pause) {
    const Work least = SUM_PASSES * ascent_pass_work(&packer->ascent);
    if (now(packer) - packer->last_sum >= MAX(pause, least))
        raise_bound(packer);
}

static void wait_at_surface(Packer *packer, News news) {
    if (news == NEWS_PACKED) {
        raise_bound(packer);
    } else if (packer->generator.stage == STAGE_SETTLED && now(packer) >= packer->next_dive &&
               is_monotone(packer) && run_uses(packer->run, SEARCH_DIVING)) {
        raise_bound(packer);
        ascent_save(&packer->ascent, &packer->surface);
        packer->diving = true;
        packer->dive_start = now(packer);
    } else {
        raise_bound_after(packer, now(packer) / SUM_PARTS);
    }
}

// A dive that ends far above the best solution is not tried again soon.
static void end_dive(Packer *packer, Cost cost) {
    const bool close = (double)cost <= CLOSE_DIVE * (double)packer->task->upper + 1;
    ascent_restore(&packer->ascent, &packer->surface);
    packer->diving = false;
    packer->next_dive = now(packer) + (now(packer) - packer->dive_start) *
                                          (close ? CLOSE_DIVE_PAUSE : FAR_DIVE_PAUSE);
}

static void dive(Packer *packer, News news) {
    Ascent *const ascent = &packer->ascent;
    if (news == NEWS_SOLUTION)
        end_dive(packer, dive_offer(ascent));
    else if (ascent_is_full(ascent) ||
             (news == NEWS_BARREN && !dive_deeper(ascent, &packer->random, 0)))
        end_dive(packer, INFINITE_COST);
    else if (news == NEWS_SWEPT && ascent->sweeps % DIVE_SWEEPS == 0)
        dive_deeper(ascent, &packer->random, NEARLY_ZERO);
}

static void generate(Packer *packer, Work work) {
    const Work before = now(packer);
    const News news =
        generator_step(&packer->generator, work, !packer->diving && is_monotone(packer));
    if (packer->run->stopped)
        return;
    if (packer->diving)
        dive(packer, news);
    else
        wait_at_surface(packer, news);
    if (packer->closer)
        packer->closing += (Work)(CLOSING_SHARE * (double)(now(packer) - before));
}

static void close_gap(Packer *packer, Work work) {
    const Work before = now(packer);
    const Cost lower = packer->task->lower;
    if (lower < packer->goal)
        closer_advance(packer->closer, MIN(work, packer->closing));
    packer->closing -= now(packer) - before;
    if (packer->task->lower > lower)
        note_bound(packer, packer->task->lower);
    if (packer->task->lower >= packer->goal) {
        closer_free(packer->closer);
        packer->closer = NULL;
        packer->last_sum = 0;
    }
}

// The bound has long stopped rising. If it is near to a proof, it may still give one.
static bool is_exhausted(const Packer *packer) {
    const Task *const task = packer->task;
    const bool leads = packer->bound == task->lower || !packer->bound; // or has yet to begin
    const bool near = is_within(packer, leads ? NEAR_GAP : 2);
    return packer->generator.stage >= (leads ? STAGE_SETTLED : STAGE_FRACTIONAL) &&
           !packer->diving &&
           packer->paused / (near ? NEAR_PATIENCE : PATIENCE) >
               packer->last_rise + LEAST_PATIENCE * ascent_pass_work(&packer->ascent);
}

static void advance(void *state, Work work) {
    Packer *const packer = state;
    if (is_exhausted(packer))
        return;
    packer->origin = packer->run->work - packer->paused;
    const Work deadline = packer->paused + work;
    while (!task_solved(packer->task) && now(packer) < deadline && !run_spend(packer->run, 1)) {
        if (packer->closer && packer->closing >= CLOSING_TURN)
            close_gap(packer, deadline - now(packer));
        else
            generate(packer, deadline - now(packer));
    }
    raise_bound_after(packer, 0);
    packer->paused = now(packer);
}

const Method FRACTIONAL_PACKING = {start, advance, finish};
