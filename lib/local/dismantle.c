// Annealing over blocks, for `bounded` and `out-regular`: a deleted vertex returns, merges with
// the blocks that it can, and evicts its neighbours in the others. It carries the move of
// Galinier, Lemamou and Bouzidi (2013) over from single vertices to strong components.
#include "local/merger.h"
#include "local/searches.h"

#include <math.h>

typedef struct Dismantler {
    Blocks blocks;
    Merger merger;
    // Per deleted vertex: the loss that its return is expected to cause; infinite if it is invalid
    // on its own. Most vertices are far from returning, and need not be tried in every sweep.
    float *outlook;
} Dismantler;

static void *start(Walk *walk) {
    Dismantler *const self = NEW(Dismantler, 1);
    *self = (Dismantler){.blocks = blocks_new(walk), .outlook = NEW(float, walk->graph->n)};
    self->merger = merger_new(&self->blocks);
    for (Vertex v = 0; v < walk->graph->n; v++)
        self->outlook[v] = problem_allows_alone(walk->task->problem, walk->graph, v) ? 0 : INFINITY;
    return self;
}

static void finish(void *state) {
    Dismantler *const self = state;
    blocks_free(&self->blocks);
    merger_free(&self->merger);
    memory_free(self->outlook);
    memory_free(self);
}

// Between its one-way neighbours if there is room, and otherwise at or just past the extreme one
// of either side. The result may be out of range.
static Height choose_height(const Blocks *blocks, Vertex v) {
    Walk *const walk = blocks->walk;
    Height floor = NO_HEIGHT;
    Height below = TOP_HEIGHT - 1; // taking 1 wraps NO_HEIGHT out of the way
    FOR_SPAN (u, sides_only(&walk->sides, v, IN))
        floor = MAX(floor, blocks_height(blocks, u));
    FOR_SPAN (w, sides_only(&walk->sides, v, OUT))
        below = MIN(below, blocks_height(blocks, w) - 1);
    const uint64_t coins = random_next(&walk->random);
    walk->run->work += WORK_PER_NEIGHBOUR * (Work)span_length(sides_one_way(&walk->sides, v));
    if (floor >= below)
        return (coins & 1 ? floor : below) + (Height)(coins >> 1 & 1);
    const Span mates = sides_two_way(&walk->sides, v);
    const Vertex count = span_length(mates);
    const Vertex first = count ? random_below(&walk->random, count) : 0;
    for (Vertex i = 0; i < count; i++) {
        const Height height = blocks_height(blocks, mates.begin[(first + i) % count]);
        if (height != NO_HEIGHT)
            return MIN(MAX(height, floor + 1), below);
    }
    return coins & 1 ? floor + 1 : below;
}

// With one-way arcs a failure says little, as the next height may suit.
static bool place(Dismantler *self, Vertex v, float allowed) {
    const Height height = choose_height(&self->blocks, v);
    if (height == NO_HEIGHT || height == TOP_HEIGHT)
        return false;
    const bool placed = merger_plan(&self->merger, v, height, allowed);
    if (placed)
        merger_apply(&self->merger);
    const bool telling = !placed && !span_length(sides_one_way(&self->blocks.walk->sides, v));
    self->outlook[v] = telling ? MIN(self->merger.loss, BLEAKEST_OUTLOOK) : 0;
    return placed;
}

// The fewer neighbours a vertex has, the cheaper it is to try, and the sooner its outlook
// brightens.
static bool is_worth_trying(Dismantler *self, Vertex v, float allowed) {
    const float neighbours = (float)span_length(sides_all(&self->blocks.walk->sides, v));
    self->outlook[v] = MAX(OUTLOOK_MEMORY * self->outlook[v] - OUTLOOK_HOPE / (neighbours + 1), 0);
    return self->outlook[v] <= allowed;
}

static bool sweep(Dismantler *self, Cooling cooling) {
    Walk *const walk = self->blocks.walk;
    for (Vertex first = 0; first < walk->graph->n; first += NOISE_RUN) {
        const Vertex count = MIN(NOISE_RUN, walk->graph->n - first);
        const float temperature = walk_temperature(walk, cooling);
        const float *const noise = walk_noise(walk);
        for (Vertex i = 0; i < count; i++) {
            const Vertex v = first + i;
            if (!walk->deleted[v])
                continue;
            const float allowed =
                MAX(walk->weight[v] + temperature * (noise[i] - BLOCK_HESITATION), 0);
            if (is_worth_trying(self, v, allowed) && place(self, v, allowed)) {
                walk_flip(walk, v);
                walk_note(walk);
            }
            if (!walk_on(walk, 0))
                return false;
        }
        if (!walk_on(walk, count))
            return false;
    }
    return true;
}

// Moves only shift the walls between blocks. Deleting more vertices, those with many arcs the
// likeliest, lets new walls form; the needless ones return in the next sweep.
static void crack_blocks(Walk *walk) {
    const Graph *const graph = walk->graph;
    Vertex deleted = 0;
    for (Vertex v = 0; v < graph->n; v++)
        deleted += walk->deleted[v];
    const double cracks = CRACKS * deleted * (1 - walk->progress) * *walk_noise(walk);
    for (Vertex left = graph->m ? (Vertex)MIN(cracks, graph->n) : 0; left; left--) {
        const Vertex v = graph->side[OUT].ends[random_next(&walk->random) % graph->m];
        if (!walk->deleted[v] && graph_deletable(graph, v))
            walk_flip(walk, v);
    }
    walk->run->work += graph->n;
}

static void anneal(Dismantler *self, Cooling cooling, bool cracking) {
    Walk *const walk = self->blocks.walk;
    for (Work due = 0; walk_on(walk, 0);) {
        const Work before = walk->run->work;
        if (before >= due) {
            if (cracking)
                crack_blocks(walk);
            blocks_arrange(&self->blocks);
            due = walk->run->work +
                  (Work)(BLOCK_MOVES_PER_REORDER * (double)(walk->run->work - before));
        }
        if (walk->run->stopped || !sweep(self, cooling))
            break;
        walk_harvest(walk);
    }
}

static void run(void *state) {
    anneal(state, BLOCK_COOLING, false);
}

static void *start_cracking(Walk *walk) {
    return walk->task->problem.size_limit > WEIGHTING_SIZE_LIMIT ? start(walk) : NULL;
}

// It may end just after a crack, and annealing is slow to recover from that.
static void run_cracking(void *state) {
    Dismantler *const self = state;
    anneal(self, CRACKING_COOLING, true);
    walk_jump(self->blocks.walk, self->blocks.walk->record);
}

static void run_polishing(void *state) {
    anneal(state, POLISH_COOLING, false);
}

const LocalSearch BLOCK_ANNEALING = {start, run, finish};
const LocalSearch BLOCK_CRACKING = {start_cracking, run_cracking, finish};
const LocalSearch BLOCK_POLISHING = {start, run_polishing, finish};
