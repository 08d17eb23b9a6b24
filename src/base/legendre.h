/* Legendre polynomials and Gauss rules on the interval from 0 to 1. */
#ifndef EEM_BASE_LEGENDRE_H
#define EEM_BASE_LEGENDRE_H

#include <math.h>

#include "base/vector_math.h"

/* The first `count` polynomials at t, scaled to be orthonormal: sqrt(2k + 1) P_k(2t - 1). */
EEM_INLINE void eem_legendre(int count, double t, double *values)
{
    const double x = 2 * t - 1;
    double before = 0, now = 1;
    /* Unrolled, so that a fixed count leaves no square root or division to do. */
#pragma GCC unroll 64
    for (int k = 0; k < count; k++) {
        values[k] = sqrt(2 * k + 1) * now;
        const double next = ((2 * k + 1) * x * now - k * before) * (1.0 / (k + 1));
        before = now;
        now = next;
    }
}

/* The rule of `count` points, in rising order; its weights sum to 1. */
void eem_gauss_rule(int count, double *nodes, double *weights);

#endif
