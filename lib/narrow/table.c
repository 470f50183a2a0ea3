#include "narrow/table.h"

#include <assert.h>

Tables tables_new(const Task *task) {
    Tables tables = {.combiner = {.task = task}};
    RESERVE(tables.store, SHORT_LIST);
    return tables;
}

void tables_free(Tables *tables) {
    RELEASE(tables->combiner.joins);
    RELEASE(tables->stack);
    RELEASE(tables->store);
    RELEASE(tables->partial);
    RELEASE(tables->other);
    RELEASE(tables->sums);
    RELEASE(tables->gathered);
}

Listing table_find(const Tables *tables, const Table *table, uint32_t layout) {
    const Outcome *const store = tables->store.items;
    size_t begin = table->begin;
    for (size_t end = table->end; begin < end;) {
        const size_t middle = begin + (end - begin) / 2;
        if (store[middle].layout < layout)
            begin = middle + 1;
        else
            end = middle;
    }
    size_t end = begin;
    while (end < table->end && store[end].layout == layout)
        end++;
    tables->combiner.task->run->work += WORK_PER_LOOKUP + (Work)(end - begin);
    return (Listing){store + begin, end - begin};
}

void tables_store(Tables *tables, const Outcomes *outcomes, uint32_t layout) {
    FOR_VECTOR (Outcome, outcome, *outcomes) {
        outcome.layout = layout;
        PUSH(tables->store, outcome);
    }
    tables->combiner.overflowed |= tables->store.count > MOST_STORED;
}

void tables_replace(Tables *tables, size_t count, Vertex parent, Places places) {
    assert(count <= tables->stack.count);
    const size_t from = tables->stack.count ? LAST(tables->stack).end : 0;
    const size_t length = tables->store.count - from;
    tables->stack.count -= count;
    const size_t to = tables->stack.count ? LAST(tables->stack).end : 0;
    memmove(tables->store.items + to, tables->store.items + from, length * sizeof(Outcome));
    tables->store.count = to + length;
    PUSH(tables->stack, (Table){to, to + length, parent, places});
}

void tables_merge(Tables *tables, bool all) {
    combiner_reset_limits(&tables->combiner);
    while (tables->stack.count > 1 && !tables->combiner.overflowed) {
        const Table upper = LAST(tables->stack);
        const Table lower = tables->stack.items[tables->stack.count - 2];
        if (upper.parent != lower.parent || upper.places != lower.places ||
            (!all && 2 * (upper.end - upper.begin) <= lower.end - lower.begin))
            return;
        for (size_t at = upper.begin; at < upper.end && !tables->combiner.overflowed;) {
            const uint32_t layout = tables->store.items[at].layout;
            const Listing own = table_find(tables, &upper, layout);
            at += own.count;
            outcomes_add(&tables->combiner, own, table_find(tables, &lower, layout), NO_PLACE,
                         &tables->sums);
            tables_store(tables, &tables->sums, layout);
        }
        tables_replace(tables, 2, upper.parent, upper.places);
    }
}
