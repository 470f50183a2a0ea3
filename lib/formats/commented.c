// Titles in a comment, where NumPy, SNAP and graph-tool put them.
#include "formats/layout.h"

#include "formats/preamble.h"
#include "formats/titles.h"

static void split_at(Reader *reader, const char *at, const char *delimiters) {
    for (CLEAR(reader->fields); *at; at += strspn(at, delimiters)) {
        const char *const begin = at;
        at += strcspn(at, delimiters);
        PUSH(reader->fields, text_trimmed((Text){begin, at}));
    }
}

// Splits what follows a label such as `Columns:`. It has no pairs unless it has a field a column.
static TitlePairs split_comment(Reader *reader, Text line, size_t width) {
    CLEAR(reader->text);
    bytes_append_seen(&reader->text, text_trimmed(line));
    PUSH(reader->text, '\0');
    const char *const colon = strstr(reader->text.items, ": ");
    const char *at = colon ? colon + 1 : reader->text.items;
    at += strspn(at, "#% \t");
    split_at(reader, at, ",;|\t");
    if (reader->fields.count != width)
        split_at(reader, at, " \t");
    return reader->fields.count == width ? titles_pairs(reader->fields.items, width)
                                         : (TitlePairs){.count = 0};
}

// Like `source to target`.
static bool is_prose(const Reader *reader, TitlePair ends) {
    return ends.head == ends.tail + 2 && text_is(field_at(reader, ends.tail + 1), "to");
}

SampledRow commented_titles(Reader *reader) {
    const int64_t last = preamble_of(reader).last;
    Text line = text_of("#");
    while (reader->source.line < last)
        source_line(&reader->source, &line);
    const TitlePairs pairs = split_comment(reader, line, sample_width(&reader->sample, 0));
    FOR_VECTOR (Text, title, reader->fields)
        if (title_meaning(title) == MEANS_UNKNOWN || text_empty(title))
            return (SampledRow){0};
    reader->quoted = 0;
    return pairs.count && !is_prose(reader, pairs.items[0]) ? sample_keep(reader) : (SampledRow){0};
}

// Prose has such words too, so the columns must also share as many values as those that were taken.
static bool are_likelier(Sample *sample, const Layout *layout, TitlePair ends) {
    if (MIN(ends.tail, ends.head) == layout->tail && MAX(ends.tail, ends.head) == layout->head)
        return false;
    const double kinship = sample_kinship(sample, layout->first, ends.tail, ends.head);
    return kinship > 0 &&
           kinship >= sample_kinship(sample, layout->first, layout->tail, layout->head);
}

void refuse_commented_ends(Reader *reader, const Layout *layout) {
    Source *const source = &reader->source;
    const int64_t last = preamble_of(reader).last;
    for (Text line; source->line < last && source_line(source, &line);) {
        if (source->line + PROBED_LINES <= last)
            continue;
        const TitlePairs pairs =
            split_comment(reader, line, sample_width(&reader->sample, layout->first));
        const TitlePair ends = pairs.items[0];
        if (pairs.count && !is_prose(reader, ends) && are_likelier(&reader->sample, layout, ends))
            source_fail(source,
                        "this comment may give the titles; give --columns %zu,%zu if it does, or "
                        "else --columns %zu,%zu",
                        ends.tail + 1, ends.head + 1, layout->tail + 1, layout->head + 1);
    }
}
