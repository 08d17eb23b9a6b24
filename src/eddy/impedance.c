#include "eddy/impedance.h"

#include <stdlib.h>

#include "base/memory.h"
#include "eddy/passes.h"
#include "metal/mirror.h"

/* Shares of the tolerance: for the mesh, and for the network between the samples. The rest is for
 * how far that network misses them. */
#define MESH_SHARE 0.5
#define SAMPLE_SHARE 0.3

/* A mutual resistance is the difference of two modes', whose networks err independently, and on a
 * board it is about a twentieth of either. So a pair gets more samples; a wide bus, where they are
 * dear, does not. */
#define PAIR_SAMPLE_SHARE 0.05

/* The integrals' error, over the tolerance; and the results' over theirs, which is up to 20 for
 * thin tubes. */
#define INTEGRAL_SHARE 3e-3
#define INTEGRAL_GROWTH 25

/* No result is claimed to be better than this: rounding in thin layers reaches it. */
#define LEAST_ERROR 1e-9

static eem_status start_results(eem_impedance *impedance, eem_error *error)
{
    const size_t n = (size_t)impedance->layout.signal_count;
    impedance->resistance = eem_calloc(n * n, sizeof(double));
    impedance->outer = eem_calloc(n * n, sizeof(double));
    impedance->inner = eem_calloc(n * n * (size_t)impedance->samples.count, sizeof(double complex));
    if (!impedance->resistance || !impedance->outer || !impedance->inner)
        return EEM_NO_MEMORY(error);
    eem_layout_resistance(&impedance->layout, NULL, impedance->resistance);
    return EEM_OK;
}

static eem_status solve_layout(eem_impedance *impedance, double goal, eem_error *error)
{
    const eem_samples *samples = &impedance->samples;
    eem_status status =
        eem_panels_start(&impedance->layout, samples->omegas[0],
                         samples->omegas[samples->count - 1], goal, &impedance->panels, error);
    if (status == EEM_OK)
        status = eem_refine_impedance(impedance, goal, error);
    impedance->unknowns = impedance->panels.unknowns;
    return status;
}

/* Half of each signal's current flows in the even problem, and half, with the sign of its side, in
 * the odd one. */
static void add_half(eem_impedance *whole, const eem_eddy_mirror *mirror, int parity,
                     const eem_impedance *half)
{
    const int n = whole->layout.signal_count, m = half->layout.signal_count;
    for (int k = 0; k < n * n; k++) {
        const int i = k % n, j = k / n;
        const double share = (parity > 0 ? 1 : mirror->sides[i] * mirror->sides[j]) / 2.0;
        if (share == 0)
            continue;
        const int own = eem_conductor_in_half(&whole->layout, mirror, parity, i) +
                        eem_conductor_in_half(&whole->layout, mirror, parity, j) * m;
        whole->outer[k] += share * half->outer[own];
        for (int sample = 0; sample < whole->samples.count; sample++)
            whole->inner[k + sample * n * n] += share * half->inner[own + sample * m * m];
    }
    for (int sample = 0; sample < whole->samples.count; sample++)
        whole->err[sample] = fmax(whole->err[sample], half->err[sample]);
    whole->unknowns += half->unknowns;
}

static eem_status solve_half(eem_impedance *whole, const eem_eddy_mirror *mirror, int parity,
                             double goal, eem_error *error)
{
    eem_impedance half = {.samples = whole->samples, .accuracy = whole->accuracy};
    eem_status status = eem_layout_halve(&whole->layout, mirror, parity, &half.layout, error);
    if (status == EEM_OK && half.layout.signal_count > 0) {
        status = start_results(&half, error);
        if (status == EEM_OK)
            status = solve_layout(&half, goal, error);
        if (status == EEM_OK)
            add_half(whole, mirror, parity, &half);
    }
    eem_impedance_free(&half);
    return status;
}

eem_status eem_impedance_solve(const eem_section *section, eem_eddy_request request,
                               eem_impedance *impedance, eem_error *error)
{
    const double tolerance = fmax(request.tolerance, 10 * LEAST_ERROR);
    const double goal = MESH_SHARE * tolerance;
    *impedance = (eem_impedance){.accuracy = INTEGRAL_SHARE * tolerance, .whole = request.whole};
    const eem_frequency_range band = request.band;
    if (!(band.low <= band.high && isfinite(band.high) && request.wall > 0 && tolerance < 1 &&
          (band.low > 0 || (band.dc && band.high == 0))))
        return EEM_FAIL(error, EEM_BAD_ARGUMENT, "the band, tol or the wall makes no sense");
    eem_status status = eem_layout_build(section, request.wall, &impedance->layout, error);
    if (status != EEM_OK)
        return status;
    const int n = impedance->layout.signal_count;
    const double share = n > 1 ? fmin(PAIR_SAMPLE_SHARE * n / 2, SAMPLE_SHARE) : SAMPLE_SHARE;
    eem_choose_samples(&impedance->layout, band, share * tolerance, &impedance->samples);
    eem_eddy_mirror mirror = {0};
    status = start_results(impedance, error);
    if (status == EEM_OK && !request.whole)
        status = eem_eddy_mirror_find(&impedance->layout, &mirror, error);
    for (int parity = 1; parity >= -1 && status == EEM_OK && mirror.found; parity -= 2)
        status = solve_half(impedance, &mirror, parity, goal, error);
    if (status == EEM_OK && !mirror.found)
        status = solve_layout(impedance, goal, error);
    eem_eddy_mirror_free(&mirror);
    for (int sample = 0; sample < impedance->samples.count; sample++)
        impedance->err[sample] += INTEGRAL_GROWTH * impedance->accuracy + LEAST_ERROR;
    return status;
}

void eem_impedance_free(eem_impedance *impedance)
{
    eem_panels_free(&impedance->panels);
    eem_layout_free(&impedance->layout);
    free(impedance->resistance);
    free(impedance->outer);
    free(impedance->inner);
    free(impedance->surface);
    *impedance = (eem_impedance){0};
}
