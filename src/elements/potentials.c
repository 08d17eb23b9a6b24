#include "elements/potentials.h"

#include <string.h>

#include "base/constants.h"
#include "base/vector_math.h"
#include "elements/product.h"

static const double log_2 = 0.69314718055994530942;

/* atan2 without a branch. The polynomial interpolates (atan(t)/t - 1)/t^2 at 11 Chebyshev points
 * for |t| up to tan(pi/8), which leaves an error of 1e-17. */
EEM_INLINE double angle_of(double x, double y)
{
    const double across = fabs(x), up = fabs(y);
    const double larger = across < up ? up : across, smaller = across < up ? across : up;
    const bool wide = smaller > 0.41421356237309503 * larger;
    const double t = (wide ? smaller - larger : smaller) / ((wide ? smaller : 1e-300) + larger);
    const double u = t * t, v = u * u;
    const double even = -0.3333333333333333 +
                        v * (-0.1428571428466518 +
                             v * (-0.0909090457366906 +
                                  v * (-0.06664509989818045 +
                                       v * (-0.05085383488842844 + v * -0.019174543572021436))));
    const double odd =
        0.19999999999995513 +
        v * (0.11111111015146714 +
             v * (0.07692183087342026 + v * (0.0585813625190615 + v * 0.039229744536612446)));
    const double octant = (wide ? EEM_PI / 4 : 0) + (t + t * u * (even + u * odd));
    const double quadrant = across < up ? EEM_PI / 2 - octant : octant;
    return copysign(x < 0 ? EEM_PI - quadrant : quadrant, y);
}

EEM_INLINE double log_distance(double x, double y)
{
    return eem_log(x * x + y * y + 1e-300) / 2;
}

typedef struct {
    double x[EEM_TILE], y[EEM_TILE];
} group;

/* A term of a series at each point of a group: the real parts, then the imaginary ones. */
typedef double term[2 * EEM_TILE];

/* With 2z - 1 = (w + 1/w)/2: log(z - r) = log(w/4) - 2 sum T_k(2r - 1) / (k w^k). */
EEM_INLINE int far_terms(const group *restrict z, double digits, term *restrict terms)
{
    double log_rho[EEM_TILE], step_x[EEM_TILE], step_y[EEM_TILE], x[EEM_TILE], y[EEM_TILE];
#pragma omp simd
    for (int p = 0; p < EEM_TILE; p++) {
        const double square = z->y[p] * z->y[p], before = z->x[p] - 1;
        const double major = sqrt(z->x[p] * z->x[p] + square) + sqrt(before * before + square);
        const double minor = sqrt((major - 1) * (major + 1)), rho = major + minor;
        const double cosine = (z->x[p] + before) / major, sine = 2 * z->y[p] / minor;
        log_rho[p] = eem_log(rho);
        terms[0][p] = log_rho[p] - 2 * log_2;
        terms[0][EEM_TILE + p] = angle_of(cosine, sine);
        x[p] = step_x[p] = cosine / rho;
        y[p] = step_y[p] = -sine / rho;
    }
    double least = log_rho[0];
    for (int p = 1; p < EEM_TILE; p++)
        least = log_rho[p] < least ? log_rho[p] : least;
    const int count = (int)(digits / least) + 2;
    for (int k = 1; k < count; k++) {
        const double factor = -2.0 / k;
#pragma omp simd
        for (int p = 0; p < EEM_TILE; p++) {
            const double next = x[p] * step_x[p] - y[p] * step_y[p];
            terms[k][p] = factor * x[p];
            terms[k][EEM_TILE + p] = factor * y[p];
            y[p] = x[p] * step_y[p] + y[p] * step_x[p];
            x[p] = next;
        }
    }
    return count;
}

/* The integrals of P_l(r) log(z - r), by the recurrence of legendre_integrals in element.c. */
EEM_INLINE void near_terms(const group *restrict z, int count, term *restrict terms)
{
    double now_x[EEM_TILE], now_y[EEM_TILE], last_x[EEM_TILE], last_y[EEM_TILE];
#pragma omp simd
    for (int p = 0; p < EEM_TILE; p++) {
        const double x = z->x[p], y = z->y[p], before = x - 1;
        const double start_log = log_distance(x, y), end_log = log_distance(before, y);
        const double start_angle = angle_of(x, y), end_angle = angle_of(before, y);
        const double jump_x = start_log - end_log, jump_y = start_angle - end_angle;
        const double product_x = x * before - y * y, product_y = y * (x + before);
        terms[0][p] = x * start_log - before * end_log - y * jump_y - 1;
        terms[0][EEM_TILE + p] = x * start_angle - before * end_angle + y * jump_x;
        now_x[p] = product_x * jump_x - product_y * jump_y - (x + before) / 2;
        now_y[p] = product_x * jump_y + product_y * jump_x - y;
        last_x[p] = -1;
        last_y[p] = 0;
    }
#pragma GCC unroll 32
    for (int l = 1; l < count; l++) {
        const double rise = (2 * l + 1.0) / (l + 2), fall = (l == 1 ? 1.0 : l - 1.0) / (l + 2);
#pragma omp simd
        for (int p = 0; p < EEM_TILE; p++) {
            const double x = rise * (2 * z->x[p] - 1), y = rise * 2 * z->y[p];
            const double next_x = x * now_x[p] - fall * last_x[p] - y * now_y[p];
            const double next_y = x * now_y[p] - fall * last_y[p] + y * now_x[p];
            terms[l][p] = sqrt(2 * l + 1) * now_x[p];
            terms[l][EEM_TILE + p] = sqrt(2 * l + 1) * now_y[p];
            last_x[p] = now_x[p];
            last_y[p] = now_y[p];
            now_x[p] = next_x;
            now_y[p] = next_y;
        }
    }
}

/* Charges on the interval from 0 to 1, by their moments. Without Legendre moments they are the
 * Legendre polynomials themselves. */
typedef struct {
    const eem_lanes *chebyshev, *legendre;
} stretch;

/* The potentials at the points of one group: [real or imaginary part, point][density]. */
EEM_VECTORISED static void sum_group(const eem_potential_source *source, stretch charges,
                                     const group *z, bool inside, eem_lanes *sums)
{
    _Alignas(64) term terms[EEM_FAR_TERMS];
    const eem_strided series = {terms[0], 1, 2 * EEM_TILE};
    if (!inside) {
        const int count = far_terms(z, source->digits, terms);
        eem_lanes_product(series, charges.chebyshev[0], 2 * EEM_TILE, count, source->size, sums);
    } else if (charges.legendre) {
        near_terms(z, EEM_NEAR_TERMS, terms);
        eem_lanes_product(series, charges.legendre[0], 2 * EEM_TILE, EEM_NEAR_TERMS, source->size,
                          sums);
    } else {
        near_terms(z, EEM_DEGREES, terms);
        for (int j = 0; j < EEM_DEGREES; j++)
            for (int p = 0; p < 2 * EEM_TILE; p++)
                sums[p][j] = terms[j][p];
    }
}

EEM_INLINE void sum_members(const eem_potential_source *source, stretch charges, bool inside,
                            int count, const int *members, const eem_point *z,
                            eem_potentials *values)
{
    group points;
    _Alignas(64) eem_lanes sums[2 * EEM_TILE];
    for (int p = 0; p < EEM_TILE; p++) {
        points.x[p] = creal(z[members[p < count ? p : 0]]);
        points.y[p] = cimag(z[members[p < count ? p : 0]]);
    }
    sum_group(source, charges, &points, inside, sums);
    for (int p = 0; p < count; p++) {
        memcpy(values->re[members[p]], sums[p], EEM_DEGREES * sizeof(double));
        memcpy(values->im[members[p]], sums[EEM_TILE + p], EEM_DEGREES * sizeof(double));
    }
}

/* The points inside EEM_FAR_ELLIPSE and those outside it form groups of their own. */
EEM_INLINE void sum_stretch(const eem_potential_source *source, stretch charges, int count,
                            const eem_point *z, eem_potentials *values)
{
    int members[2][EEM_TILE] = {{0}}, counts[2] = {0, 0};
    for (int k = 0; k < count; k++) {
        const int inside = eem_ellipse(z[k]) < EEM_FAR_ELLIPSE;
        members[inside][counts[inside]++] = k;
        for (int kind = 0; kind < 2; kind++)
            if (counts[kind] == EEM_TILE || (k + 1 == count && counts[kind] > 0)) {
                sum_members(source, charges, kind, counts[kind], members[kind], z, values);
                counts[kind] = 0;
            }
    }
}

/* From the potentials of a corner's inner half, at twice the points' distance, to its whole. */
EEM_INLINE void add_outer_half(const eem_potential_source *source, int count, const int *members,
                               const eem_point *doubled, eem_potentials *values)
{
    const eem_basis *basis = source->element->basis;
    eem_point shifted[EEM_MAX_POINTS];
    eem_potentials outer;
    memset(outer.re, 0, (size_t)count * sizeof *outer.re);
    memset(outer.im, 0, (size_t)count * sizeof *outer.im);
    for (int k = 0; k < count; k++)
        shifted[k] = eem_xy(creal(doubled[members[k]]) - 1, cimag(doubled[members[k]]));
    sum_stretch(source, (stretch){basis->outer_chebyshev, basis->outer_legendre}, count, shifted,
                &outer);
    for (int k = 0; k < count; k++) {
        double *re = values->re[members[k]], *im = values->im[members[k]];
        for (int l = 0; l < source->size; l++)
#pragma omp simd
            for (int j = 0; j < EEM_DEGREES; j++) {
                outer.re[k][j] += re[l] * basis->inner_copy[l][j];
                outer.im[k][j] += im[l] * basis->inner_copy[l][j];
            }
        memcpy(re, outer.re[k], EEM_DEGREES * sizeof *re);
        memcpy(im, outer.im[k], EEM_DEGREES * sizeof *im);
        re[0] -= log_2;
    }
}

/* As eem_log_integrals. It moves the points. */
EEM_INLINE void sum_corner(const eem_potential_source *source, int count, eem_point *z,
                           eem_potentials *values)
{
    int levels[EEM_MAX_POINTS], members[EEM_MAX_POINTS], deepest = 0;
    for (int k = 0; k < count; k++) {
        z[k] = eem_off_corner(z[k]);
        for (levels[k] = 0; eem_ellipse(z[k]) < EEM_FAR_ELLIPSE; levels[k]++)
            z[k] *= 2;
        deepest = levels[k] > deepest ? levels[k] : deepest;
    }
    sum_stretch(source, (stretch){source->element->basis->chebyshev, NULL}, count, z, values);
    for (int level = deepest; level > 0; level--) {
        int deep = 0;
        for (int k = 0; k < count; k++)
            if (levels[k] >= level)
                members[deep++] = k;
        add_outer_half(source, deep, members, z, values);
        for (int k = 0; k < deep; k++)
            z[members[k]] /= 2;
    }
}

void eem_potential_source_build(const eem_rules *rules, const eem_element *element, int size,
                                double precision, eem_potential_source *source)
{
    source->element = element;
    source->size = size;
    source->digits = fmin(EEM_ALL_DIGITS, -log(precision));
    eem_complex_lanes *own = &source->shape_terms;
    eem_bend_integrals(rules, element, own);
    if (eem_is_straight(element)) {
        own->re[0] = -log(eem_abs(element->chord));
        own->im[0] = -carg(element->chord);
    } else {
        own->im[0] += carg(element->bend);
    }
}

EEM_VECTORISED void eem_find_potentials(const eem_potential_source *source, int count,
                                        const eem_point *points, eem_potentials *values)
{
    const eem_element *element = source->element;
    const bool straight = eem_is_straight(element);
    eem_point r[EEM_MAX_POINTS];
    for (int k = 0; k < count; k++)
        r[k] = straight ? eem_over(points[k], element->chord)
                        : eem_element_parameter(element, points[k]);
    if (element->basis->power == 1)
        sum_stretch(source, (stretch){element->basis->chebyshev, NULL}, count, r, values);
    else
        sum_corner(source, count, r, values);
    for (int k = 0; k < count; k++) {
        for (int j = 0; j < (straight ? 1 : source->size); j++) {
            values->re[k][j] -= source->shape_terms.re[j];
            values->im[k][j] -= source->shape_terms.im[j];
        }
        if (straight)
            continue;
        const eem_point divisor = eem_element_divisor(element, points[k]);
        values->re[k][0] += log_distance(creal(divisor), cimag(divisor));
        values->im[k][0] += angle_of(creal(divisor), cimag(divisor));
    }
}
