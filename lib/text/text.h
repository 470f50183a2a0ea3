// Stretches of bytes, and the few things that every reader does with them.
#ifndef TEXT_TEXT_H
#define TEXT_TEXT_H

#include "base/vector.h"

#include <stdint.h>
#include <string.h>

typedef struct Text {
    const char *begin, *end;
} Text;

typedef VECTOR(char) Bytes;

#ifdef __GNUC__
#define PRINTF_LIKE(place) __attribute__((format(printf, place, (place) + 1)))
#else
#define PRINTF_LIKE(place)
#endif

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

static inline Text text_of(const char *string) {
    return (Text){string, string + strlen(string)};
}

static inline size_t text_length(Text text) {
    return (size_t)(text.end - text.begin);
}

static inline bool text_empty(Text text) {
    return text.begin == text.end;
}

static inline bool is_blank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

// These know ASCII only, where those of <ctype.h> would follow a host program's locale.
static inline char lower_case(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool is_letter(char c) {
    return lower_case(c) >= 'a' && lower_case(c) <= 'z';
}

// The value of a hexadecimal digit, or -1.
static inline int hex_value(char c) {
    const char lower = lower_case(c);
    return is_digit(c) ? c - '0' : lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}

static inline Text text_trimmed(Text text) {
    while (!text_empty(text) && is_blank(*text.begin))
        text.begin++;
    while (!text_empty(text) && is_blank(text.end[-1]))
        text.end--;
    return text;
}

// Takes the next word off the front; it is empty when only blanks are left.
static inline Text text_word(Text *text) {
    const char *at = text->begin;
    while (at != text->end && is_blank(*at))
        at++;
    const char *const begin = at;
    while (at != text->end && (*at > ' ' || !is_blank(*at)))
        at++;
    text->begin = at;
    return (Text){begin, at};
}

// Whether the text begins with one of these characters.
static inline bool text_opens(Text text, const char *characters) {
    for (; *characters && !text_empty(text); characters++)
        if (*text.begin == *characters)
            return true;
    return false;
}

static inline bool text_has(Text text, char c) {
    return !text_empty(text) && memchr(text.begin, c, text_length(text));
}

static inline bool text_equal(Text one, Text other) {
    return text_length(one) == text_length(other) &&
           (text_empty(one) || memcmp(one.begin, other.begin, text_length(one)) == 0);
}

// Up to eight bytes of a text as one word, which differs for any two texts of one length.
static inline uint64_t text_bits(Text text) {
    const size_t length = text_length(text);
    uint32_t halves[2] = {0, 0};
    if (length >= sizeof *halves) {
        memcpy(&halves[0], text.begin, sizeof *halves);
        memcpy(&halves[1], text.end - sizeof *halves, sizeof *halves);
    } else if (length) {
        const unsigned char *const bytes = (const unsigned char *)text.begin;
        halves[0] = bytes[0] | (uint32_t)bytes[length / 2] << 8 | (uint32_t)bytes[length - 1] << 16;
    }
    return halves[0] | (uint64_t)halves[1] << 32;
}

static inline bool text_is_ascii(Text text) {
    uint64_t bits = 0;
    for (; text_length(text) > sizeof bits; text.begin += sizeof bits)
        bits |= text_bits((Text){text.begin, text.begin + sizeof bits});
    return !((bits | text_bits(text)) & 0x8080808080808080U);
}

// Comparisons with words in lower case, which ignore the case of the text.
bool text_is(Text text, const char *word);
bool text_among(Text text, const char *words); // separated by blanks
bool text_starts(Text text, const char *prefix);

// The value of a run of digits, at most INT64_MAX; -1 for any other text.
int64_t text_natural(Text text);

Text bytes_text(const Bytes *bytes);
void bytes_append(Bytes *bytes, Text text);

// The length of the UTF-8 character at the front of a text, or 0 if there is none.
size_t utf8_length(Text text);
// Writes up to four bytes, and returns their end.
char *utf8_put(char *out, uint32_t code);

static inline uint32_t utf16_pair(uint32_t first, uint32_t second) {
    return 0x10000 + ((first & 0x3ff) << 10 | (second & 0x3ff));
}

// The length of the character at the front if a terminal may be shown it, and otherwise 0.
size_t printable_length(Text text);

// Appends a text as the eye reads it: a no-break or wide space as a blank, and one without width
// not at all.
void bytes_append_seen(Bytes *bytes, Text text);

// A text as a message may show it: control characters escaped, and cut if it is long.
typedef struct Shown {
    char string[256];
} Shown;
Shown shown(Text text);
// Appends what fits, in whole characters.
PRINTF_LIKE(2) void shown_add(Shown *line, const char *format, ...);
#define SHOWN(text) (shown(text).string)
#define SHOWN_STRING(string) SHOWN(text_of(string))

#endif
