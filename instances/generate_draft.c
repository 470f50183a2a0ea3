// The set of arcs drawn so far, and its output.
#include "generate.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    MOST_MISSES = 20000000,
    OUTPUT_BYTES = 1 << 16,
    NUMBER_BYTES = 16, // a number, its blank and a line end fit
};

Draft draft_new(const Recipe *recipe) {
    Draft draft = {.recipe = recipe, .random = {recipe->seed}, .name = NEW(Vertex, recipe->n)};
    draft.slot_count = (size_t)recipe->m + recipe->m / 2 + 1;
    draft.slots = NEW_ZEROED(Arc, draft.slot_count);
    for (Vertex v = 0; v < recipe->n; v++)
        draft.name[v] = v;
    random_shuffle(&draft.random, draft.name, (size_t)recipe->n);
    return draft;
}

void draft_free(Draft *draft) {
    memory_free(draft->name);
    memory_free(draft->slots);
    RELEASE(draft->planted);
}

static bool taken(Arc slot) {
    return slot.tail != slot.head;
}

void draft_add(Draft *draft, Vertex tail, Vertex head) {
    draft->misses++;
    if (tail == head || draft->arcs == draft->recipe->m)
        return;
    const Arc arc = {draft->name[tail], draft->name[head]};
    size_t i = scramble((uint64_t)arc.tail << 32 | (uint64_t)arc.head) % draft->slot_count;
    for (; taken(draft->slots[i]); i = i + 1 < draft->slot_count ? i + 1 : 0)
        if (draft->slots[i].tail == arc.tail && draft->slots[i].head == arc.head)
            return;
    draft->slots[i] = arc;
    draft->arcs++;
    draft->misses = 0;
}

bool draft_hungry(const Draft *draft) {
    return draft->arcs < draft->recipe->m && draft->misses < MOST_MISSES;
}

// The order of each list is that of the hash, so it tells nothing of how the arcs were drawn.
static Adjacency out_lists(const Draft *draft) {
    const Vertex n = draft->recipe->n;
    const Adjacency out = {NEW_ZEROED(ArcIndex, (size_t)n + 2), NEW(Vertex, draft->arcs)};
    for (size_t i = 0; i < draft->slot_count; i++)
        if (taken(draft->slots[i]))
            out.start[draft->slots[i].tail + 2]++;
    for (Vertex v = 0; v < n; v++)
        out.start[v + 2] += out.start[v + 1];
    for (size_t i = 0; i < draft->slot_count; i++)
        if (taken(draft->slots[i]))
            out.ends[out.start[draft->slots[i].tail + 1]++] = draft->slots[i].head;
    return out;
}

// printf would take most of the generator's time.
typedef struct Output {
    char bytes[OUTPUT_BYTES];
    size_t used;
    bool in_line;
} Output;

static void flush_beyond(Output *output, size_t most) {
    if (output->used <= most)
        return;
    fwrite(output->bytes, 1, output->used, stdout);
    output->used = 0;
}

static void put_number(Output *output, int32_t number) {
    char digits[NUMBER_BYTES];
    int count = 0;
    for (; number; number /= 10)
        digits[count++] = (char)('0' + number % 10);
    if (output->in_line)
        output->bytes[output->used++] = ' ';
    while (count)
        output->bytes[output->used++] = digits[--count];
    output->in_line = true;
    flush_beyond(output, OUTPUT_BYTES - NUMBER_BYTES);
}

static void put_weight(Output *output, Random *random, int32_t heaviest) {
    if (heaviest)
        put_number(output, 1 + random_below(random, heaviest));
}

static void end_line(Output *output) {
    output->bytes[output->used++] = '\n';
    output->in_line = false;
    flush_beyond(output, OUTPUT_BYTES - NUMBER_BYTES);
}

void draft_print(Draft *draft) {
    const Recipe *const recipe = draft->recipe;
    FOR_VECTOR (Arc, arc, draft->planted) {
        printf("%% planted");
        if (recipe->on_arcs)
            printf(" %" PRId32, draft->name[arc.tail] + 1);
        printf(" %" PRId32 "\n", draft->name[arc.head] + 1);
    }
    printf("%" PRId32 " %" PRIu32 " %d\n", recipe->n, draft->arcs,
           (recipe->heaviest[0] ? 10 : 0) + (recipe->heaviest[1] ? 1 : 0));
    const Adjacency out = out_lists(draft);
    Output output = {0};
    for (Vertex v = 0; v < recipe->n; v++) {
        put_weight(&output, &draft->random, recipe->heaviest[0]);
        for (ArcIndex a = out.start[v]; a < out.start[v + 1]; a++) {
            put_number(&output, out.ends[a] + 1);
            put_weight(&output, &draft->random, recipe->heaviest[1]);
        }
        end_line(&output);
    }
    flush_beyond(&output, 0);
    memory_free(out.start);
    memory_free(out.ends);
}
