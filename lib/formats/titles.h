// The words that people and their tools put above the columns of a table.
#ifndef FORMATS_TITLES_H
#define FORMATS_TITLES_H

#include "text/text.h"

enum { MOST_TITLES = 256, MOST_PAIRS = 16 };

// Two columns whose titles name the ends of an arc.
typedef struct TitlePair {
    size_t tail, head;
    int family;   // of words; the lower, the surer
    bool classic; // like source and target, which nothing else is ever called
    bool plain;   // the titles hold no more than a word like `id`
} TitlePair;

typedef struct TitlePairs {
    TitlePair items[MOST_PAIRS]; // the surest first
    size_t count;
} TitlePairs;

TitlePairs titles_pairs(const Text *titles, size_t count);
// Whether one of those is classic, found sooner.
bool titles_classic(const Text *titles, size_t count);

typedef enum Meaning {
    MEANS_UNKNOWN,
    MEANS_TAIL,
    MEANS_HEAD,
    MEANS_INDEX,   // it numbers or names the rows
    MEANS_OUTCOME, // of a game, which would decide the direction
    MEANS_OTHER,   // neither an end nor a weight, such as a date
    // The surer, the later.
    MEANS_AMOUNT, // such as syn_count
    MEANS_COST,
    MEANS_WEIGHT,
} Meaning;

Meaning title_meaning(Text title);

// Whether one of these words is a word of the title, as `time` is of startTime.
bool title_has(Text title, const char *words);

// Whether two titles differ in their last character only, as gene1 and gene2 do, or are like u and
// v.
bool titles_numbered(Text one, Text other);

// Whether they count from 0 or 1, as those do that R, pandas and spreadsheets make up.
bool titles_default(const Text *titles, size_t count);

#endif
