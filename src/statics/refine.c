#include "statics/refine.h"

static const double fast_decay = 0.15; /* in energy, over two degrees */

/* The largest share that cells may keep, if every mode's total is to stay within `budget`. */
static double allowed_share(const eem_mesh *mesh, const eem_estimate *estimate, double budget)
{
    double allowed = budget;
    for (int mode = 0; mode < estimate->modes;) {
        double total = 0;
        for (int k = 0; k < mesh->count; k++)
            total += fmin(allowed, estimate->shares[k * estimate->modes + mode]);
        if (total > budget)
            allowed *= 0.7;
        else
            mode++;
    }
    return allowed;
}

static bool can_split(const eem_cell *cell)
{
    return cell->to - cell->from > fmax(1e-13 * cell->to, 1e-30);
}

/* How many times to shrink a corner's cell: what its basis misses has an energy of
 * length^(2 next_exponent). */
static int corner_levels(const eem_cell *cell, double excess, double shrink)
{
    const eem_vertex *vertex = cell->ray->vertex;
    if (cell->from > 0 || !vertex || vertex->smooth)
        return 0;
    const double exponent = fmax(0.1, vertex->exponent == 1 ? 2 : vertex->next_exponent);
    return (int)fmin(6, ceil(log(excess) / (2 * exponent * log(shrink))));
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
    const double allowed = allowed_share(mesh, estimate, goal / 4);
    const int count = mesh->count;
    eem_status status = EEM_OK;
    for (int k = 0; k < count && status == EEM_OK; k++) {
        eem_cell *cell = mesh->cells + k;
        double excess = 0;
        for (int mode = 0; mode < estimate->modes; mode++)
            excess = fmax(excess, estimate->shares[k * estimate->modes + mode] / allowed);
        if (excess <= 1)
            continue;
        /* A short series says little of its decay, so it is lengthened before it is judged. */
        const bool short_series = cell->size < 6;
        const double decay = fmax(0.005, fmin(estimate->decays[k], fast_decay));
        const double size = cell->size + ceil(2 * log(excess) / -log(decay));
        if (short_series || !can_split(cell) ||
            (estimate->decays[k] < fast_decay && size <= EEM_DEGREES))
            cell->size = (int)fmin(size, short_series ? 9 : EEM_DEGREES);
        else
            status = split(mesh, k, excess, error);
    }
    return status;
}
