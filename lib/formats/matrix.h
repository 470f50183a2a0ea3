// How a matrix is laid out.
#ifndef FORMATS_MATRIX_H
#define FORMATS_MATRIX_H

#include "formats/fields.h"

typedef enum Verdict { NO_MATRIX, MAYBE_MATRIX, MATRIX } Verdict;

typedef struct Grid {
    Dialect dialect;
    size_t n;
    size_t first;  // the first row of the sample that holds entries
    bool counted;  // the row above it is the number n, as in LOLIB, and rows may be broken anywhere
    bool titled;   // the row above it names the columns
    bool corner;   // and has a cell above the labels
    bool labelled; // each row opens with its name
    bool by_name;  // those are the titles, in any order
    Verdict verdict;
} Grid;

// The layout that fits best. It leaves the sample.
Grid find_grid(Reader *reader);

typedef enum EntryKind { ENTRY_NONE, ENTRY_NUMBER, ENTRY_MARK, ENTRY_UNKNOWN } EntryKind;
EntryKind entry_of(Text cell);

#endif
