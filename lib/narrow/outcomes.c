#include "narrow/outcomes.h"

#include <assert.h>
#include <stdlib.h>

void combiner_reset_limits(Combiner *combiner) {
    const Problem problem = combiner->task->problem;
    const int32_t most = problem.kind == BOUNDED       ? problem.size_limit
                         : problem.kind == OUT_REGULAR ? 1
                                                       : INT32_MAX;
    for (int place = 0; place < MOST_BAG; place++)
        combiner->most_load[place] = most;
}

static int by_load(const void *left, const void *right) {
    const Outcome *const a = left;
    const Outcome *const b = right;
    for (int place = MOST_BAG; place-- > 0;)
        if (a->load[place] != b->load[place])
            return a->load[place] < b->load[place] ? -1 : 1;
    if (a->cost != b->cost)
        return a->cost < b->cost ? -1 : 1;
    // The rest only makes the order the same with every qsort.
    if (a->trace != b->trace)
        return a->trace < b->trace ? -1 : 1;
    return (a->pending > b->pending) - (a->pending < b->pending);
}

static void sort(Combiner *combiner, Outcomes *outcomes) {
    Outcome *const items = outcomes->items;
    for (size_t i = 1; i < outcomes->count; i++)
        for (size_t j = i; j > 0 && by_load(&items[j - 1], &items[j]) > 0; j--) {
            if (outcomes->count > SHORT_LIST) {
                qsort(items, outcomes->count, sizeof *items, by_load);
                combiner->task->run->work += WORK_PER_SORTED * (Work)outcomes->count;
                return;
            }
            SWAP(Outcome, items[j - 1], items[j]);
        }
}

static bool outdoes(const Outcome *a, const Outcome *b, bool monotone) {
    for (int place = 0; place < MOST_BAG; place++)
        if (monotone ? a->load[place] > b->load[place] : a->load[place] != b->load[place])
            return false;
    return a->cost <= b->cost;
}

static Trace join(Combiner *combiner, Trace a, Trace b) {
    if (!a || !b)
        return a ? a : b;
    PUSH(combiner->joins, (Join){{a, b}});
    return (Trace)combiner->joins.count;
}

void outcomes_tidy(Combiner *combiner, Outcomes *outcomes) {
    const bool monotone = problem_monotone(combiner->task->problem);
    const size_t window = monotone ? DOMINANCE_WINDOW : 1;
    sort(combiner, outcomes);
    size_t kept = 0;
    FOR_VECTOR (Outcome, outcome, *outcomes) {
        bool outdone = false;
        for (size_t back = 1; back <= MIN(kept, window) && !outdone; back++)
            outdone = outdoes(&outcomes->items[kept - back], &outcome, monotone);
        if (outdone)
            continue;
        outcome.trace = join(combiner, outcome.trace, outcome.pending);
        outcome.pending = 0;
        outcomes->items[kept++] = outcome;
    }
    combiner->overflowed |=
        run_spend(combiner->task->run, WORK_PER_OUTCOME * (Work)outcomes->count) ||
        kept > MOST_LISTED || combiner->task->run->work > combiner->deadline;
    outcomes->count = kept;
}

static void add_pair(const Combiner *combiner, const Outcome *a, const Outcome *b, Outcomes *sums) {
    RESERVE(*sums, sums->count + 1);
    Outcome *const sum = &sums->items[sums->count];
    int overloaded = 0;
    for (int place = 0; place < MOST_BAG; place++) {
        sum->load[place] = a->load[place] + b->load[place];
        overloaded |= sum->load[place] > combiner->most_load[place];
    }
    sum->cost = a->cost + b->cost;
    sum->trace = a->trace;
    sum->pending = b->trace;
    sums->count += !overloaded && sum->cost < combiner->task->upper;
    combiner->task->run->work += WORK_PER_PAIR;
}

static Cost rise(Listing list, size_t i) {
    return list.items[i + 1].cost - list.items[i].cost;
}

// Whether its loads advance like the first two of `model`, at a price that never falls.
static bool is_convex(Listing list, const Outcome *model) {
    for (size_t i = 0; i + 1 < list.count; i++) {
        for (int place = 0; place < MOST_BAG; place++)
            if (list.items[i + 1].load[place] - list.items[i].load[place] !=
                model[1].load[place] - model[0].load[place])
                return false;
        if (i && rise(list, i) < rise(list, i - 1))
            return false;
    }
    return true;
}

// Parallel arcs and like petals give such lists. Only their number matters, the dearest are kept,
// and so the best sums take the steps of both lists in the order of their prices.
static void add_convex(const Combiner *combiner, Listing a, Listing b, Outcomes *sums) {
    for (size_t i = 0, j = 0; i < a.count;) {
        add_pair(combiner, &a.items[i], &b.items[j], sums);
        if (j + 1 < b.count && (i + 1 == a.count || rise(b, j) < rise(a, i)))
            j++;
        else
            i++;
    }
}

// The loads at the last place rise in both lists, so those that cancel are found from both ends.
static void add_balanced(Combiner *combiner, Listing a, Listing b, int place, Outcomes *sums) {
    size_t end = b.count;
    for (size_t i = 0; i < a.count && !combiner->overflowed; i++) {
        const int32_t wanted = -a.items[i].load[place];
        while (end && b.items[end - 1].load[place] > wanted)
            end--;
        for (size_t j = end; j && b.items[j - 1].load[place] == wanted; j--)
            add_pair(combiner, &a.items[i], &b.items[j - 1], sums);
        combiner->overflowed |= run_spend(combiner->task->run, 0) || sums->count > MOST_LISTED;
    }
}

static void add_all(Combiner *combiner, Listing a, Listing b, Outcomes *sums) {
    if (a.count > b.count)
        SWAP(Listing, a, b);
    combiner->overflowed |= (uint64_t)a.count * b.count > MOST_PAIRS;
    for (size_t i = 0, tidied = 0; i < a.count && !combiner->overflowed; i++) {
        if (sums->count > 2 * (tidied + SHORT_LIST)) {
            outcomes_tidy(combiner, sums);
            tidied = sums->count;
        }
        for (size_t j = 0; j < b.count; j++)
            add_pair(combiner, &a.items[i], &b.items[j], sums);
    }
}

void outcomes_add(Combiner *combiner, Listing first, Listing second, int balanced, Outcomes *sums) {
    CLEAR(*sums);
    if (balanced != NO_PLACE)
        add_balanced(combiner, first, second, balanced, sums);
    else if (first.count > 1 && second.count > 1 && is_convex(first, first.items) &&
             is_convex(second, first.items))
        add_convex(combiner, first, second, sums);
    else
        add_all(combiner, first, second, sums);
    outcomes_tidy(combiner, sums);
}

static Trace renumbered(const Trace *number, Trace trace) {
    return trace > 0 ? number[trace] : trace;
}

// A join is younger than its parts, so one pass from the end finds all that are needed.
void combiner_sweep(Combiner *combiner, Outcomes *alive) {
    Join *const joins = combiner->joins.items;
    const Trace count = (Trace)combiner->joins.count;
    Trace *const number = NEW_ZEROED(Trace, (size_t)count + 1);
    FOR_VECTOR (Outcome, outcome, *alive) {
        assert(!outcome.pending);
        number[MAX(outcome.trace, 0)] = 1;
    }
    for (Trace trace = count; trace > 0; trace--)
        for (int i = 0; i < 2 && number[trace]; i++)
            number[MAX(joins[trace - 1].parts[i], 0)] = 1;
    Trace kept = 0;
    for (Trace trace = 1; trace <= count; trace++)
        if (number[trace]) {
            const Trace *const parts = joins[trace - 1].parts;
            joins[kept] = (Join){{renumbered(number, parts[0]), renumbered(number, parts[1])}};
            number[trace] = ++kept;
        }
    for (size_t i = 0; i < alive->count; i++)
        alive->items[i].trace = renumbered(number, alive->items[i].trace);
    combiner->joins.count = (size_t)kept;
    combiner->task->run->work += WORK_PER_LINK * ((Work)count + (Work)alive->count);
    memory_free(number);
}

void combiner_spell(const Combiner *combiner, Trace trace, bool *deleted) {
    VECTOR(Trace) open = {0};
    PUSH(open, trace);
    while (open.count) {
        const Trace next = POP(open);
        if (next < 0)
            deleted[~next] = true;
        for (int i = 0; i < 2 && next > 0; i++)
            PUSH(open, combiner->joins.items[next - 1].parts[i]);
    }
    RELEASE(open);
}
