#include "formats/review.h"

#include <limits.h>

// What may separate the names in a list, or a name from its data.
static const char *const SEPARATORS[] = {[IS_TAIL] = ":", [IS_HEAD] = ",;|: \t\n[](){}'\"="};

bool review_roles(Reader *reader) {
    const Input *const input = reader->input;
    RESERVE(reader->flags, (size_t)input->n + 1);
    char *const roles = memset(reader->flags.items, 0, (size_t)input->n);
    for (size_t a = 0; a < input->m; a++) {
        const Arc arc = input->arcs.items[a];
        roles[arc.tail] =
            (char)(roles[arc.tail] | IS_TAIL | (roles[arc.tail] & IS_TAIL) * TAIL_AGAIN);
        roles[arc.head] =
            (char)(roles[arc.head] | IS_HEAD | (roles[arc.head] & IS_HEAD) * TAIL_AGAIN);
    }
    for (Vertex v = 0; v < input->n; v++)
        if (roles[v] & IS_TAIL && roles[v] & IS_HEAD)
            return true;
    return false;
}

int role_of(const Reader *reader, Text name) {
    const Vertex v = names_find(&reader->input->names, name);
    return v < 0 ? -1 : reader->flags.items[v];
}

bool opens_with_arrow(Text text) {
    return text_starts(text, "\xe2\x86") || text_starts(text, "\xe2\x87") ||
           text_starts(text, "\xe2\x9e") || text_starts(text, "\xe2\x9f");
}

bool is_symbol(Text word) {
    const bool arrow = opens_with_arrow(word);
    const bool any = !text_empty(word);
    while (text_opens(word, "<>-=|:~+"))
        word.begin++;
    return arrow || (any && text_empty(word));
}

// Like `(1` and `3)`, or `a:`.
static bool is_torn(Text name) {
    static const int8_t opens[UCHAR_MAX + 1] = {
        ['('] = 1, ['['] = 1, ['{'] = 1, [')'] = -1, [']'] = -1, ['}'] = -1};
    int open = 0;
    for (const char *at = name.begin; at != name.end; at++)
        open += opens[(unsigned char)*at];
    return open || (!text_empty(name) && text_opens((Text){name.end - 1, name.end}, ":;,"));
}

static void refuse_torn(Reader *reader, int role, const char *advice) {
    const Input *const input = reader->input;
    int64_t lead = 0; // of the torn names over the others
    Vertex torn = NO_VERTEX;
    for (Vertex v = 0; v < input->n; v++)
        if (reader->flags.items[v] & role) {
            const bool is = !(reader->flags.items[v] & (IS_TAIL + IS_HEAD - role)) &&
                            is_torn(names_text(&input->names, v));
            lead += is ? 1 : -1;
            torn = is && torn == NO_VERTEX ? v : torn;
        }
    if (lead > 0)
        source_fail(&reader->source, "'%s' looks like a name with punctuation around it; %s",
                    SHOWN(names_text(&input->names, torn)), advice);
}

// Whether a part of the name, up to a separator or between two, has the role.
static bool holds_vertex(const Reader *reader, Text name, const bool *separates, int role) {
    for (const char *at = name.begin, *begin = at; at <= name.end; at++) {
        if (at != name.end && !separates[(unsigned char)*at])
            continue;
        const int piece = role_of(reader, text_trimmed((Text){begin, at}));
        const int prefix = role_of(reader, text_trimmed((Text){name.begin, at}));
        if ((piece > 0 && piece & role) || (prefix > 0 && prefix & role))
            return true;
        begin = at + 1;
    }
    return false;
}

static bool has_separator(Text name, const bool *separates) {
    for (; !text_empty(name); name.begin++)
        if (separates[(unsigned char)*name.begin])
            return true;
    return false;
}

// A list that is taken for one name has a separator that the other side lacks, and parts from
// there.
static void refuse_lists(Reader *reader, int role, bool chained, const char *advice) {
    const Input *const input = reader->input;
    const int other = IS_TAIL + IS_HEAD - role;
    bool separates[UCHAR_MAX + 1] = {false};
    for (const char *c = SEPARATORS[role]; *c; c++)
        separates[(unsigned char)*c] = true;
    for (Vertex v = 0; v < input->n && chained; v++)
        for (Text name = names_text(&input->names, v);
             reader->flags.items[v] & other && !text_empty(name); name.begin++)
            separates[(unsigned char)*name.begin] = false;
    int64_t lead = 0;
    Vertex list = NO_VERTEX;
    for (Vertex v = 0; v < input->n; v++) {
        const Text name = names_text(&input->names, v);
        if ((reader->flags.items[v] & (IS_TAIL | IS_HEAD)) != role ||
            !has_separator(name, separates))
            continue;
        source_spend(&reader->source, (Work)text_length(name));
        const bool is = holds_vertex(reader, name, separates, other);
        lead += is ? NAMES_PER_LIST - 1 : -1;
        list = is && list == NO_VERTEX ? v : list;
    }
    if (list != NO_VERTEX && lead >= 0)
        source_fail(&reader->source,
                    "'%s' looks like a list, as a part of it is a vertex; write "
                    "one arc a line, or %s",
                    SHOWN(names_text(&input->names, list)), advice);
}

void review_names(Reader *reader, bool chained, const char *advice) {
    refuse_torn(reader, IS_TAIL, advice);
    refuse_torn(reader, IS_HEAD, advice);
    refuse_lists(reader, IS_HEAD, chained, advice);
    if (!chained)
        refuse_lists(reader, IS_TAIL, chained, advice);
    refuse_twins(reader, advice);
}
