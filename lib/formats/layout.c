// Finds a table's titles, and its first arc.
#include "formats/layout.h"

#include "formats/titles.h"

Text layout_title(const Reader *reader, const Layout *layout, size_t column) {
    return column < layout->row_names
               ? text_of("")
               : row_cell(&reader->sample, layout->titles, column - layout->row_names);
}

static bool recurs(const Sample *sample, size_t r, size_t column) {
    const Text cell = row_cell(sample, sample->rows.items[r], column);
    return !text_empty(cell) && sample_holds(sample, r + 1, cell);
}

// Files that were joined repeat their titles, which makes no vertices of them.
static bool is_repeated(const Sample *sample, size_t r) {
    const SampledRow row = sample->rows.items[r];
    for (size_t later = r + 1; later < sample->rows.count; later++)
        if (sample->rows.items[later].count == row.count &&
            memcmp(&sample->cells.items[sample->rows.items[later].first],
                   &sample->cells.items[row.first], row.count * sizeof *sample->cells.items) == 0)
            return true;
    return false;
}

typedef enum Evidence { NO_TITLES, TENTATIVE, SURE } Evidence;

static Evidence names_both_ends(Reader *reader, size_t r) {
    const Sample *const sample = &reader->sample;
    const TitlePairs pairs = titles_pairs(reader->fields.items, reader->fields.count);
    if (!pairs.count)
        return NO_TITLES;
    const TitlePair pair = pairs.items[0];
    if (pair.classic || is_repeated(sample, r))
        return SURE;
    return recurs(sample, r, pair.tail) || recurs(sample, r, pair.head) ? NO_TITLES : TENTATIVE;
}

// Rows above the titles are a heading. But `from to` below rows of its own width is just an arc.
static bool may_follow_heading(const Sample *sample, size_t r) {
    return !r || sample->rows.items[r].filled != sample->rows.items[r - 1].filled ||
           (r == 1 && !recurs(sample, 0, 0) && !recurs(sample, 0, 1));
}

static Evidence find_known_titles(Reader *reader, size_t *r) {
    const Sample *const sample = &reader->sample;
    for (*r = 0; *r < MIN(sample->rows.count, PROBED_LINES); ++*r) {
        sample_load(reader, sample->rows.items[*r], 0);
        const Evidence evidence = columns_by_title(reader)
                                      ? (columns_found(reader) ? SURE : NO_TITLES)
                                  : may_follow_heading(sample, *r) ? names_both_ends(reader, *r)
                                                                   : NO_TITLES;
        if (evidence)
            return evidence;
    }
    return NO_TITLES;
}

// Spreadsheets put a heading into a cell of its own.
static size_t first_full_row(const Sample *sample, char delimiter) {
    for (size_t r = 0; delimiter != BLANKS && r < MIN(sample->rows.count, PROBED_LINES); r++)
        if (sample->rows.items[r].filled > 1)
            return r;
    return 0;
}

// Where no titles follow, what seemed a heading may be a lone vertex; or, among tabs, an arc.
static bool may_be_row(const Sample *sample, size_t r, char delimiter) {
    const SampledRow row = sample->rows.items[r];
    if (row.count == 1)
        return delimiter == '\t';
    return row.width == 1 && !text_has(row_cell(sample, row, 0), ' ') &&
           row.line + 1 == sample->rows.items[r + 1].line;
}

// Like n1 above n7, or u above x.
static bool is_like_below(const Sample *sample, size_t r, size_t column) {
    const Text title = row_cell(sample, sample->rows.items[r], column);
    const Text below = row_cell(sample, sample->rows.items[r + 1], column);
    return text_length(title) == 1
               ? text_length(below) == 1 && is_letter(*below.begin)
               : text_length(below) >= text_length(title) &&
                     memcmp(title.begin, below.begin, text_length(title) - 1) == 0;
}

// One known word may be a name by chance, as `file` is of a package. Two are not.
static bool has_known_words(const Sample *sample, size_t r) {
    const SampledRow row = sample->rows.items[r];
    int known = 0;
    for (size_t column = 0; column < MIN(row.width, MOST_TITLES); column++) {
        const Text title = row_cell(sample, row, column);
        const Meaning meaning = text_length(title) > 1 ? title_meaning(title) : MEANS_UNKNOWN;
        known += meaning == MEANS_HEAD || meaning == MEANS_INDEX ? 2 : meaning != MEANS_UNKNOWN;
        if (titles_numbered(title, row_cell(sample, row, column + 1)) &&
            !is_like_below(sample, r, column))
            return true;
    }
    return known >= 2;
}

// pandas' 0, 1, 2 show by an index beside them, or by the words below.
static bool has_default_titles(Reader *reader, size_t r) {
    Sample *const sample = &reader->sample;
    const SampledRow row = sample->rows.items[r];
    sample_load(reader, row, 0);
    const bool index = text_empty(reader->fields.items[0]);
    const bool blank_index = row.indented && !sample->rows.items[r + 1].indented &&
                             row.width < sample_width(sample, r + 1);
    return titles_default(reader->fields.items + index, row.width - index) &&
           (index || blank_index ||
            (is_number(reader->fields.items[0]) && !sample_profile(sample, r + 1, 1).numbers));
}

// Titles in other words show by standing above numbers, or beside an index.
static Evidence looks_like_titles(Reader *reader, size_t r) {
    Sample *const sample = &reader->sample;
    if (r + 1 >= sample->rows.count || sample->rows.items[r].filled < 2)
        return NO_TITLES;
    if (has_default_titles(reader, r))
        return SURE;
    const SampledRow row = sample->rows.items[r];
    Evidence evidence = NO_TITLES;
    for (size_t column = 0; column < MIN(row.width, MOST_TITLES); column++) {
        const Text cell = row_cell(sample, row, column);
        if (is_number(cell) || text_opens(cell, "{"))
            return NO_TITLES;
        const Profile below = sample_profile(sample, r + 1, column);
        if (!is_void(cell) && !is_digit(*cell.begin) && below.filled && !below.words)
            evidence = column < 2 ? TENTATIVE : SURE;
    }
    if (evidence != SURE && (recurs(sample, r, 0) || recurs(sample, r, 1)))
        return NO_TITLES;
    if (text_empty(row_cell(sample, row, 0)))
        return SURE;
    return evidence ? evidence : has_known_words(sample, r) ? TENTATIVE : NO_TITLES;
}

// A row that is passed over must not be an arc, under any delimiter.
static void check_heading(Reader *reader, size_t rows, size_t first) {
    const Sample *const sample = &reader->sample;
    for (size_t r = 0; r < rows; r++) {
        const SampledRow row = sample->rows.items[r];
        Text cell = row_cell(sample, row, 0);
        for (const char *at = cell.begin; row.filled == 1 && at != cell.end; at++)
            if (text_opens((Text){at, cell.end}, " \t,;")) {
                cell.end = at;
                break;
            }
        reader->source.line = row.line;
        const bool part = row.filled > 1 || cell.end != row_cell(sample, row, 0).end;
        if (reader->guessing && part && text_length(cell) && sample_holds(sample, first, cell))
            source_fail(&reader->source,
                        "this line stands above the table, but '%s' occurs in it; "
                        "delete the line, or give --format csv if it is a heading",
                        SHOWN(cell));
        if (r + 1 == rows)
            source_note(&reader->source, "all up to this line is read as a heading");
    }
}

// With one title too few, either the first column holds R's row names, or the last has no title.
static bool has_row_names(Reader *reader, const Layout *layout) {
    Sample *const sample = &reader->sample;
    const SampledRow titles = layout->titles;
    if (layout->first == sample->rows.count || text_empty(row_cell(sample, titles, 0)) ||
        sample_width(sample, layout->first) != titles.count + 1 ||
        (is_number(row_cell(sample, titles, 0)) && !titles.indented))
        return false;
    const SampledRow row = sample->rows.items[layout->first];
    const Profile names = sample_profile(sample, layout->first, 0);
    const Profile next = sample_profile(sample, layout->first, 1);
    const Profile last = sample_profile(sample, layout->first, titles.count);
    const bool numbers = names.numbers == names.filled;
    if (numbers && titles.indented && !row.indented)
        return true;
    if (names.distinct < names.filled || text_opens(row_cell(sample, row, titles.count), "{"))
        return false;
    if (!numbers)
        return (last.words || !next.words) && sample_kinship(sample, layout->first, 0, 1) == 0 &&
               sample_kinship(sample, layout->first, 1, 2) > 0;
    if ((titles.quoted & row.quoted & 1) || next.numbers < next.filled ||
        (names.counting && next.distinct < next.filled))
        return true;
    reader->source.line = titles.line;
    if (reader->guessing && !reader->options->columns && last.naturals == last.filled)
        source_fail(&reader->source,
                    "there is one title too few, so the first column may number the "
                    "rows; give --columns 2,3 if it does, or else --columns 1,2");
    return false;
}

Layout find_layout(Reader *reader, char delimiter) {
    const Sample *const sample = &reader->sample;
    const Titles told = reader->options->titles;
    Layout layout = {.dialect.delimiter = delimiter};
    sample_take(reader, layout.dialect);
    size_t r = 0;
    Evidence evidence = told == TITLES_ABSENT ? NO_TITLES : find_known_titles(reader, &r);
    if (!evidence && told != TITLES_ABSENT) {
        r = first_full_row(sample, delimiter);
        evidence =
            told == TITLES_PRESENT && sample->rows.count ? SURE : looks_like_titles(reader, r);
    }
    while (!evidence && r && may_be_row(sample, r - 1, delimiter))
        r--;
    layout.first = evidence ? r + 1 : r;
    check_heading(reader, r, layout.first);
    if (evidence) {
        layout.titles = sample->rows.items[r];
        layout.tentative = evidence == TENTATIVE && told == TITLES_UNKNOWN;
        layout.row_names = has_row_names(reader, &layout);
    } else if (delimiter == '\t' && !reader->options->columns) {
        const int64_t heading = r ? sample->rows.items[r - 1].line : 0;
        layout.dialect.loose = true;
        sample_take(reader, layout.dialect);
        for (layout.first = 0;
             layout.first < sample->rows.count && sample->rows.items[layout.first].line <= heading;)
            layout.first++;
    }
    const bool untitled = !evidence && told == TITLES_UNKNOWN && reader->guessing;
    if (untitled)
        layout.titles = commented_titles(reader);
    choose_columns(reader, &layout);
    if (untitled && !layout.titles.count && !reader->options->columns)
        refuse_commented_ends(reader, &layout);
    return layout;
}
