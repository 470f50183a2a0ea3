// What the readers of all formats share: they turn words into vertices, arcs and weights here.
// Every function reports bad input through source_fail.
#ifndef IO_READER_H
#define IO_READER_H

#include "io/input.h"
#include "io/source.h"

typedef struct Reader {
    Source source;
    const InputOptions *options;
    Input *input;
    bool vertex_weights, arc_weights; // the file has some
    bool latin1;                      // a name was not UTF-8
    const char *doubt;                // about the format, to end an error message with

    // Scratch, here so that it is freed after a failure too.
    Bytes text, recoded;
    VECTOR(Text) fields;
    Vertices members;
    VECTOR(ArcIndex) starts;
    Names subgraphs;
} Reader;

Reader reader_new(Input *input, const InputOptions *options, const char *path, Run *run);
void reader_free(Reader *reader);

void read_pace(Reader *reader);

// A count in a header, such as the number of "vertices".
int64_t reader_count(Reader *reader, Text word, const char *what, int64_t most);

// The vertex of a number from 1 to `declared`.
Vertex reader_numbered(Reader *reader, Text word);

// The vertex of a name, which is added if it is new.
Vertex reader_named(Reader *reader, Text name);

// The name in UTF-8, valid until the next call.
Text reader_recode(Reader *reader, Text name);

// A weight in the input's units, which it makes finer if it must.
Cost reader_weight(Reader *reader, Text word);

// The weight of a vertex or arc is a word, or NO_WEIGHT, and is read only if it counts.
#define NO_WEIGHT ((Text){NULL, NULL})
void reader_weigh_vertex(Reader *reader, Vertex v, Text weight);
void reader_add_arc(Reader *reader, Arc arc, Text weight, bool two_way);

static inline bool reader_wants_weights(const Reader *reader, bool of_arcs) {
    return reader->options->weighted && reader->options->on_arcs == of_arcs;
}

// Whether so few of the declared vertices occur that only those should be held.
bool reader_sparse(const Reader *reader);

#endif
