// The first rows of a table, kept so that its layout can be worked out.
#ifndef FORMATS_SAMPLE_H
#define FORMATS_SAMPLE_H

#include "text/names.h"

struct Reader;

enum { BLANKS = ' ' };

typedef struct Dialect {
    char delimiter; // a comma, a semicolon, a tab or BLANKS
    bool loose;     // tabs may come in runs, and blanks may stand in for them
} Dialect;

typedef struct SampledRow {
    int64_t line; // its last
    size_t first; // of its cells
    size_t count; // of those
    size_t width; // up to the last that is not empty
    size_t filled;
    uint64_t quoted; // a bit for each of its first cells
    bool indented;
} SampledRow;

typedef struct Sample {
    Names texts;
    VECTOR(int32_t) cells; // as numbers in `texts`
    VECTOR(SampledRow) rows;
    bool whole; // the file has no more
    Bytes marks;
} Sample;

// What a column holds. Empty cells and those like NA count for nothing.
typedef struct Profile {
    size_t filled, distinct;
    size_t numbers, naturals;
    size_t words;  // cells that do not even open like a number, as a date does
    size_t floats; // like 7.0
    size_t times;  // years, or seconds since 1970
    bool counting; // row by row from 0 or 1
} Profile;

// Fills reader->sample from the start of the file, and holds the source there.
void sample_take(struct Reader *reader, Dialect dialect);
// Ends the holding, and moves the source past so many rows of the sample.
void sample_skip(struct Reader *reader, size_t rows);
void sample_free(Sample *sample);

// Keeps reader->fields as a row apart from the others.
SampledRow sample_keep(struct Reader *reader);
// Puts a row back into reader->fields, after `shift` empty ones.
void sample_load(struct Reader *reader, SampledRow row, size_t shift);

// It is empty past the row's end.
Text row_cell(const Sample *sample, SampledRow row, size_t column);

// These look at the rows from `first` on.
Profile sample_profile(Sample *sample, size_t first, size_t column);
size_t sample_width(const Sample *sample, size_t first);
bool sample_holds(const Sample *sample, size_t first, Text text);
// The share of two columns' values that are in both.
double sample_kinship(Sample *sample, size_t first, size_t one, size_t other);

// With a decimal point or comma.
bool is_number(Text cell);
// Empty, or what tools write for a missing value.
bool is_void(Text cell);

#endif
