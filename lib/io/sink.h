// Buffered output that allocates nothing, and the ways to write a name into it.
#ifndef IO_SINK_H
#define IO_SINK_H

#include "io/input.h"
#include "io/message.h"

#include <stdio.h>

typedef struct Sink {
    FILE *file;
    const char *path;
    int error; // the errno of the first failed write
    size_t count;
    char buffer[1 << 14];
} Sink;

// Makes a closed pipe or an overlong file a failed write, not the end of the program.
void sinks_survive_signals(void);

void sink_start(Sink *sink, FILE *file, const char *path);
// Flushes, closes any file that is not a standard stream, and reports a failed write.
Exit sink_finish(Sink *sink);

void put_text(Sink *sink, Text text);
void put(Sink *sink, const char *string);
// For short pieces, up to a Shown and a line around it.
PRINTF_LIKE(2) void put_format(Sink *sink, const char *format, ...);

// In the solution format: quoted and escaped where split_words would not read it back otherwise.
void put_vertex(Sink *sink, const Input *input, Vertex v);
void put_item(Sink *sink, const Input *input, Item item);

#endif
