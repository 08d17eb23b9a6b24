#include "eddy/kernel.h"

#include <stdlib.h>

#include "base/constants.h"
#include "base/memory.h"

#define EULER_GAMMA 0.57721566490153286061

/* Here the power series has lost as much to rounding, 1e-12, as the asymptotic one lacks. */
#define LARGEST_FOR_SERIES 10.0

/* exp(-z) is below 1e-17 from here on, as z is within 45 degrees of the real axis. */
#define LARGEST_ARGUMENT 56.0

/* The series on an octave err by about this much, and with the eighth power of the width. */
#define OCTAVE_ERROR 1e-7

typedef struct {
    double complex single, twin;
} kernel_values;

/* -logarithm * I0(z) plus a power series. With the logarithm log(z/2) + gamma it is K0(z). */
static kernel_values by_series(double complex z2, double complex logarithm)
{
    double complex term = 1;
    kernel_values sum = {-logarithm, 0};
    double harmonic = 0;
    const double least = 1e-18 * fmin(1, eem_abs(z2));
    for (int k = 1; fabs(creal(term)) + fabs(cimag(term)) > least; k++) {
        term = eem_times(term, z2) * (0.25 / (k * k));
        harmonic += 1.0 / k;
        const double complex share = eem_times(term, harmonic - logarithm);
        sum.single += share;
        sum.twin += term - 2 * k * share;
    }
    return sum;
}

static kernel_values by_asymptotics(double complex z)
{
    const double complex step = eem_over(0.125, z), lead = csqrt(4 * EEM_PI * step) * cexp(-z);
    double complex term0 = 1, term1 = 1, sum0 = 1, sum1 = 1;
    for (int k = 1; k <= 2 * (int)LARGEST_FOR_SERIES; k++) {
        const double odd = 2 * k - 1;
        term0 = eem_times(term0, step) * (-odd * odd / k);
        term1 = eem_times(term1, step) * ((4 - odd * odd) / k);
        sum0 += term0;
        sum1 += term1;
    }
    return (kernel_values){lead * sum0, z * lead * sum1 - 1};
}

/* Any multiple of I0 may be added to the kernel of a finite region. The one that makes it vanish at
 * twice the diameter cancels log(kappa), so that near DC L can be told from R; and it fades away as
 * the skin thins. */
static double complex log_offset(const eem_region *region, double omega, double complex kappa)
{
    const double reach = 2 * region->diameter;
    if (region->endless || eem_abs(kappa) * reach >= LARGEST_FOR_SERIES)
        return clog(kappa / 2) + EULER_GAMMA;
    const double complex z2 = eem_kappa_squared(region, omega) * (reach * reach);
    const double complex series = by_series(z2, 0).single;
    return series / (by_series(z2, -1).single - series) - log(reach);
}

static void fill_frequency(const eem_region *region, double omega, int column, eem_kernels *kernels)
{
    const eem_bins *bins = &kernels->bins;
    const size_t rows = (size_t)bins->count * EEM_BIN_TERMS;
    double *single = kernels->single + rows * (size_t)column;
    double *twin = kernels->twin + rows * (size_t)column;
    const double complex kappa2 = eem_kappa_squared(region, omega), kappa = csqrt(kappa2);
    const double complex offset = log_offset(region, omega, kappa);
    single[0] = -bins->start - creal(offset);
    single[rows] = -cimag(offset);
    single[1] = -1;
    for (int node = 0; node < EEM_BIN_TERMS; node++) {
        const double place = (1 + cos(EEM_PI * (node + 0.5) / EEM_BIN_TERMS)) / 2;
        double terms[EEM_BIN_TERMS];
        eem_bin_terms(&(eem_bins){0, 1, 2}, place, terms);
        terms[0] = 0.5;
        for (int bin = 1; bin < bins->count; bin++) {
            const double log_r = bins->start + bins->width * (bin - 1 + place), r = exp(log_r);
            const double size = eem_abs(kappa) * r;
            kernel_values at = {0, -1};
            if (size < LARGEST_FOR_SERIES)
                at = by_series(kappa2 * (r * r), log_r + offset);
            else if (size < LARGEST_ARGUMENT)
                at = by_asymptotics(kappa * r);
            for (int m = 0; m < EEM_BIN_TERMS; m++) {
                const size_t row = (size_t)bin * EEM_BIN_TERMS + (size_t)m;
                const double weight = 2 * terms[m] / EEM_BIN_TERMS;
                single[row] += weight * creal(at.single);
                single[rows + row] += weight * cimag(at.single);
                twin[row] += weight * creal(at.twin);
                twin[rows + row] += weight * cimag(at.twin);
            }
        }
    }
}

static eem_bins choose_bins(double finest, double widest, double accuracy)
{
    /* Below r the kernels are linear to (kappa r)^2, over a share r of the finest length. */
    const double start = log(finest * cbrt(accuracy));
    const double width = log(2) * fmin(1, pow(accuracy / OCTAVE_ERROR, 1.0 / EEM_BIN_TERMS));
    return (eem_bins){start, width, 2 + (int)((log(widest) - start) / width)};
}

eem_status eem_kernels_build(const eem_region *region, const double *omegas, int count,
                             double finest, double widest, double accuracy, eem_kernels *kernels,
                             eem_error *error)
{
    const bool air = region->conductor == EEM_NO_CONDUCTOR;
    /* In air the logarithm vanishes beyond the section, which makes the single layer definite. */
    *kernels = (eem_kernels){.bins = {log(2 * widest), 1, 1}, .columns = air ? 1 : 2 * count};
    if (!air)
        kernels->bins = choose_bins(finest, widest, accuracy);
    const size_t size = (size_t)kernels->bins.count * EEM_BIN_TERMS * (size_t)kernels->columns;
    kernels->single = eem_calloc(size, sizeof(double));
    kernels->twin = eem_calloc(size, sizeof(double));
    if (!kernels->single || !kernels->twin)
        return EEM_NO_MEMORY(error);
    kernels->single[1] = -1;
    for (int k = 0; k < count && !air; k++)
        fill_frequency(region, omegas[k], 2 * k, kernels);
    return EEM_OK;
}

void eem_kernels_free(eem_kernels *kernels)
{
    free(kernels->single);
    free(kernels->twin);
    *kernels = (eem_kernels){0};
}
