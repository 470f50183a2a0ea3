#include "cover/partition.h"

#include <assert.h>

void partition_list(Partition *partition, const BitMatrix *matrix, const Position *position) {
    const Subset *const open = &position->open;
    partition->open_count = list_common(matrix, open, open, partition->open);
    RESERVE(partition->ends, partition->open_count * partition->open_count + 1);
    Vertex *end = partition->ends.items;
    for (int32_t i = 0; i < partition->open_count; i++) {
        const Vertex v = partition->open[i];
        const int32_t degree = list_common(matrix, &matrix->rows[v], open, end);
        partition->neighbours[v] = (Span){end, end + degree};
        end += degree;
    }
    matrix->run->work += WORK_PER_EDGE_END * (end - partition->ends.items);
}

static void sort_by_degree(Partition *partition) {
    Vertex *const order = partition->order;
    int32_t start[COVER_VERTICES + 1];
    memset(start, 0, (size_t)(partition->open_count + 1) * sizeof *start);
    for (int32_t i = 0; i < partition->open_count; i++)
        start[span_length(partition->neighbours[partition->open[i]]) + 1]++;
    for (int32_t d = 1; d < partition->open_count; d++)
        start[d] += start[d - 1];
    for (int32_t i = 0; i < partition->open_count; i++)
        order[start[span_length(partition->neighbours[partition->open[i]])]++] = partition->open[i];
}

// The candidate that leaves the most others, and then has the fewest neighbours.
static Vertex best_candidate(const Partition *partition, const BitMatrix *matrix, Span candidates) {
    Vertex best = NO_VERTEX;
    int32_t best_score = INT32_MIN;
    FOR_SPAN (v, candidates) {
        int32_t score = -span_length(partition->neighbours[v]);
        FOR_SPAN (w, candidates)
            score += COVER_VERTICES * adjacent(matrix, v, w);
        if (score > best_score) {
            best_score = score;
            best = v;
        }
    }
    return best;
}

// Makes a clique of v and other free vertices.
static void grow_clique(Partition *partition, const BitMatrix *matrix, Subset *free, Vertex v) {
    Vertex list[COVER_VERTICES];
    Span candidates = {list, list + list_common(matrix, &matrix->rows[v], free, list)};
    const int32_t first = partition->member_count;
    while (v != NO_VERTEX) {
        partition->members[partition->member_count++] = v;
        partition->clique_of[v] = partition->count;
        bit_clear(free->words, v);
        int32_t count = 0;
        FOR_SPAN (w, candidates) {
            list[count] = w;
            count += adjacent(matrix, v, w);
        }
        candidates.end = list + count;
        v = best_candidate(partition, matrix, candidates);
    }
    partition->cliques[partition->count++] =
        (Span){partition->members + first, partition->members + partition->member_count};
}

static bool has_free_triangle(const Partition *partition, const BitMatrix *matrix,
                              const Subset *free, Vertex v) {
    Word found = 0;
    FOR_SPAN (w, partition->neighbours[v]) {
        Word common = 0;
        for (int32_t i = 0; i < matrix->width; i++)
            common |= matrix->rows[v].words[i] & matrix->rows[w].words[i] & free->words[i];
        found |= common & -(Word)bit_test(free->words, w);
    }
    return found;
}

// Triangles come first: pairs are easy to find among the rest, and would spoil them.
void partition_split(Partition *partition, const BitMatrix *matrix, const Position *position) {
    const Vertex *const order = partition->order;
    sort_by_degree(partition);
    Subset free = position->open;
    partition->count = partition->member_count = 0;
    for (int32_t i = 0; i < partition->open_count; i++)
        if (bit_test(free.words, order[i]) && has_free_triangle(partition, matrix, &free, order[i]))
            grow_clique(partition, matrix, &free, order[i]);
    for (int32_t i = 0; i < partition->open_count; i++)
        if (bit_test(free.words, order[i]))
            grow_clique(partition, matrix, &free, order[i]);
    assert(partition->member_count == partition->open_count);
}
