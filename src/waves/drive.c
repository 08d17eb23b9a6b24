#include "waves/drive.h"

#include "base/legendre.h"
#include "metal/samples.h"

enum { CORNER_ORDER = 8 }; /* its first node is within 1e-5 of a right angle's omitted length */

/* The field times the current, over the length that is left out at a corner, for a current of 1 at
 * its far end. In t = distance^power, both a level field and a singular one are smooth. */
static void integrate_corner(const eem_surface_field *field, const eem_boundary *boundary,
                             const eem_metal_point *point, eem_complex *values)
{
    double nodes[CORNER_ORDER], weights[CORNER_ORDER];
    eem_gauss_rule(CORNER_ORDER, nodes, weights);
    const eem_curve *edge = &boundary->edges[point->end / 2].curve;
    const eem_curve away = point->end % 2 ? eem_curve_reversed(edge) : *edge;
    for (int q = 0; q < CORNER_ORDER; q++) {
        const double share = pow(nodes[q], 1 / point->power);
        const eem_point z = eem_curve_at(&away, share * point->omitted / eem_curve_length(edge));
        eem_surface_field_add(field, eem_to_user(&boundary->outlines, z),
                              weights[q] * pow(share, (1 - point->power) / 2), values);
    }
}

eem_zmatrix eem_drive_sample(eem_scratch *scratch, const eem_surface_field *field,
                             const eem_boundary *boundary, const eem_metal_points *points)
{
    const int rows = field->signals * field->samples;
    const eem_zmatrix drive = eem_znew(scratch, rows, points->count);
    const eem_zmatrix corners = eem_znew(scratch, rows, 2 * boundary->edge_count);
    const eem_zmatrix done = eem_znew(scratch, 2 * boundary->edge_count, 1);
    for (int i = 0; i < points->count && scratch->status == EEM_OK; i++) {
        const eem_metal_point *point = points->at + i;
        eem_surface_field_add(field, eem_to_user(&boundary->outlines, point->z), point->length,
                              eem_zentry(drive, 0, i));
        scratch->status = eem_poll(scratch->error);
        if (point->extra == 0)
            continue;
        if (done.at[point->end] == 0)
            integrate_corner(field, boundary, point, eem_zentry(corners, 0, point->end));
        done.at[point->end] = 1;
        eem_zadd(eem_zcolumns(drive, i, 1),
                 point->extra * pow(point->corner / point->omitted, (point->power - 1) / 2), 'N',
                 eem_zcolumns(corners, point->end, 1));
    }
    return drive;
}

eem_zmatrix eem_drive_at(eem_scratch *scratch, const eem_surface_field *field, eem_zmatrix samples,
                         double omega)
{
    double weights[EEM_MOST_SAMPLES];
    eem_surface_field_weights(field, omega, weights);
    const eem_zmatrix drive = eem_znew(scratch, field->signals, samples.columns);
    for (int k = 0; k < field->samples; k++)
        if (weights[k] != 0)
            eem_zadd(drive, weights[k], 'N', eem_zrows(samples, k * drive.rows, drive.rows));
    return drive;
}
