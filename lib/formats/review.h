// Signs, once all is read, that a file of names was meant otherwise than it has been read.
#ifndef FORMATS_REVIEW_H
#define FORMATS_REVIEW_H

#include "formats/reader.h"

#define MULTILINE_REFUSAL                                                                          \
    "'%s' stands where a vertex belongs, as in NetworkX's multiline adjacency list, which is not " \
    "read; write an edge list"

enum { IS_TAIL = 1, IS_HEAD = 2, TAIL_AGAIN = 4, HEAD_AGAIN = 8 };

// Leaves those bits per vertex in reader->flags, and tells whether some vertex is a tail and a
// head.
bool review_roles(Reader *reader);

// The roles of the vertex of this name; -1 if there is none.
int role_of(const Reader *reader, Text name);

// After review_roles: refuses names that look like the pieces of another notation, with advice on
// the option that would take them as they are.
void review_names(Reader *reader, bool chained, const char *advice);

// Whether the first character is one of Unicode's arrows.
bool opens_with_arrow(Text text);
// Whether a word is made of the characters that arrows and rules are drawn with.
bool is_symbol(Text word);

// twins.c: the part of review_names for one vertex under two names.
void refuse_twins(Reader *reader, const char *advice);
// Names are text, which may surprise where a spreadsheet has spoiled some numbers.
void note_odd_names(Reader *reader);

#endif
