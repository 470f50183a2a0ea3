// The search loop of the clause-learning solver.
#include "maxsat/sat_state.h"

static void open_level(Sat *sat) {
    PUSH(sat->level_start, sat->trail.count);
}

// Returns false, with the core, if a fact or another assumption denies an assumption.
static bool assume_all(Sat *sat, const Literals *assumptions, Literals *core) {
    open_level(sat);
    FOR_VECTOR (Literal, literal, *assumptions) {
        if (sat_value(sat, literal) < 0) {
            PUSH(*core, literal);
            if (sat_state(sat, literal)->level)
                PUSH(*core, negated(literal));
            const Literal clause[] = {negated(literal), literal};
            sat->refutation = prove_clause(sat->section, clause, core->count);
            return false;
        }
        if (!sat_value(sat, literal))
            sat_assign(sat, literal, NO_REASON);
    }
    sat->run->work += WORK_PER_ASSIGNMENT * (Work)assumptions->count;
    return true;
}

static void decide(Sat *sat) {
    Variable x = NO_VARIABLE;
    do {
        x = heap_pop(&sat->order);
        sat->run->work += WORK_PER_DECISION;
    } while (sat_value(sat, positive(x)));
    open_level(sat);
    sat_assign(sat, sat->variables.items[x].phase ? positive(x) : negative(x), NO_REASON);
}

static bool callback_accepts(Sat *sat, LazyCallback callback) {
    assert(sat_is_consistent(sat));
    CLEAR(sat->assignment);
    for (Variable x = 0; x < (Variable)sat->variables.count; x++)
        PUSH(sat->assignment, sat_value(sat, positive(x)) > 0);
    rows_clear(&sat->objections);
    const bool accepted =
        callback.accepts(callback.context, sat->assignment.items, &sat->objections);
    sat_backtrack(sat, 0);
    sat_add_rows(sat, &sat->objections);
    return accepted;
}

static void reduce_clauses(Sat *sat) {
    sat_backtrack(sat, 0);
    sat_reduce(sat);
    sat->next_reduction =
        sat->conflicts + REDUCTION_INTERVAL + REDUCTION_GROWTH * sat->reductions++;
}

static SatResult search(Sat *sat, const Literals *assumptions, LazyCallback callback, Work deadline,
                        Literals *core) {
    int64_t next_restart = sat->conflicts + RESTART_INTERVAL;
    while (!sat->contradictory) {
        const Reason conflict = sat_propagate(sat);
        if (conflict != NO_REASON && sat_level(sat) > ASSUMPTION_LEVEL) {
            sat_learn(sat, conflict);
            if (run_spend(sat->run, 0) ||
                (sat_level(sat) && sat->run->work - deadline > LONGEST_OVERRUN))
                return UNDECIDED;
        } else if (conflict != NO_REASON && sat_level(sat)) {
            sat_core_of_conflict(sat, conflict, core);
            return REFUTED;
        } else if (conflict != NO_REASON) {
            sat->contradictory = true;
        } else if (!sat_level(sat)) {
            if (!assume_all(sat, assumptions, core))
                return REFUTED;
        } else if (sat->trail.count == sat->variables.count) {
            if (callback_accepts(sat, callback))
                return SATISFIED;
            if (run_spend(sat->run, 0) || sat->run->work > deadline)
                return UNDECIDED;
        } else if (run_spend(sat->run, 0) || sat->run->work > deadline) {
            return UNDECIDED;
        } else if (sat->conflicts >= sat->next_reduction) {
            reduce_clauses(sat);
        } else if (sat->conflicts >= next_restart &&
                   sat->fast_glue > RESTART_MARGIN * sat->slow_glue) {
            sat_backtrack(sat, ASSUMPTION_LEVEL);
            next_restart = sat->conflicts + RESTART_INTERVAL;
        } else {
            decide(sat);
        }
    }
    sat->refutation = prove_clause(sat->section, NULL, 0);
    return REFUTED;
}

SatResult sat_solve(Sat *sat, const Literals *assumptions, LazyCallback callback, Work work,
                    Literals *core) {
    CLEAR(*core);
    const SatResult outcome = search(sat, assumptions, callback, sat->run->work + work, core);
    sat_backtrack(sat, 0);
    return outcome;
}

ProofRow sat_refutation(const Sat *sat) {
    return sat->refutation;
}
