/* The faces cut into panels, each with its own number of Legendre polynomials. */
#ifndef EEM_METAL_PANELS_H
#define EEM_METAL_PANELS_H

#include "metal/layout.h"

enum { EEM_MOST_PANEL_SIZE = 10, EEM_MOST_EDDY_UNKNOWNS = 5000 };

typedef struct {
    eem_curve curve;
    const eem_face *face;
    int size;
    bool corner[2]; /* at its start and at its end */
} eem_panel;

typedef struct {
    eem_panel *panels;
    int count, capacity, unknowns;
    int usual_size;
    double unresolved; /* the relative error from what no refinement would reach */
} eem_panels;

/* A first mesh for a relative error of `goal` at angular frequencies from `low` to `high`.
 * Free the panels whatever the status, here and below. */
eem_status eem_panels_start(const eem_layout *layout, double low, double high, double goal,
                            eem_panels *panels, eem_error *error);

/* A mesh on which each panel's error is less by its factor in `excess`, where that is above 1. */
eem_status eem_panels_refine(const eem_panels *coarse, const double *excess, eem_panels *fine,
                             eem_error *error);
void eem_panels_free(eem_panels *panels);

#endif
