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
    int order[EEM_ORDERS];
    int levels, level_count; /* the first conductor's unknown; an endless ground has none */
    double *air[EEM_ORDERS], *air_stiffness;
    /* Signals by signals: L with all metal perfect, and this mesh's own resistance at DC. */
    double *outer, *resistance[EEM_ORDERS];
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

/* Solves a page, which uses it up, for (Z - Rdc)/(s mu0) less system->outer. That goes to
 * inner[EEM_FULL], and to inner[EEM_REDUCED] unless it is NULL. */
eem_status eem_eddy_solve_page(eem_eddy_system *system, int page, double omega, eem_eddy_work *work,
                               double complex *const inner[EEM_ORDERS], eem_error *error);

/* A coefficient of a region's potential, and of its slope, for a solution of that page. */
double complex eem_eddy_potential(const eem_eddy_system *system, int region,
                                  const double complex *solution, const eem_side *side, int degree);
double complex eem_eddy_slope(const eem_eddy_system *system, int region, int page,
                              const double complex *solution, int index);

#endif
