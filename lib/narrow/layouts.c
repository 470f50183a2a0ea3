// One step of the dynamic program: every layout of a bag, with its children's outcomes for it.
#include "base/bits.h"
#include "narrow/table.h"

// The groups have the heights 2, 4, 6 and so on. A layout is built by inserting one place after
// the other: deleted, at a group's height, or at an odd height, which opens a group there. These
// choices are the digits of its code.
enum { DELETED = 0, DIGIT_BITS = 4 };

typedef struct Layout {
    uint8_t height[MOST_BAG];
    int groups;
    uint32_t code;
} Layout;

typedef struct Step {
    Tables *tables;
    const Graph *graph;
    Problem problem;
    int last; // the place of the vertex to eliminate
    Vertex members[MOST_BAG];
    const Bag *bags;
    bool unordered; // no arc joins two groups, so they stand in the order in which they opened
    Vertex arcs[2][MOST_BAG]; // per side: between the last and each place, its own included
    bool may_stay;            // the last, with its loops
    size_t children;          // at the top of the stack
} Step;

static int first_of_group(const Layout *layout, int place) {
    int first = 0;
    while (layout->height[first] != layout->height[place])
        first++;
    return first;
}

// The code of the layout that these places have among themselves.
static uint32_t code_within(const Layout *layout, Places places) {
    uint32_t code = 0;
    Word seen = 0;
    for (Word rest = places; rest; rest &= rest - 1) {
        const int height = layout->height[word_first(rest)];
        code <<= DIGIT_BITS;
        if (height == DELETED)
            continue;
        const Word bit = word_bit(height);
        code |= (uint32_t)(2 * word_count(seen & (bit - 1)) + (seen & bit ? 2 : 1));
        seen |= bit;
    }
    return code;
}

static uint32_t unordered_code_within(const Layout *layout, Places places) {
    uint8_t height_within[2 * MOST_BAG + 1] = {0};
    uint32_t code = 0;
    uint8_t top = 0;
    for (Word rest = places; rest; rest &= rest - 1) {
        const int height = layout->height[word_first(rest)];
        const bool opens = height != DELETED && !height_within[height];
        if (opens)
            height_within[height] = top += 2;
        code = code << DIGIT_BITS | (uint32_t)(height_within[height] - opens);
    }
    return code;
}

// What the last vertex itself costs, and adds to the loads.
static Outcome own_outcome(const Step *step, const Layout *layout) {
    const int last = step->last;
    const Vertex v = step->members[last];
    const ProblemKind kind = step->problem.kind;
    if (layout->height[last] == DELETED)
        return (Outcome){.cost = step->graph->cost[v], .trace = ~v};
    Outcome outcome = {0};
    if (kind == BOUNDED)
        outcome.load[first_of_group(layout, last)] =
            MIN(step->graph->size[v], step->problem.size_limit);
    for (int place = 0; place <= last && (kind == OUT_REGULAR || kind == EULERIAN); place++) {
        if (layout->height[place] != layout->height[last])
            continue;
        const Vertex out = step->arcs[OUT][place];
        const Vertex in = step->arcs[IN][place];
        outcome.load[last] += kind == EULERIAN ? out - in : out;
        if (place < last)
            outcome.load[place] += kind == EULERIAN ? in - out : in;
    }
    return outcome;
}

// Lists in `other` a child's outcomes for this layout, with their loads at the places of this bag.
static void fetch(const Step *step, const Layout *layout, const Table *child) {
    Tables *const tables = step->tables;
    const uint32_t code =
        (step->unordered ? unordered_code_within : code_within)(layout, child->places);
    const Listing found = table_find(tables, child, code);
    CLEAR(tables->other);
    for (size_t i = 0; i < found.count; i++) {
        Outcome moved = {.cost = found.items[i].cost, .trace = found.items[i].trace};
        const int32_t *load = found.items[i].load;
        for (Word rest = child->places; rest; rest &= rest - 1) {
            const int place = word_first(rest);
            moved.load[step->problem.kind == BOUNDED ? first_of_group(layout, place) : place] +=
                *load++;
        }
        PUSH(tables->other, moved);
    }
    if (found.count > 1)
        outcomes_tidy(&tables->combiner, &tables->other);
}

// The scope takes its part of each group's size.
static void set_limits(const Step *step, const Layout *layout) {
    Combiner *const combiner = &step->tables->combiner;
    combiner_reset_limits(combiner);
    for (int place = 0; place < step->last && step->problem.kind == BOUNDED; place++) {
        int32_t *const most = &combiner->most_load[first_of_group(layout, place)];
        *most = MAX(*most - step->graph->size[step->members[place]], 0);
    }
}

// Adds the outcomes of a whole layout to `gathered`, less the load of the last place.
static void gather(const Step *step, const Layout *layout) {
    Tables *const tables = step->tables;
    const bool balances = step->problem.kind == EULERIAN;
    set_limits(step, layout);
    CLEAR(tables->partial);
    PUSH(tables->partial, own_outcome(step, layout));
    for (size_t left = step->children; left && tables->partial.count; left--) {
        fetch(step, layout, &tables->stack.items[tables->stack.count - left]);
        outcomes_add(&tables->combiner, listing_of(&tables->partial), listing_of(&tables->other),
                     balances && left == 1 ? step->last : NO_PLACE, &tables->sums);
        SWAP(Outcomes, tables->partial, tables->sums);
    }
    FOR_VECTOR (Outcome, outcome, tables->partial) {
        bool fits = !balances || !outcome.load[step->last];
        for (int place = 0; place <= step->last; place++)
            fits &= outcome.load[place] <= tables->combiner.most_load[place];
        outcome.load[step->last] = 0;
        if (fits)
            PUSH(tables->gathered, outcome);
    }
}

static bool may_join(const Step *step, const Layout *layout, int place, int height) {
    if (step->problem.kind != BOUNDED)
        return step->problem.kind != ACYCLIC;
    int64_t size = step->graph->size[step->members[place]];
    for (int other = 0; other < place; other++)
        size += layout->height[other] == height ? step->graph->size[step->members[other]] : 0;
    return size <= step->problem.size_limit;
}

static Layout inserted(Layout layout, int place, int height) {
    const bool opens = height % 2;
    for (int other = 0; opens && other < place; other++)
        if (layout.height[other] > height)
            layout.height[other] += 2;
    layout.height[place] = (uint8_t)(height + opens);
    layout.groups += opens;
    layout.code = layout.code << DIGIT_BITS | (uint32_t)height;
    return layout;
}

// The heights that the arcs between this place and the earlier ones leave it. A bag knows the arcs
// to its scope, which holds all earlier places.
static void find_range(const Step *step, const Layout *layout, int place, int *low, int *high) {
    const Bag *const bag = &step->bags[step->members[place]];
    *low = 1;
    *high = place < step->last || step->may_stay ? 2 * layout->groups + 1 : 0;
    for (int other = 0; other < place; other++) {
        const int height = layout->height[other];
        const int there = bag_place(bag, step->members[other]);
        if (height != DELETED && bag->joined[IN] >> there & 1)
            *low = MAX(*low, height);
        if (height != DELETED && bag->joined[OUT] >> there & 1)
            *high = MIN(*high, height);
    }
}

// Tries all layouts that extend this one of the earlier places, by rising code.
static void extend(const Step *step, Layout layout, int place) {
    Tables *const tables = step->tables;
    tables->combiner.overflowed |= run_spend(tables->combiner.task->run, WORK_PER_LAYOUT);
    if (tables->combiner.overflowed)
        return;
    if (place > step->last) {
        gather(step, &layout);
        return;
    }
    if (graph_deletable(step->graph, step->members[place]))
        extend(step, inserted(layout, place, DELETED), place + 1);
    int low = 0;
    int high = 0;
    find_range(step, &layout, place, &low, &high);
    for (int height = low; height <= high; height++)
        if (height % 2 ? !step->unordered || height > 2 * layout.groups
                       : may_join(step, &layout, place, height))
            extend(step, inserted(layout, place, height), place + 1);
    if (place == step->last) {
        outcomes_tidy(&tables->combiner, &tables->gathered);
        tables_store(tables, &tables->gathered, layout.code);
        CLEAR(tables->gathered);
    }
}

void tables_eliminate(Tables *tables, const Elimination *elimination, Vertex v) {
    const Task *const task = tables->combiner.task;
    const Bag *const bag = &elimination->bags[v];
    Step step = {.tables = tables,
                 .graph = task->graph,
                 .problem = task->problem,
                 .last = bag->width,
                 .bags = elimination->bags,
                 .unordered = elimination->two_way,
                 .may_stay = problem_allows_alone(task->problem, task->graph, v)};
    memcpy(step.members, bag->scope, bag->width * sizeof(Vertex));
    step.members[step.last] = v;
    for (Side side = OUT; side <= IN; side++)
        FOR_SPAN (w, graph_neighbours(task->graph, v, side))
            step.arcs[side][bag_place(bag, w)] += w == v || bag_place(bag, w) < bag->width;
    while (step.children < tables->stack.count &&
           tables->stack.items[tables->stack.count - 1 - step.children].parent == v)
        step.children++;
    extend(&step, (Layout){0}, 0);
    tables_replace(tables, step.children, bag_parent(bag), bag->in_parent);
}
