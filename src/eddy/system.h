/* The equations on one mesh. The unknowns are the vector potential A on every panel of real metal,
 * and each conductor's level c, its driving field over s. A region's potential is A in air and
 * A - c in metal, and the slopes over mur on the two sides of every panel cancel. All is in units
 * of mu0, so that c for a unit current is the impedance over s mu0. */
#ifndef EEM_EDDY_SYSTEM_H
#define EEM_EDDY_SYSTEM_H

#include "eddy/rim.h"

/* With every polynomial, or without each panel's top one. */
enum { EEM_FULL, EEM_REDUCED, EEM_ORDERS };

typedef struct {
    const eem_layout *layout;
    const eem_panels *panels;
    eem_gauss_rules rules;
    double accuracy; /* of the integrals */
    eem_rim *rims;
    int **unknowns; /* for each rim's polynomials; -1 where the potential is zero */
    int *means;     /* for each panel, the unknown for the mean of A; -1 on perfect metal */
    int order[EEM_ORDERS];
    int levels, level_count; /* the first conductor's unknown; an endless ground has none */
    double *air[EEM_ORDERS], *air_stiffness;
    /* Signals by signals: L with all metal perfect, and this mesh's own resistance at DC. */
    double *outer, *resistance[EEM_ORDERS];
    double *areas; /* behind that resistance: of each region, for each order; 0 if it needs none */
} eem_eddy_system;

/* What one thread solves in. */
typedef struct {
    double complex *matrix, *scratch;
    double complex *solutions; /* a column for a unit current in each signal */
} eem_eddy_work;

/* Solves the air. It borrows the layout and the panels; free it whatever the status. */
eem_status eem_eddy_system_start(const eem_layout *layout, const eem_panels *panels,
                                 double accuracy, eem_eddy_system *system, eem_error *error);
void eem_eddy_system_free(eem_eddy_system *system);

/* The memory for each frequency that is prepared, and for each eem_eddy_work. */
double eem_eddy_page_bytes(const eem_eddy_system *system);
double eem_eddy_work_bytes(const eem_eddy_system *system);

eem_status eem_eddy_work_start(const eem_eddy_system *system, eem_eddy_work *work,
                               eem_error *error);
void eem_eddy_work_free(eem_eddy_work *work);

/* Integrates over the metal for `count` angular frequencies, which become its pages. */
eem_status eem_eddy_prepare(eem_eddy_system *system, const double *omegas, int count,
                            eem_error *error);

/* Solves a matrix whose levels start at `levels`, for unit currents that return in the ground, and
 * gives the signals' levels over the ground's. */
eem_status eem_solve_levels(const eem_eddy_system *system, int order, int levels,
                            double complex *matrix, double complex *solutions,
                            double complex *result, eem_error *error);

static inline int eem_rim_order(const eem_rim *rim, int order)
{
    return order == EEM_FULL ? rim->size : rim->lower;
}

/* The unknown for a conductor's level, or -1. */
static inline int eem_level_of(const eem_eddy_system *system, int conductor)
{
    return conductor >= 0 && conductor < system->level_count ? system->levels + conductor : -1;
}

#endif
