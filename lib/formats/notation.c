#include "formats/notation.h"

typedef struct Arrow {
    const char *sign;
    ArrowWay way;
} Arrow;

// A sign comes before those that it begins with. The last six are Unicode's arrows.
static const Arrow ARROWS[] = {
    {"->", FORWARD},
    {"-->", FORWARD},
    {"=>", FORWARD},
    {"==>", FORWARD},
    {"<->", BOTH_WAYS},
    {"<-->", BOTH_WAYS},
    {"<=>", BOTH_WAYS},
    {"<--", BACKWARD},
    {"<-", BACKWARD},
    {"--", BOTH_WAYS},
    {"\xe2\x86\x92", FORWARD},
    {"\xe2\x9f\xb6", FORWARD},
    {"\xe2\x87\x92", FORWARD},
    {"\xe2\x9e\x94", FORWARD},
    {"\xe2\x86\x90", BACKWARD},
    {"\xe2\x86\x94", BOTH_WAYS},
};

static Split split(Text line, const char *at, size_t length, ArrowWay way) {
    return (Split){text_trimmed((Text){line.begin, at}),
                   text_trimmed((Text){at + length, line.end}), way};
}

Split split_at_colon(Text line) {
    bool quoted = false;
    for (const char *at = line.begin; at != line.end; at++) {
        quoted ^= *at == '"';
        if (*at == ':' && !quoted && (at + 1 == line.end || is_blank(at[1])))
            return split(line, at, 1, FORWARD);
    }
    return split(line, line.end, 0, NO_WAY);
}

static const Arrow *arrow_at(Text rest) {
    if (text_opens(rest, "-=<\xe2"))
        for (size_t i = 0; i < LENGTH(ARROWS); i++)
            if (text_starts(rest, ARROWS[i].sign))
                return &ARROWS[i];
    return NULL;
}

Split split_at_arrow(Text line) {
    const bool tight = !text_has(line, ' ') && !text_has(line, '\t');
    bool quoted = false;
    for (const char *at = line.begin; at != line.end; at++) {
        quoted ^= *at == '"';
        const bool may_open = tight || at == line.begin || is_blank(at[-1]);
        const Arrow *const arrow = may_open && !quoted ? arrow_at((Text){at, line.end}) : NULL;
        if (!arrow)
            continue;
        const char *const end = at + strlen(arrow->sign);
        if (tight ? strcmp(arrow->sign, "--") != 0 : end == line.end || is_blank(*end))
            return split(line, at, strlen(arrow->sign), arrow->way);
    }
    return split(line, line.end, 0, NO_WAY);
}

Text without_ending(Text line) {
    bool quoted = false;
    for (const char *at = text_has(line, '#') ? line.begin : line.end; at != line.end; at++) {
        quoted ^= *at == '"';
        if (*at == '#' && !quoted && at != line.begin && is_blank(at[-1]) &&
            (at + 1 == line.end || is_blank(at[1])))
            return without_ending(text_trimmed((Text){line.begin, at}));
    }
    line.end -= !text_empty(line) && line.end[-1] == ';';
    return text_trimmed(line);
}
