#include "fem/patch.h"

/* An arc stands sweep / 8 of its chord high; the rest is a margin for the higher terms. */
static const double bulge_per_sweep = 1.0 / 7;
static const double start_margin = 1e-6;  /* keeps Newton's first point off a cusp's tip */
static const double found_within = 1e-14; /* of the patch's size: some tens of roundings */
enum {
    SERIES_DEGREE = 14,    /* the next term is below rounding for a sweep under 1 */
    MOST_NEWTON_STEPS = 40 /* near a cusp each only halves the distance */
};

bool eem_patch_is_curved(const eem_patch *patch)
{
    return patch->sweep[0] != 0 || patch->sweep[1] != 0 || patch->sweep[2] != 0;
}

double eem_patch_size(const eem_patch *patch)
{
    const eem_point *z = patch->corner;
    return fmax(eem_abs(z[1] - z[0]), fmax(eem_abs(z[2] - z[0]), eem_abs(z[2] - z[1])));
}

double eem_patch_bulge(const eem_patch *patch)
{
    const double *sweep = patch->sweep;
    return eem_patch_size(patch) * (fabs(sweep[0]) + fabs(sweep[1]) + fabs(sweep[2])) *
           bulge_per_sweep;
}

/* An arc over the chord from -1 to 1 is s + (1 - s^2) bulge(s). The division by 1 - s^2 is done
 * term by term in the series of exp(i s sweep / 2), so the ends need no special care. */
static eem_point bulge(double sweep, double s, eem_point *slope)
{
    const double half = sweep / 2;
    double term = half / 2, power = 1, power_slope = 0, sum = 0, sum_slope = 0;
    eem_point value = 0;
    *slope = 0;
    for (int m = 2; m <= SERIES_DEGREE; m += 2) {
        sum += power;
        sum_slope += power_slope;
        const double odd = term * half / (m + 1);
        value += eem_xy(odd * s * sum, -term * sum);
        *slope += eem_xy(odd * (sum + s * sum_slope), -term * sum_slope);
        power_slope = s * (2 * power + s * power_slope);
        power *= s * s;
        term = -odd * half / (m + 2);
    }
    const double scale = half / sin(half);
    *slope *= scale;
    return value * scale;
}

static eem_mapped map_straight(const eem_patch *patch, eem_point uv)
{
    const eem_point du = patch->corner[1] - patch->corner[0],
                    dv = patch->corner[2] - patch->corner[0];
    return (eem_mapped){creal(uv) * du + cimag(uv) * dv, du, dv, eem_cross(du, dv)};
}

/* Each arc's bulge is blended into the triangle so that it vanishes on the other two sides. */
eem_mapped eem_patch_map(const eem_patch *patch, eem_point uv)
{
    eem_mapped map = map_straight(patch, uv);
    for (int k = 0; k < 3; k++) {
        if (patch->sweep[k] == 0)
            continue;
        const int i = eem_side_start(k), j = eem_side_end(k);
        const double a = eem_barycentric(uv, i), b = eem_barycentric(uv, j);
        const eem_point da = eem_barycentric_gradient(i), db = eem_barycentric_gradient(j);
        const eem_point chord = 2 * (patch->corner[j] - patch->corner[i]);
        eem_point slope = 0;
        const eem_point height = eem_times(chord, bulge(patch->sweep[k], b - a, &slope));
        const eem_point change = a * b * eem_times(chord, slope), blend = b * da + a * db;
        map.offset += a * b * height;
        map.du += creal(blend) * height + creal(db - da) * change;
        map.dv += cimag(blend) * height + cimag(db - da) * change;
    }
    map.jacobian = eem_cross(map.du, map.dv);
    return map;
}

static eem_point newton_step(const eem_mapped *map, eem_point offset)
{
    const eem_point miss = offset - map->offset;
    return eem_xy(eem_cross(miss, map->dv), eem_cross(map->du, miss)) * (1 / map->jacobian);
}

/* Whether a point is less than `slack` outside each side. */
static bool within(const eem_mapped *map, eem_point uv, double slack)
{
    for (int k = 0; k < 3; k++) {
        const double steepness = eem_abs(eem_plane_gradient(map, eem_barycentric_gradient(k)));
        if (!(eem_barycentric(uv, k) >= -slack * steepness))
            return false;
    }
    return true;
}

eem_point eem_pulled_inside(eem_point uv, double margin)
{
    double part[3], sum = 0;
    for (int k = 0; k < 3; k++)
        sum += part[k] = fmax(eem_barycentric(uv, k), margin);
    return eem_xy(part[1], part[2]) * (1 / sum);
}

bool eem_patch_find(const eem_patch *patch, eem_point z, double slack, eem_point *uv)
{
    const eem_point offset = z - patch->corner[0];
    eem_mapped map = map_straight(patch, 0);
    *uv = newton_step(&map, offset);
    if (!eem_patch_is_curved(patch))
        return within(&map, *uv, slack);

    const double reach = slack + eem_patch_bulge(patch);
    if (!within(&map, *uv, reach))
        return false;
    *uv = eem_pulled_inside(*uv, start_margin);
    for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
        map = eem_patch_map(patch, *uv);
        if (eem_abs(offset - map.offset) <= found_within * eem_abs(map.du))
            break;
        *uv += newton_step(&map, offset);
    }
    return eem_abs(offset - map.offset) <= slack && within(&map, *uv, slack);
}
