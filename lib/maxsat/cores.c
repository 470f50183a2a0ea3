// Core-guided search: OLL (Andres, Kaufmann, Matheis and Schaub, 2012; Morgado, Dodaro and
// Marques-Silva, 2014). It assumes that no penalty of the objective is paid. A refutation gives a
// core, of which one must be. Strata and hardening are those of Ansótegui, Bonet, Gabàs and Levy
// (2012).
#include "maxsat/cores.h"
#include "maxsat/objective.h"
#include "maxsat/tuning.h"

struct CoreSearch {
    Task *task;
    Model *model;
    Sat *sat;
    Section *section;
    Objective objective;
    Cost stratum; // only penalties of at least this much are assumed away
    Literals assumptions, core, smaller;
    ProofRow denial; // the clause against `core`
    Work spent_on_core;
};

// Hardening has set aside all that is no better than the best solution.
static Cost proved_bound(const CoreSearch *search) {
    return MIN(search->objective.bound, search->task->upper);
}

// An infinite bound comes from an empty clause, which is its own proof.
static void raise_bound(CoreSearch *search) {
    if (proved_bound(search) <= search->task->lower)
        return;
    if (search->objective.bound != INFINITE_COST) {
        ledger_add_up(&search->objective.ledger);
        prove_bound(search->section, proved_bound(search), 1);
    }
    task_raise(search->task, proved_bound(search));
}

CoreSearch *cores_new(Model *model, const Rows *disjoint) {
    Task *const task = model->task;
    CoreSearch *const search = NEW(CoreSearch, 1);
    Section *const section = section_open(task);
    Sat *const sat = sat_new(task->run, section);
    *search = (CoreSearch){.task = task,
                           .model = model,
                           .sat = sat,
                           .section = section,
                           .objective = objective_new(model, sat, section),
                           .stratum = INFINITE_COST};
    if (task->run->stopped)
        return search;
    Rows rows = {0};
    model_first_rows(model, &rows);
    // Under `acyclic` the rows of a clique's pairs propagate all that its own would.
    for (size_t r = 0; r < rows_count(disjoint); r++)
        if (task->problem.kind != ACYCLIC || rows_get(disjoint, r).bound == 1)
            rows_add(&rows, rows_get(disjoint, r));
    sat_add_rows(search->sat, &rows);
    rows_free(&rows);
    for (size_t r = 0; r < rows_count(disjoint); r++)
        objective_relax_row(&search->objective, rows_get(disjoint, r));
    raise_bound(search);
    if (!task_solved(task))
        objective_charge_deferred(&search->objective);
    return search;
}

void cores_free(CoreSearch *search) {
    sat_free(search->sat);
    section_close(search->section);
    objective_free(&search->objective);
    RELEASE(search->assumptions);
    RELEASE(search->core);
    RELEASE(search->smaller);
    memory_free(search);
}

static bool accepts(void *context, const bool *assignment, Rows *rows) {
    return model_check(context, assignment, rows);
}

static SatResult solve_assuming(CoreSearch *search, Work work, Literals *core) {
    return sat_solve(search->sat, &search->assumptions, (LazyCallback){accepts, search->model},
                     work, core);
}

// One sum forces away every penalty that no better solution can afford.
static void prove_hardening(const CoreSearch *search) {
    ledger_add_up(&search->objective.ledger);
    sum_add(search->section, prove_goal(search->section, search->task->upper), 1);
    const ProofRow row = prove_sum(search->section, 1);
    prove_facts(search->section, row);
    prove_forget(search->section, row);
}

// Lists the assumptions, and returns the largest penalty below the stratum. A penalty that no
// better solution can afford becomes a fact.
static Cost assume_penalties_away(CoreSearch *search) {
    Run *const run = search->task->run;
    const Cost affordable = search->task->upper - 1 - search->objective.bound;
    const uint64_t hardened = run->fired[CORE_HARDENING];
    Cost below = 0;
    size_t count = 0;
    CLEAR(search->assumptions);
    run->work += WORK_PER_PENALTY * (Work)search->objective.charged.count;
    FOR_VECTOR (Variable, x, search->objective.charged) {
        const Cost cost = penalty_of(&search->objective, positive(x))->cost;
        const Literal unpaid = negative(x);
        if (cost > affordable && run_uses(run, CORE_HARDENING) &&
            !sat_implied(search->sat, unpaid)) {
            if (run->fired[CORE_HARDENING]++ == hardened)
                prove_hardening(search);
            sat_add_fact(search->sat, unpaid);
        }
        if (!cost || sat_implied(search->sat, unpaid))
            continue;
        search->objective.charged.items[count++] = x;
        if (cost >= search->stratum)
            PUSH(search->assumptions, unpaid);
        else
            below = MAX(below, cost);
    }
    search->objective.charged.count = count;
    return below;
}

static void blame(CoreSearch *search, const Literals *literals, bool blamed) {
    FOR_VECTOR (Literal, literal, *literals)
        penalty_of(&search->objective, literal)->blamed = blamed;
}

static bool is_blamed(const CoreSearch *search, Literal literal) {
    return penalty_of(&search->objective, literal)->blamed;
}

// The core has shrunk by the latest refutation.
static void prove_smaller_core(CoreSearch *search) {
    Section *const section = search->section;
    const ProofRow premises[] = {search->denial, sat_refutation(search->sat)};
    CLEAR(search->smaller);
    FOR_VECTOR (Literal, literal, search->core)
        PUSH(search->smaller, negated(literal));
    for (size_t i = 0; i < LENGTH(premises); i++)
        clause_hint(section, premises[i]);
    search->denial = prove_clause(section, search->smaller.items, search->smaller.count);
    for (size_t i = 0; i < LENGTH(premises); i++)
        prove_forget(section, premises[i]);
}

// Tries the core without each literal in turn. The others imply its negation, so assuming that
// helps; but a refutation that leans on it says nothing about which of the others are needed.
static void shrink_core(CoreSearch *search, Work work) {
    Literals *const core = &search->core;
    Run *const run = search->task->run;
    const Work deadline = run->work + MOST_SHRINKING_TESTS * work;
    for (size_t untested = core->count;
         untested && core->count > 1 && !run_spend(run, 0) && run->work < deadline;) {
        const Literal tested = core->items[--untested];
        CLEAR(search->assumptions);
        FOR_VECTOR (Literal, literal, *core)
            PUSH(search->assumptions, literal == tested ? negated(literal) : literal);
        if (solve_assuming(search, work, &search->smaller) != REFUTED)
            continue;
        blame(search, &search->smaller, true);
        const bool leans = is_blamed(search, tested);
        const size_t were_untested = untested;
        size_t count = 0;
        for (size_t i = 0; i < core->count; i++) {
            if (leans ? core->items[i] != tested : is_blamed(search, core->items[i]))
                core->items[count++] = core->items[i];
            else
                untested -= i < were_untested;
        }
        blame(search, &search->smaller, false);
        run->fired[CORE_MINIMISATION] += core->count - count;
        core->count = count;
        if (search->section)
            prove_smaller_core(search);
    }
}

static void use_core(CoreSearch *search) {
    Literals *const core = &search->core;
    const bool is_last =
        search->objective.bound + least_penalty(&search->objective, core) >= search->task->upper;
    search->denial = sat_refutation(search->sat);
    if (!is_last && run_uses(search->task->run, CORE_MINIMISATION))
        shrink_core(search, MAX(SHRINKING_WORK, search->spent_on_core / SHRINKING_SHARE));
    search->task->run->fired[SEARCH_CORES]++;
    search->spent_on_core = 0;
    if (!core->count) {
        search->objective.bound = INFINITE_COST;
        return;
    }
    for (size_t i = 0; i < core->count; i++)
        core->items[i] = negated(core->items[i]);
    sat_add_clause(search->sat, core->items, core->count, search->denial);
    objective_relax(&search->objective, core, 1, search->denial);
}

// Each long core adds a counter as large as itself, so the search gives up on a graph of those.
static bool is_overgrown(const CoreSearch *search) {
    return search->objective.too_long ||
           search->objective.penalties.count >
               MOST_VARIABLES_BASE + MOST_VARIABLES_PER_ITEM * (size_t)search->model->width;
}

void cores_advance(CoreSearch *search, Work work) {
    Task *const task = search->task;
    Run *const run = task->run;
    const Work deadline = run->work + work;
    while (MAX(search->objective.bound, task->lower) < task->upper && !run_spend(run, 0) &&
           run->work <= deadline && !is_overgrown(search)) {
        const Cost below = assume_penalties_away(search);
        const Work before = run->work;
        const SatResult outcome = search->assumptions.count || !below
                                      ? solve_assuming(search, deadline - before, &search->core)
                                      : SATISFIED;
        search->spent_on_core += run->work - before;
        if (outcome == REFUTED)
            use_core(search);
        else if (search->objective.deferred.count)
            objective_charge_deferred(&search->objective);
        else if (outcome == SATISFIED)
            search->stratum = (below + 1) / 2;
    }
    raise_bound(search);
}
