#include "reduce/choices.h"

typedef struct Survey {
    Reducer *reducer;
    Fold *fold;
    Word compatible[FOLD_DEGREE]; // with which others of the ring each can be kept
    Choice alone[FOLD_DEGREE];
    int32_t visits; // left
} Survey;

// Fails early once the compatible pairs are too many. `tally` holds places in the ring, from 1.
static bool find_compatible(Survey *survey, int32_t pairs) {
    Reducer *const reducer = survey->reducer;
    const Fold *const fold = survey->fold;
    for (int32_t i = 0, allowance = 2 * pairs; i < fold->size; i++) {
        const Vertex u = fold->ring[i];
        if (reducer->cost[u] == INFINITE_COST || total_degree(reducer, u) > LOCAL_DEGREE)
            return false;
        Word clashes = word_bit(i + 1);
        FOR_LINKED (w, reducer, u, BOTH)
            clashes |= word_bit(reducer->tally[w]);
        survey->compatible[i] = ~(clashes >> 1) & (word_bit(fold->size) - 1);
        allowance -= word_count(survey->compatible[i]);
        if (allowance < 0)
            return false;
    }
    return true;
}

// Buffer 0 lists the vertices outside, and `tally` holds the complement of their places there.
static bool find_outside(Survey *survey, int32_t i) {
    Reducer *const reducer = survey->reducer;
    Vertices *const outside = &reducer->buffer[0];
    const Vertex u = survey->fold->ring[i];
    Choice *const alone = &survey->alone[i];
    *alone = (Choice){.members = word_bit(i), .gain = reducer->cost[u]};
    for (Link link = BOTH; link >= 0; link--) {
        FOR_LINKED (w, reducer, u, link) {
            if (!reducer->tally[w]) {
                if (outside->count == FOLD_OUTSIDE)
                    return false;
                reducer->tally[w] = ~(int32_t)outside->count;
                PUSH(*outside, w);
            }
            if (reducer->tally[w] < 0)
                bit_set(alone->touched.words, ~reducer->tally[w]);
        }
        if (link == BOTH)
            alone->excluded = alone->touched;
    }
    return true;
}

static bool survey_ring(Survey *survey, bool thorough) {
    Reducer *const reducer = survey->reducer;
    const Fold *const fold = survey->fold;
    CLEAR(reducer->buffer[0]);
    for (int32_t i = 0; i <= fold->size; i++)
        reducer->tally[fold->ring[i]] = i + 1;
    bool fits = find_compatible(survey, fold->size * (thorough ? FOLD_PAIRS : 1));
    for (int32_t i = 0; fits && i < fold->size; i++)
        fits = find_outside(survey, i);
    for (int32_t i = 0; i <= fold->size; i++)
        reducer->tally[fold->ring[i]] = 0;
    FOR_VECTOR (Vertex, w, reducer->buffer[0])
        reducer->tally[w] = 0;
    return fits;
}

// Where `other` is kept, all neighbours of `choice` are gone, so it can be kept instead.
static bool replaces(const Choice *choice, const Choice *other) {
    Word extra = 0;
    for (size_t w = 0; w < LENGTH(choice->touched.words); w++)
        extra |= choice->touched.words[w] & ~other->excluded.words[w];
    return !extra && choice->gain >= other->gain;
}

static bool admit(Survey *survey, const Choice *choice) {
    Fold *const fold = survey->fold;
    survey->reducer->run->work += WORK_PER_LIST * (Work)fold->count;
    for (int32_t c = 0; c < fold->count; c++)
        if (replaces(&fold->choices[c], choice))
            return true;
    for (int32_t c = fold->count; c-- > 0;)
        if (replaces(choice, &fold->choices[c]))
            fold->choices[c] = fold->choices[--fold->count];
    if (fold->count == FOLD_CHOICES)
        return false;
    fold->choices[fold->count++] = *choice;
    return true;
}

// Admits this choice and those that extend it by some of `rest`, unless they are too many.
static bool extend(Survey *survey, const Choice *choice, Word rest) {
    if (--survey->visits < 0 || (choice->gain > 0 && !admit(survey, choice)))
        return false;
    for (; rest; rest &= rest - 1) {
        const int32_t i = word_first(rest);
        Choice larger = survey->alone[i];
        larger.members |= choice->members;
        larger.gain += choice->gain;
        for (size_t w = 0; w < LENGTH(larger.touched.words); w++) {
            larger.excluded.words[w] |= choice->excluded.words[w];
            larger.touched.words[w] |= choice->touched.words[w];
        }
        if (!extend(survey, &larger, rest & survey->compatible[i]))
            return false;
    }
    return true;
}

bool list_choices(Reducer *reducer, Vertex centre, bool thorough, Fold *fold) {
    fold->size = fold->count = 0;
    FOR_LINKED (u, reducer, centre, BOTH)
        fold->ring[fold->size++] = u;
    fold->ring[fold->size] = centre;
    Survey survey; // not cleared: this runs for most vertices and mostly fails at once
    survey.reducer = reducer;
    survey.fold = fold;
    survey.visits = FOLD_VISITS;
    return survey_ring(&survey, thorough) &&
           extend(&survey, &(Choice){.gain = -reducer->cost[centre]}, word_bit(fold->size) - 1) &&
           fold->count <= fold->size + thorough;
}
