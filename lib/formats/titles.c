#include "formats/titles.h"

enum { LONGEST_TITLE = 40, CLASSIC_FAMILIES = 6 };

#define DEPENDENTS                                                                                 \
    "module package pkg dependent depender importer file class component service library lib "     \
    "project crate task job target name id node source from"

// Words for the tail and the head. One that is a filler too takes plain fillers only.
static const char *const FAMILIES[][2] = {
    {"source src", "target tgt destination dest dst sink"},
    {"from", "to"},
    {"tail", "head"},
    {"origin", "destination dest"},
    {"parent", "child"},
    {"caller", "callee"},
    {"winner winning won victor better preferred chosen dominant",
     "loser losing lost defeated worse rejected subordinate"},
    {"regulator regulatory tf transcriptionfactor", "target regulated regulatee tg"},
    {"pre presynaptic presyn", "post postsynaptic postsyn"},
    {DEPENDENTS,
     "dependency dependencies dep deps depends dependson dependee import imports imported "
     "importee requires required requirement needs uses includes included calls "
     "prerequisite prerequisites"},
    {"dependent dependents importedby requiredby usedby", "module package pkg library name"},
    {"source src from origin sender", "target tgt trg to destination dest dst receiver recipient"},
    {"regulator tf", "gene"},
    {"predecessor pred before upstream", "successor succ after downstream"},
    {"team player candidate item", "beats beat defeats defeated"},
    {"ego", "alter"},
    {"citing", "cited"},
    {"follower", "followee followed following"},
    {"predator consumer", "prey resource"},
    {"debtor payer borrower", "creditor payee lender"},
    {"cause", "effect"},
    {"start", "end"},
};

// What may stand around such a word: the few that leave a title plain, and all.
#define PLAIN_FILLERS "id node vertex name"
static const char FILLERS[] = PLAIN_FILLERS
    " ids idx index key code label module package pkg file path class function "
    "component service library lib project task job table gene symbol genesymbol protein "
    "neuron cell root pt body team player item model candidate user account page url "
    "paper species airport station city country";

// A title in lower case: its letters and digits, and the same as words.
typedef struct Spelling {
    char letters[LONGEST_TITLE + 1], words[2 * LONGEST_TITLE + 1];
} Spelling;

static Spelling spelling_of(Text title) {
    Spelling spelling = {{0}, {0}};
    char *letter = spelling.letters;
    char *word = spelling.words;
    for (char last = ' '; !text_empty(title); last = *title.begin++) {
        const char c = *title.begin;
        if (!is_letter(c) && !is_digit(c))
            continue;
        if (letter == spelling.letters + LONGEST_TITLE)
            break;
        if (!is_letter(last) || !is_letter(c) || (lower_case(c) != c && lower_case(last) == last))
            *word++ = ' ';
        *letter++ = *word++ = lower_case(c);
    }
    return spelling;
}

bool title_has(Text title, const char *words) {
    const Spelling spelling = spelling_of(title);
    Text rest = text_of(spelling.words);
    for (Text word = text_word(&rest); !text_empty(word); word = text_word(&rest))
        if (text_among(word, words))
            return true;
    return false;
}

static bool is_made_of(Text text, const char *words) {
    bool reached[LONGEST_TITLE + 1] = {true};
    for (size_t end = 1; end <= text_length(text); end++)
        for (size_t begin = 0; begin < end && !reached[end]; begin++)
            reached[end] =
                reached[begin] && text_among((Text){text.begin + begin, text.begin + end}, words);
    return reached[text_length(text)];
}

typedef struct Match {
    bool found, plain;
    char rest[LONGEST_TITLE + 1]; // the fillers
} Match;

// Whether the title is one of the words, with any fillers around it.
static Match match(const Spelling *title, const char *words) {
    const Text letters = text_of(title->letters);
    Text list = text_of(words);
    for (Text word = text_word(&list); !text_empty(word); word = text_word(&list))
        for (const char *at = strchr(letters.begin, *word.begin); at;
             at = strchr(at + 1, *word.begin)) {
            if (strncmp(at, word.begin, text_length(word)) != 0)
                continue;
            const Text before = {letters.begin, at};
            const Text after = {at + text_length(word), letters.end};
            if ((text_among(word, FILLERS) && !text_empty(before)) ||
                !is_made_of(after, text_among(word, FILLERS) ? PLAIN_FILLERS : FILLERS) ||
                !is_made_of(before, FILLERS))
                continue;
            Match found = {true, text_empty(before) && is_made_of(after, PLAIN_FILLERS), {0}};
            memcpy(found.rest, before.begin, text_length(before));
            memcpy(found.rest + text_length(before), after.begin, text_length(after));
            return found;
        }
    return (Match){0};
}

static Match match_title(Text title, const char *words) {
    if (text_length(title) < 2 || is_digit(*title.begin))
        return (Match){0};
    const Spelling spelling = spelling_of(title);
    return match(&spelling, words);
}

// Those that are plain or those that are not; with `alike`, only titles with the same fillers.
static void add_pairs(TitlePairs *pairs, const Text *titles, size_t count, TitlePair kind,
                      bool alike) {
    for (size_t tail = 0; tail < count; tail++) {
        const Match one = match_title(titles[tail], FAMILIES[kind.family][0]);
        for (size_t head = 0; one.found && head < count && pairs->count < MOST_PAIRS; head++) {
            const Match other = match_title(titles[head], FAMILIES[kind.family][1]);
            if (other.found && head != tail && kind.plain == (one.plain && other.plain) &&
                (!alike || strcmp(one.rest, other.rest) == 0))
                pairs->items[pairs->count++] =
                    (TitlePair){tail, head, kind.family, kind.classic, kind.plain};
        }
    }
}

TitlePairs titles_pairs(const Text *titles, size_t count) {
    TitlePairs pairs = {.count = 0};
    for (int plain = 1; plain >= 0; plain--)
        for (int family = 0; family < (int)LENGTH(FAMILIES); family++) {
            const TitlePair kind = {0, 0, family, plain && family < CLASSIC_FAMILIES, plain};
            const size_t before = pairs.count;
            add_pairs(&pairs, titles, MIN(count, MOST_TITLES), kind, true);
            if (pairs.count == before)
                add_pairs(&pairs, titles, MIN(count, MOST_TITLES), kind, false);
        }
    return pairs;
}

bool titles_classic(const Text *titles, size_t count) {
    TitlePairs pairs = {.count = 0};
    for (int family = 0; family < CLASSIC_FAMILIES; family++)
        add_pairs(&pairs, titles, MIN(count, MOST_TITLES), (TitlePair){0, 0, family, true, true},
                  false);
    return pairs.count;
}

static Meaning end_meaning(const Spelling *title) {
    for (size_t family = 0; family < LENGTH(FAMILIES); family++)
        for (int side = 0; side < 2; side++)
            if (match(title, FAMILIES[family][side]).found)
                return side && !is_made_of(text_of(title->letters), FILLERS) ? MEANS_HEAD
                                                                             : MEANS_TAIL;
    return MEANS_UNKNOWN;
}

Meaning title_meaning(Text title) {
    if (text_empty(title))
        return MEANS_INDEX;
    const Spelling spelling = spelling_of(title);
    const Text letters = text_of(spelling.letters);
    if (text_is(title, "#") || text_is(title, "...1") || text_starts(letters, "unnamed") ||
        text_among(letters, "id index idx row rowid rowname rownames level0 no nr edge edgeid"))
        return MEANS_INDEX;
    if (match(&spelling, "weight weights").found)
        return MEANS_WEIGHT;
    if (match(&spelling, "cost value count w").plain)
        return MEANS_COST;
    if (title_has(title, "weight weights cost count counts freq frequency synapses votes"))
        return MEANS_AMOUNT;
    if (title_has(title, "home away visitor opponent result outcome winner won win wins goals"))
        return MEANS_OUTCOME;
    if (title_has(title, "time timestamp ts unixts date datetime year month week day season round "
                         "line version type kind mode sign comment note notes pmid"))
        return MEANS_OTHER;
    return end_meaning(&spelling);
}

bool titles_numbered(Text one, Text other) {
    if (text_empty(one) || text_length(one) != text_length(other) ||
        memcmp(one.begin, other.begin, text_length(one) - 1) != 0)
        return false;
    const char last[] = {lower_case(one.end[-1]), lower_case(other.end[-1]), 0};
    return text_length(one) == 1
               ? text_among(text_of(last), "uv ij")
               : is_letter(*one.begin) && text_among(text_of(last), "01 12 ab uv ij xy");
}

bool titles_default(const Text *titles, size_t count) {
    int64_t start = 0;
    for (size_t i = 0; i < count; i++) {
        Text number = titles[i];
        while (!text_empty(number) && !is_digit(*number.begin))
            number.begin++;
        number.end -= !text_empty(number) && number.end[-1] == ']';
        const Text stem = {titles[i].begin, number.begin};
        start = i ? start : text_is(number, "1");
        if (text_natural(number) != start + (int64_t)i ||
            !(text_empty(stem) || text_among(text_trimmed(stem), "v x [, col column column_ _c")))
            return false;
    }
    return count > 1;
}
