#include "local/merger.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

Merger merger_new(Blocks *blocks) {
    const Vertex n = blocks->walk->graph->n;
    return (Merger){.blocks = blocks,
                    .walk = blocks->walk,
                    .slot = NEW_ZEROED(int32_t, (size_t)n + 1),
                    .joined = marks_new(n + 1),
                    .doomed = marks_new(n)};
}

void merger_free(Merger *merger) {
    RELEASE(merger->contacts);
    RELEASE(merger->touches);
    RELEASE(merger->group);
    RELEASE(merger->victims);
    memory_free(merger->slot);
    marks_free(&merger->joined);
    marks_free(&merger->doomed);
}

// Notes the neighbours whose heights are from `low` to `high`.
static void touch(Merger *merger, Span neighbours, Height low, Height high) {
    const Blocks *const blocks = merger->blocks;
    FOR_SPAN (w, neighbours) {
        const Block block = blocks->block[w];
        if (blocks->height[block] - low > high - low)
            continue;
        size_t slot = (size_t)merger->slot[block];
        if (slot >= merger->contacts.count || merger->contacts.items[slot].block != block) {
            slot = merger->contacts.count;
            merger->slot[block] = (int32_t)slot;
            PUSH(merger->contacts, (Contact){.block = block, .first = -1});
        }
        Contact *const contact = &merger->contacts.items[slot];
        PUSH(merger->touches, (Touch){w, contact->first});
        contact->first = (int32_t)merger->touches.count - 1;
        contact->weight += merger->walk->weight[w];
    }
}

static bool counts_size(const Merger *merger) {
    return merger->walk->task->problem.kind == BOUNDED;
}

static void list_contacts(Merger *merger) {
    Walk *const walk = merger->walk;
    const Vertex v = merger->vertex;
    CLEAR(merger->contacts);
    CLEAR(merger->touches);
    touch(merger, sides_two_way(&walk->sides, v), 1, TOP_HEIGHT);
    touch(merger, sides_only(&walk->sides, v, OUT), 1, merger->height);
    touch(merger, sides_only(&walk->sides, v, IN), merger->height, TOP_HEIGHT);
    for (size_t i = 0; i < merger->contacts.count; i++) {
        Contact *const contact = &merger->contacts.items[i];
        const double load = merger->blocks->tally[contact->block].load + 0.5;
        contact->urgency = (float)(contact->weight * (1 + random_unit(&walk->random)) / load);
    }
    walk->run->work += WORK_PER_NEIGHBOUR * (Work)span_length(sides_all(&walk->sides, v)) +
                       WORK_PER_VISIT * (Work)(2 + merger->contacts.count);
}

static int most_urgent_first(const void *a, const void *b) {
    const Contact *const first = a;
    const Contact *const second = b;
    if (first->urgency != second->urgency)
        return first->urgency > second->urgency ? -1 : 1;
    return first->block - second->block;
}

static void sort_contacts(Merger *merger) {
    Contact *const items = merger->contacts.items;
    if (merger->contacts.count > SHORT_LIST) {
        qsort(items, merger->contacts.count, sizeof *items, most_urgent_first);
        merger->walk->run->work += WORK_PER_HEAP_STEP * (Work)merger->contacts.count;
        return;
    }
    for (size_t i = 1; i < merger->contacts.count; i++)
        for (size_t at = i; at && items[at - 1].urgency < items[at].urgency; at--)
            SWAP(Contact, items[at - 1], items[at]);
}

static void doom(Merger *merger, Vertex v) {
    if (!mark_new(&merger->doomed, v))
        return;
    PUSH(merger->victims, v);
    merger->loss += merger->walk->weight[v];
}

static void join(Merger *merger, Block block) {
    if (!mark_new(&merger->joined, block))
        return;
    PUSH(merger->group, block);
    merger->load += merger->blocks->tally[block].load;
}

// A block that comes to the new height drags along those that it would pass and has arcs with.
static void join_followers(Merger *merger, Block block) {
    const Blocks *const blocks = merger->blocks;
    const Side side = blocks->height[block] < merger->height ? OUT : IN;
    const Height low = side == OUT ? 1 : merger->height;
    const Height high = side == OUT ? merger->height : TOP_HEIGHT;
    FOR_MEMBERS(v, blocks, block) {
        const Span neighbours = sides_only(&merger->walk->sides, v, side);
        FOR_SPAN (w, neighbours)
            if (blocks_height(blocks, w) - low <= high - low && !marked(&merger->doomed, w))
                join(merger, blocks->block[w]);
        merger->walk->run->work += WORK_PER_VISIT + WORK_PER_NEIGHBOUR * span_length(neighbours);
    }
}

// Fails if the group gets too large to examine, or to trim by `slack` vertices.
static bool join_closure(Merger *merger, Block first, float slack) {
    const Blocks *const blocks = merger->blocks;
    const double most = counts_size(merger) ? merger->walk->task->problem.size_limit + (double)slack
                                            : merger->load + CLOSURE_MEMBERS;
    Vertex scanned = 0;
    size_t at = merger->group.count;
    for (join(merger, first); at < merger->group.count && merger->load <= most; at++) {
        const Block block = merger->group.items[at];
        if (!blocks->tally[block].one_way || blocks->height[block] == merger->height)
            continue;
        if ((scanned += blocks->tally[block].members) > CLOSURE_MEMBERS)
            return false;
        join_followers(merger, block);
    }
    return merger->load <= most;
}

// Dooms members of the contact's block until the group is within the size limit.
static bool trim_size(Merger *merger, const Contact *contact, float most_loss) {
    Walk *const walk = merger->walk;
    const Blocks *const blocks = merger->blocks;
    const Size limit = walk->task->problem.size_limit;
    if (merger->load <= limit)
        return true;
    const Vertex members = MIN(blocks->tally[contact->block].members, TRIM_MEMBERS);
    Vertex v = merger->touches.items[contact->first].vertex;
    for (Vertex skip = random_below(&walk->random, members); skip; skip--)
        v = blocks->next[v];
    for (Vertex left = members; left && merger->load > limit; left--, v = blocks->next[v]) {
        if (marked(&merger->doomed, v) || merger->loss + walk->weight[v] > most_loss)
            continue;
        doom(merger, v);
        merger->load -= walk->graph->size[v];
    }
    walk->run->work += WORK_PER_NEIGHBOUR * (Work)members;
    return merger->load <= limit;
}

static bool in_group(const Merger *merger, Vertex v) {
    return v == merger->vertex ||
           (marked(&merger->joined, merger->blocks->block[v]) && !marked(&merger->doomed, v));
}

// While v has two arcs into the group, dooms it or one of their heads.
static bool trim_fork(Merger *merger, Vertex v, float most_loss) {
    Walk *const walk = merger->walk;
    const Span heads = graph_neighbours(walk->graph, v, OUT);
    while (in_group(merger, v)) {
        Vertex fork[3] = {v};
        int32_t count = 1;
        FOR_SPAN (w, heads)
            if (count < 3 && in_group(merger, w))
                fork[count++] = w;
        walk->run->work += WORK_PER_VISIT + WORK_PER_NEIGHBOUR * (Work)span_length(heads);
        if (count < 3)
            break;
        int32_t pick = random_below(&walk->random, 3);
        for (; count; count--, pick = (pick + 1) % 3)
            if (fork[pick] != merger->vertex &&
                merger->loss + walk->weight[fork[pick]] <= most_loss)
                break;
        if (!count)
            return false;
        doom(merger, fork[pick]);
    }
    return true;
}

static bool trim_forks(Merger *merger, float most_loss) {
    if (!trim_fork(merger, merger->vertex, most_loss))
        return false;
    FOR_VECTOR (Block, block, merger->group)
        FOR_MEMBERS(v, merger->blocks, block)
    if (!trim_fork(merger, v, most_loss))
        return false;
    return true;
}

// Merges the contact's block, if that takes no more victims than to do without it.
static bool absorb(Merger *merger, const Contact *contact, float allowed) {
    const size_t blocks = merger->group.count;
    const size_t victims = merger->victims.count;
    const Size load = merger->load;
    const float loss = merger->loss;
    const bool ties_win = random_chance(&merger->walk->random, TRIM_CHANCE);
    const float most_loss = MIN(allowed, loss + contact->weight * (ties_win ? 1 : 0.999F));
    if (join_closure(merger, contact->block, most_loss - loss) &&
        (counts_size(merger) ? trim_size(merger, contact, most_loss)
                             : trim_forks(merger, most_loss)))
        return true;
    while (merger->group.count > blocks)
        unmark(&merger->joined, POP(merger->group));
    while (merger->victims.count > victims)
        unmark(&merger->doomed, POP(merger->victims));
    merger->load = load;
    merger->loss = loss;
    return false;
}

// What the contacts from `first` on would add to the loss, if each block merged that still fits.
static float further_loss(const Merger *merger, size_t first) {
    Size room = merger->walk->task->problem.size_limit - merger->load;
    float loss = 0;
    for (size_t i = first; i < merger->contacts.count && counts_size(merger); i++) {
        const Contact *const contact = &merger->contacts.items[i];
        const Size load = merger->blocks->tally[contact->block].load;
        loss += load <= room ? 0 : MIN(contact->weight, (float)(load - room));
        room -= load <= room ? load : 0;
    }
    return loss;
}

bool merger_plan(Merger *merger, Vertex v, Height height, float allowed) {
    merger->vertex = v;
    merger->height = height;
    merger->load = merger->walk->graph->size[v];
    merger->loss = 0;
    CLEAR(merger->group);
    CLEAR(merger->victims);
    marks_clear(&merger->joined);
    marks_clear(&merger->doomed);
    list_contacts(merger);
    sort_contacts(merger);
    size_t i = 0;
    for (; i < merger->contacts.count && merger->loss <= allowed; i++) {
        const Contact *const contact = &merger->contacts.items[i];
        merger->walk->run->work += WORK_PER_VISIT;
        if (marked(&merger->joined, contact->block) || absorb(merger, contact, allowed))
            continue;
        for (int32_t at = contact->first; at >= 0; at = merger->touches.items[at].next)
            doom(merger, merger->touches.items[at].vertex);
    }
    merger->loss += further_loss(merger, i);
    return merger->loss <= allowed;
}

void merger_apply(Merger *merger) {
    Blocks *const blocks = merger->blocks;
    FOR_VECTOR (Vertex, victim, merger->victims) {
        blocks_leave(blocks, victim);
        walk_flip(merger->walk, victim);
    }
    Block largest = NO_BLOCK;
    Vertex most = 0;
    FOR_VECTOR (Block, block, merger->group)
        if (blocks->tally[block].members > most)
            most = blocks->tally[largest = block].members;
    Work moved = 2 + (Work)merger->victims.count;
    FOR_VECTOR (Block, block, merger->group) {
        for (; block != largest && blocks->tally[block].members; moved++) {
            const Vertex member = blocks->tally[block].first;
            blocks_leave(blocks, member);
            blocks_join(blocks, member, largest);
        }
    }
    largest = most ? largest : blocks_open(blocks, merger->height);
    blocks->height[largest] = merger->height;
    blocks_join(blocks, merger->vertex, largest);
    assert(!counts_size(merger) || !most ||
           blocks->tally[largest].load <= merger->walk->task->problem.size_limit);
    merger->walk->run->work += WORK_PER_VISIT * moved;
}
