// Graphs with a known optimum k. The vertices stand in a hidden order, cut into blocks that may
// stay: single vertices and short cycles. Arcs between blocks lead forwards, except into the first
// k vertices, so deleting those is a solution. Each block lies on one of k disjoint lanes, closed
// walks that may not stay, so no solution is smaller.
#include "generate.h"

enum { LONGEST_CYCLE = 4 };             // of a block, where the problem sets no limit
static const double CYCLE_SHARE = 0.25; // of the blocks

static Vertex largest_block(Problem problem) {
    return problem.kind == ACYCLIC   ? 1
           : problem.kind == BOUNDED ? problem.size_limit
                                     : LONGEST_CYCLE;
}

const char *planted_objection(const Recipe *recipe) {
    const int64_t k = recipe->optimum;
    const int64_t n = recipe->n;
    const int64_t block = largest_block(recipe->problem);
    if (!k)
        return "a planted graph needs -k";
    if (recipe->two_way > 0)
        return "a planted graph takes no --two-way";
    if (n < k * (1 + block))
        return "too few vertices to plant this optimum";
    if (recipe->m < n + k + (block > 1 ? n / 2 : 0))
        return "too few arcs to plant this optimum";
    return NULL;
}

// Lane i begins with vertex i and then a block of the largest size, which starts here.
static Vertex gate(const Recipe *recipe, Vertex lane) {
    return recipe->optimum + lane * largest_block(recipe->problem);
}

// Under `eulerian` a gate keeps its two in-arcs and one out-arc, all in its lane. Otherwise other
// lanes might balance a lane that lost nothing.
static bool shut(const Recipe *recipe, Vertex v) {
    return recipe->problem.kind == EULERIAN && v >= gate(recipe, 0) &&
           v < gate(recipe, recipe->optimum) && (v - gate(recipe, 0)) % LONGEST_CYCLE == 0;
}

static Vertex block_size(Draft *draft, Vertex room) {
    const Vertex largest = MIN(room, largest_block(draft->recipe->problem));
    if (largest == 1 || !random_chance(&draft->random, CYCLE_SHARE))
        return 1;
    return 2 + random_below(&draft->random, largest - 1);
}

// Returns, per vertex, the first vertex after its block.
static Vertex *lay_lanes(Draft *draft) {
    const Recipe *const recipe = draft->recipe;
    const Vertex k = recipe->optimum;
    Vertex *const after = NEW(Vertex, recipe->n);
    Vertex *const last = NEW(Vertex, k);
    for (Vertex lane = 0; lane < k; lane++) {
        last[lane] = lane;
        after[lane] = k;
    }
    for (Vertex first = k, blocks = 0; first < recipe->n; first = after[first], blocks++) {
        const Vertex lane = blocks < k ? blocks : random_below(&draft->random, k);
        const Vertex size =
            blocks < k ? largest_block(recipe->problem) : block_size(draft, recipe->n - first);
        for (Vertex v = first; v < first + size; v++) {
            draft_add(draft, last[lane], v);
            last[lane] = v;
            after[v] = first + size;
        }
        draft_add(draft, last[lane], first);
    }
    for (Vertex lane = 0; lane < k; lane++) {
        draft_add(draft, last[lane], lane);
        PUSH(draft->planted, (Arc){last[lane], lane});
        if (k > 1) // a ring through all lanes makes the graph strong
            draft_add(draft, lane, gate(recipe, (lane + 1) % k + 1) - 1);
    }
    memory_free(last);
    return after;
}

// An arc from a uniform tail to one of the next `span` vertices beyond its block.
static void draw_forward(Draft *draft, const Vertex *after, Vertex span) {
    const Recipe *const recipe = draft->recipe;
    const Vertex tail = random_below(&draft->random, recipe->n);
    const Vertex room = MIN(span, recipe->n - after[tail]);
    const Vertex head = room ? after[tail] + random_below(&draft->random, room) : tail;
    draft_add(draft, tail, shut(recipe, tail) || shut(recipe, head) ? tail : head);
}

// An arc from one of the last `span` vertices to a planted one.
static void draw_backward(Draft *draft, Vertex span) {
    const Recipe *const recipe = draft->recipe;
    const Vertex tail = recipe->n - 1 - random_below(&draft->random, span);
    const Vertex head = random_below(&draft->random, recipe->optimum);
    draft_add(draft, tail, shut(recipe, tail) ? tail : head);
}

void draw_planted(Draft *draft) {
    const Recipe *const recipe = draft->recipe;
    const Vertex span = recipe->span ? MIN(recipe->span, recipe->n) : recipe->n;
    // Planted vertices get their fair share of the heads, and so an ordinary degree.
    const double backward = recipe->on_arcs ? 0 : (double)recipe->optimum / recipe->n;
    Vertex *const after = lay_lanes(draft);
    while (draft_hungry(draft))
        if (random_chance(&draft->random, backward))
            draw_backward(draft, span);
        else
            draw_forward(draft, after, span);
    memory_free(after);
}
