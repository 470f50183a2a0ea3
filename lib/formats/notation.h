// The signs that stand between a vertex and its neighbours: a colon, or an arrow.
#ifndef FORMATS_NOTATION_H
#define FORMATS_NOTATION_H

#include "text/text.h"

typedef enum ArrowWay { NO_WAY, FORWARD, BACKWARD, BOTH_WAYS } ArrowWay;

// A line around its first sign, trimmed. Without one, it is all `before`.
typedef struct Split {
    Text before, after;
    ArrowWay way;
} Split;

// As in `a: b c` and `a : b`, but not in `std::map` or `//lib:a`.
Split split_at_colon(Text line);

// One between blanks, or else one in a line that has none.
Split split_at_arrow(Text line);

// Without a comment or a semicolon at its end.
Text without_ending(Text line);

#endif
