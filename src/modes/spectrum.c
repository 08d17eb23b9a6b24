#include "modes/spectrum.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

#include "base/constants.h"
#include "base/dense_eigen.h"
#include "base/memory.h"
#include "modes/krylov.h"

enum { N = EEM_SHAPES, SPARE_MODES = 2 /* so that a degenerate pair past the last is watched */ };

static const double iteration_share = 0.05; /* of tol: steps are much cheaper than triangles */
static const double tm_margin = 1.1; /* a TM mode this near to the wanted ones may yet join them */

/* Roundings in an eigenvalue, on the safe side: those of the long sums, those for each unit of
 * the nodes' leverage, and those of the last eigenproblem for each unit of its spread. */
static const double sum_roundings = 1000, node_roundings = 16, eigen_roundings = 4;

/* Stores one element's part of each mode. Meanwhile `solver_error` sums the gross energy. */
static void store_element(const eem_space *space, int e, const double *local, eem_eigenmode *modes,
                          int count, double *tails)
{
    double stiffness[EEM_ENTRIES];
    eem_space_matrix(space, e, 0, stiffness);
    eem_patch_tail_energy(stiffness, count, local, tails);
    for (int j = 0; j < count; j++, local += N) {
        modes[j].local[e] = tails[j] / modes[j].value;
        modes[j].mesh_error += modes[j].local[e];
        memcpy(modes[j].coefficients + e * N, local, N * sizeof *local);
        for (int i = 0; i < N; i++)
            modes[j].solver_error += stiffness[i * N + i] * local[i] * local[i];
    }
}

/* `gross` is a mode's energy before its terms cancel: about the inverse square of the width of the
 * gap that it lives in. The nodes' places, the matrices and the last eigenproblem are all rounded.
 */
static double rounding_error(double gross, double value, double highest)
{
    const double matrices = DBL_EPSILON * gross / value;
    return DBL_EPSILON *
               (sum_roundings + node_roundings * sqrt(gross) + eigen_roundings * highest / value) +
           matrices * matrices;
}

/* Fills in new modes. The eigenproblem is solved again among the vectors, from their gradients:
 * rounding in the stiffness matrix, which is large in a narrow gap, then enters only squared. */
static eem_status measure(const eem_space *space, const double *vectors, const double *errors,
                          eem_eigenmode *modes, int count, eem_error *error)
{
    double *energy =
        eem_calloc((size_t)count * (size_t)(count + 1 + N + 2 * EEM_RULE_POINTS), sizeof *energy);
    if (!energy)
        return EEM_NO_MEMORY(error);
    double *values = energy + count * count, *local = values + count, *work = local + count * N;
    for (int e = 0; e < space->count && !eem_interrupted(); e++) {
        eem_space_gather(space, e, count, vectors, local);
        eem_patch_add_energy(space->reference, &space->elements[e].patch, space->elements[e].stiff,
                             count, local, energy, work);
    }
    const eem_status status = eem_symmetric_eigen(count, energy, count, values, error);
    for (int j = 0; j < count; j++)
        modes[j].value = values[j];
    for (int e = 0; e < space->count && status == EEM_OK && !eem_interrupted(); e++) {
        eem_space_gather(space, e, count, vectors, work);
        eem_multiply('N', 'N', N, count, count, 1, work, N, energy, count, 0, local, N);
        store_element(space, e, local, modes, count, work);
    }
    for (int j = 0; j < count; j++)
        modes[j].solver_error =
            errors[j] + rounding_error(modes[j].solver_error, values[j], values[count - 1]);
    free(energy);
    return status == EEM_OK ? eem_poll(error) : status;
}

static eem_status add_modes(eem_spectrum *spectrum, eem_mode_kind kind,
                            const eem_eigen_request *request, eem_error *error)
{
    const eem_space *space = &spectrum->space;
    double *errors = eem_calloc((size_t)request->count, sizeof *errors);
    if (!errors)
        return EEM_NO_MEMORY(error);
    double *vectors = NULL;
    int found = 0;
    eem_status status = eem_lowest_eigenvectors(space, request, errors, &vectors, &found, error);
    eem_eigenmode *modes = spectrum->modes + spectrum->count;
    for (int j = 0; j < found && status == EEM_OK; j++) {
        status = eem_new_matrix((size_t)space->count, N + 1, &modes[j].local, error);
        modes[j].coefficients = status == EEM_OK ? modes[j].local + space->count : NULL;
        modes[j].kind = kind;
        spectrum->count++;
    }
    if (status == EEM_OK && found > 0)
        status = measure(space, vectors, errors, modes, found, error);
    free(vectors);
    free(errors);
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

void eem_spectrum_weigh(eem_spectrum *spectrum, const eem_boundary *boundary, eem_mode_kind kind)
{
    eem_element2d *first = spectrum->space.elements, *end = first + spectrum->space.count;
    spectrum->least_er = INFINITY;
    spectrum->largest_er = 0;
    for (const eem_element2d *element = first; element < end; element++) {
        const double er = eem_permittivity(boundary, element->filling);
        spectrum->least_er = fmin(spectrum->least_er, er);
        spectrum->largest_er = fmax(spectrum->largest_er, er);
    }
    for (eem_element2d *element = first; element < end; element++) {
        const double share = eem_permittivity(boundary, element->filling) / spectrum->largest_er;
        element->stiff = kind == EEM_TE ? 1 / share : 1;
        element->heavy = kind == EEM_TE ? 1 : share;
    }
}

eem_status eem_spectrum_solve(const eem_walls *walls, const eem_extent *extent,
                              const eem_reference *reference, int wanted, double tol,
                              eem_spectrum *spectrum, eem_error *error)
{
    *spectrum = (eem_spectrum){0};
    /* The lowest mode of a thin ring with this perimeter. */
    const double lowest = 4 * EEM_PI / extent->perimeter;
    /* A constant Hz in each region is no mode. */
    eem_eigen_request request = {wanted + SPARE_MODES, extent->regions, lowest * lowest,
                                 iteration_share * tol, INFINITY};
    spectrum->modes = eem_calloc(2 * (size_t)request.count, sizeof *spectrum->modes);
    if (!spectrum->modes)
        return EEM_NO_MEMORY(error);
    eem_status status = eem_space_build(walls, reference, &spectrum->space, error);
    if (status != EEM_OK)
        return status;
    eem_spectrum_weigh(spectrum, walls->boundary, EEM_TE);
    eem_space_number(&spectrum->space, EEM_TE, EEM_MODE_DEGREE);
    status = add_modes(spectrum, EEM_TE, &request, error);
    if (status != EEM_OK)
        return status;

    /* In one filling the k-th TM mode lies above the k-th TE mode, if constants are counted, so no
     * more than about half of the modes are TM. */
    if (spectrum->least_er == spectrum->largest_er && extent->regions < wanted)
        request.count = (wanted + extent->regions) / 2 + SPARE_MODES;
    request.zeros = 0;
    request.ceiling = tm_margin * spectrum->modes[wanted - 1].value;
    eem_spectrum_weigh(spectrum, walls->boundary, EEM_TM);
    eem_space_number(&spectrum->space, EEM_TM, EEM_MODE_DEGREE);
    status = add_tm_modes(spectrum, &request, error);
    if (status == EEM_OK)
        qsort(spectrum->modes, (size_t)spectrum->count, sizeof *spectrum->modes, by_value);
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
