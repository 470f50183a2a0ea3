// What the two halves of a table's review share.
#ifndef FORMATS_TABLE_REVIEW_H
#define FORMATS_TABLE_REVIEW_H

#include "formats/review.h"
#include "formats/table.h"
#include "formats/titles.h"

typedef struct Review {
    Reader *reader;
    const Layout *layout;
    const Shape *shape;
    Sample *sample;
    size_t width; // of the sample
    bool undirected;
    bool chained;      // some vertex is a tail and a head
    bool single_tails; // none is the tail of two rows, as in an adjacency list
} Review;

#define COLUMNS_ADVICE "give --columns TAIL,HEAD"

static inline Profile profile(const Review *review, size_t column) {
    return sample_profile(review->sample, review->layout->first, column);
}

static inline double kinship(const Review *review, size_t one, size_t other) {
    return sample_kinship(review->sample, review->layout->first, one, other);
}

static inline SampledRow first_row(const Review *review) {
    return review->sample->rows.items[review->layout->first];
}

static inline Source *at_line(const Review *review, int64_t line) {
    review->reader->source.line = line;
    return &review->reader->source;
}

// Both refuse further fields that may be vertices: in rows of different lengths, or in columns.
void review_ragged(const Review *review);
void review_columns(const Review *review);

#endif
