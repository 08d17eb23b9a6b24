/* A region's kernels as Chebyshev series in log(r), on bins of one width. Integrals of those
 * polynomials over a pair of panels then serve every frequency.
 *
 * The single layer's kernel is K = K0(kappa r), which is -log(r) in air. The double layer's is
 * G = -r dK/dr times a factor of geometry; G - 1 is tabulated, as it keeps its digits near DC. */
#ifndef EEM_EDDY_KERNEL_H
#define EEM_EDDY_KERNEL_H

#include "base/status.h"
#include "base/vector_math.h"
#include "metal/layout.h"

enum { EEM_BIN_TERMS = 8 };

/* Bin 0 holds all below `start`, where the kernels are linear in log(r). */
typedef struct {
    double start, width; /* in log(r) */
    int count;
} eem_bins;

/* Each has a row for every term of every bin. There is one column in air; in metal, the real and
 * the imaginary part for each frequency. */
typedef struct {
    eem_bins bins;
    int columns;
    double *single, *twin; /* K and G - 1 */
} eem_kernels;

/* Its lengths and depths run from `finest` to `widest`, and its kernels are wanted to a relative
 * `accuracy`. Free them whatever the status. */
eem_status eem_kernels_build(const eem_region *region, const double *omegas, int count,
                             double finest, double widest, double accuracy, eem_kernels *kernels,
                             eem_error *error);
void eem_kernels_free(eem_kernels *kernels);

/* The bin of a distance, and the values of its polynomials there. */
EEM_INLINE int eem_bin_terms(const eem_bins *bins, double log_r, double terms[EEM_BIN_TERMS])
{
    const double place = (log_r - bins->start) / bins->width;
    terms[0] = 1;
    if (!(place >= 0) || bins->count == 1) {
        terms[1] = log_r - bins->start;
        for (int m = 2; m < EEM_BIN_TERMS; m++)
            terms[m] = 0;
        return 0;
    }
    const int below = place < bins->count - 2 ? (int)place : bins->count - 2;
    terms[1] = 2 * (place - below) - 1;
    for (int m = 2; m < EEM_BIN_TERMS; m++)
        terms[m] = 2 * terms[1] * terms[m - 1] - terms[m - 2];
    return below + 1;
}

#endif
