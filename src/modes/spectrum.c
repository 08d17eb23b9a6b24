#include "modes/spectrum.h"

#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "base/memory.h"
#include "modes/krylov.h"

enum { N = EEM_SHAPES, SPARE_MODES = 2 };

/* Fills in new modes from the vectors. The eigenvalue is taken again, from the gradients: rounding
 * in the matrices then enters only squared. */
static eem_status measure(const eem_space *space, const double *vectors,
                          const eem_eigenvalue *values, eem_eigenmode *modes, int count,
                          eem_error *error)
{
    double *local = eem_calloc((size_t)count * (N + 2), sizeof *local);
    if (!local)
        return EEM_NO_MEMORY(error);
    double *tails = local + count * N, *energies = tails + count;
    for (int e = 0; e < space->count && !eem_interrupted(); e++) {
        double stiffness[EEM_ENTRIES];
        eem_space_gather(space, e, count, vectors, local);
        eem_space_matrix(space, e, 0, stiffness);
        eem_patch_tail_energy(stiffness, count, local, tails);
        eem_patch_add_energy(space->reference, &space->elements[e].patch, count, local, energies);
        for (int j = 0; j < count; j++) {
            modes[j].local[e] = tails[j];
            memcpy(modes[j].coefficients + e * N, local + j * N, N * sizeof *local);
        }
    }
    for (int j = 0; j < count; j++) {
        const double rounding = fabs(values[j].value / energies[j] - 1);
        modes[j].value = energies[j];
        modes[j].solver_error = values[j].error + fmin(rounding, 1e3 * rounding * rounding) + 1e-13;
        for (int e = 0; e < space->count; e++)
            modes[j].mesh_error += modes[j].local[e] /= energies[j];
    }
    free(local);
    return eem_poll(error);
}

static eem_status add_modes(eem_spectrum *spectrum, eem_mode_kind kind,
                            const eem_eigen_request *request, eem_error *error)
{
    const eem_space *space = &spectrum->space;
    eem_eigenvalue *values = eem_calloc(request->count, sizeof *values);
    if (!values)
        return EEM_NO_MEMORY(error);
    double *vectors = NULL;
    int found = 0;
    eem_status status = eem_lowest_eigenpairs(space, request, values, &vectors, &found, error);
    eem_eigenmode *modes = spectrum->modes + spectrum->count;
    for (int j = 0; j < found && status == EEM_OK; j++) {
        status = eem_new_matrix(space->count, N + 1, &modes[j].local, error);
        modes[j].coefficients = status == EEM_OK ? modes[j].local + space->count : NULL;
        modes[j].kind = kind;
        spectrum->count++;
    }
    if (status == EEM_OK)
        status = measure(space, vectors, values, modes, found, error);
    free(vectors);
    free(values);
    return status;
}

/* By Sylvester's law, stiffness - ceiling mass is positive definite unless a mode lies lower. */
static eem_status add_tm_modes(eem_spectrum *spectrum, const eem_eigen_request *request,
                               eem_error *error)
{
    eem_factor factor;
    const eem_status status = eem_factor_build(&spectrum->space, -request->ceiling, &factor, error);
    eem_factor_free(&factor);
    return status == EEM_SINGULAR ? add_modes(spectrum, EEM_TM, request, error) : status;
}

static int by_value(const void *first, const void *second)
{
    const eem_eigenmode *a = first, *b = second;
    return (a->value > b->value) - (a->value < b->value);
}

eem_status eem_spectrum_solve(const eem_walls *walls, const eem_extent *extent,
                              const eem_reference *reference, int wanted, double tol,
                              eem_spectrum *spectrum, eem_error *error)
{
    *spectrum = (eem_spectrum){0};
    /* The lowest mode of a thin ring with this perimeter. */
    const double lowest = 4 * EEM_PI / extent->perimeter;
    /* A constant Hz in each region is no mode. */
    eem_eigen_request request = {wanted + SPARE_MODES, extent->regions, lowest * lowest, tol / 20,
                                 INFINITY};
    spectrum->modes = eem_calloc(2 * (size_t)request.count, sizeof *spectrum->modes);
    if (!spectrum->modes)
        return EEM_NO_MEMORY(error);
    eem_status status = eem_space_build(walls, reference, &spectrum->space, error);
    if (status != EEM_OK)
        return status;
    eem_space_number(&spectrum->space, &walls->mesh, EEM_TE);
    status = add_modes(spectrum, EEM_TE, &request, error);
    if (status != EEM_OK)
        return status;

    /* The k-th TM mode lies above the k-th TE mode, if constants are counted, so no more than
     * about half of the modes are TM. */
    request.count = (wanted + extent->regions) / 2 + SPARE_MODES;
    request.count = request.count < wanted + SPARE_MODES ? request.count : wanted + SPARE_MODES;
    request.zeros = 0;
    request.ceiling = 1.1 * spectrum->modes[wanted - 1].value;
    eem_space_number(&spectrum->space, &walls->mesh, EEM_TM);
    status = add_tm_modes(spectrum, &request, error);
    if (status == EEM_OK)
        qsort(spectrum->modes, spectrum->count, sizeof *spectrum->modes, by_value);
    return status;
}

void eem_spectrum_free(eem_spectrum *spectrum)
{
    for (int j = 0; j < spectrum->count; j++)
        free(spectrum->modes[j].local);
    free(spectrum->modes);
    eem_space_free(&spectrum->space);
    *spectrum = (eem_spectrum){0};
}
