// The PACE 2022 format: `n m t`, then a line of out-neighbours for each vertex.
#include "io/reader.h"

#include <inttypes.h>

typedef struct Header {
    int64_t line, arcs;
    bool vertex_weights, arc_weights;
} Header;

enum { MOST_DIGITS = 9, ARCS_PER_BYTE_SEEN = 16 };

static Header read_header(Reader *reader) {
    Source *const source = &reader->source;
    Text line;
    if (!source_content(source, "%", &line))
        source_fail(source, "the header `n m t` is missing");
    reader->input->declared =
        (Vertex)reader_count(reader, text_word(&line), "vertices", MOST_VERTICES);
    const int64_t arcs = reader_count(reader, text_word(&line), "arcs", MOST_ARCS);
    const Text rest = text_trimmed(line);
    const int64_t type = text_empty(rest) ? 0 : text_natural(rest);
    if (type != 0 && type != 1 && type != 10 && type != 11)
        source_fail(source, "the header ends in '%s', not in 0, 1, 10 or 11%s", SHOWN(rest),
                    reader->doubt);
    return (Header){source->line, arcs, type >= 10, type % 10 == 1};
}

// The hot loop for plain files. It leans on the line's end being no digit and no space, and leaves
// anything unusual to reader_numbered.
static void read_heads(Reader *reader, Text line) {
    RESERVE(reader->members, reader->members.count + text_length(line) / 2 + 1);
    Vertex *out = reader->members.items + reader->members.count;
    const uint32_t n = (uint32_t)reader->input->declared;
    while (line.begin < line.end) {
        const char *at = line.begin;
        uint32_t number = 0;
        for (uint32_t digit; (digit = (uint32_t)(*at - '0')) < 10; at++)
            number = 10 * number + digit;
        if (number - 1 < n && at - line.begin <= MOST_DIGITS && (*at == ' ' || at == line.end)) {
            *out++ = (Vertex)number - 1;
            line.begin = at + 1;
            continue;
        }
        const Text word = text_word(&line);
        if (!text_empty(word))
            *out++ = reader_numbered(reader, word);
    }
    reader->members.count = (size_t)(out - reader->members.items);
}

static Text weight_word(Reader *reader, Text *line) {
    const Text word = text_word(line);
    if (!is_decimal(word))
        source_fail(&reader->source, "the header announces weights, but one is %s%s",
                    text_empty(word) ? "missing" : "not a number", reader->doubt);
    return word;
}

static int64_t read_weighted(Reader *reader, Header header, Vertex v, Text line) {
    int64_t arcs = 0;
    if (header.vertex_weights)
        reader_weigh_vertex(reader, v, weight_word(reader, &line));
    for (Text word = text_word(&line); !text_empty(word); word = text_word(&line), arcs++) {
        const Arc arc = {v, reader_numbered(reader, word)};
        reader_add_arc(reader, arc, header.arc_weights ? weight_word(reader, &line) : NO_WEIGHT,
                       false);
    }
    return arcs;
}

static void hand_over_lists(Reader *reader) {
    Input *const input = reader->input;
    input->m = reader->members.count;
    while (!reader_sparse(reader) && reader->starts.count <= (size_t)input->declared)
        PUSH(reader->starts, (ArcIndex)input->m);
    input->n = (Vertex)reader->starts.count - 1;
    input->lists = (Adjacency){reader->starts.items, reader->members.items};
    reader->starts.items = NULL;
    reader->members.items = NULL;
}

static void check_counts(Reader *reader, Header header, Vertex rows, int64_t arcs) {
    Source *const source = &reader->source;
    if (header.vertex_weights && rows < reader->input->declared)
        source_fail(source, "the file ends before the weight of vertex %" PRId32 "%s", rows + 1,
                    reader->doubt);
    reader_check_count(reader, header.line, "arcs", header.arcs, arcs);
}

void read_pace(Reader *reader) {
    Source *const source = &reader->source;
    const Header header = read_header(reader);
    const bool plain =
        !header.vertex_weights && !header.arc_weights && !reader->options->undirected;
    const size_t credible = ARCS_PER_BYTE_SEEN * source->buffer.count;
    RESERVE(reader->members, MIN((size_t)header.arcs + LONGEST_NAME, credible) + 1);
    PUSH(reader->starts, 0);
    Vertex rows = 0;
    int64_t arcs = 0;
    for (Text line; source_line(source, &line);) {
        const Text content = text_trimmed(line);
        if (text_opens(content, "%") || (rows == reader->input->declared && text_empty(content)))
            continue;
        if (rows == reader->input->declared)
            source_fail(source, "more lists than the %" PRId32 " vertices of the header%s", rows,
                        reader->doubt);
        if (plain) {
            read_heads(reader, line);
            arcs = (int64_t)reader->members.count;
            PUSH(reader->starts, (ArcIndex)arcs);
        } else {
            arcs += read_weighted(reader, header, rows, line);
        }
        if (arcs > MOST_ARCS)
            source_fail(source, "more arcs than the limit of %d", MOST_ARCS);
        rows++;
    }
    check_counts(reader, header, rows, arcs);
    if (plain)
        hand_over_lists(reader);
}
