#include "formats/sample.h"

#include "formats/fields.h"

enum { FIRST_YEAR = 1900, LAST_YEAR = 2100, EARLIEST_SECOND = 100000000 };

SampledRow sample_keep(Reader *reader) {
    Sample *const sample = &reader->sample;
    SampledRow row = {.line = reader->source.line,
                      .first = sample->cells.count,
                      .count = reader->fields.count,
                      .quoted = reader->quoted,
                      .indented = reader->indented};
    for (size_t column = 0; column < row.count; column++) {
        const Text cell = reader->fields.items[column];
        PUSH(sample->cells, names_add(&sample->texts, cell));
        row.width = text_empty(cell) ? row.width : column + 1;
        row.filled += !text_empty(cell);
    }
    return row;
}

void sample_take(Reader *reader, Dialect dialect) {
    Sample *const sample = &reader->sample;
    sample_free(sample);
    source_hold(&reader->source);
    while (sample->rows.count <
           (sample->cells.count < SAMPLED_CELLS ? SAMPLED_ROWS : FEWEST_SAMPLED_ROWS)) {
        sample->whole = !next_row(reader, dialect);
        if (sample->whole)
            break;
        const SampledRow row = sample_keep(reader);
        PUSH(sample->rows, row);
    }
    source_hold(&reader->source);
}

void sample_skip(Reader *reader, size_t rows) {
    source_rewind(&reader->source);
    for (Text line; rows && reader->source.line < reader->sample.rows.items[rows - 1].line;)
        source_line(&reader->source, &line);
}

void sample_free(Sample *sample) {
    names_free(&sample->texts);
    RELEASE(sample->cells);
    RELEASE(sample->rows);
    RELEASE(sample->marks);
    sample->whole = false;
}

Text row_cell(const Sample *sample, SampledRow row, size_t column) {
    return column < row.count ? names_text(&sample->texts, sample->cells.items[row.first + column])
                              : text_of("");
}

void sample_load(Reader *reader, SampledRow row, size_t shift) {
    CLEAR(reader->fields);
    for (size_t column = 0; column < shift + row.count; column++)
        PUSH(reader->fields,
             column < shift ? text_of("") : row_cell(&reader->sample, row, column - shift));
}

bool is_number(Text cell) {
    Decimal number;
    return is_decimal(cell) || decimal_parse(cell, ',', &number);
}

bool is_void(Text cell) {
    return text_empty(cell) || (text_opens(cell, "nN#<\\-") &&
                                text_among(cell, "na nan n/a #n/a <na> null none \\n -"));
}

static void clear_marks(Sample *sample) {
    CLEAR(sample->marks);
    while (sample->marks.count < sample->texts.ends.count)
        PUSH(sample->marks, 0);
}

// Gives the cell's text this mark, and returns those that it had.
static int mark(Sample *sample, SampledRow row, size_t column, int bit) {
    char *const marks = &sample->marks.items[sample->cells.items[row.first + column]];
    const int before = (unsigned char)*marks;
    *marks = (char)(before | bit);
    return before;
}

static bool is_time(Text cell) {
    Decimal number;
    const Cost whole = decimal_parse(cell, '.', &number) ? decimal_units(number, 0) : 0;
    return whole >= EARLIEST_SECOND || (whole >= FIRST_YEAR && whole <= LAST_YEAR);
}

Profile sample_profile(Sample *sample, size_t first, size_t column) {
    Profile profile = {.counting = first < sample->rows.count};
    const int64_t start =
        profile.counting && text_is(row_cell(sample, sample->rows.items[first], column), "1");
    clear_marks(sample);
    for (size_t r = first; r < sample->rows.count; r++) {
        const Text cell = row_cell(sample, sample->rows.items[r], column);
        profile.counting &= text_natural(cell) == start + (int64_t)(r - first);
        if (is_void(cell))
            continue;
        profile.filled++;
        profile.distinct += !mark(sample, sample->rows.items[r], column, 1);
        profile.numbers += is_number(cell);
        profile.naturals += text_natural(cell) >= 0;
        profile.words += !is_number(cell) && !is_digit(*cell.begin);
        profile.floats += !text_equal(without_zero_fraction(cell), cell);
        profile.times += is_time(cell);
    }
    return profile;
}

size_t sample_width(const Sample *sample, size_t first) {
    size_t width = 0;
    for (size_t r = first; r < sample->rows.count; r++)
        width = MAX(width, sample->rows.items[r].width);
    return width;
}

bool sample_holds(const Sample *sample, size_t first, Text text) {
    const int32_t number = names_find(&sample->texts, text);
    if (first >= sample->rows.count)
        return false;
    const size_t end = LAST(sample->rows).first + LAST(sample->rows).count;
    for (size_t i = sample->rows.items[first].first; i < end; i++)
        if (sample->cells.items[i] == number)
            return true;
    return false;
}

double sample_kinship(Sample *sample, size_t first, size_t one, size_t other) {
    size_t either = 0;
    size_t both = 0;
    clear_marks(sample);
    for (size_t r = first; r < sample->rows.count; r++)
        for (int bit = 1; bit <= 2; bit++) {
            const size_t column = bit == 1 ? one : other;
            if (is_void(row_cell(sample, sample->rows.items[r], column)))
                continue;
            const int before = mark(sample, sample->rows.items[r], column, bit);
            either += !before;
            both += before && !(before & bit);
        }
    return both ? (double)both / (double)either : 0;
}
