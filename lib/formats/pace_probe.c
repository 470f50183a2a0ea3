// Tells a PACE or METIS file from a numeric edge list, by counting.
#include "formats/format.h"
#include "formats/preamble.h"

// A file that opens with two or three whole numbers, counted as if they were PACE's `n m t`.
typedef struct Counts {
    int64_t n, m, type; // the type is NO_TYPE after two numbers
    int64_t rows;       // blank ones too, up to the last that is not
    int64_t lines, arcs;
    bool ragged; // some line has more or fewer words than the first
    bool wide;   // some line has more than a weighted arc
    bool lone;   // some line has one word
    bool stray;  // some word where a vertex belongs is no number from 0 to n
} Counts;

enum { NO_TYPE = -1 };

static bool take_counts(Text line, Counts *counts) {
    *counts = (Counts){.n = text_natural(text_word(&line))};
    counts->m = text_natural(text_word(&line));
    counts->type = text_natural(text_trimmed(line));
    return counts->n >= 0 && counts->m >= 0 && (counts->type != NO_TYPE || text_empty(line));
}

static void count_line(Counts *counts, Text line) {
    const int64_t first_head = counts->type == 10 || counts->type == 11;
    const int64_t stride = counts->type == 1 || counts->type == 11 ? 2 : 1;
    int64_t words = 0;
    for (Text word = text_word(&line); !text_empty(word) && (words < 2 || *word.begin != '#');
         word = text_word(&line), words++)
        if (words >= first_head && (words - first_head) % stride == 0) {
            const int64_t head = text_natural(word);
            counts->arcs++;
            counts->stray = counts->stray || head < 0 || head > counts->n;
        }
    counts->lines++;
    counts->lone = counts->lone || words == 1;
    counts->wide = counts->wide || words > 3;
    counts->ragged = counts->ragged || words != (counts->type == NO_TYPE ? 2 : 3);
}

static bool surely_pace(const Counts *counts) {
    return counts->lone || (counts->ragged && counts->type == 0) ||
           ((counts->type == NO_TYPE ? counts->wide && !counts->stray : counts->ragged) &&
            counts->lines > PROBED_LINES && counts->rows <= counts->n);
}

// Whether further lines could still make it PACE or METIS.
static bool may_have_header(const Counts *counts) {
    if (counts->type == NO_TYPE)
        return !counts->stray && counts->rows <= counts->n && counts->arcs / 2 <= counts->m;
    return counts->rows <= counts->n &&
           (counts->arcs <= counts->m || (counts->type == 0 && !counts->stray));
}

static void count_lines(Source *source, Counts *counts) {
    int64_t rows = 0;
    for (Text line; !surely_pace(counts) &&
                    (counts->lines <= PROBED_LINES || may_have_header(counts)) &&
                    source_line(source, &line);) {
        line = text_trimmed(line);
        if (text_opens(line, "%#"))
            continue;
        rows++;
        if (!text_empty(line)) {
            counts->rows = rows;
            count_line(counts, line);
        }
    }
}

// The header of METIS may have two numbers, so it takes a close fit to raise a doubt.
static bool settle_pair(Source *source, const Counts *counts) {
    const bool possible = !counts->stray && counts->rows <= counts->n;
    const bool doubled = counts->arcs - counts->m == counts->m; // twice m may overflow
    const bool fits = possible && (counts->arcs == counts->m || doubled);
    if (fits && counts->ragged)
        return true;
    if (possible && counts->rows == counts->n && counts->lines && (fits || counts->ragged))
        source_fail(source,
                    "this may be the header of %s or the first arc of an edge list, and the counts "
                    "do not settle it; give --format %s or --format edges",
                    doubled ? "METIS" : "PACE", doubled ? "metis" : "pace");
    return false;
}

// A file that is nearly PACE goes to that reader, which says what is wrong with it.
static bool settle_triple(Source *source, const Counts *counts) {
    if (counts->rows > counts->n)
        return false;
    if (counts->ragged)
        return true;
    const bool possible = counts->type == 0 ||
                          ((counts->type == 10 || counts->type == 11) && counts->rows == counts->n);
    if (possible && counts->arcs == counts->m && counts->lines)
        source_note(source, "this is read as a PACE header, as its counts agree with the rest; "
                            "--format edges reads it as an arc");
    return (possible && counts->arcs == counts->m) || (counts->type == 0 && !counts->stray);
}

bool probe_pace(Reader *reader) {
    Source *const source = &reader->source;
    Text line;
    Counts counts;
    if (reader_expects_table(reader) || preamble_of(reader).konect ||
        !source_content(source, "%#", &line) || !take_counts(line, &counts))
        return false;
    const int64_t header_line = source->line;
    count_lines(source, &counts);
    source->line = header_line;
    return surely_pace(&counts) ||
           (counts.type == NO_TYPE ? settle_pair(source, &counts) : settle_triple(source, &counts));
}
