#include "metal/surface_field.h"

#include "base/legendre.h"

static const double on_panel = 0.01; /* of its length: far above rounding, and a chord's sag */

enum { STENCIL = 4 }; /* a cubic through samples half a decade apart errs by under 0.5 % */

void eem_surface_field_add(const eem_surface_field *field, eem_point z, double complex weight,
                           double complex *values)
{
    int nearest = -1;
    double least = INFINITY;
    for (int k = 0; k < field->panels; k++) {
        const double distance = eem_curve_distance(field->curves + k, z);
        nearest = distance < least ? k : nearest;
        least = fmin(least, distance);
    }
    if (nearest < 0 || least > on_panel * eem_curve_length(field->curves + nearest))
        return;
    double shapes[EEM_MOST_PANEL_SIZE];
    eem_legendre(EEM_MOST_PANEL_SIZE, eem_curve_nearest(field->curves + nearest, z), shapes);
    for (ptrdiff_t c = 0; c < (ptrdiff_t)field->signals * field->samples; c++) {
        const double complex *terms =
            field->terms + (c * field->panels + nearest) * EEM_MOST_PANEL_SIZE;
        double complex sum = 0;
        for (int j = 0; j < EEM_MOST_PANEL_SIZE; j++)
            sum += shapes[j] * terms[j];
        values[c] += eem_times(weight, sum);
    }
}

/* The field times the root of the frequency is level under a thin skin, so that is interpolated,
 * and held beyond the samples. */
void eem_surface_field_weights(const eem_surface_field *field, double omega, double *weights)
{
    const double *known = field->omegas;
    const int count = field->samples < STENCIL ? field->samples : STENCIL;
    const double within = fmin(fmax(omega, known[0]), known[field->samples - 1]);
    int first = 0;
    while (first + count < field->samples && known[first + count / 2] < within)
        first++;
    for (int k = 0; k < field->samples; k++)
        weights[k] = k >= first && k < first + count ? sqrt(known[k] / omega) : 0;
    for (int k = first; k < first + count; k++)
        for (int j = first; j < first + count; j++)
            weights[k] *= j == k ? 1 : log(within / known[j]) / log(known[k] / known[j]);
}
