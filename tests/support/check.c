#include "support/check.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int failed_checks; // in the running test

bool check_true(bool holds, const char *text, const char *file, int line) {
    if (!holds) {
        failed_checks++;
        printf("  %s:%d: %s is false\n", file, line, text);
    }
    return holds;
}

bool check_equal(int64_t actual, int64_t expected, const char *text, const char *file, int line) {
    if (actual != expected) {
        failed_checks++;
        printf("  %s:%d: %s is %" PRId64 ", not %" PRId64 "\n", file, line, text, actual, expected);
    }
    return actual == expected;
}

bool check_seed(uint64_t seed, uint64_t count) {
    if (failed_checks && seed)
        printf("  with seed %" PRIu64 "\n", seed - 1);
    const char *const scale = getenv("TEST_SCALE");
    return !failed_checks && (double)seed < (double)count * (scale ? strtod(scale, NULL) : 1);
}

int check_all(const Test *tests, size_t count) {
    const char *const only = getenv("TEST_ONLY");
    bool all_passed = true;
    for (const Test *test = tests; test != tests + count; test++) {
        if (only && strcmp(only, test->name) != 0)
            continue;
        const size_t blocks_before = memory_blocks();
        failed_checks = 0;
        test->body();
        CHECK_EQUAL(memory_blocks(), blocks_before);
        printf("%s %s\n", failed_checks ? "FAIL" : "ok", test->name);
        fflush(stdout);
        all_passed = all_passed && !failed_checks;
    }
    return all_passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
