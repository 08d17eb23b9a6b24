/* The means, over a pair of panels, of their Legendre polynomials times each term of each bin of
 * eddy/kernel.h. */
#ifndef EEM_EDDY_MOMENTS_H
#define EEM_EDDY_MOMENTS_H

#include "eddy/kernel.h"
#include "metal/panels.h"
#include "metal/track.h"

/* The double layers carry the factor -n.(y - x)/r^2, where n is the normal to the right of the
 * panel that bears the layer, at its point y. */
enum { EEM_SINGLE_LAYER, EEM_SOURCE_DIPOLES, EEM_TEST_DIPOLES, EEM_LAYER_KINDS };

/* A row of `values` has every term of every bin, but only bins `first` to `last` are set. */
typedef struct {
    double *values;
    int first, last;
} eem_moment_rows;

typedef struct {
    const eem_gauss_rules *rules;
    eem_bins bins;
    double digits, depth;
    eem_moment_rows pair;  /* row (kind * test size + i) * source size + j */
    eem_moment_rows point; /* row kind * source size + j */
    eem_nodes outer, inner;
    double log_r[EEM_MOST_NODES], factors[EEM_MOST_NODES][EEM_LAYER_KINDS];
} eem_moments;

/* A workspace, or NULL. The kernels decay over `depth` at the fastest. */
eem_moments *eem_moments_new(const eem_gauss_rules *rules, eem_bins bins, double accuracy,
                             double depth);
void eem_moments_free(eem_moments *moments);

/* Fills moments->pair. It is quickest with the shorter panel as the test. */
void eem_pair_moments(const eem_panel *test, const eem_panel *source, eem_moments *moments);

/* Fills moments->point, for a test point in place of a panel. */
void eem_point_moments(eem_point z, const eem_panel *source, eem_moments *moments);

#endif
