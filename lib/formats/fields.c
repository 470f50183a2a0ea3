#include "formats/fields.h"

static const char NO_BREAK_SPACE[] = "\xc2\xa0"; // comes along with text pasted into a spreadsheet

// The character at the front, unescaped. A backslash that escapes nothing stands for itself.
static char take_character(Text *line) {
    const char c = *line->begin++;
    if (c != '\\')
        return c;
    const char *const at = line->begin;
    if (text_opens(*line, "\"\\nt")) {
        line->begin++;
        return (char)(*at == 'n' ? '\n' : *at == 't' ? '\t' : *at);
    }
    if (text_length(*line) < 3 || at[0] != 'x' || hex_value(at[1]) < 0 || hex_value(at[2]) < 0)
        return c;
    line->begin += 3;
    return (char)(16 * hex_value(at[1]) + hex_value(at[2]));
}

static void mark_quoted(Reader *reader, size_t column) {
    reader->quoted |= column < QUOTED_COLUMNS ? (uint64_t)1 << column : 0;
}

static Text take_quoted(Reader *reader, Text *line) {
    mark_quoted(reader, reader->fields.count);
    char *const begin = reader->text.items + reader->text.count;
    char *end = begin;
    for (line->begin++; !text_empty(*line) && *line->begin != '"';)
        *end++ = take_character(line);
    if (text_empty(*line))
        source_fail(&reader->source, "a quote is not closed%s", reader->doubt);
    if (++line->begin != line->end && !is_blank(*line->begin))
        source_fail(&reader->source, "a blank must follow the closing quote%s", reader->doubt);
    reader->text.count += (size_t)(end - begin);
    return (Text){begin, end};
}

void split_words(Reader *reader, Text line) {
    CLEAR(reader->fields);
    reader->quoted = 0;
    CLEAR(reader->text);
    RESERVE(reader->text, text_length(line)); // so that quoted fields never move
    for (Text word = text_word(&line); !text_empty(word); word = text_word(&line)) {
        if (*word.begin == '"') {
            line.begin = word.begin;
            word = take_quoted(reader, &line);
        } else if (reader->fields.count >= 2 && *word.begin == '#') {
            return;
        } else if (reader->fields.count >= 2 && *word.begin == '{') {
            word.end = line.begin = line.end;
        }
        PUSH(reader->fields, word);
    }
}

static Text take_bare_cell(Text *line, char delimiter) {
    const char *const begin = line->begin;
    while (!text_empty(*line) && *line->begin != delimiter)
        line->begin++;
    Text cell = text_trimmed((Text){begin, line->begin});
    while (text_length(cell) >= 2 && memcmp(cell.begin, NO_BREAK_SPACE, 2) == 0)
        cell = text_trimmed((Text){cell.begin + 2, cell.end});
    while (text_length(cell) >= 2 && memcmp(cell.end - 2, NO_BREAK_SPACE, 2) == 0)
        cell = text_trimmed((Text){cell.begin, cell.end - 2});
    return cell;
}

static void copy_quoted_cell(Reader *reader, Text *line) {
    Source *const source = &reader->source;
    const int64_t first_line = source->line;
    mark_quoted(reader, reader->cell_ends.count);
    for (line->begin++;; line->begin++) {
        while (text_empty(*line)) {
            PUSH(reader->text, '\n');
            if (source_line(source, line))
                continue;
            source->line = first_line;
            source_fail(source, "a quote is not closed%s", reader->doubt);
        }
        if (*line->begin == '"' && (line->begin++, !text_opens(*line, "\"")))
            return;
        PUSH(reader->text, *line->begin);
    }
}

static void copy_cell(Reader *reader, Text *line, char delimiter) {
    while (text_opens(*line, " "))
        line->begin++;
    const bool quoted = text_opens(*line, "\"");
    if (quoted)
        copy_quoted_cell(reader, line);
    const Text bare = take_bare_cell(line, delimiter);
    if (quoted && !text_empty(bare))
        source_fail(&reader->source, "'%s' follows a closing quote; write \"\" for a quote%s",
                    SHOWN(bare), reader->doubt);
    bytes_append(&reader->text, bare);
}

// The cells are copied, since reading a further line moves the earlier ones.
static void split_quoted_cells(Reader *reader, Text line, char delimiter) {
    CLEAR(reader->text);
    CLEAR(reader->cell_ends);
    do {
        copy_cell(reader, &line, delimiter);
        PUSH(reader->cell_ends, reader->text.count);
    } while (line.begin++ != line.end);
    const char *const text = bytes_text(&reader->text).begin;
    const char *begin = text;
    FOR_VECTOR (size_t, end, reader->cell_ends) {
        PUSH(reader->fields, (Text){begin, text + end});
        begin = text + end;
    }
}

void split_cells(Reader *reader, Text line, char delimiter) {
    CLEAR(reader->fields);
    reader->quoted = 0;
    if (text_has(line, '"')) {
        split_quoted_cells(reader, line, delimiter);
        return;
    }
    do
        PUSH(reader->fields, take_bare_cell(&line, delimiter));
    while (line.begin++ != line.end);
}

// CSV has no comments, and #tag can be a name there. So one must look like prose.
static bool is_comment(Text line, char delimiter) {
    return text_opens(line, "#%") && (delimiter == BLANKS || !text_has(line, delimiter) ||
                                      text_opens((Text){line.begin + 1, line.end}, " \t#%"));
}

// Without a header, tabs may come in runs and a comment may end the line, as in an edge list.
static void split_at_tabs(Reader *reader, Text line) {
    for (const char *at = text_has(line, '"') ? line.end : line.begin; at != line.end; at++)
        if (at[0] == ' ' && at[1] == '#' && is_blank(at[2]))
            line.end = at + 1;
    split_cells(reader, line, '\t');
    size_t kept = 0;
    FOR_VECTOR (Text, field, reader->fields)
        if (!text_empty(field))
            reader->fields.items[kept++] = field;
    reader->fields.count = kept;
}

static bool has_filled_field(const Reader *reader) {
    FOR_VECTOR (Text, field, reader->fields)
        if (!text_empty(field))
            return true;
    return false;
}

bool next_row(Reader *reader, Dialect dialect) {
    for (Text line; source_line(&reader->source, &line);) {
        if (text_opens(line, "\xef") && text_starts(line, BYTE_ORDER_MARK)) // of a joined file
            line.begin += strlen(BYTE_ORDER_MARK);
        const Text content = text_trimmed(line);
        if (text_empty(content) || is_comment(content, dialect.delimiter))
            continue;
        reader->indented = content.begin != line.begin;
        if (dialect.delimiter == BLANKS || (dialect.loose && !text_has(content, '\t'))) {
            split_words(reader, content);
            return true;
        }
        if (dialect.loose)
            split_at_tabs(reader, content);
        else
            split_cells(reader, line, dialect.delimiter);
        if (has_filled_field(reader))
            return true;
    }
    return false;
}

Text without_zero_fraction(Text cell) {
    if (text_length(cell) < 3 || cell.end[-1] != '0' || cell.end[-2] != '.')
        return cell;
    const Text whole = {cell.begin, cell.end - 2};
    return text_natural(whole) < 0 ? cell : whole;
}
