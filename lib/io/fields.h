// Splits a row of a table into reader->fields, which are valid until the next row.
#ifndef IO_FIELDS_H
#define IO_FIELDS_H

#include "io/reader.h"

// At blanks. A word in double quotes may hold blanks and the escapes \" \\ \n \t and \xHH. After
// the second word, `#` begins a comment, and `{` a last field that takes the rest of the line.
void split_words(Reader *reader, Text line);

#endif
