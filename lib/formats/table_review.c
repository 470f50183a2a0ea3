// A reading must account for the whole table. These are the ways in which a row or a name may have
// been meant as something else.
#include "formats/table_review.h"

// The first line of the sample in which a column holds this text.
static int64_t line_of(const Review *review, Text text) {
    FOR_VECTOR (SampledRow, row, review->sample->rows)
        for (size_t column = 0; column < row.width; column++)
            if (text_equal(row_cell(review->sample, row, column), text))
                return row.line;
    return 0;
}

static void refuse_symbol(const Review *review, Text name) {
    if (text_is(name, "{}") || text_starts(name, "{'"))
        source_fail(at_line(review, line_of(review, name)), MULTILINE_REFUSAL, SHOWN(name));
    const bool may_be_name =
        text_length(name) == 1 && (review->width == 2 || !review->layout->guessed);
    if (is_symbol(name) && !may_be_name)
        source_fail(
            at_line(review, line_of(review, name)),
            "'%s' stands where a vertex belongs; write an arc as `tail head`, or " COLUMNS_ADVICE,
            SHOWN(name));
}

// A word like NA is a name, unless it stands out and would join rows that have nothing in common.
static void refuse_void(const Review *review, Text name, int roles) {
    const Profile tails = profile(review, review->layout->tail);
    const bool among_numbers = tails.filled && tails.numbers == tails.filled;
    if (roles & IS_TAIL ? among_numbers : review->undirected && roles & HEAD_AGAIN)
        source_fail(at_line(review, line_of(review, name)),
                    "'%s' may be a vertex or stand for none; drop those rows, or " COLUMNS_ADVICE,
                    SHOWN(name));
}

static void review_vertices(Review *review) {
    const Input *const input = review->reader->input;
    for (Vertex v = 0; v < input->n; v++) {
        const Text name = names_text(&input->names, v);
        const int roles = (unsigned char)review->reader->flags.items[v];
        review->single_tails &= !(roles & TAIL_AGAIN);
        if (!text_empty(name) && !is_letter(*name.begin) && !is_digit(*name.begin))
            refuse_symbol(review, name);
        if (!text_empty(name) && is_void(name))
            refuse_void(review, name, roles);
    }
}

// `n m`, or the `n n m` of Matrix Market, above m arcs.
static void refuse_counts(const Review *review) {
    const Input *const input = review->reader->input;
    const SampledRow row = first_row(review);
    const int64_t n = text_natural(row_cell(review->sample, row, 0));
    const int64_t m = text_natural(row_cell(review->sample, row, row.width - 1));
    const bool narrow = row.width == 2 && review->shape->narrowest > 2 && review->shape->rows > 2;
    const bool square = row.width == 3 && text_natural(row_cell(review->sample, row, 1)) == n;
    bool fits = (row.width == 2 || square) && m == review->shape->rows - 1 && m &&
                n >= input->n - 2 && n <= 2 * (int64_t)input->n;
    for (size_t a = 1; fits && a < input->m; a++)
        fits = text_natural(names_text(&input->names, input->arcs.items[a].tail)) <= n &&
               text_natural(names_text(&input->names, input->arcs.items[a].head)) <= n;
    if (n >= 0 && m >= 0 && (fits || narrow))
        source_fail(at_line(review, row.line),
                    "this line may count the vertices and arcs, or be the "
                    "first arc; give --header or --no-header");
}

// Two names that occur nowhere else may be titles.
static void review_first_row(const Review *review) {
    Reader *const reader = review->reader;
    const Layout *const layout = review->layout;
    const Text tail = row_cell(review->sample, first_row(review), layout->tail);
    const Text head = row_cell(review->sample, first_row(review), layout->head);
    if (reader->input->m < 2 || role_of(reader, tail) != IS_TAIL ||
        role_of(reader, head) != IS_HEAD)
        return;
    for (size_t column = 0; column < first_row(review).width; column++)
        for (Text cell = row_cell(review->sample, first_row(review), column); !text_empty(cell);
             cell.begin++)
            if (is_digit(*cell.begin) || *cell.begin == '{')
                return;
    if ((review->undirected && !reader->options->spares_edges) || reader->options->counts_vertices)
        source_fail(at_line(review, first_row(review).line),
                    "'%s' and '%s' occur nowhere else, so they may be titles or an arc; give "
                    "--header or --no-header",
                    SHOWN(tail), SHOWN(head));
    source_note(
        at_line(review, first_row(review).line),
        "this line is read as an arc, which cannot change the answer; --header reads it as titles");
}

// Known titles beside a word above numbers are no arc, whatever the vertices are called.
static void refuse_titles_in_use(const Review *review) {
    Reader *const reader = review->reader;
    const Layout *const layout = review->layout;
    const Text tail = layout_title(reader, layout, layout->tail);
    const Text head = layout_title(reader, layout, layout->head);
    const int used = (role_of(reader, tail) >= 0) + (role_of(reader, head) >= 0);
    const bool one_matters =
        review->shape->titles_again || (review->undirected && layout->tentative);
    const bool sure =
        !layout->guessed && layout->weight != NO_COLUMN && !review->shape->titles_again;
    if (used >= (one_matters ? 1 : 2) && !sure && !is_number(tail) && layout->first)
        source_fail(at_line(review, layout->titles.line),
                    "'%s' and '%s' may be titles or an arc, as they occur below too; give --header "
                    "or --no-header",
                    SHOWN(tail), SHOWN(head));
}

// The titles of a second table pass for an arc apart from all others.
static void refuse_second_table(const Review *review) {
    const Input *const input = review->reader->input;
    const char *const roles = review->reader->flags.items;
    int tries = PROBED_LINES;
    for (Vertex v = 2; v + 1 < input->n && tries; v++) {
        const Text titles[] = {names_text(&input->names, v), names_text(&input->names, v + 1)};
        if (roles[v] != IS_TAIL || roles[v + 1] != IS_HEAD || !text_among(titles[0], "source from"))
            continue;
        tries--;
        if (titles_pairs(titles, 2).count)
            source_fail(at_line(review, line_of(review, titles[0])),
                        "'%s' and '%s' look like the titles of a second table; keep that one only, "
                        "or " COLUMNS_ADVICE,
                        SHOWN(titles[0]), SHOWN(titles[1]));
    }
}

void review_table(Reader *reader, const Layout *layout, const Shape *shape, bool undirected) {
    if (!shape->rows)
        return;
    if (!reader->input->m)
        source_fail(&reader->source, "no line holds two vertices%s", reader->doubt);
    Review review = {.reader = reader,
                     .layout = layout,
                     .shape = shape,
                     .sample = &reader->sample,
                     .width = MIN(sample_width(&reader->sample, layout->first), MOST_TITLES),
                     .undirected = undirected,
                     .chained = review_roles(reader),
                     .single_tails = true};
    const bool unsaid = reader->options->titles == TITLES_UNKNOWN;
    review_vertices(&review);

    if (unsaid && layout->titles.count)
        refuse_titles_in_use(&review);
    else if (unsaid)
        refuse_counts(&review);
    if (layout->guessed || review.width > layout->titles.count + layout->row_names)
        review_ragged(&review);
    if (layout->guessed) {
        refuse_second_table(&review);
        review_columns(&review);
    }
    reader->source.line = 0;
    review_names(reader, review.chained, COLUMNS_ADVICE " to take the names as they are");
    if (unsaid && !layout->titles.count)
        review_first_row(&review);
}
