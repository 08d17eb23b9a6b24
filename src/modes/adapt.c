#include "modes/adapt.h"

#include <stdlib.h>

#include "base/memory.h"

static const double aim = 0.3;         /* of the error allowed, so that one step is enough */
static const double longest_phase = 6; /* radians along an element, lest a mode go unseen */
static const double smooth_rate = 2 * EEM_CHECK_DEGREE;
static const double mesh_share = 0.9; /* of tol; the iteration and rounding have the rest */
static const double slack = 1.1;      /* an element this much too long is not worth a new mesh */

/* Bounds on what one step does to an element's size. The upper ones make sure that it is cut; the
 * lower ones distrust a rate that was predicted from a coarse mesh. */
static const double corner_step[] = {1e-4, 0.7}, smooth_step[] = {0.3, 0.9};

/* A corner's demand stands this far into the wanted size, so as to lie in the triangle at the tip.
 */
static const double tip_offset = 0.1;
enum { CAP_STEPS = 20 }; /* the cap rises with each, and is as good as settled after a few */

/* The level at which capping every element's error leaves the sum at `allowed`. */
static double cap_for(const double *local, int count, double allowed)
{
    double cap = allowed / count;
    for (int step = 0; step < CAP_STEPS; step++) {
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
        const double allowed = fmax(mesh_share * tol + margin / 2, mode->solver_error);
        needed = needed || mode->mesh_error > allowed;
        if (mode->mesh_error <= aim * allowed)
            continue;
        const double cap = cap_for(mode->local, spectrum->space.count, aim * allowed);
        for (int e = 0; e < spectrum->space.count; e++)
            excess[e] = fmax(excess[e], mode->local[e] / cap);
    }
    return needed;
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
        const double exponent = eem_singular_exponent(boundary, element->node[k]);
        if (isinf(exponent))
            continue;
        const double factor =
            fmin(corner_step[1], fmax(corner_step[0], pow(excess, -0.5 / exponent)));
        demands[count++] = (eem_demand){corner[k] + tip_offset * factor * (middle - corner[k]),
                                        factor * size, element->node[k]};
    }
    const double factor =
        count == 0 && excess > 1 ? fmin(smooth_step[1], pow(excess, -1 / smooth_rate)) : 1;
    if (count > 0 || (factor == 1 && size <= longest))
        return count;
    for (int k = 0; k < 3; k++)
        demands[k] =
            (eem_demand){(corner[k] + middle) / 2,
                         fmin(fmax(smooth_step[0], factor) * size, longest), element->node[k]};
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
        needed = needed || eem_patch_size(&space->elements[e].patch) > slack * longest;
    *count = 0;
    for (int e = 0; e < space->count && needed; e++)
        *count += plan_element(boundary, space->elements + e, excess[e], longest, demands + *count);
    free(excess);
    return EEM_OK;
}
