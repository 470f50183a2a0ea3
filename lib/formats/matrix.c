// An adjacency matrix: bare, labelled, a design structure matrix with marks, or LOLIB's. The entry
// in row i and column j is an arc from i to j, and its value the weight.
#include "formats/matrix.h"

#include "formats/format.h"

typedef struct MatrixReader {
    Reader *reader;
    Grid grid;
    size_t rows;
    size_t diagonal; // its entries that are not empty
    bool loops;      // one of those has been read as a loop
    bool marks;      // some entry off it is a mark
    bool weighted;   // or a number other than 1
} MatrixReader;

EntryKind entry_of(Text cell) {
    Decimal number;
    if (text_empty(cell) || (text_length(cell) == 1 && *cell.begin == '0'))
        return ENTRY_NONE;
    if (decimal_parse(cell, '.', &number) || decimal_parse(cell, ',', &number))
        return number.digits ? ENTRY_NUMBER : ENTRY_NONE;
    if (is_void(cell) || text_among(cell, ". -- \xe2\x80\x93 \xe2\x80\x94 \xc2\xb7 false no"))
        return ENTRY_NONE;
    // A multiplication sign, a bullet, a black circle and square, ticks and crosses.
    return text_among(cell, "x * true yes \xc3\x97 \xe2\x80\xa2 \xe2\x97\x8f \xe2\x96\xa0 "
                            "\xe2\x9c\x93 \xe2\x9c\x94 \xe2\x9c\x95 \xe2\x9c\x97")
               ? ENTRY_MARK
               : ENTRY_UNKNOWN;
}

static void read_entry(MatrixReader *matrix, Arc arc, Text cell) {
    Reader *const reader = matrix->reader;
    const EntryKind entry = entry_of(cell);
    if (entry == ENTRY_NONE)
        return;
    const bool loop = arc.tail == arc.head;
    matrix->diagonal += loop;
    if (entry == ENTRY_UNKNOWN && !(loop && matrix->grid.labelled))
        source_fail(&reader->source, "the entry '%s' is neither a number nor a mark such as X%s",
                    SHOWN(cell), reader->doubt);
    if (entry == ENTRY_UNKNOWN || (loop && matrix->grid.counted))
        return;
    if (*cell.begin == '-' && reader->guessing)
        source_fail(&reader->source,
                    "the entry '%s' may be an arc or its reverse; set it to 0, or "
                    "give --format matrix to read it as an arc",
                    SHOWN(cell));
    matrix->loops |= loop;
    matrix->marks |= !loop && entry == ENTRY_MARK && !text_is(cell, "true");
    matrix->weighted |= entry == ENTRY_NUMBER && !text_is(cell, "1");
    reader_add_arc(reader, arc, entry == ENTRY_NUMBER ? cell : NO_WEIGHT, false);
}

static void read_counted(MatrixReader *matrix) {
    Reader *const reader = matrix->reader;
    const int64_t line = reader->source.line;
    const Vertex n = (Vertex)matrix->grid.n;
    int64_t entries = 0;
    for (Arc place = {0, 0}; next_row(reader, matrix->grid.dialect);
         entries += (int64_t)reader->fields.count)
        for (size_t i = 0; i < reader->fields.count && place.tail < n; i++) {
            read_entry(matrix, place, reader->fields.items[i]);
            place =
                place.head + 1 < n ? (Arc){place.tail, place.head + 1} : (Arc){place.tail + 1, 0};
        }
    reader_check_count(reader, line, "entries", (int64_t)n * n, entries);
}

// Where rows go by name, reader->flags tells those that have come.
static Vertex row_vertex(MatrixReader *matrix) {
    Reader *const reader = matrix->reader;
    const Text label = field_at(reader, 0);
    if (!matrix->grid.by_name && matrix->rows == matrix->grid.n)
        source_fail(&reader->source,
                    "a graph needs a square matrix, but this one has more rows than "
                    "its %zu columns%s",
                    matrix->grid.n, reader->doubt);
    if (!matrix->grid.by_name)
        return matrix->grid.labelled ? reader_declared(reader, label) : (Vertex)matrix->rows;
    const Vertex v = reader_named(reader, label);
    if ((size_t)v >= matrix->grid.n && reader->guessing)
        source_fail(&reader->source,
                    "the row '%s' of this matrix has no column; give --format matrix "
                    "if rows and columns are meant to differ",
                    SHOWN(label));
    while (reader->flags.count <= (size_t)v)
        PUSH(reader->flags, false);
    if (reader->flags.items[v]++)
        source_fail(&reader->source, "the row '%s' comes twice%s", SHOWN(label), reader->doubt);
    return v;
}

static void read_rows(MatrixReader *matrix) {
    Reader *const reader = matrix->reader;
    const Grid *const grid = &matrix->grid;
    const size_t width = grid->n + grid->labelled;
    for (; next_row(reader, grid->dialect); matrix->rows++) {
        size_t count = reader->fields.count;
        while (count > width && text_empty(reader->fields.items[count - 1]))
            count--;
        if (count > width ||
            (count < width && (grid->dialect.delimiter == BLANKS || !grid->titled)))
            source_fail(&reader->source, "this row of the matrix has %zu entries, not %zu%s",
                        count - grid->labelled, grid->n, reader->doubt);
        const Vertex tail = row_vertex(matrix);
        for (size_t i = grid->labelled; i < count; i++)
            read_entry(matrix, (Arc){tail, (Vertex)(i - grid->labelled)}, reader->fields.items[i]);
    }
    reader->source.line = 0;
    if (matrix->rows != grid->n && (reader->guessing || !grid->by_name))
        source_fail(&reader->source, "a graph needs a square matrix, not %zu by %zu%s",
                    matrix->rows, grid->n,
                    grid->by_name ? "; give --format matrix if rows and columns are meant to differ"
                                  : reader->doubt);
}

static void drop_loops(Input *input) {
    size_t kept = 0;
    for (size_t a = 0; a < input->m; a++) {
        if (input->arcs.items[a].tail == input->arcs.items[a].head)
            continue;
        if (kept < input->costs.count)
            input->costs.items[kept] = input_cost(input, (Item)a);
        input->arcs.items[kept++] = input->arcs.items[a];
    }
    input->m = input->arcs.count = kept;
    input->costs.count = MIN(input->costs.count, kept);
}

// A design structure matrix fills its diagonal to guide the eye, and LOLIB's means nothing.
static void settle_diagonal(MatrixReader *matrix) {
    Reader *const reader = matrix->reader;
    const bool full = matrix->diagonal == matrix->grid.n && matrix->grid.n > 1;
    const bool ignored = matrix->grid.counted ? matrix->diagonal : full && matrix->marks;
    if (reader->guessing &&
        (matrix->grid.counted ? ignored && !matrix->weighted : full && !ignored && matrix->loops))
        source_fail(&reader->source,
                    "the diagonal of this matrix may hold loops or mean nothing; "
                    "empty it, or give --format matrix to %s",
                    matrix->grid.counted ? "ignore it as LOLIB does" : "read loops");
    if (ignored) {
        drop_loops(reader->input);
        source_note(&reader->source, "the diagonal is ignored");
    }
}

void read_matrix(Reader *reader) {
    MatrixReader matrix = {.reader = reader, .grid = find_grid(reader)};
    const Grid *const grid = &matrix.grid;
    const Sample *const sample = &reader->sample;
    if (reader->options->columns)
        source_fail(&reader->source, "--columns is for a table of arcs, not a matrix");
    if (grid->n > MOST_VERTICES)
        source_fail(&reader->source, "more vertices than the limit of %d", MOST_VERTICES);
    sample_skip(reader, grid->first);
    for (size_t i = 0; i < grid->n && grid->titled && (grid->by_name || !grid->labelled); i++)
        reader_declared(reader,
                        row_cell(sample, sample->rows.items[grid->first - 1], grid->corner + i));
    reader->input->declared = grid->titled || grid->labelled ? 0 : (Vertex)grid->n;
    reader->undirected = false;
    (grid->counted ? read_counted : read_rows)(&matrix);
    reader->source.line = 0;
    settle_diagonal(&matrix);
    reader->arc_weights &= matrix.weighted || reader->options->weighted;
    if (reader->options->undirected && !input_symmetric(reader->input))
        reader_mirror(reader, NULL);
    shown_add(&reader->details, ", from row to column");
}
