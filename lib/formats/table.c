// Edge lists, CSV and TSV: one arc a row.
#include "formats/table.h"

#include "formats/format.h"
#include "formats/preamble.h"
#include "formats/review.h"
#include "formats/weights.h"

typedef struct Table {
    Reader *reader;
    Layout layout;
    Shape shape;
    bool doubting;    // the rows must keep to their layout
    bool may_shift;   // an empty cell before the ends would move them
    Text titles[2];   // of the tail and the head
    bool float_heads; // pandas writes 7 as 7.0 in a column that has gaps
} Table;

// The value of 'weight' in NetworkX's {'weight': 3, ...}, which means 1 where it has none.
static Text weight_in_braces(Text data) {
    for (; !text_empty(data); data.begin++) {
        if (!text_starts(data, "'weight':") && !text_starts(data, "\"weight\":"))
            continue;
        Text value = {data.begin + strlen("'weight':"), data.begin + strlen("'weight':")};
        for (; value.end != data.end && !strchr(",})", *value.end); value.end++)
            if (*value.end == '(') // as in np.float64(3.0)
                value.begin = value.end + 1;
        return text_trimmed(value);
    }
    return NO_WEIGHT;
}

static Text weight_of_row(const Reader *reader, const Layout *layout) {
    const bool wanted = weights_wanted(reader, true);
    if (layout->weight == NO_COLUMN || (!wanted && reader->arc_weights))
        return NO_WEIGHT;
    const Text field = field_at(reader, layout->weight);
    if (text_opens(field, "{"))
        return weight_in_braces(field);
    return wanted || text_opens(field, "0123456789+-.") ? field : NO_WEIGHT;
}

// A rough look at the rows to come, blind to quotes and comments. Returns the last line it saw.
static int64_t prefetch_names(Reader *reader, const Layout *layout) {
    const char delimiter = layout->dialect.delimiter;
    const Text text = source_peek(&reader->source);
    Text coming[MOST_PREFETCHED];
    size_t count = 0;
    size_t column = 0;
    int64_t line = reader->source.line;
    for (const char *at = text.begin; at != text.end && count < MOST_PREFETCHED; at++) {
        const char *const begin = at;
        while ((unsigned char)*at >= ' ' && *at != delimiter)
            at++;
        if (at != begin && (column == layout->tail || column == layout->head))
            coming[count++] = (Text){begin, at};
        column = *at == '\n' ? 0 : column + (at != begin || delimiter != BLANKS);
        line += *at == '\n';
    }
    names_prefetch(&reader->input->names, coming, count);
    return line;
}

// R puts all text in quotes, so that a bare NA is none.
static bool is_missing(const Table *table, size_t column) {
    const Text name = field_at(table->reader, column);
    if (text_empty(name))
        return column >= table->reader->fields.count || table->layout.dialect.delimiter != BLANKS;
    return table->layout.titles.quoted && text_equal(name, text_of("NA")) &&
           !field_quoted(table->reader, column);
}

// Beyond ASCII: arrows, and the comma of Chinese and Japanese keyboards.
static bool opens_with_separator(Text text) {
    return text_opens(text, " \t,;|>:=") || opens_with_arrow(text) || text_starts(text, u8"\uff0c");
}

// A row without a head must be no more than a name: not a total, or an arc in another notation.
static void read_lone_vertex(Table *table) {
    Reader *const reader = table->reader;
    const Layout *const layout = &table->layout;
    const Text name = field_at(reader, layout->tail);
    const bool words = layout->dialect.delimiter == BLANKS;
    bool plain = !is_missing(table, layout->tail) && is_void(field_at(reader, layout->weight)) &&
                 (table->doubting || reader->options->columns || !words);
    const bool short_row =
        layout->head >= reader->fields.count && !field_quoted(reader, layout->tail);
    for (Text rest = name; short_row && !text_empty(rest); rest.begin++)
        plain = plain && !opens_with_separator(rest);
    if (!plain)
        source_fail(&reader->source, "an arc needs two vertices, but column %zu is empty%s",
                    (is_missing(table, layout->tail) ? layout->tail : layout->head) + 1,
                    reader->doubt);
    if (words && !table->shape.rows && !layout->titles.count && is_number(name) && table->doubting)
        source_fail(&reader->source, "this number may count the vertices or be one; give --header "
                                     "to pass over it, or --format adjlist");
    reader_named(reader, name);
    table->shape.lone = true;
}

// A name that holds the delimiter moves all columns after it. One column of numbers may lack a
// title.
static void check_width(Table *table, size_t width) {
    Reader *const reader = table->reader;
    const Layout *const layout = &table->layout;
    const size_t titled = layout->titles.count + layout->row_names;
    if (width > titled &&
        (width > titled + 1 || width > sample_width(&reader->sample, layout->first) ||
         !is_number(field_at(reader, titled))))
        source_fail(&reader->source,
                    "this row has more fields than there are titles; put a name with "
                    "%s in quotes, or give --columns TAIL,HEAD",
                    layout->dialect.delimiter == BLANKS ? "blanks" : "the delimiter");
}

static void watch_row(Table *table) {
    Reader *const reader = table->reader;
    Shape *const shape = &table->shape;
    const Text *const fields = reader->fields.items;
    size_t width = reader->fields.count;
    while (width > 2 && (text_empty(fields[width - 1]) || *fields[width - 1].begin == '{'))
        width--;
    if (width == shape->first_width && shape->rows > SAMPLED_ROWS)
        return;
    if (shape->first_width) {
        shape->narrowest = MIN(shape->narrowest, width);
        shape->widest = MAX(shape->widest, width);
    }
    shape->first_width = shape->first_width ? shape->first_width : width;
    if (width != shape->first_width && !shape->odd_line)
        shape->odd_line = reader->source.line;
    for (size_t column = table->layout.head + 1;
         column < width && reader->seen.ends.count < MOST_WATCHED; column++)
        names_add(&reader->seen, fields[column]);
    if (table->layout.titles.count && !is_number(table->titles[0]))
        check_width(table, width);
}

static bool says_undirected(const Table *table) {
    const Text cell = field_at(table->reader, table->layout.direction);
    return text_is(cell, "undirected") ||
           (text_among(cell, "false no 0") &&
            text_is(layout_title(table->reader, &table->layout, table->layout.direction),
                    "directed"));
}

static bool repeats_titles(const Table *table) {
    const Reader *const reader = table->reader;
    const Layout *const layout = &table->layout;
    return text_equal(field_at(reader, layout->tail), table->titles[0]) &&
           text_equal(field_at(reader, layout->head), table->titles[1]) && reader->guessing &&
           reader->options->titles == TITLES_UNKNOWN && !is_number(table->titles[0]) &&
           !is_number(field_at(reader, layout->weight));
}

static void read_row(Table *table) {
    Reader *const reader = table->reader;
    const Layout *const layout = &table->layout;
    const Text tail_name = field_at(reader, layout->tail);
    const Text head_name = field_at(reader, layout->head);
    if (table->may_shift && reader->fields.count < layout->titles.width + layout->row_names)
        source_fail(&reader->source,
                    "this row has fewer fields than there are titles, and blanks do not show which "
                    "is empty; write CSV, or give --columns TAIL,HEAD");
    if (is_missing(table, layout->tail) || is_missing(table, layout->head)) {
        read_lone_vertex(table);
        return;
    }
    if (layout->titles.count && repeats_titles(table)) {
        table->shape.titles_again = true;
        return;
    }
    if (table->doubting)
        watch_row(table);
    const Vertex tail = reader_named(reader, tail_name);
    const Vertex head =
        reader_named(reader, table->float_heads ? without_zero_fraction(head_name) : head_name);
    reader_add_arc(reader, (Arc){tail, head}, weight_of_row(reader, layout), false);
    if (layout->direction != NO_COLUMN)
        PUSH(reader->ways, says_undirected(table));
}

// Beyond the sample, what seemed to be titles may turn out to be vertices.
static void take_back_titles(Table *table) {
    Reader *const reader = table->reader;
    Layout *const layout = &table->layout;
    const Names *const names = &reader->input->names;
    if (!layout->tentative || layout->tail || layout->titles.width != 2 || layout->first != 1 ||
        (names_find(names, table->titles[0]) < 0 && names_find(names, table->titles[1]) < 0))
        return;
    *layout =
        (Layout){layout->dialect, .head = 1, .weight = 2, .direction = NO_COLUMN, .guessed = true};
    reader->source.line = reader->sample.rows.items[0].line;
    sample_load(reader, reader->sample.rows.items[0], 0);
    read_row(table);
}

static void describe_column(Reader *reader, const Layout *layout, const char *role, size_t column) {
    const Text title = layout_title(reader, layout, column);
    shown_add(&reader->details, "%s column %zu", role, column + 1);
    if (!text_empty(title))
        shown_add(&reader->details, " '%.48s'", SHOWN(title));
}

// The arcs stay one a row until they have been reviewed.
static void read_rows(Reader *reader, Layout layout, Preamble preamble) {
    Sample *const sample = &reader->sample;
    const Profile heads = sample_profile(sample, layout.first, layout.head);
    const Profile tails = sample_profile(sample, layout.first, layout.tail);
    Table table = {.reader = reader,
                   .layout = layout,
                   .shape.narrowest = SIZE_MAX,
                   .doubting = reader->guessing && !reader->options->columns && !preamble.konect,
                   .titles = {layout_title(reader, &layout, layout.tail),
                              layout_title(reader, &layout, layout.head)},
                   .float_heads = heads.filled && heads.floats == heads.filled &&
                                  tails.naturals == tails.filled && reader->guessing &&
                                  layout.titles.count};
    table.may_shift = table.doubting && layout.dialect.delimiter == BLANKS &&
                      MAX(layout.tail, layout.head) > 1U + layout.row_names;
    reader->undirected = false;
    names_free(&reader->seen);
    sample_skip(reader, layout.first);
    for (int64_t prefetched = 0; next_row(reader, layout.dialect); table.shape.rows++) {
        read_row(&table);
        if (reader->input->n > NAMES_IN_CACHE && reader->source.line >= prefetched)
            prefetched = prefetch_names(reader, &layout);
    }
    take_back_titles(&table);
    layout = table.layout;
    reader->source.line = 0;
    // SNAP lists the edges of some undirected graphs from both ends.
    const bool undirected = reader->options->undirected || preamble.konect == KONECT_SYM ||
                            (reader->guessing && preamble.undirected && !preamble.konect &&
                             !input_symmetric(reader->input));
    if (table.doubting)
        review_table(reader, &layout, &table.shape, undirected);
    reader->source.line = 0;
    note_odd_names(reader);
    if (undirected || reader->ways.count)
        reader_mirror(reader, undirected ? NULL : reader->ways.items);
    describe_column(reader, &layout, undirected ? ", between" : ", from", layout.tail);
    describe_column(reader, &layout, undirected ? " and" : " to", layout.head);
    if (weights_wanted(reader, true) && reader->arc_weights)
        describe_column(reader, &layout, ", weighed by", layout.weight);
}

void read_edges(Reader *reader) {
    const Preamble preamble = preamble_of(reader);
    if (preamble.konect == KONECT_BIP)
        source_fail(&reader->source, "KONECT's `bip` numbers two sides from 1 each; "
                                     "give them distinct names and write `sym`");
    const bool plain = (!reader->guessing || preamble.konect) && !reader_expects_table(reader);
    const Layout layout = {
        .dialect.delimiter = BLANKS, .head = 1, .weight = 2, .direction = NO_COLUMN};
    read_rows(reader, plain ? layout : find_layout(reader, BLANKS), preamble);
}

void read_csv(Reader *reader) {
    const Preamble preamble = {.undirected = preamble_of(reader).undirected};
    read_rows(reader, find_layout(reader, find_delimiter(reader, true)), preamble);
}

bool probe_csv(Reader *reader) {
    Text line;
    if (preamble_of(reader).konect)
        return false;
    if (!next_sample_line(&reader->source, &line)) {
        reader->source.line = 0;
        source_fail(&reader->source, "it holds no graph; --format edges reads it as an empty one");
    }
    return find_delimiter(reader, false) != BLANKS;
}
