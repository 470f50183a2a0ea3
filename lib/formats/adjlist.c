// Adjacency lists: `a b c` as NetworkX writes them, `a: b c` as make does, and `a -> b, c`.
#include "formats/format.h"
#include "formats/layout.h"
#include "formats/notation.h"
#include "formats/preamble.h"
#include "formats/review.h"

typedef struct Style {
    Split (*split)(Text line); // NULL where a line is just names
    char delimiter;            // between those; with a sign, 0 if only commas separate names
} Style;

#define NAME_ADVICE "give --format adjlist if it is one name"

static bool next_line(Reader *reader, Text *line) {
    const bool found = source_content(&reader->source, "#%", line);
    *line = found ? without_ending(*line) : *line;
    return found;
}

// A name before a sign, and not a row of a table that has the sign in one of its cells.
static bool opens_with_name(Split split, bool colon) {
    const Text before = split.before;
    Text words = before;
    text_word(&words);
    text_word(&words);
    const bool quoted = text_opens(before, "\"") && before.end[-1] == '"' &&
                        text_length(before) > 1 &&
                        !text_has((Text){before.begin + 1, before.end - 1}, '"');
    return split.way && !text_empty(before) && !(colon && split_at_colon(split.after).way) &&
           (quoted ||
            (!text_has(before, ',') && !text_has(before, ';') && !text_has(before, '\t') &&
             !text_has(before, '{') && !text_has(before, '"') && (!colon || text_empty(words))));
}

// The first line that is more than a name must have the sign, and most others.
static bool has_sign(Reader *reader, Split (*split)(Text line)) {
    int lead = 0;
    bool any = false;
    source_hold(&reader->source);
    bool continued = false;
    Text line;
    for (int lines = 0; lines < SAMPLED_ROWS && lead >= 0 && next_line(reader, &line); lines++) {
        Text rest = line;
        const bool fits = opens_with_name(split(line), split == split_at_colon);
        text_word(&rest);
        const bool lone = text_empty(rest) && !text_has(line, ',') && !text_has(line, ';');
        lead += continued ? 0 : fits ? 1 : lone ? 0 : -1;
        any |= fits && !text_empty(split(line).after);
        continued = !text_empty(line) && line.end[-1] == '\\';
    }
    return lead > 0 && any;
}

static bool has_blank(Text text) {
    return !text_opens(text, "\"") && (text_has(text, ' ') || text_has(text, '\t'));
}

// After an arrow, several words are one name, unless some such words are all tails and no tail has
// a blank. Two words that end in a number may be a head and its weight.
static bool lists_by_blanks(Reader *reader, Split (*split)(Text line)) {
    bool listed = split == split_at_colon;
    bool weights = !listed;
    names_free(&reader->seen);
    for (int pass = 0; pass < 2; pass++) {
        Text line;
        source_hold(&reader->source);
        for (int lines = 0; lines < SAMPLED_ROWS && next_line(reader, &line); lines++) {
            Split parts = split(line);
            if (text_has(parts.after, ',') || (split == split_at_arrow && has_blank(parts.before)))
                return false;
            names_add(&reader->seen, parts.before);
            size_t words = 0;
            bool tails = pass;
            Text last = line;
            for (Text word = text_word(&parts.after); !text_empty(word);
                 word = text_word(&parts.after), words++) {
                tails &= names_find(&reader->seen, word) >= 0;
                last = word;
            }
            listed |= tails && words > 1;
            weights &= !words || (words == 2 && is_number(last));
        }
    }
    return listed && !weights;
}

static Style find_style(Reader *reader) {
    Style style = {has_sign(reader, split_at_arrow)   ? split_at_arrow
                   : has_sign(reader, split_at_colon) ? split_at_colon
                                                      : NULL,
                   0};
    if (style.split)
        style.delimiter = lists_by_blanks(reader, style.split) ? BLANKS : 0;
    else
        style.delimiter = find_delimiter(reader, false);
    source_rewind(&reader->source);
    return style;
}

static Vertex vertex_named(Reader *reader, Text name, bool quoted) {
    if (!quoted && text_opens(name, "{"))
        source_fail(&reader->source, MULTILINE_REFUSAL, SHOWN(name));
    if (!quoted && reader->guessing && !is_letter(*name.begin) &&
        (is_symbol(name) || text_starts(name, "$(")))
        source_fail(&reader->source, "'%s' stands where a vertex belongs; " NAME_ADVICE,
                    SHOWN(name));
    return reader_named(reader, name);
}

// Leaves the vertices of reader->fields in reader->members.
static void take_fields(Reader *reader) {
    const Text *const fields = reader->fields.items;
    CLEAR(reader->members);
    for (size_t i = 0; i < reader->fields.count; i++) {
        if (reader->input->n > NAMES_IN_CACHE && i % MOST_PREFETCHED == 0)
            names_prefetch(&reader->input->names, fields + i,
                           MIN(reader->fields.count - i, MOST_PREFETCHED));
        if (!text_empty(fields[i])) {
            const Vertex v = vertex_named(reader, fields[i], field_quoted(reader, i));
            PUSH(reader->members, v);
        }
    }
}

// It may stand in brackets, as in YAML.
static void take_list(Reader *reader, Text list, char delimiter) {
    if (text_length(list) >= 2 && *list.begin == '[' && list.end[-1] == ']')
        list = text_trimmed((Text){list.begin + 1, list.end - 1});
    size_t quotes = 0;
    for (const char *at = text_has(list, '"') ? list.begin : list.end; at != list.end; at++)
        quotes += *at == '"';
    if (quotes % 2)
        source_fail(&reader->source, "a quote is not closed%s", reader->doubt);
    if (delimiter == BLANKS && !text_has(list, ','))
        split_words(reader, list);
    else
        split_cells(reader, list, ',');
    take_fields(reader);
}

static void join(Reader *reader, Vertex v, size_t first, ArrowWay way) {
    for (size_t i = first; i < reader->members.count; i++) {
        const Vertex other = reader->members.items[i];
        reader_add_arc(reader, way == BACKWARD ? (Arc){other, v} : (Arc){v, other}, NO_WEIGHT,
                       way == BOTH_WAYS);
    }
}

static Vertex take_one(Reader *reader, Text name, bool blanks) {
    take_list(reader, name, blanks ? 0 : BLANKS);
    if (reader->members.count != 1)
        source_fail(&reader->source,
                    "expected one vertex, found '%s'; put a name with blanks or "
                    "commas in quotes%s",
                    SHOWN(name), reader->doubt);
    return reader->members.items[0];
}

// A backslash continues a list on the next line.
static void read_signed_line(Reader *reader, Style style, Text line) {
    Split split = style.split(line);
    Vertex v = take_one(reader, split.before, split.way && !style.delimiter);
    for (Split next; next = style.split(split.after), next.way; split = next) {
        const Vertex w = take_one(reader, next.before, !style.delimiter);
        if (style.split == split_at_colon)
            source_fail(&reader->source, "the line has a second colon%s", reader->doubt);
        join(reader, v, 0, split.way);
        v = w;
    }
    for (bool continued = true; continued;) {
        continued = !text_empty(split.after) && split.after.end[-1] == '\\';
        split.after.end -= continued;
        take_list(reader, split.after, style.delimiter);
        join(reader, v, 0, split.way);
        continued = continued && source_line(&reader->source, &split.after);
        split.after = continued ? text_trimmed(split.after) : split.after;
    }
}

// NetworkX gives each vertex one line, unless it has split a name at a blank.
static void read_plain_lines(Reader *reader, char delimiter, bool complete) {
    int64_t lines = 0;
    for (Text line; next_line(reader, &line); lines++) {
        if (delimiter == BLANKS)
            split_words(reader, line);
        else
            split_cells(reader, line, delimiter);
        if (text_empty(field_at(reader, 0)))
            source_fail(&reader->source, "the line opens with no vertex%s", reader->doubt);
        take_fields(reader);
        join(reader, reader->members.items[0], 1, FORWARD);
    }
    reader->source.line = 0;
    if (complete && lines != reader->input->n)
        source_fail(&reader->source,
                    "NetworkX writes one line a vertex, but this file has not; names "
                    "with blanks need quotes, or give --format adjlist");
}

// Numbers that only ever follow names are weights or versions.
static void refuse_numbers(Reader *reader) {
    Vertex number = NO_VERTEX;
    for (Vertex v = 0; v < reader->input->n; v++)
        if (is_number(names_text(&reader->input->names, v))) {
            if (reader->flags.items[v] != IS_HEAD &&
                reader->flags.items[v] != (IS_HEAD | HEAD_AGAIN))
                return;
            number = v;
        }
    if (number != NO_VERTEX)
        source_fail(&reader->source, "'%s' may be a vertex or a weight; " NAME_ADVICE,
                    SHOWN(names_text(&reader->input->names, number)));
}

void read_adjlist(Reader *reader) {
    const bool networkx = preamble_of(reader).networkx;
    const Style style = find_style(reader);
    if (!style.split)
        read_plain_lines(reader, style.delimiter, networkx && reader->guessing);
    for (Text line; style.split && next_line(reader, &line);)
        read_signed_line(reader, style, line);
    reader->source.line = 0;
    if (reader->guessing && !networkx) {
        review_names(reader, review_roles(reader), NAME_ADVICE);
        refuse_numbers(reader);
    }
    note_odd_names(reader);
}

bool probe_adjlist(Reader *reader) {
    Text line;
    return !reader_expects_table(reader) &&
           ((reader->suggested && next_line(reader, &line)) || preamble_of(reader).networkx ||
            has_sign(reader, split_at_arrow) || has_sign(reader, split_at_colon));
}
