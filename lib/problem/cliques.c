// Two-way cliques. What a solution keeps of one is strong, so it fits the capacity.
#include "problem/source.h"

#include <string.h>

// Returns the bound of the row, whose terms it has added.
static int32_t clique_terms(const Source *source, Span clique, Rows *rows) {
    int32_t excess = -capacity(source);
    FOR_SPAN (v, clique) {
        term_for(source, rows, v, load(source, v));
        excess += load(source, v);
    }
    return excess;
}

// A partition of the vertices into cliques, listed clique by clique.
typedef struct Partition {
    Vertices order;
    Vertices start; // per clique, into order, and one more
    Vertex *clique; // per vertex
    Vertex *size;   // per clique
} Partition;

// Puts v in the earliest clique that it is joined to entirely, or in a new one.
static void place(Source *source, Partition *partition, Vertex v, Vertex *cliques) {
    const Span others = two_way_neighbours(source, v);
    Vertex best = *cliques;
    FOR_SPAN (w, others) {
        const Vertex c = partition->clique[w];
        if (c != NO_VERTEX && ++source->tally[c] == partition->size[c])
            best = MIN(best, c);
    }
    FOR_SPAN (w, others)
        if (partition->clique[w] != NO_VERTEX)
            source->tally[partition->clique[w]] = 0;
    if (best == *cliques)
        partition->size[(*cliques)++] = 0;
    partition->clique[v] = best;
    partition->size[best]++;
}

static void place_all(Source *source, Partition *partition, const Vertices *sequence) {
    Vertex cliques = 0;
    FOR_VECTOR (Vertex, v, *sequence)
        partition->clique[v] = NO_VERTEX;
    FOR_VECTOR (Vertex, v, *sequence)
        place(source, partition, v, &cliques);
    CLEAR(partition->start);
    Vertex end = 0;
    for (Vertex c = 0; c < cliques; c++)
        PUSH(partition->start, end += partition->size[c]);
    PUSH(partition->start, end);
    FOR_VECTOR (Vertex, v, *sequence)
        partition->order.items[--partition->start.items[partition->clique[v]]] = v;
}

static Span clique_at(const Partition *partition, Vertex c) {
    const Vertex *const order = partition->order.items;
    return (Span){order + partition->start.items[c], order + partition->start.items[c + 1]};
}

// Placing the vertices again clique by clique never takes more cliques, and often fewer.
static void reorder(Source *source, const Partition *partition, bool shuffle, Vertices *sequence) {
    Vertices *const cliques = &source->candidates;
    CLEAR(*cliques);
    for (Vertex c = (Vertex)partition->start.count - 1; c-- > 0;)
        PUSH(*cliques, c);
    if (shuffle)
        random_shuffle(&source->random, cliques->items, cliques->count);
    CLEAR(*sequence);
    FOR_VECTOR (Vertex, c, *cliques)
        FOR_SPAN (v, clique_at(partition, c))
            PUSH(*sequence, v);
}

void partition_into_cliques(Source *source, Rows *rows) {
    const Vertex n = source->graph->n;
    if (!run_uses(source->run, BOUND_CLIQUES) || !source->two_way.start[n])
        return;
    Partition partition = {.clique = NEW(Vertex, n), .size = NEW(Vertex, n)};
    RESERVE(partition.order, n);
    Vertices *const sequence = &source->members;
    CLEAR(*sequence);
    for (Vertex v = 0; v < n; v++) {
        partition.clique[v] = NO_VERTEX;
        if (load(source, v) == 1 && graph_deletable(source->graph, v))
            PUSH(*sequence, v);
    }
    place_all(source, &partition, sequence);
    for (int round = 0; round < PARTITION_ROUNDS && !run_spend(source->run, 0); round++) {
        reorder(source, &partition, round % 2, sequence);
        place_all(source, &partition, sequence);
    }
    for (Vertex c = 0; c + 1 < (Vertex)partition.start.count; c++)
        source->run->fired[BOUND_CLIQUES] +=
            rows_close(rows, clique_terms(source, clique_at(&partition, c), rows));
    RELEASE(partition.order);
    RELEASE(partition.start);
    memory_free(partition.clique);
    memory_free(partition.size);
}

// Grows a maximal clique from v in `members`, always by the candidate that is most nearly kept.
static void grow_clique(Source *source, Vertex v) {
    Vertices *const candidates = &source->candidates;
    CLEAR(source->members);
    CLEAR(*candidates);
    const Span first = two_way_neighbours(source, v);
    FOR_SPAN (w, first)
        PUSH(*candidates, w);
    random_shuffle(&source->random, candidates->items, candidates->count);
    PUSH(source->members, v);
    while (candidates->count) {
        Vertex best = candidates->items[0];
        FOR_VECTOR (Vertex, w, *candidates)
            best = source->value[w] < source->value[best] ? w : best;
        PUSH(source->members, best);
        marks_clear(&source->marks);
        const Span others = two_way_neighbours(source, best);
        FOR_SPAN (w, others)
            mark(&source->marks, w);
        size_t count = 0;
        FOR_VECTOR (Vertex, w, *candidates)
            if (marked(&source->marks, w))
                candidates->items[count++] = w;
        candidates->count = count;
    }
}

void separate_cliques(Source *source, const double *x, Rows *rows) {
    if (!run_uses(source->run, BOUND_CLIQUES))
        return;
    FOR_VECTOR (Vertex, v, source->roots) {
        if (source->value[v] >= 1 || span_length(two_way_neighbours(source, v)) < 2 ||
            !load(source, v) || run_spend(source->run, 0))
            continue;
        grow_clique(source, v);
        const int32_t bound = clique_terms(source, span_of(&source->members), rows);
        source->run->fired[BOUND_CLIQUES] +=
            rows_close_if_violated(rows, bound, x, LEAST_VIOLATION);
    }
}
