// Tells a matrix from a table of arcs, and finds its labels.
#include "formats/format.h"
#include "formats/layout.h"
#include "formats/matrix.h"
#include "formats/preamble.h"
#include "formats/titles.h"

// Of the rows of the sample that hold entries.
typedef struct Census {
    size_t rows;
    bool even;   // each row has n entries
    bool binary; // none is a number other than 0 and 1
    bool simple; // as a list of arcs it would have no loop
    size_t marks;
    size_t fractions, zeros; // in the first two columns
    size_t further_zeros, diagonal_zeros;
} Census;

static bool count_cell(Census *census, const Grid *grid, size_t column, Text cell) {
    const bool diagonal = column == census->rows;
    const EntryKind entry = entry_of(cell);
    Decimal number;
    if (entry != ENTRY_NONE && entry != ENTRY_NUMBER && !(diagonal && grid->labelled)) {
        census->marks++;
        return entry == ENTRY_MARK && ((grid->titled && grid->labelled) || text_is(cell, "true"));
    }
    const bool whole = decimal_parse(cell, '.', &number) && number.exponent >= 0;
    census->binary &= entry != ENTRY_NUMBER || (diagonal && grid->labelled) ||
                      (whole && decimal_units(number, 0) == 1);
    census->fractions += column < 2 && entry == ENTRY_NUMBER && !whole;
    *(column < 2 ? &census->zeros : &census->further_zeros) += entry == ENTRY_NONE;
    census->diagonal_zeros += diagonal && entry != ENTRY_NUMBER;
    return !text_empty(cell) || grid->titled || diagonal;
}

// Whether all cells are entries.
static bool take_census(const Sample *sample, const Grid *grid, Census *census) {
    *census = (Census){.even = true, .binary = true, .simple = true};
    const bool padded = grid->dialect.delimiter != BLANKS && grid->titled;
    for (size_t r = grid->first; r < sample->rows.count; r++, census->rows++) {
        const SampledRow row = sample->rows.items[r];
        const size_t width = grid->n + grid->labelled;
        census->even &= row.width <= width && (row.count >= width || padded);
        census->simple &= !text_equal(row_cell(sample, row, grid->labelled),
                                      row_cell(sample, row, grid->labelled + 1));
        for (size_t column = grid->labelled; column < row.width; column++)
            if (!count_cell(census, grid, column - grid->labelled, row_cell(sample, row, column)))
                return false;
    }
    return true;
}

// Three rows of three numbers are three weighted arcs, unless much speaks against it.
static Verdict judge_three(const Grid *grid, const Census *census) {
    if (census->marks || (census->diagonal_zeros == 3 &&
                          (!census->simple || census->binary || grid->counted || grid->labelled)))
        return MATRIX;
    return census->diagonal_zeros == 3 || census->binary || census->fractions ||
                   census->zeros + census->further_zeros > 3
               ? MAYBE_MATRIX
               : NO_MATRIX;
}

// One that is evidently a matrix but not square is taken too, so that its reader says so.
static Verdict judge(const Sample *sample, const Grid *grid) {
    const size_t n = grid->n;
    Census census;
    if (n < 3 || !take_census(sample, grid, &census))
        return NO_MATRIX;
    const bool square = census.even && (sample->whole ? census.rows == n : census.rows <= n);
    const bool evident =
        census.marks || census.binary || census.diagonal_zeros == MIN(census.rows, n);
    if (!square)
        return evident && census.rows >= 3 && (n > 3 || census.marks) ? MATRIX : NO_MATRIX;
    if (n == 3)
        return judge_three(grid, &census);
    if (evident || census.fractions || census.zeros > census.rows ||
        (n > WIDEST_ARC + 1 && !grid->titled) ||
        (n > WIDEST_ARC && (grid->counted || grid->labelled)))
        return MATRIX;
    return n > WIDEST_ARC || census.further_zeros > 1 || census.diagonal_zeros > 2 ? MAYBE_MATRIX
                                                                                   : NO_MATRIX;
}

static Grid counted_grid(const Sample *sample, Grid grid) {
    const int64_t n = text_natural(row_cell(sample, sample->rows.items[grid.first++], 0));
    const size_t width = sample->rows.items[grid.first].width;
    Census census;
    grid.counted = true;
    grid.n = (size_t)MIN(n, MOST_VERTICES + 1);
    grid.verdict = judge(sample, &grid);
    if (width > WIDEST_ARC && width != grid.n && take_census(sample, &grid, &census))
        grid.verdict = MATRIX;
    return grid;
}

// Whether the first column holds what could be the names of rows.
static bool has_labels(Sample *sample, size_t first) {
    const Profile labels = sample_profile(sample, first, 0);
    return labels.filled && labels.distinct == labels.filled;
}

static Grid labelled_grid(Reader *reader, Grid grid) {
    Sample *const sample = &reader->sample;
    const SampledRow top = sample->rows.items[grid.first++];
    const Text corner = row_cell(sample, top, 0);
    grid.titled = grid.labelled = true;
    grid.corner = text_empty(corner) || sample->rows.items[grid.first].count != top.count + 1;
    grid.n = top.width - grid.corner;
    sample_load(reader, top, 0);
    const Text *const titles = reader->fields.items + grid.corner;
    const bool numbered = titles_default(titles, grid.n);
    bool numbers = false;
    bool lettered = true; // A, B, C
    names_free(&reader->seen);
    for (size_t i = 0; i < grid.n; i++) {
        names_add(&reader->seen, titles[i]);
        numbers |= is_number(titles[i]);
        lettered &= text_length(titles[i]) == 1 && lower_case(*titles[i].begin) == 'a' + (int)i;
    }
    const size_t rows = sample->rows.count - grid.first;
    size_t matches = 0;
    for (size_t r = grid.first; r < sample->rows.count; r++)
        matches += names_find(&reader->seen, row_cell(sample, sample->rows.items[r], 0)) >= 0;
    grid.by_name = matches || (!numbered && !lettered);
    if (!has_labels(sample, grid.first) || (grid.corner && is_number(corner)) ||
        reader->seen.ends.count < grid.n || grid.n < 2)
        return grid;
    Census census;
    const bool entries = take_census(sample, &grid, &census);
    const bool all = matches == rows && (rows == grid.n || !sample->whole);
    const bool same_words = !numbers && matches && (entries ? rows > 1 || all : all && rows > 2);
    const bool same_numbers = all && entries && grid.n > (numbered ? WIDEST_ARC : 2);
    const bool other_words =
        !numbers && (census.marks || sample_profile(sample, grid.first, 0).words);
    if (same_words || same_numbers)
        grid.verdict = MATRIX;
    else if ((numbered || matches || other_words) && !titles_pairs(titles, grid.n).count)
        grid.verdict = judge(sample, &grid);
    return grid;
}

// With titles only, labels only, or neither.
static Grid plain_grid(Reader *reader, Grid grid) {
    Sample *const sample = &reader->sample;
    const SampledRow top = sample->rows.items[grid.first];
    const Profile opening = sample_profile(sample, grid.first, 0);
    sample_load(reader, top, 0);
    const bool numbered = titles_default(reader->fields.items, top.width) && sample->whole &&
                          sample->rows.count - grid.first == top.width + 1;
    grid.titled = reader->options->titles == TITLES_PRESENT ||
                  (reader->options->titles == TITLES_UNKNOWN &&
                   (numbered || entry_of(row_cell(sample, top, 1)) == ENTRY_UNKNOWN));
    grid.labelled = !grid.titled && opening.words == sample->rows.count - grid.first &&
                    entry_of(row_cell(sample, top, 0)) == ENTRY_UNKNOWN &&
                    has_labels(sample, grid.first);
    grid.first += grid.titled;
    grid.n = (grid.titled ? top.width : MAX(top.width, sample_width(sample, grid.first))) -
             grid.labelled;
    if (!grid.titled || !titles_pairs(reader->fields.items, top.width).count)
        grid.verdict = judge(sample, &grid);
    return grid;
}

// A heading has one cell. That of LOLIB may have any words.
static size_t first_of_grid(const Sample *sample, bool *counted) {
    for (size_t r = 0; r + 1 < MIN(sample->rows.count, FEWEST_SAMPLED_ROWS); r++) {
        const SampledRow row = sample->rows.items[r];
        const SampledRow next = sample->rows.items[r + 1];
        *counted = row.width == 1 && text_natural(row_cell(sample, row, 0)) > 0;
        const bool name = !r && next.width == 1 && text_natural(row_cell(sample, next, 0)) > 0 &&
                          !is_number(row_cell(sample, row, 0));
        if (*counted || (row.filled > 1 && !name))
            return r;
    }
    return 0;
}

Grid find_grid(Reader *reader) {
    const Sample *const sample = &reader->sample;
    Grid grid = {.dialect.delimiter = find_delimiter(reader, false)};
    sample_take(reader, grid.dialect);
    if (!sample->rows.count)
        return grid;
    bool counted = false;
    grid.first = first_of_grid(sample, &counted);
    if (counted)
        return counted_grid(sample, grid);
    const Grid plain = plain_grid(reader, grid);
    const SampledRow top = sample->rows.items[grid.first];
    if (!top.filled || grid.first + 1 == sample->rows.count ||
        reader->options->titles == TITLES_ABSENT)
        return plain;
    const Grid labelled = labelled_grid(reader, grid);
    if (labelled.verdict || plain.verdict)
        return labelled.verdict >= plain.verdict ? labelled : plain;
    // Under --format matrix there may be no evidence for either.
    const bool square = sample->rows.count - plain.first == plain.n;
    return !square && (plain.titled || !labelled.corner || top.filled < top.width) ? labelled
                                                                                   : plain;
}

bool probe_matrix(Reader *reader) {
    if (reader->options->columns || preamble_of(reader).konect)
        return false;
    const Grid grid = find_grid(reader);
    reader->source.line = grid.verdict ? reader->sample.rows.items[grid.first].line : 0;
    if (grid.verdict == MAYBE_MATRIX && !reader->suggested)
        source_fail(&reader->source,
                    "these %zu rows may be a matrix, or arcs with further columns; "
                    "give --format matrix or --columns TAIL,HEAD[,WEIGHT]",
                    grid.n);
    return grid.verdict != NO_MATRIX;
}
