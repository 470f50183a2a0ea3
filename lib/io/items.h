// Reads the solution format: one vertex a line, or one `tail head` a line.
#ifndef IO_ITEMS_H
#define IO_ITEMS_H

#include "io/input.h"

typedef enum Flaw { FLAWLESS, UNKNOWN_ITEM, REPEATED_ITEM, PROTECTED_ITEM } Flaw;

typedef struct Solution {
    VECTOR(Item) items;
    Flaw flaw; // the first, with its line; reading ends there
    int64_t line;
    Shown item;
} Solution;

// Both may add vertices that the input only declared.
Exit read_solution(Input *input, const InputOptions *options, const char *path, Run *run,
                   Solution *solution);
Exit read_protected(Input *input, const InputOptions *options, Run *run);

#endif
