#include "local/blocks.h"

#include "base/leaders.h"

#include <assert.h>

Blocks blocks_new(Walk *walk) {
    const Vertex n = walk->graph->n;
    Blocks blocks = {.walk = walk,
                     .block = NEW(Block, n),
                     .next = NEW(Vertex, n),
                     .previous = NEW(Vertex, n),
                     .height = NEW_ZEROED(Height, (size_t)n + 1),
                     .tally = NEW_ZEROED(Tally, (size_t)n + 1),
                     .components = components_new(n)};
    RESERVE(blocks.spare, n);
    blocks.reorder = reorder_new(walk, blocks.height, blocks.block, blocks.next);
    return blocks;
}

void blocks_free(Blocks *blocks) {
    memory_free(blocks->block);
    memory_free(blocks->next);
    memory_free(blocks->previous);
    memory_free(blocks->height);
    memory_free(blocks->tally);
    RELEASE(blocks->spare);
    components_free(&blocks->components);
    reorder_free(&blocks->reorder);
}

Block blocks_open(Blocks *blocks, Height height) {
    const Block block = POP(blocks->spare);
    assert(block != NO_BLOCK && height != NO_HEIGHT && height < TOP_HEIGHT);
    blocks->height[block] = height;
    blocks->tally[block] = (Tally){0};
    return block;
}

static void count_member(Blocks *blocks, Vertex v, Tally *tally, int32_t sign) {
    tally->members += sign;
    tally->one_way += span_length(sides_one_way(&blocks->walk->sides, v)) ? sign : 0;
    tally->load += sign * blocks->walk->graph->size[v];
}

void blocks_join(Blocks *blocks, Vertex v, Block block) {
    Tally *const tally = &blocks->tally[block];
    assert(blocks->block[v] == NO_BLOCK && block != NO_BLOCK);
    if (!tally->members)
        tally->first = blocks->previous[v] = v;
    const Vertex last = blocks->previous[tally->first];
    blocks->previous[v] = last;
    blocks->next[v] = tally->first;
    blocks->next[last] = blocks->previous[tally->first] = v;
    blocks->block[v] = block;
    count_member(blocks, v, tally, 1);
}

void blocks_leave(Blocks *blocks, Vertex v) {
    Tally *const tally = &blocks->tally[blocks->block[v]];
    assert(tally->members > 0 && blocks->previous[blocks->next[v]] == v);
    tally->first = blocks->next[blocks->previous[v]] = blocks->next[v];
    blocks->previous[blocks->next[v]] = blocks->previous[v];
    count_member(blocks, v, tally, -1);
    if (!tally->members)
        blocks->spare.items[blocks->spare.count++] = blocks->block[v];
    blocks->block[v] = NO_BLOCK;
}

static void dissolve(Blocks *blocks) {
    CLEAR(blocks->spare);
    for (Vertex v = blocks->walk->graph->n; v-- > 0;) {
        blocks->spare.items[blocks->spare.count++] = v + 1;
        blocks->block[v] = NO_BLOCK;
    }
}

static void arrange_in_order(Blocks *blocks) {
    Walk *const walk = blocks->walk;
    Components *const components = &blocks->components;
    if (!components_search(components, walk->graph, walk->deleted, walk->run))
        return;
    const Height step = TOP_HEIGHT / ((Height)components->count + 1);
    for (Vertex c = 0; c < components->count && !run_spend(walk->run, WORK_PER_NEIGHBOUR); c++) {
        const Block block = blocks_open(blocks, (Height)(components->count - c) * step);
        FOR_SPAN (v, components_members(components, c))
            blocks_join(blocks, v, block);
    }
    Vertices *const roots = &blocks->reorder.roots;
    CLEAR(*roots);
    for (Vertex v = walk->graph->n; v-- > 0;) {
        roots->items[roots->count] = v;
        roots->count += walk->deleted[v];
    }
    reorder_heights(&blocks->reorder);
}

// Without one-way arcs any order will do, and uniting sets reads the graph in the order of memory,
// which is much faster than a search. The lowest vertex of a set leads it.
static void arrange_two_way(Blocks *blocks) {
    Walk *const walk = blocks->walk;
    const Vertex n = walk->graph->n;
    Vertex *const leader = blocks->components.label;
    for (Vertex v = 0; v < n; v++) {
        if (walk->deleted[v])
            continue;
        const Span neighbours = sides_two_way(&walk->sides, v);
        Vertex own = leader[v] = v;
        FOR_SPAN (w, neighbours)
            if (w < v && !walk->deleted[w]) {
                const Vertex other = leader_of(leader, w);
                leader[MAX(own, other)] = MIN(own, other);
                own = MIN(own, other);
            }
        if (run_spend(walk->run, WORK_PER_VISIT + WORK_PER_NEIGHBOUR * span_length(neighbours)))
            return;
    }
    const Height step = TOP_HEIGHT / ((Height)n + 1);
    for (Vertex v = 0; v < n; v++)
        if (!walk->deleted[v])
            blocks_join(blocks, v,
                        leader[v] == v ? blocks_open(blocks, (Height)(v + 1) * step)
                                       : blocks->block[leader[v]]);
}

void blocks_arrange(Blocks *blocks) {
    dissolve(blocks);
    (blocks->walk->sides.one_way_arcs ? arrange_in_order : arrange_two_way)(blocks);
}
