// The rules inside the search. Domination and mirrors are from Fomin, Grandoni and Kratsch (2009),
// and funnels, which include the fold of degree two, from Xiao and Nagamochi (2013).
#include "cover/position.h"

#include <assert.h>

void position_delete(const BitMatrix *matrix, Position *position, Vertex v) {
    assert(bit_test(position->open.words, v));
    bit_clear(position->open.words, v);
    for (int32_t i = 0; i < matrix->width; i++)
        position->changed.words[i] |= matrix->rows[v].words[i];
}

void position_keep(const BitMatrix *matrix, Position *position, Vertex v) {
    assert(bit_test(position->open.words, v));
    for (int32_t i = 0; i < matrix->width; i++) {
        assert(!(matrix->rows[v].words[i] & position->kept.words[i]));
        for (Word word = matrix->rows[v].words[i] & position->open.words[i]; word; word &= word - 1)
            position_delete(matrix, position, i * WORD_BITS + word_first(word));
    }
    bit_clear(position->open.words, v);
    bit_set(position->kept.words, v);
    position->gain++;
}

static bool is_clique_without(const BitMatrix *matrix, Span set, Vertex left_out) {
    for (const Vertex *u = set.begin; u != set.end; u++)
        for (const Vertex *w = set.begin; w != u; w++)
            if (*u != left_out && *w != left_out && !adjacent(matrix, *u, *w))
                return false;
    return true;
}

// A neighbour that is adjacent to all the others can give its place to the vertex itself.
static Vertex find_dominated(const BitMatrix *matrix, Span neighbours) {
    FOR_SPAN (u, neighbours) {
        const Vertex *w = neighbours.begin;
        while (w != neighbours.end && (*w == u || adjacent(matrix, u, *w)))
            w++;
        if (w == neighbours.end)
            return u;
    }
    return NO_VERTEX;
}

static void join(BitMatrix *matrix, Vertex u, Vertex v) {
    if (adjacent(matrix, u, v))
        return;
    bit_set(matrix->rows[u].words, v);
    bit_set(matrix->rows[v].words, u);
    PUSH(matrix->joined, (Arc){u, v});
}

// The tip's other neighbours are a clique, so some optimum keeps the tip or the spout. One of the
// two is free unless a neighbour of each is kept, which the new edges forbid.
static void fold(BitMatrix *matrix, Position *position, Vertex tip, Vertex spout, Span neighbours) {
    assert(position->funnels == matrix->funnels.count);
    PUSH(matrix->funnels, (Funnel){tip, spout, matrix->joined.count});
    position->funnels++;
    position->gain++;
    position_delete(matrix, position, tip);
    position_delete(matrix, position, spout);
    for (int32_t i = 0; i < matrix->width; i++)
        for (Word word = matrix->rows[spout].words[i] & position->open.words[i]; word;
             word &= word - 1)
            FOR_SPAN (u, neighbours)
                if (u != spout) {
                    assert(!adjacent(matrix, u, spout)); // or it would be dominated
                    join(matrix, u, i * WORD_BITS + word_first(word));
                }
}

static void apply_rules(BitMatrix *matrix, Position *position, Vertex v) {
    Vertex list[COVER_VERTICES];
    const int32_t degree = list_common(matrix, &matrix->rows[v], &position->open, list);
    const Span neighbours = {list, list + degree};
    matrix->run->work += WORK_PER_RULE;
    if (!degree) {
        position_keep(matrix, position, v);
        return;
    }
    const Vertex dominated = find_dominated(matrix, neighbours);
    if (dominated != NO_VERTEX) {
        position_delete(matrix, position, dominated);
        return;
    }
    if (degree > FUNNEL_DEGREE || !run_uses(matrix->run, COVER_FUNNELS))
        return;
    FOR_SPAN (spout, neighbours)
        if (is_clique_without(matrix, neighbours, spout)) {
            matrix->run->fired[COVER_FUNNELS]++;
            fold(matrix, position, v, spout, neighbours);
            return;
        }
}

static Vertex next_changed(const BitMatrix *matrix, const Position *position) {
    for (int32_t i = 0; i < matrix->width; i++) {
        const Word word = position->changed.words[i] & position->open.words[i];
        if (word)
            return i * WORD_BITS + word_first(word);
    }
    return NO_VERTEX;
}

void position_reduce(BitMatrix *matrix, Position *position) {
    for (Vertex v; (v = next_changed(matrix, position)) != NO_VERTEX;) {
        bit_clear(position->changed.words, v);
        apply_rules(matrix, position, v);
    }
}

// A mirror leaves only a clique of v's neighbours free. An optimum that keeps it therefore keeps at
// most one of them, and can keep v instead.
static bool is_mirror(const BitMatrix *matrix, Span neighbours, Vertex u) {
    for (const Vertex *a = neighbours.begin; a != neighbours.end; a++)
        if (!adjacent(matrix, u, *a))
            for (const Vertex *b = neighbours.begin; b != a; b++)
                if (!adjacent(matrix, u, *b) && !adjacent(matrix, *a, *b))
                    return false;
    return true;
}

void position_delete_with_mirrors(const BitMatrix *matrix, Position *position, Vertex v) {
    position_delete(matrix, position, v);
    if (!run_uses(matrix->run, COVER_MIRRORS))
        return;
    Vertex list[COVER_VERTICES];
    const Span neighbours = {list,
                             list + list_common(matrix, &matrix->rows[v], &position->open, list)};
    for (int32_t i = 0; i < matrix->width; i++) {
        Word once = 0;
        Word twice = 0; // those with one common neighbour are hardly ever mirrors
        FOR_SPAN (w, neighbours) {
            twice |= once & matrix->rows[w].words[i];
            once |= matrix->rows[w].words[i];
        }
        for (Word word = twice & position->open.words[i] & ~matrix->rows[v].words[i]; word;
             word &= word - 1) {
            const Vertex u = i * WORD_BITS + word_first(word);
            if (is_mirror(matrix, neighbours, u)) {
                matrix->run->fired[COVER_MIRRORS]++;
                position_delete(matrix, position, u);
            }
        }
    }
}

void bit_matrix_rewind(BitMatrix *matrix, size_t count) {
    assert(count <= matrix->funnels.count);
    if (count == matrix->funnels.count)
        return;
    while (matrix->joined.count > matrix->funnels.items[count].joined) {
        const Arc edge = POP(matrix->joined);
        bit_clear(matrix->rows[edge.tail].words, edge.head);
        bit_clear(matrix->rows[edge.head].words, edge.tail);
    }
    matrix->funnels.count = count;
}

void bit_matrix_unfold(const BitMatrix *matrix, size_t count, Subset *kept) {
    for (size_t f = matrix->funnels.count; f > count; f--) {
        const Funnel funnel = matrix->funnels.items[f - 1];
        Word blockers = 0;
        for (int32_t i = 0; i < matrix->width; i++)
            blockers |= matrix->rows[funnel.tip].words[i] & kept->words[i];
        bit_set(kept->words, blockers ? funnel.spout : funnel.tip);
    }
}
