// Whether the fields of a table that make no arc are data about one, or may be vertices too.
#include "formats/table_review.h"

void review_ragged(const Review *review) {
    Reader *const reader = review->reader;
    const Shape *const shape = review->shape;
    const size_t narrowest = shape->lone && review->layout->dialect.delimiter == BLANKS
                                 ? 1
                                 : MIN(shape->narrowest, shape->first_width);
    const size_t widest = MAX(shape->widest, shape->first_width);
    if (narrowest >= widest || !reader->seen.ends.count)
        return;
    bool words = false;
    bool vertices = review->undirected;
    for (int32_t i = 0; (size_t)i < reader->seen.ends.count; i++) {
        const Text field = names_text(&reader->seen, i);
        words |= !is_number(field) && !is_void(field);
        vertices |= role_of(reader, field) >= 0;
    }
    if ((words && review->layout->dialect.delimiter == BLANKS) ||
        (vertices && (review->single_tails || widest > narrowest + 1)))
        source_fail(
            at_line(review, shape->odd_line),
            "the lines differ in length, as those of an adjacency list do, or of names with "
            "blanks and no quotes; give --format adjlist, or --columns 1,2 if further fields do "
            "not count");
    if (review->layout->dialect.delimiter == BLANKS)
        source_note(at_line(review, 0), "its lines differ in length, but each is read as one arc");
}

// How many cells of the sample's column are vertices.
static size_t vertices_in(const Review *review, size_t column) {
    size_t count = 0;
    for (size_t r = review->layout->first; r < review->sample->rows.count; r++) {
        const Text cell = row_cell(review->sample, review->sample->rows.items[r], column);
        count += !is_void(cell) && role_of(review->reader, cell) >= 0;
    }
    return count;
}

static bool is_known_otherwise(const Review *review, size_t column) {
    const Meaning meaning = title_meaning(layout_title(review->reader, review->layout, column));
    return review->layout->titles.count && (meaning == MEANS_INDEX || meaning >= MEANS_OTHER);
}

// Where no head is a tail, the second column may hold verbs, as in `a eats b`, or the first dates.
static bool words_are_vertices(const Review *review, size_t column) {
    const size_t head = review->layout->head;
    const Profile values = profile(review, column);
    const bool verbs =
        values.filled >= TELLING_ROWS && profile(review, head).distinct < MIN(values.distinct, 3);
    return CELLS_PER_VERTEX * vertices_in(review, column) >= values.filled ||
           (!review->chained && (verbs || kinship(review, head, column) > 0));
}

// Weights are often among the vertices by chance, so it takes a first column that looks like
// something else: verbs beside it, row numbers, or values that are not those of the second.
static bool numbers_are_vertices(const Review *review, size_t column) {
    const Layout *const layout = review->layout;
    const Profile values = profile(review, column);
    const Profile heads = profile(review, layout->head);
    if (!review->chained && heads.words && kinship(review, layout->tail, column) >= AKIN)
        return true;
    const bool telling =
        layout->titles.count || (values.filled >= TELLING_ROWS && values.distinct > 2);
    if (!telling || values.naturals < values.filled)
        return false;
    const double akin = kinship(review, layout->head, column);
    if (profile(review, layout->tail).counting && heads.distinct < heads.filled &&
        column == layout->head + 1)
        return akin >= AKIN || !review->sample->whole;
    const bool closer =
        layout->titles.count && akin > kinship(review, layout->tail, layout->head) + AKIN / 2;
    return akin >= AKIN && (!review->chained || closer);
}

static bool is_end_too(const Review *review, size_t column) {
    const Profile values = profile(review, column);
    if (!values.filled || is_known_otherwise(review, column))
        return false;
    return values.numbers < values.filled
               ? words_are_vertices(review, column)
               : column > review->layout->tail && numbers_are_vertices(review, column);
}

// Whether each row could list a vertex and two others. Mere cycles with weights are more common.
static bool lists_two_heads(const Review *review, size_t rows) {
    const Sample *const sample = review->sample;
    for (size_t r = review->layout->first; r < sample->rows.count; r++) {
        const SampledRow row = sample->rows.items[r];
        const Text last = row_cell(sample, row, 2);
        if (role_of(review->reader, last) < 0 || text_equal(last, row_cell(sample, row, 0)) ||
            text_equal(last, row_cell(sample, row, 1)))
            return false;
    }
    const size_t lasts = profile(review, 2).distinct;
    return rows >= TELLING_ROWS && 2 * lasts >= rows &&
           (profile(review, 1).distinct < rows || lasts == rows);
}

// Rows of one length may be an adjacency list, several pairs each, or a table on its side.
static bool is_all_vertices(const Review *review) {
    const size_t rows = review->sample->rows.count - review->layout->first;
    const size_t width = review->width;
    if (width < 3 || review->layout->tail)
        return false;
    if (width > 3 && width > 2 * rows && !review->layout->titles.count && !profile(review, 3).times)
        return true;
    for (size_t column = 2; column < width; column++)
        if (2 * vertices_in(review, column) < rows || profile(review, column).distinct == 1 ||
            is_known_otherwise(review, column))
            return false;
    return width > WIDEST_ARC ||
           (review->single_tails && (width > 3 || lists_two_heads(review, rows)));
}

void review_columns(const Review *review) {
    const Layout *const layout = review->layout;
    const SampledRow top = layout->titles.count ? layout->titles : first_row(review);
    size_t named = 0; // further columns with a vertex at their top
    for (size_t column = 0; column < review->width; column++) {
        if (column == layout->tail || column == layout->head)
            continue;
        if (is_end_too(review, column))
            source_fail(
                at_line(review, top.line),
                "column %zu seems to hold vertices too, so it is not clear which two make an "
                "arc; " COLUMNS_ADVICE ", or --format adjlist, or put names with blanks in quotes",
                column + 1);
        const Text cell = row_cell(review->sample, top, column);
        named += !is_number(cell) && role_of(review->reader, cell) >= 0;
    }
    if (named > 1)
        source_fail(at_line(review, top.line),
                    "this looks like a matrix, as vertices head its columns; "
                    "give --format matrix, or --columns TAIL,HEAD");
    if (is_all_vertices(review))
        source_fail(at_line(review, top.line),
                    "the further numbers may be weights or vertices; give "
                    "--format adjlist, or --columns TAIL,HEAD[,WEIGHT]");
}
