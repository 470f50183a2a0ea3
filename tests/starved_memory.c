// Replaces base/memory.c in a solver whose n-th allocation fails, n being FAILING_ALLOCATION.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static bool fails(void) {
    static long count;
    const char *const nth = getenv("FAILING_ALLOCATION");
    if (!nth || ++count != strtol(nth, NULL, 10))
        return false;
    fputs("failing an allocation\n", stderr);
    return true;
}

#define malloc(size) (fails() ? NULL : malloc(size))
#define calloc(count, size) (fails() ? NULL : calloc(count, size))
#define realloc(block, size) (fails() ? NULL : realloc(block, size))

#include "base/memory.c" // NOLINT(bugprone-suspicious-include)
