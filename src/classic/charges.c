#include "classic/charges.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "base/dense.h"
#include "base/memory.h"
#include "classic/potentials.h"

/* Both solvers leave the orbits' charges in `solution`, followed by phi0. */
typedef struct {
    const eem_electrodes *electrodes;
    eem_orbits orbits;
    double *matrix;
    double *solution; /* two columns */
} linear_system;

static const double kernel_factor = 1 / (4 * EEM_PI);
/* Over the permittivity, real charges are near 1. Past this they are rounding errors grown huge,
 * with three digits left at most. */
static const double largest_charge = 1e13;

static void set_potentials(const linear_system *system)
{
    const int n = system->orbits.count;
    for (int i = 0; i < n; i++)
        system->solution[i] = system->electrodes->conductor[system->orbits.member[i][0]];
    system->solution[n] = 0;
}

/* With M u = potentials and M v = 1, the charges u - phi0 v sum to zero for one phi0. */
static eem_status solve_by_cholesky(const linear_system *system, eem_error *error)
{
    const int n = system->orbits.count, ld = n + 1;
    eem_status status =
        eem_fill_potentials(system->electrodes, &system->orbits, EEM_FILL_FOR_CHOLESKY,
                            kernel_factor, system->matrix, error);
    if (status == EEM_OK)
        status = eem_cholesky(n, system->matrix, ld, error);
    if (status != EEM_OK)
        return status;

    double *u = system->solution, *v = u + ld, sum_u = 0, sum_v = 0;
    set_potentials(system);
    for (int i = 0; i < n; i++)
        v[i] = 1;
    eem_lower_solve('N', n, 2, system->matrix, ld, u, ld);
    eem_lower_solve('T', n, 2, system->matrix, ld, u, ld);
    for (int i = 0; i < n; i++) {
        sum_u += u[i];
        sum_v += v[i];
    }
    u[n] = sum_u / sum_v;
    for (int i = 0; i < n; i++)
        u[i] -= u[n] * v[i];
    return EEM_OK;
}

/* For overlapping electrodes, whose block may be indefinite. */
static eem_status solve_by_lu(const linear_system *system, eem_error *error)
{
    const int order = system->orbits.count + 1;
    eem_lapack_int *pivots = eem_calloc((size_t)order, sizeof *pivots);
    if (!pivots)
        return EEM_NO_MEMORY(error);
    eem_status status = eem_fill_potentials(system->electrodes, &system->orbits, EEM_FILL_BORDERED,
                                            kernel_factor, system->matrix, error);
    if (status == EEM_OK)
        status = eem_lu(order, system->matrix, order, pivots, error);
    if (status == EEM_OK) {
        set_potentials(system);
        eem_lu_solve('N', order, 1, system->matrix, order, pivots, system->solution, order);
    }
    free(pivots);
    return status;
}

static eem_status solve_system(linear_system *system, eem_error *error)
{
    const size_t order = (size_t)system->orbits.count + 1;
    eem_status status = eem_check_memory((double)order * (double)order * sizeof(double), error);
    if (status != EEM_OK)
        return status;

    /* Not eem_new_matrix: on small pages, the triangle that Cholesky leaves alone costs nothing. */
    system->matrix = eem_calloc(order * order, sizeof(double));
    system->solution = eem_calloc(2 * order, sizeof(double));
    if (!system->matrix || !system->solution)
        return EEM_NO_MEMORY(error);
    status = solve_by_cholesky(system, error);
    if (status == EEM_SINGULAR)
        status = solve_by_lu(system, error);

    for (size_t i = 0; i < order && status == EEM_OK; i++)
        if (!(fabs(system->solution[i]) < largest_charge))
            status = EEM_SINGULAR;
    if (status == EEM_SINGULAR)
        eem_describe(error, "Eq. 10 has no unique solution, because electrodes overlap; give them "
                            "smaller radii or other places");
    return status;
}

static void spread_charges(const linear_system *system, double *charge, eem_charge_summary *summary)
{
    const eem_orbits *orbits = &system->orbits;
    *summary = (eem_charge_summary){0, system->solution[orbits->count], orbits->count};
    memset(charge, 0, (size_t)system->electrodes->count * sizeof *charge);
    for (int i = 0; i < orbits->count; i++) {
        const int *member = orbits->member[i];
        for (int g = 0; g < orbits->images; g++)
            charge[member[g]] += system->solution[i] / orbits->images;
        summary->capacitance += system->electrodes->conductor[member[0]] * system->solution[i];
    }
}

static eem_status check_both_conductors(const eem_electrodes *e, eem_error *error)
{
    for (int k = 1; k < e->count; k++)
        if (e->conductor[k] != e->conductor[0])
            return EEM_OK;
    return EEM_FAIL(error, EEM_BAD_GEOMETRY,
                    "e.conductor is %g throughout, but a line needs both inner (1) and outer (0) "
                    "electrodes",
                    e->conductor[0]);
}

eem_status eem_solve_charges(const eem_electrodes *electrodes, double *charge,
                             eem_charge_summary *summary, eem_error *error)
{
    linear_system system = {.electrodes = electrodes};
    eem_status status = eem_electrodes_check(electrodes, error);
    if (status == EEM_OK)
        status = check_both_conductors(electrodes, error);
    if (status == EEM_OK)
        status = eem_find_orbits(electrodes, true, &system.orbits, error);
    if (status == EEM_OK)
        status = solve_system(&system, error);
    if (status == EEM_OK)
        spread_charges(&system, charge, summary);
    free(system.orbits.member);
    free(system.matrix);
    free(system.solution);
    return status;
}
