// Compiling a hot function twice: for any processor, and for those with AVX2 and bit counting.
#ifndef BASE_WIDE_H
#define BASE_WIDE_H

#if defined(__GNUC__) && defined(__x86_64__) && !defined(PORTABLE)
#define WIDE __attribute__((target("avx2,popcnt,bmi")))
#define INLINED __attribute__((always_inline)) inline
#define HAS_WIDE (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi"))
#else
#define WIDE
#define INLINED inline
#define HAS_WIDE 0
#endif

#endif
