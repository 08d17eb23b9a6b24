/* A region's map from the potential on its rim to the outward slope there: S^-1 (1/2 + D), made
 * symmetric. The `order` of a map is the rim's size, or its size without the top polynomials. */
#ifndef EEM_EDDY_SLOPES_H
#define EEM_EDDY_SLOPES_H

#include "eddy/rim.h"

/* Factorises a page of a metal's rim, and completes its right-hand sides. */
eem_status eem_factor_page(eem_rim *rim, int page, eem_error *error);

/* The map from a factorised page. One more column has the slopes for a potential of 1, which near
 * DC are too small to take from the sum of the others. The full map replaces the page's right-hand
 * sides, so it must be the last; a lower one goes to `scratch`. */
const double complex *eem_metal_slopes(eem_rim *rim, int page, int order, double complex *scratch);

/* The area that a page near DC, at angular frequency `omega`, gives the region. */
double eem_apparent_area(const eem_rim *rim, int page, int order, double omega,
                         double complex *scratch);

/* A new map for the air. */
eem_status eem_air_slopes(const eem_rim *rim, int order, double **map, eem_error *error);

#endif
