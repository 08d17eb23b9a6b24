/* Arithmetic that the compiler can vectorise, on any processor and C library. */
#ifndef EEM_BASE_VECTOR_MATH_H
#define EEM_BASE_VECTOR_MATH_H

#include <stdint.h>
#include <string.h>

/* Compiles a function for AVX-512, AVX2 and plain x86-64; the loader picks one. -DEEM_PORTABLE
 * gives the single version that every other platform gets. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12 &&          \
    !defined(EEM_PORTABLE)
#define EEM_VECTORISED __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#elif defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(EEM_PORTABLE)
#define EEM_VECTORISED __attribute__((target_clones("avx512f", "fma", "default")))
#else
#define EEM_VECTORISED
#endif

/* For helpers of an EEM_VECTORISED function, which must be compiled into each of its versions. */
#ifdef __GNUC__
#define EEM_INLINE static inline __attribute__((always_inline))
#else
#define EEM_INLINE static inline
#endif

/* The logarithm of a positive, normal number, within 2 ulp and without a branch:
 * x = 2^e m with m near 1, and log m = 2 atanh((m - 1)/(m + 1)) by its series. */
EEM_INLINE double eem_log(double x)
{
    const uint64_t root_half = 0x3FE6A09E667F3BCDU, one = 0x3FF0000000000000U;
    const uint64_t two_to_52 = 0x4330000000000000U, fraction = 0x000FFFFFFFFFFFFFU;
    uint64_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    bits += one - root_half;
    const uint64_t exponent_bits = (bits >> 52U) | two_to_52;
    const uint64_t mantissa_bits = (bits & fraction) + root_half;
    double e = 0, m = 0;
    memcpy(&e, &exponent_bits, sizeof e);
    memcpy(&m, &mantissa_bits, sizeof m);
    e -= 0x1p52 + 1023;

    const double s = (m - 1) / (m + 1), u = s * s, v = u * u;
    const double even = 2. / 3 + v * (2. / 7 + v * (2. / 11 + v * (2. / 15 + v * (2. / 19))));
    const double odd = 2. / 5 + v * (2. / 9 + v * (2. / 13 + v * (2. / 17 + v * (2. / 21))));
    return e * 0.69314718055994530942 + (2 * s + s * u * (even + u * odd));
}

#endif
