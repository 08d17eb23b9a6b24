#include "modes/adapt.h"

#include <stdlib.h>

#include "base/memory.h"

static const double aim = 0.3;         /* of the error allowed, so that one step is enough */
static const double longest_phase = 6; /* radians along an element, lest a mode go unseen */
static const double smooth_rate = 2 * EEM_CHECK_DEGREE;

/* The level at which capping every element's error leaves the sum at `allowed`. */
static double cap_for(const double *local, int count, double allowed)
{
    double cap = allowed / count;
    for (int step = 0; step < 20; step++) {
        double below = 0;
        int above = 0;
        for (int e = 0; e < count; e++) {
            below += local[e] <= cap ? local[e] : 0;
            above += local[e] > cap;
        }
        cap = above > 0 ? (allowed - below) / above : cap;
    }
    return cap;
}

/* Raises `excess` to each element's error over what it may be; false if no mode needs that. A
 * spare mode need only be sure of its place above the wanted ones. */
static bool find_excess(const eem_spectrum *spectrum, int wanted, double tol, double *excess)
{
    bool needed = false;
    for (int j = 0; j < spectrum->count; j++) {
        const eem_eigenmode *mode = spectrum->modes + j;
        const double margin = fmax(0, 1 - spectrum->modes[wanted - 1].value / mode->value);
        const double allowed = fmax(0.9 * tol + margin / 2, mode->solver_error);
        needed = needed || mode->mesh_error > allowed;
        if (mode->mesh_error <= aim * allowed)
            continue;
        const double cap = cap_for(mode->local, spectrum->space.count, aim * allowed);
        for (int e = 0; e < spectrum->space.count; e++)
            excess[e] = fmax(excess[e], mode->local[e] / cap);
    }
    return needed;
}

/* The lowest power of r in the field at a node; infinite where the field is not singular. */
static double exponent_at(const eem_boundary *boundary, int node)
{
    const int v = node - EEM_FRAME_POINTS;
    const bool singular = v < boundary->vertex_count && boundary->vertices[v].exponent < 0.999;
    return singular ? boundary->vertices[v].exponent : INFINITY;
}

/* The error of an element of size h goes as h^(2 exponent) at a corner, so there it shrinks by many
 * steps at once. */
static int plan_element(const eem_boundary *boundary, const eem_element2d *element, double excess,
                        double longest, eem_demand *demands)
{
    const eem_point *corner = element->patch.corner;
    const eem_point middle = (corner[0] + corner[1] + corner[2]) / 3;
    const double size = eem_patch_size(&element->patch);
    int count = 0;
    for (int k = 0; k < 3 && excess > 1; k++) {
        const double exponent = exponent_at(boundary, element->node[k]);
        if (isinf(exponent))
            continue;
        const double factor = fmin(0.7, fmax(1e-4, pow(excess, -0.5 / exponent)));
        demands[count++] = (eem_demand){corner[k] + 0.1 * factor * (middle - corner[k]),
                                        factor * size, element->node[k]};
    }
    const double factor = count == 0 && excess > 1 ? fmin(0.9, pow(excess, -1 / smooth_rate)) : 1;
    if (count > 0 || (factor == 1 && size <= longest))
        return count;
    for (int k = 0; k < 3; k++)
        demands[k] = (eem_demand){(corner[k] + middle) / 2, fmin(fmax(0.3, factor) * size, longest),
                                  element->node[k]};
    return 3;
}

eem_status eem_plan_refinement(const eem_boundary *boundary, const eem_spectrum *spectrum,
                               int wanted, double tol, eem_demand *demands, int *count,
                               eem_error *error)
{
    const eem_space *space = &spectrum->space;
    double *excess = eem_calloc((size_t)space->count, sizeof *excess);
    if (!excess)
        return EEM_NO_MEMORY(error);
    const double longest = longest_phase / sqrt(spectrum->modes[wanted - 1].value);
    bool needed = find_excess(spectrum, wanted, tol, excess);
    for (int e = 0; e < space->count; e++)
        needed = needed || eem_patch_size(&space->elements[e].patch) > 1.1 * longest;
    *count = 0;
    for (int e = 0; e < space->count && needed; e++)
        *count += plan_element(boundary, space->elements + e, excess[e], longest, demands + *count);
    free(excess);
    return EEM_OK;
}
