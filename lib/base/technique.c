#include "base/technique.h"

#include <string.h>

_Static_assert(TECHNIQUE_COUNT <= 64, "a TechniqueSet has one bit for each");

const char *technique_name(Technique technique) {
#define AS_NAME(enumerator, name) name,
    static const char *const names[] = {TECHNIQUES(AS_NAME)};
    return names[technique];
}

Technique technique_named(const char *name, size_t length) {
    for (Technique technique = 0; technique < TECHNIQUE_COUNT; technique++) {
        const char *const known = technique_name(technique);
        if (strlen(known) == length && memcmp(known, name, length) == 0)
            return technique;
    }
    return TECHNIQUE_COUNT;
}
