#include "text/text.h"

#include <stdarg.h>
#include <stdio.h>

static bool same_letters(const char *mixed, const char *lower, size_t length) {
    for (size_t i = 0; i < length; i++)
        if (lower_case(mixed[i]) != lower[i])
            return false;
    return true;
}

bool text_starts(Text text, const char *prefix) {
    return text_length(text) >= strlen(prefix) && same_letters(text.begin, prefix, strlen(prefix));
}

bool text_is(Text text, const char *word) {
    return text_length(text) == strlen(word) && text_starts(text, word);
}

bool text_among(Text text, const char *words) {
    Text rest = text_of(words);
    for (Text word = text_word(&rest); !text_empty(word); word = text_word(&rest))
        if (text_length(word) == text_length(text) &&
            same_letters(text.begin, word.begin, text_length(word)))
            return true;
    return false;
}

int64_t text_natural(Text text) {
    int64_t value = 0;
    for (const char *at = text.begin; at != text.end; at++) {
        if (!is_digit(*at))
            return -1;
        value = value >= INT64_MAX / 10 ? INT64_MAX : 10 * value + (*at - '0');
    }
    return text_empty(text) ? -1 : value;
}

Text bytes_text(const Bytes *bytes) {
    return bytes->count ? (Text){bytes->items, bytes->items + bytes->count} : text_of("");
}

void bytes_append(Bytes *bytes, Text text) {
    if (text_empty(text))
        return;
    RESERVE(*bytes, bytes->count + text_length(text));
    memcpy(bytes->items + bytes->count, text.begin, text_length(text));
    bytes->count += text_length(text);
}

size_t utf8_length(Text text) {
    static const uint32_t lowest[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *const bytes = (const unsigned char *)text.begin;
    if (bytes[0] < 0x80)
        return 1;
    const size_t length = bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
    if (bytes[0] < 0xc0 || bytes[0] > 0xf4 || length > text_length(text))
        return 0;
    uint32_t code = bytes[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3fU);
    }
    const bool surrogate = code >= 0xd800 && code <= 0xdfff;
    return code < lowest[length] || code > 0x10ffff || surrogate ? 0 : length;
}

char *utf8_put(char *out, uint32_t code) {
    static const uint32_t lead[] = {0, 0xc0, 0xe0, 0xf0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(lead[more] | code >> (6 * more));
    while (more--)
        *out++ = (char)(0x80 | ((code >> (6 * more)) & 0x3f));
    return out;
}

size_t printable_length(Text text) {
    const unsigned char *const bytes = (const unsigned char *)text.begin;
    const size_t length = utf8_length(text);
    const bool control = (length == 1 && (bytes[0] < ' ' || bytes[0] == 0x7f)) ||
                         (length == 2 && bytes[0] == 0xc2 && bytes[1] < 0xa0);
    return control ? 0 : length;
}

// Latin-1's no-break space is here too. Joiners are not, as some scripts spell with them.
static const char WIDE_SPACES[] = u8"\u00a0 \u2002 \u2003 \u2007 \u2009 \u200a \u202f \u3000 \xa0";
static const char NO_WIDTH[] = u8"\u200b \u200e \u200f \u202a \u202c \u2060 \ufeff";

void bytes_append_seen(Bytes *bytes, Text text) {
    while (!text_empty(text)) {
        const Text one = {text.begin, text.begin + MAX(utf8_length(text), 1)};
        const bool rare = text_opens(one, "\xa0\xc2\xe2\xe3\xef");
        if (rare && text_among(one, WIDE_SPACES))
            PUSH(*bytes, ' ');
        else if (!rare || !text_among(one, NO_WIDTH))
            bytes_append(bytes, one);
        text.begin = one.end;
    }
}

Shown shown(Text text) {
    Shown result = {{0}};
    char *out = result.string;
    const char *const full = result.string + sizeof result.string - sizeof "\\xff...";
    while (!text_empty(text) && out < full) {
        const size_t length = printable_length(text);
        memcpy(out, text.begin, length);
        out += length ? length : (size_t)sprintf(out, "\\x%02x", (unsigned char)*text.begin);
        text.begin += MAX(length, 1);
    }
    if (!text_empty(text))
        memcpy(out, "...", sizeof "...");
    return result;
}

void shown_add(Shown *line, const char *format, ...) {
    char whole[2 * sizeof *line];
    const size_t length = strlen(line->string);
    memcpy(whole, line->string, length);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(whole + length, sizeof whole - length, format, arguments);
    va_end(arguments);
    *line = shown(text_of(whole));
}
