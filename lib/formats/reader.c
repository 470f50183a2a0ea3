#include "formats/reader.h"

#include "formats/weights.h"

#include <inttypes.h>

enum { SPARE_VERTICES = 1 << 16 }; // as many as a header may claim on its word alone

Reader reader_new(Input *input, const InputOptions *options, Stream stream, Run *run) {
    return (Reader){.source = {.stream = stream, .run = run},
                    .options = options,
                    .input = input,
                    .guessing = !options->format,
                    .doubt = "",
                    .undirected = options->undirected};
}

void reader_free(Reader *reader) {
    RELEASE(reader->weighed);
    names_free(&reader->label_texts);
    RELEASE(reader->labels);
    RELEASE(reader->text);
    RELEASE(reader->flags);
    RELEASE(reader->ways);
    RELEASE(reader->recoded);
    RELEASE(reader->fields);
    RELEASE(reader->cell_ends);
    RELEASE(reader->members);
    RELEASE(reader->starts);
    names_free(&reader->seen);
    sample_free(&reader->sample);
}

bool reader_has_extension(const Reader *reader, const char *extensions) {
    const char *const dot = strrchr(reader->source.stream.name, '.');
    return dot && text_among(text_of(dot + 1), extensions);
}

int64_t reader_count(Reader *reader, Text word, const char *what, int64_t most) {
    const int64_t count = text_natural(word);
    if (count < 0)
        source_fail(&reader->source, "expected the number of %s, found '%s'%s", what, SHOWN(word),
                    reader->doubt);
    if (count > most)
        source_fail(&reader->source, "%s %s are more than the limit of %" PRId64 "%s", SHOWN(word),
                    what, most, reader->doubt);
    return count;
}

void reader_check_count(Reader *reader, int64_t line, const char *what, int64_t declared,
                        int64_t found) {
    if (found == declared)
        return;
    reader->source.line = line;
    source_fail(&reader->source,
                "the header declares %" PRId64 " %s, but the file holds %" PRId64
                "; %s or the header needs correcting%s",
                declared, what, found,
                found < declared ? "the file is cut short" : "the file has too many",
                reader->doubt);
}

Vertex reader_numbered(Reader *reader, Text word) {
    const int64_t number = text_natural(word);
    if (text_empty(word))
        source_fail(&reader->source, "a vertex is missing%s", reader->doubt);
    if (number < 0)
        source_fail(&reader->source, "'%s' is not a vertex number%s", SHOWN(word), reader->doubt);
    if (number == 0)
        source_fail(&reader->source, "vertex 0, but this format numbers vertices from 1%s",
                    reader->doubt);
    if (number > reader->input->declared)
        source_fail(&reader->source, "vertex %s, but the header declares only %" PRId32 "%s",
                    SHOWN(word), reader->input->declared, reader->doubt);
    return (Vertex)number - 1;
}

static bool is_utf8(Text text) {
    for (size_t length = 0; !text_empty(text); text.begin += length)
        if (length = utf8_length(text), !length)
            return false;
    return true;
}

Text reader_recode(Reader *reader, Text name) {
    if (text_is_ascii(name) || is_utf8(name))
        return name;
    if (!reader->latin1)
        source_note(&reader->source, "'%s' is not UTF-8; such names are read as Latin-1",
                    SHOWN(name));
    reader->latin1 = true;
    RESERVE(reader->recoded, 2 * text_length(name));
    char *end = reader->recoded.items;
    for (; !text_empty(name); name.begin++)
        end = utf8_put(end, (unsigned char)*name.begin);
    return (Text){reader->recoded.items, end};
}

Vertex reader_named(Reader *reader, Text name) {
    Input *const input = reader->input;
    if (text_length(name) > LONGEST_NAME)
        source_fail(&reader->source, "a name is longer than the limit of %d bytes", LONGEST_NAME);
    const Vertex v = names_add(&input->names, reader_recode(reader, name));
    if (v == MOST_VERTICES)
        source_fail(&reader->source, "more vertices than the limit of %d", MOST_VERTICES);
    input->named = true;
    input->n = MAX(input->n, v + 1);
    return v;
}

Vertex reader_declared(Reader *reader, Text name) {
    const size_t before = reader->input->names.ends.count;
    const Vertex v = reader_named(reader, name);
    if ((size_t)v < before)
        source_fail(&reader->source, "'%s' is declared twice%s", SHOWN(name), reader->doubt);
    return v;
}

static void push_arc(Reader *reader, Arc arc, Text weight) {
    Input *const input = reader->input;
    if (input->m == MOST_ARCS)
        source_fail(&reader->source, "more arcs than the limit of %d", MOST_ARCS);
    if (weight.begin && weights_wanted(reader, true))
        input_set_cost(input, (Item)input->m, weight_units(reader, weight));
    PUSH(input->arcs, arc);
    input->m++;
}

void reader_add_arc(Reader *reader, Arc arc, Text weight, bool two_way) {
    reader->arc_weights = reader->arc_weights || !text_empty(weight);
    push_arc(reader, arc, weight);
    if ((two_way || reader->undirected) && arc.tail != arc.head)
        push_arc(reader, (Arc){arc.head, arc.tail}, weight);
}

// From the back, so that each reverse can follow its arc.
void reader_mirror(Reader *reader, const char *flags) {
    Input *const input = reader->input;
    input_list_arcs(input);
    size_t count = input->m;
    for (size_t a = 0; a < input->m; a++)
        count += (!flags || flags[a]) && input->arcs.items[a].tail != input->arcs.items[a].head;
    if (count > MOST_ARCS)
        source_fail(&reader->source, "more arcs than the limit of %d", MOST_ARCS);
    const bool costs = input->on_arcs && input->costs.count;
    if (costs && input->costs.count < count)
        input_set_cost(input, (Item)count - 1, input->unit);
    RESERVE(input->arcs, count);
    for (size_t a = input->m, place = count; a--;) {
        const Arc arc = input->arcs.items[a];
        for (int reverse = (!flags || flags[a]) && arc.tail != arc.head; reverse >= 0; reverse--) {
            input->arcs.items[--place] = reverse ? (Arc){arc.head, arc.tail} : arc;
            if (costs)
                input->costs.items[place] = input->costs.items[a];
        }
    }
    input->m = input->arcs.count = count;
}

bool reader_sparse(const Reader *reader) {
    return reader->input->declared >
           2 * ((int64_t)reader->input->m + reader->source.line) + SPARE_VERTICES;
}
