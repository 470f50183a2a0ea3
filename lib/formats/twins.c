// Names that differ as text, but may be meant as the same vertex.
#include "formats/review.h"

// The vertex whose number this name spells in another way, as 007 and 7.0 do for 7; or NO_VERTEX.
static Vertex respelled(const Names *names, Text name) {
    Decimal number;
    if (text_empty(name) || (*name.begin != '0' && text_natural(name) >= 0) ||
        !decimal_parse(name, '.', &number) || number.negative || number.exponent < 0)
        return NO_VERTEX;
    const Numeral plain = numeral(decimal_units(number, 0), 0);
    return text_is(name, plain.string) ? NO_VERTEX : names_find(names, text_of(plain.string));
}

// R and pandas spell the numbers of each column in one way, which need not be that of the other.
static void refuse_respelled(Reader *reader, const char *advice) {
    const Names *const names = &reader->input->names;
    const char *const roles = reader->flags.items;
    for (Vertex v = 0; v < reader->input->n; v++) {
        const Vertex twin = roles[v] & IS_TAIL && roles[v] & IS_HEAD
                                ? NO_VERTEX
                                : respelled(names, names_text(names, v));
        if (twin != NO_VERTEX && !(roles[v] & roles[twin]))
            source_fail(&reader->source,
                        "'%s' equals '%s' in the other column; spell them alike, or %s",
                        SHOWN(names_text(names, v)), SHOWN(names_text(names, twin)), advice);
    }
}

// Whether a name that is seen like this is another vertex, or several that were to be apart.
static bool shows_others(const Reader *reader, Text seen, int roles) {
    if (role_of(reader, seen) >= 0)
        return true;
    size_t words = 0;
    size_t vertices = 0;
    for (Text word = text_word(&seen); !text_empty(word); word = text_word(&seen), words++)
        vertices += role_of(reader, word) >= 0;
    return vertices && (!roles || (vertices == words && !(roles & IS_TAIL && roles & IS_HEAD)));
}

// Text that was copied from a page or a spreadsheet brings spaces that separate nothing.
static void refuse_unseen(Reader *reader, const char *advice) {
    const Names *const names = &reader->input->names;
    if (text_is_ascii(bytes_text(&names->bytes)))
        return;
    for (Vertex v = 0; v < reader->input->n; v++) {
        const Text name = names_text(names, v);
        CLEAR(reader->text);
        bytes_append_seen(&reader->text, name);
        const Text seen = bytes_text(&reader->text);
        if (!text_equal(seen, name) &&
            shows_others(reader, text_trimmed(seen), reader->flags.items[v]))
            source_fail(&reader->source,
                        "'%s' holds a no-break space or the like, and would be read otherwise "
                        "without it; delete it or write a blank, or %s",
                        SHOWN(name), advice);
    }
}

void refuse_twins(Reader *reader, const char *advice) {
    refuse_respelled(reader, advice);
    refuse_unseen(reader, advice);
}

void note_odd_names(Reader *reader) {
    const Input *const input = reader->input;
    Vertex odd = NO_VERTEX;
    Vertex numbers = 0;
    for (Vertex v = 0; v < input->n; v++) {
        const Text name = names_text(&input->names, v);
        const bool plain = text_natural(name) >= 0;
        numbers += plain;
        odd = plain ? odd : v;
        if (respelled(&input->names, name) != NO_VERTEX) {
            source_note(&reader->source, "'%s' is read as a name, apart from the number it equals",
                        SHOWN(name));
            return;
        }
    }
    if (odd != NO_VERTEX && numbers >= NUMBERS_PER_ODD_NAME * (int64_t)(input->n - numbers))
        source_note(&reader->source, "'%s' is read as a name, though most vertices are numbers",
                    SHOWN(names_text(&input->names, odd)));
}
