#include "io/sink.h"

#include <errno.h>
#include <signal.h>
#include <stdarg.h>

void sinks_survive_signals(void) {
#ifdef SIGPIPE
    signal(SIGPIPE, SIG_IGN);
#endif
#ifdef SIGXFSZ
    signal(SIGXFSZ, SIG_IGN);
#endif
}

void sink_start(Sink *sink, FILE *file, const char *path) {
    sink->file = file;
    sink->path = path;
    sink->error = 0;
    sink->count = 0;
    if (file != stderr)
        setvbuf(file, NULL, _IONBF, 0);
}

static bool interrupted(void) {
#ifdef EINTR
    return errno == EINTR;
#else
    return false;
#endif
}

// The stream has no buffer of its own, so after a signal it is known what is left to write.
static void flush(Sink *sink) {
    for (size_t done = 0; done < sink->count && !sink->error;) {
        errno = 0;
        done += fwrite(sink->buffer + done, 1, sink->count - done, sink->file);
        if (done < sink->count && !interrupted())
            sink->error = errno ? errno : EDOM;
    }
    sink->count = 0;
}

Exit sink_finish(Sink *sink) {
    flush(sink);
    if (sink->file != stdout && sink->file != stderr && fclose(sink->file) && !sink->error)
        sink->error = errno;
    if (sink->error)
        print_error("cannot write %s: %s", SHOWN_STRING(sink->path), strerror(sink->error));
    return sink->error ? EXIT_TROUBLE : EXIT_OK;
}

void put_text(Sink *sink, Text text) {
    size_t count = sink->count; // a local, which the stores below cannot alias
    for (; !text_empty(text); text.begin++) {
        if (count == sizeof sink->buffer) {
            sink->count = count;
            flush(sink);
            count = 0;
        }
        sink->buffer[count++] = *text.begin;
    }
    sink->count = count;
}

void put(Sink *sink, const char *string) {
    put_text(sink, text_of(string));
}

void put_format(Sink *sink, const char *format, ...) {
    char piece[2 * sizeof(Shown)];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(piece, sizeof piece, format, arguments);
    va_end(arguments);
    put(sink, piece);
}

// At the start of a file a name must not pass for a comment, a byte-order mark or bzip2's.
static bool needs_quotes(Text name) {
    if (text_empty(name) || text_opens(name, "#%") || text_starts(name, BYTE_ORDER_MARK) ||
        (text_starts(name, "bzh") && text_has(name, '&')))
        return true;
    for (size_t length = 0; !text_empty(name); name.begin += length)
        if (length = printable_length(name), !length || text_opens(name, " \""))
            return true;
    return false;
}

static void put_quoted(Sink *sink, Text name) {
    put(sink, "\"");
    while (!text_empty(name)) {
        const size_t length = printable_length(name);
        if (text_opens(name, "\"\\"))
            put(sink, "\\");
        if (length)
            put_text(sink, (Text){name.begin, name.begin + length});
        else if (text_opens(name, "\n\t"))
            put(sink, *name.begin == '\n' ? "\\n" : "\\t");
        else
            put_format(sink, "\\x%02x", (unsigned char)*name.begin);
        name.begin += MAX(length, 1);
    }
    put(sink, "\"");
}

void put_vertex(Sink *sink, const Input *input, Vertex v) {
    Numeral room;
    const Text name = input_name(input, v, &room);
    if (input->named && needs_quotes(name))
        put_quoted(sink, name);
    else
        put_text(sink, name);
}

void put_item(Sink *sink, const Input *input, Item item) {
    if (input->on_arcs) {
        put_vertex(sink, input, input->arcs.items[item].tail);
        put(sink, " ");
    }
    put_vertex(sink, input, input->on_arcs ? input->arcs.items[item].head : item);
}
