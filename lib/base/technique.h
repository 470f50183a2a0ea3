// The rules, bounds and searches by name. A run counts how often each fires and can go without it.
#ifndef BASE_TECHNIQUE_H
#define BASE_TECHNIQUE_H

#include <stddef.h>
#include <stdint.h>

#define TECHNIQUES(X)                                                                              \
    X(SEARCH_CORES, "cores")                                                                       \
    X(SEARCH_LOCAL, "local-search")

#define AS_ENUMERATOR(enumerator, name) enumerator,
typedef enum Technique { TECHNIQUES(AS_ENUMERATOR) TECHNIQUE_COUNT } Technique;
#undef AS_ENUMERATOR

typedef uint64_t TechniqueSet;

static inline TechniqueSet technique_bit(Technique technique) {
    return (TechniqueSet)1 << technique;
}

const char *technique_name(Technique technique);

// TECHNIQUE_COUNT if there is none of that name.
Technique technique_named(const char *name, size_t length);

#endif
