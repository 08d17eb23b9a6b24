/* Solving the equations of eddy/system.h at one frequency. */
#ifndef EEM_EDDY_PAGE_H
#define EEM_EDDY_PAGE_H

#include "eddy/system.h"

/* Solves a page, which uses it up, for (Z - Rdc)/(s mu0) less system->outer. That goes to
 * inner[EEM_FULL], and to inner[EEM_REDUCED] unless it is NULL. */
eem_status eem_eddy_solve_page(eem_eddy_system *system, int page, double omega, eem_eddy_work *work,
                               double complex *const inner[EEM_ORDERS], eem_error *error);

/* A coefficient of a region's potential, and of its slope, for a solution of that page. */
double complex eem_eddy_potential(const eem_eddy_system *system, int region,
                                  const double complex *solution, const eem_side *side, int degree);
double complex eem_eddy_slope(const eem_eddy_system *system, int region, int page,
                              const double complex *solution, int index);

/* Writes one sample's terms of metal/surface_field.h; those on perfect metal are left alone. */
void eem_eddy_surface_terms(const eem_eddy_system *system, const eem_eddy_work *work,
                            double complex *terms);

#endif
