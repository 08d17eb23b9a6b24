/* A region's rim, and the integral equation S q = (1/2 + D) u on it, which ties the potential u to
 * its outward slope q. On each panel u is a sum of Legendre polynomials, and q one over the panel's
 * length. Every panel's top polynomial is numbered last, so that leaving them out is cheap. */
#ifndef EEM_EDDY_RIM_H
#define EEM_EDDY_RIM_H

#include "eddy/moments.h"

typedef struct {
    const eem_panel *panel;
    int sign; /* 1 if the region is on the left, -1 on the right, 0 on both sides */
    int first, top;
} eem_side;

typedef struct {
    const eem_region *region;
    eem_side *sides;
    int count, size, lower; /* of sides, polynomials, and those below the top ones */
    double finest, widest;  /* distances between its panels' ends */
    /* A page for each frequency: real in air, complex in metal. Only S's lower triangle counts. */
    double *single;
    double complex *change; /* D less its value at DC, and one spare column; metal only */
    double *still;          /* 1/2 + D at DC */
} eem_rim;

static inline int eem_side_index(const eem_side *side, int degree)
{
    return degree < side->panel->size - 1 ? side->first + degree : side->top;
}

/* It borrows the layout and the panels. Free it whatever the status. */
eem_status eem_rim_start(const eem_layout *layout, const eem_panels *panels, int region,
                         eem_rim *rim, eem_error *error);
void eem_rim_free(eem_rim *rim);

/* Replaces the pages with those for `count` angular frequencies; air takes one. */
eem_status eem_rim_assemble(eem_rim *rim, const double *omegas, int count,
                            const eem_gauss_rules *rules, double accuracy, eem_error *error);

/* The kernels for those frequencies, and the least of their depths. */
eem_status eem_rim_kernels(const eem_rim *rim, const double *omegas, int count, double accuracy,
                           eem_kernels *kernels, double *depth, eem_error *error);

#endif
