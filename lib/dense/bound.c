// A solution keeps at most one vertex of each two-way clique in a partition. It keeps one fewer for
// each disjoint group of cliques in which keeping one of each is shown to close a cycle.
#include "dense/board.h"

typedef struct Bounder {
    const Board *board;
    Set two_way[BOARD_VERTICES];

    Set cliques[BOARD_VERTICES];
    int32_t clique_count;
    int32_t clique_of[BOARD_VERTICES];
    Set unused;                     // the vertices of the cliques that are in no group yet
    Vertex singles[BOARD_VERTICES]; // cliques of one, the most promising first
    int32_t single_count;

    // One trial, which keeps vertices for as long as it has no choice.
    Set kept, possible;
    Set reach[2][BOARD_VERTICES]; // per side and kept vertex: all it is joined to through kept ones
    Set kept_before[BOARD_VERTICES]; // per impossible vertex: those that closed a cycle with it
    Vertex forced[BOARD_VERTICES];   // the last possible vertex of a clique
    int32_t forced_count;
} Bounder;

// Lists the open vertices by rising two-way degree, and returns their number.
static int32_t sort_by_degree(Bounder *bounder, Vertex *order) {
    int32_t degree[BOARD_VERTICES];
    int32_t start[BOARD_VERTICES + 1] = {0};
    FOR_SET (v, bounder->board->open) {
        bounder->two_way[v] = board_two_way(bounder->board, v);
        degree[v] = set_count(bounder->two_way[v]);
        start[degree[v] + 1]++;
    }
    const int32_t count = set_count(bounder->board->open);
    for (int32_t d = 1; d < count; d++)
        start[d] += start[d - 1];
    FOR_SET (v, bounder->board->open)
        order[start[degree[v]]++] = v;
    return count;
}

// The candidate that leaves the most others, and then has the fewest chances elsewhere.
static Vertex best_candidate(const Bounder *bounder, Set candidates, Set free) {
    Vertex best = NO_VERTEX;
    int32_t best_score = INT32_MIN;
    FOR_SET (v, candidates) {
        const int32_t score = BOARD_VERTICES * set_count(both(bounder->two_way[v], candidates)) -
                              set_count(both(bounder->two_way[v], free));
        if (score > best_score) {
            best_score = score;
            best = v;
        }
    }
    return best;
}

static void partition(Bounder *bounder) {
    Vertex order[BOARD_VERTICES] = {0};
    const int32_t count = sort_by_degree(bounder, order);
    Set free = bounder->unused = bounder->board->open;
    bounder->clique_count = bounder->single_count = 0;
    for (int32_t i = 0; i < count; i++) {
        if (!set_has(free, order[i]))
            continue;
        Set clique = {0};
        Set candidates = free;
        for (Vertex v = order[i]; v != NO_VERTEX; v = best_candidate(bounder, candidates, free)) {
            clique = either(clique, set_of(v));
            candidates = both(candidates, bounder->two_way[v]);
            bounder->clique_of[v] = bounder->clique_count;
        }
        if (!set_any(set_rest(clique)))
            bounder->singles[bounder->single_count++] = order[i];
        bounder->cliques[bounder->clique_count++] = clique;
        free = except(free, clique);
    }
}

// The other vertices of a shortest cycle through v within a set, which must hold one.
static Set shortest_cycle(const Board *board, Vertex v, Set within) {
    Set layers[BOARD_VERTICES];
    int32_t depth = 0;
    Set front = both(board->side[OUT][v], within);
    while (!set_any(both(front, board->side[IN][v]))) {
        layers[depth++] = front;
        within = except(within, front);
        Set next = {0};
        FOR_SET (u, front)
            next = either(next, board->side[OUT][u]);
        front = both(next, within);
    }
    Vertex u = set_first(both(front, board->side[IN][v]));
    Set cycle = set_of(u);
    while (depth) {
        u = set_first(both(layers[--depth], board->side[IN][u]));
        cycle = either(cycle, set_of(u));
    }
    return cycle;
}

// Sets aside a clique that has no possible vertex left, and all that led there.
static void form_group(Bounder *bounder, Set clique) {
    Set group = clique;
    for (Set unexplained = clique; set_any(unexplained);) {
        const Vertex v = set_first(unexplained);
        unexplained = set_rest(unexplained);
        FOR_SET (u, except(shortest_cycle(bounder->board, v, bounder->kept_before[v]), group)) {
            const Set members = bounder->cliques[bounder->clique_of[u]];
            group = either(group, members);
            unexplained = either(unexplained, except(members, set_of(u)));
        }
    }
    bounder->unused = except(bounder->unused, group);
}

// Keeps v, and returns the vertices that become impossible by it.
static Set try_keeping(Bounder *bounder, Vertex v) {
    Set reach[2];
    for (Side side = OUT; side <= IN; side++) {
        reach[side] = bounder->board->side[side][v];
        FOR_SET (u, both(reach[side], bounder->kept))
            reach[side] = either(reach[side], bounder->reach[side][u]);
    }
    for (Side side = OUT; side <= IN; side++) {
        bounder->reach[side][v] = reach[side];
        FOR_SET (u, both(reach[opposite(side)], bounder->kept))
            bounder->reach[side][u] = either(bounder->reach[side][u], reach[side]);
    }
    bounder->kept = either(bounder->kept, set_of(v));
    const Set lost = both(both(reach[OUT], reach[IN]), bounder->possible);
    bounder->possible = except(bounder->possible, lost);
    FOR_SET (w, lost)
        bounder->kept_before[w] = bounder->kept;
    return lost;
}

// Keeps a single and all that it forces, and tells whether that has formed a group.
static bool propagate(Bounder *bounder, Vertex single) {
    bounder->forced[0] = single;
    bounder->forced_count = 1;
    for (int32_t next = 0; next < bounder->forced_count; next++) {
        const Vertex v = bounder->forced[next];
        if (set_has(bounder->kept, v))
            continue;
        FOR_SET (w, try_keeping(bounder, v)) {
            const Set clique = bounder->cliques[bounder->clique_of[w]];
            const Set left = both(clique, bounder->possible);
            if (!set_any(left)) {
                form_group(bounder, clique);
                return true;
            }
            if (!set_any(set_rest(left)))
                bounder->forced[bounder->forced_count++] = set_first(left);
        }
    }
    return false;
}

static bool find_group(Bounder *bounder) {
    bounder->kept = (Set){0};
    bounder->possible = bounder->unused;
    for (int32_t i = 0; i < bounder->single_count; i++)
        if (set_has(bounder->unused, bounder->singles[i]) &&
            propagate(bounder, bounder->singles[i]))
            return true;
    return false;
}

bool board_falls_short(const Board *board, int32_t wanted) {
    Bounder bounder; // not cleared: it is large, and this runs at every node
    bounder.board = board;
    partition(&bounder);
    for (int32_t most = bounder.clique_count; most >= wanted; most--)
        if (!find_group(&bounder))
            return false;
    return true;
}
