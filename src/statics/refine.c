#include "statics/refine.h"

/* Decays are of the energy, over two degrees. Below the first, raising the degree adds fewer
 * unknowns than a split; the second, rho = 3.8, is the fastest that is counted on. */
static const double fast_decay = 0.15, fastest_decay = 0.005;

/* The next mesh aims this far below the goal, since the decays are only estimates. */
static const double aim = 0.25;

static const double search_step = 0.7; /* of the allowed share: a fifth of a degree's worth */

/* A cell keeps a thousand roundings of its place on the ray, and at a corner stays clear of
 * underflow in the fourth power of a length. */
static const double least_relative_width = 1e-13, least_width = 1e-30;

/* A corner's cell shrinks at most this many times in a pass, as the exponent is only a bound. */
static const double most_levels = 6, least_exponent = 0.1;

/* A series below the first size says little of its decay, so it is lengthened, up to the second,
 * before it is judged. */
enum { SHORT_SERIES = 6, TRIAL_SERIES = 9 };

/* The largest share that cells may keep, if every mode's total is to stay within `budget`. */
static double allowed_share(const eem_mesh *mesh, const eem_estimate *estimate, double budget)
{
    double allowed = budget;
    for (int mode = 0; mode < estimate->modes;) {
        double total = 0;
        for (int k = 0; k < mesh->count; k++)
            total += fmin(allowed, estimate->shares[k * estimate->modes + mode]);
        if (total > budget)
            allowed *= search_step;
        else
            mode++;
    }
    return allowed;
}

static bool can_split(const eem_cell *cell)
{
    return cell->to - cell->from > fmax(least_relative_width * cell->to, least_width);
}

/* How many times to shrink a corner's cell: what its basis misses has an energy of
 * length^(2 next_exponent). */
static int corner_levels(const eem_cell *cell, double excess, double shrink)
{
    const eem_vertex *vertex = cell->ray->vertex;
    if (cell->from > 0 || !vertex || vertex->smooth)
        return 0;
    const double exponent = fmax(least_exponent, vertex->exponent == 1 ? 2 : vertex->next_exponent);
    return (int)fmin(most_levels, ceil(log(excess) / (2 * exponent * log(shrink))));
}

static eem_status split(eem_mesh *mesh, int index, double excess, eem_error *error)
{
    const eem_cell whole = mesh->cells[index];
    const double shrink = whole.size < EEM_DEGREES ? 4 : 2;
    const int levels = corner_levels(&whole, excess, shrink);
    eem_status status = EEM_OK;
    double to = whole.to;
    for (int level = 0; (level == 0 || level < levels) && status == EEM_OK; level++) {
        const double cut = levels > 0 ? to / shrink : (whole.from + to) / 2;
        const int size = whole.size + (levels > 0 && level == 0 && whole.size < EEM_DEGREES);
        const eem_cell outer = eem_mesh_cell(mesh, whole.ray, cut, to, size);
        status = eem_mesh_add(mesh, &outer, error);
        to = cut;
    }
    mesh->cells[index] = eem_mesh_cell(mesh, whole.ray, whole.from, to, whole.size);
    return status;
}

eem_status eem_mesh_refine(eem_mesh *mesh, const eem_estimate *estimate, double goal,
                           eem_error *error)
{
    const double allowed = allowed_share(mesh, estimate, aim * goal);
    const int count = mesh->count;
    eem_status status = EEM_OK;
    for (int k = 0; k < count && status == EEM_OK; k++) {
        eem_cell *cell = mesh->cells + k;
        double excess = 0;
        for (int mode = 0; mode < estimate->modes; mode++)
            excess = fmax(excess, estimate->shares[k * estimate->modes + mode] / allowed);
        if (excess <= 1)
            continue;
        const bool short_series = cell->size < SHORT_SERIES;
        const double decay = fmax(fastest_decay, fmin(estimate->decays[k], fast_decay));
        const double size = cell->size + ceil(2 * log(excess) / -log(decay));
        if (short_series || !can_split(cell) ||
            (estimate->decays[k] < fast_decay && size <= EEM_DEGREES))
            cell->size = (int)fmin(size, short_series ? TRIAL_SERIES : EEM_DEGREES);
        else
            status = split(mesh, k, excess, error);
    }
    return status;
}
