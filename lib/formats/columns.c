// Chooses the columns of a table that hold the tail, the head and the weight.
#include "formats/layout.h"
#include "formats/titles.h"
#include "formats/weights.h"

enum { MOST_GIVEN = 3 };

typedef struct Given {
    Text items[MOST_GIVEN];
    size_t count;
} Given;

static Given given_columns(Reader *reader) {
    Given given = {.count = 0};
    bool sound = true;
    for (const char *at = reader->options->columns; at && sound; at = *at ? at + 1 : NULL) {
        const Text item = text_trimmed((Text){at, at + strcspn(at, ",")});
        at += strcspn(at, ",");
        sound = !text_empty(item) && given.count < MOST_GIVEN;
        if (sound)
            given.items[given.count++] = item;
    }
    if (!sound || given.count == 1)
        source_fail(&reader->source, "--columns takes TAIL,HEAD or TAIL,HEAD,WEIGHT, not '%s'",
                    SHOWN_STRING(reader->options->columns));
    return given;
}

static bool same_in_any_case(Text one, Text other) {
    for (; !text_empty(one) && !text_empty(other); one.begin++, other.begin++)
        if (lower_case(*one.begin) != lower_case(*other.begin))
            return false;
    return text_empty(one) && text_empty(other);
}

static size_t column_titled(const Reader *reader, Text title) {
    for (int exact = 1; exact >= 0; exact--)
        for (size_t column = 0; column < reader->fields.count; column++)
            if ((exact ? text_equal : same_in_any_case)(reader->fields.items[column], title))
                return column;
    return NO_COLUMN;
}

// A number is a place, except beside a 0, which can only be one of pandas' titles.
static size_t given_column(const Reader *reader, const Given *given, size_t i) {
    bool zero = false;
    for (size_t other = 0; other < given->count; other++)
        zero |= text_natural(given->items[other]) == 0;
    const int64_t number = text_natural(given->items[i]);
    return number > 0 && !zero ? (size_t)MIN(number, INT32_MAX) - 1
                               : column_titled(reader, given->items[i]);
}

bool columns_by_title(Reader *reader) {
    const Given given = given_columns(reader);
    for (size_t i = 0; i < given.count; i++)
        if (text_natural(given.items[i]) <= 0)
            return true;
    return false;
}

bool columns_found(Reader *reader) {
    const Given given = given_columns(reader);
    for (size_t i = 0; i < given.count; i++)
        if (given_column(reader, &given, i) == NO_COLUMN)
            return false;
    return true;
}

static void take_given(Reader *reader, Layout *layout, size_t width) {
    size_t *const columns[MOST_GIVEN] = {&layout->tail, &layout->head, &layout->weight};
    const Given given = given_columns(reader);
    for (size_t i = 0; i < given.count; i++) {
        *columns[i] = given_column(reader, &given, i);
        if (*columns[i] >= width)
            source_fail(&reader->source,
                        "--columns names '%s', but there is no such column; "
                        "numbers count from 1",
                        SHOWN(given.items[i]));
        for (size_t other = 0; other < i; other++)
            if (*columns[other] == *columns[i])
                source_fail(&reader->source, "--columns names one column twice");
    }
}

static double kinship(Reader *reader, const Layout *layout, size_t one, size_t other) {
    return sample_kinship(&reader->sample, layout->first, one, other);
}

// Beside a plain pair, one of its family is the same arc in other words, as names are beside ids.
static bool is_rival(TitlePair first, TitlePair other) {
    const bool shares = first.tail == other.tail || first.head == other.head;
    if (first.tail == other.tail && first.head == other.head)
        return false;
    if (first.plain && !other.plain)
        return false;
    return first.family == other.family ? shares || !first.plain : !first.classic;
}

// Where several pairs of titles would do, the one whose columns share values is meant.
static bool take_titled(Reader *reader, Layout *layout) {
    const TitlePairs pairs = titles_pairs(reader->fields.items, reader->fields.count);
    if (!pairs.count)
        return false;
    TitlePair chosen = pairs.items[0];
    for (size_t i = 1; i < pairs.count && reader->guessing; i++) {
        const TitlePair other = pairs.items[i];
        if (kinship(reader, layout, other.tail, other.head) == 0)
            continue;
        const bool barren = kinship(reader, layout, chosen.tail, chosen.head) == 0;
        if (barren && (reader->sample.whole || !chosen.classic))
            chosen = other;
        else if (is_rival(chosen, other) || (barren && chosen.family != other.family))
            source_fail(
                &reader->source,
                "an arc may lead from '%s' to '%s', or from '%s' to '%s'; give --columns TAIL,HEAD",
                SHOWN(field_at(reader, chosen.tail)), SHOWN(field_at(reader, chosen.head)),
                SHOWN(field_at(reader, other.tail)), SHOWN(field_at(reader, other.head)));
    }
    layout->tail = chosen.tail;
    layout->head = chosen.head;
    return true;
}

static Profile profile(Reader *reader, const Layout *layout, size_t column) {
    return sample_profile(&reader->sample, layout->first, column);
}

// Without a title, row numbers show by their quotes or by the names beside them.
static bool numbers_rows(Reader *reader, const Layout *layout, size_t column, size_t width) {
    if (column + 2 >= width || !profile(reader, layout, column).counting)
        return false;
    const bool quoted = (reader->sample.rows.items[layout->first].quoted & 7) == 1;
    return (quoted && !column) || (!profile(reader, layout, column + 1).numbers &&
                                   !profile(reader, layout, column + 2).numbers);
}

// `id` may be the tail too, with the head beside it.
static bool is_tail_id(Reader *reader, const Layout *layout, size_t column) {
    return text_is(field_at(reader, column), "id") && !profile(reader, layout, column).counting &&
           kinship(reader, layout, column, column + 1) > 0 &&
           kinship(reader, layout, column + 1, column + 2) == 0;
}

static bool may_be_end(Reader *reader, const Layout *layout, size_t column, size_t width) {
    if (column >= reader->fields.count)
        return !reader->guessing || !numbers_rows(reader, layout, column, width);
    const Text title = field_at(reader, column);
    const Meaning meaning = title_meaning(title);
    if (meaning == MEANS_INDEX)
        return is_tail_id(reader, layout, column);
    const bool saved_again =
        !column && text_is(title, "x") && profile(reader, layout, 0).counting; // by R
    return meaning < MEANS_INDEX && !saved_again && !numbers_rows(reader, layout, column, width);
}

// Under titles, a first column that shares no value with the next two, which do, says something
// else.
static bool is_aside(Reader *reader, const Layout *layout, const size_t *columns) {
    return layout->titles.count && reader->guessing &&
           kinship(reader, layout, columns[0], columns[1]) == 0 &&
           kinship(reader, layout, columns[0], columns[2]) == 0 &&
           kinship(reader, layout, columns[1], columns[2]) > 0 &&
           (profile(reader, layout, columns[2]).words ||
            titles_numbered(field_at(reader, columns[1]), field_at(reader, columns[2])));
}

// The first two columns that are not known to be something else.
static void guess_ends(Reader *reader, Layout *layout, size_t width) {
    size_t columns[3];
    size_t found = 0;
    for (size_t column = 0; column < width && found < LENGTH(columns); column++)
        if (may_be_end(reader, layout, column, width))
            columns[found++] = column;
    const size_t aside = found == 3 && is_aside(reader, layout, columns);
    const size_t start = width > 2 && layout->titles.count && text_empty(field_at(reader, 0));
    layout->guessed = true;
    layout->tail = found >= 2 ? columns[aside] : start;
    layout->head = found >= 2 ? columns[aside + 1] : start + 1;
    if (reader->guessing && text_among(field_at(reader, layout->tail), "date time timestamp year"))
        source_fail(&reader->source,
                    "besides '%s' there are no two columns for the ends of an arc; give --columns "
                    "TAIL,HEAD",
                    SHOWN(field_at(reader, layout->tail)));
    if (title_meaning(field_at(reader, layout->tail)) == MEANS_HEAD &&
        title_meaning(field_at(reader, layout->head)) == MEANS_TAIL)
        SWAP(size_t, layout->tail, layout->head);
}

// Two more columns that go together, as score1 and score2 do, are what the two ends scored.
static bool holds_scores(Reader *reader, const Layout *layout, size_t column) {
    static const char scores[] = "score points pts";
    const Text titles[] = {field_at(reader, column), field_at(reader, column + 1)};
    const Text ends[] = {field_at(reader, layout->tail), field_at(reader, layout->head)};
    if (column <= MAX(layout->tail, layout->head) || !profile(reader, layout, column).numbers)
        return false;
    return (titles_numbered(titles[0], titles[1]) && !titles_default(ends, 2)) ||
           (title_has(titles[0], scores) && title_has(titles[1], scores));
}

static void refuse_games(Reader *reader, const Layout *layout, size_t width) {
    for (size_t column = 0; column < MIN(width, reader->fields.count) && width > 2; column++)
        if (title_meaning(field_at(reader, column)) == MEANS_OUTCOME ||
            holds_scores(reader, layout, column))
            source_fail(&reader->source,
                        "with '%s', the rows look like games whose result decides the direction; "
                        "write winner and loser, or give --columns TAIL,HEAD",
                        SHOWN(field_at(reader, column)));
}

static Text first_cell(const Reader *reader, const Layout *layout, size_t column) {
    const Sample *const sample = &reader->sample;
    return layout->first < sample->rows.count
               ? row_cell(sample, sample->rows.items[layout->first], column)
               : text_of("");
}

static bool could_be_weight(Reader *reader, const Layout *layout, size_t column, Meaning meaning) {
    if (column == layout->tail || column == layout->head || meaning == MEANS_OTHER)
        return false;
    const Profile values = profile(reader, layout, column);
    if (meaning >= MEANS_COST || text_opens(first_cell(reader, layout, column), "{"))
        return true;
    if (column >= reader->fields.count)
        return column > layout->head && values.numbers && !values.words &&
               values.times < values.filled;
    return values.numbers && !values.words && meaning != MEANS_INDEX &&
           !(column < layout->tail && values.counting);
}

static _Noreturn void fail_choice(Reader *reader, size_t one, size_t other) {
    source_fail(&reader->source,
                "--weighted, but no column is titled weight, and column %zu could be it as well "
                "as column %zu; give --columns TAIL,HEAD,WEIGHT",
                one + 1, other + 1);
}

// Without titles it follows the head, and only times may come after it.
static size_t untitled_weight(Reader *reader, const Layout *layout, size_t width) {
    const size_t next = layout->head + 1;
    for (size_t column = next + 1;
         column < width && reader->guessing && weights_wanted(reader, true); column++)
        if (could_be_weight(reader, layout, column, MEANS_UNKNOWN))
            fail_choice(reader, next, column);
    return next;
}

// By its title if one is known, and otherwise only where there is no choice.
static size_t find_weight(Reader *reader, const Layout *layout, size_t width) {
    size_t chosen = NO_COLUMN;
    size_t rival = NO_COLUMN;
    Meaning best = MEANS_UNKNOWN;
    for (size_t column = 0; column < width; column++) {
        const Meaning meaning = title_meaning(field_at(reader, column));
        const Meaning rank = meaning < MEANS_AMOUNT ? MEANS_UNKNOWN : meaning;
        if (rank < best || !could_be_weight(reader, layout, column, meaning))
            continue;
        const bool better = rank > best || chosen == NO_COLUMN;
        rival = better ? NO_COLUMN : column;
        chosen = better ? column : chosen;
        best = rank;
    }
    if (rival != NO_COLUMN && best < MEANS_COST && weights_wanted(reader, true))
        fail_choice(reader, chosen, rival);
    return chosen;
}

void choose_columns(Reader *reader, Layout *layout) {
    sample_load(reader, layout->titles, layout->row_names);
    const size_t rows_width = sample_width(&reader->sample, layout->first);
    const size_t width = MAX(rows_width, reader->fields.count);
    reader->source.line = layout->titles.line;
    layout->weight = NO_COLUMN;
    if (reader->options->columns) {
        take_given(reader, layout, width);
    } else if (!take_titled(reader, layout)) {
        guess_ends(reader, layout, MIN(rows_width, MOST_TITLES));
        if (reader->guessing)
            refuse_games(reader, layout, MIN(rows_width, MOST_TITLES));
    }
    if (!layout->titles.count && !reader->options->columns)
        layout->weight = untitled_weight(reader, layout, MIN(width, MOST_TITLES));
    else if (layout->weight == NO_COLUMN)
        layout->weight = find_weight(reader, layout, MIN(width, MOST_TITLES));
    layout->direction = column_titled(reader, text_of("directed"));
    if (layout->direction == NO_COLUMN)
        layout->direction = column_titled(reader, text_of("type"));
}
