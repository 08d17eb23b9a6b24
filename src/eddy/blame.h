/* How wrong a solved frequency is, and which panels are to blame. */
#ifndef EEM_EDDY_BLAME_H
#define EEM_EDDY_BLAME_H

#include "eddy/page.h"

/* Returns the estimated relative error of R and L, from the results of eem_eddy_solve_page at both
 * orders and the true `resistance` at DC. `blame` gets each panel's share of it. */
double eem_eddy_blame(const eem_eddy_system *system, int page, double omega,
                      const eem_eddy_work *work, double complex *const inner[EEM_ORDERS],
                      const double *resistance, double *blame);

#endif
