#include "elements/element.h"

#include <string.h>

#include "base/constants.h"
#include "base/vector_math.h"

static const double log_2 = 0.69314718055994530942;

EEM_INLINE eem_point complex_log(eem_point z)
{
    return eem_xy(eem_log(eem_dot(z, z) + 1e-300) / 2, atan2(cimag(z), creal(z)));
}

EEM_INLINE void add_scaled(eem_complex_lanes *restrict sum, eem_point factor,
                           const double *restrict lanes)
{
#pragma omp simd
    for (int j = 0; j < EEM_LANES; j++) {
        sum->re[j] += creal(factor) * lanes[j];
        sum->im[j] += cimag(factor) * lanes[j];
    }
}

EEM_INLINE void add_to_lane(eem_complex_lanes *sum, int lane, eem_point term)
{
    sum->re[lane] += creal(term);
    sum->im[lane] += cimag(term);
}

/* With 2z - 1 = (w + 1/w)/2: log(z - r) = log(w/4) - 2 sum T_k(2r - 1) / (k w^k). */
EEM_INLINE void sum_far_series(const eem_lanes *chebyshev, eem_point z, eem_complex_lanes *value,
                               eem_complex_lanes *slope)
{
    const double to_start = eem_abs(z), to_end = eem_abs(z - 1), major = to_start + to_end;
    const double minor = sqrt((major - 1) * (major + 1)), rho = major + minor;
    const eem_point direction = eem_xy((2 * creal(z) - 1) / major, 2 * cimag(z) / minor);
    const eem_point inverse = conj(direction) / rho;
    const double log_rho = eem_log(rho);
    const int terms = (int)(EEM_ALL_DIGITS / log_rho) + 2;

    eem_complex_lanes sum = {{0}, {0}};
    add_scaled(&sum, eem_xy(log_rho - 2 * log_2, atan2(cimag(direction), creal(direction))),
               chebyshev[0]);
    eem_point power = inverse;
    for (int k = 1; k < terms; k++, power = eem_times(power, inverse))
        add_scaled(&sum, power * (-2.0 / k), chebyshev[k]);
    *value = sum;
    if (!slope)
        return;
    power = eem_over(4, direction * rho - inverse);
    memset(&sum, 0, sizeof sum);
    for (int k = 0; k < terms; k++, power = eem_times(power, inverse))
        add_scaled(&sum, k ? 2 * power : power, chebyshev[k]);
    *slope = sum;
}

/* The integrals of P_l(r) log(z - r) and P_l(r) / (z - r), by recurrences that are stable enough
 * inside EEM_FAR_ELLIPSE. */
EEM_INLINE void legendre_integrals(int count, eem_point z, eem_point *logs, eem_point *poles)
{
    const eem_point before = eem_xy(creal(z) - 1, cimag(z)), x = z + before;
    const eem_point log_start = complex_log(z), log_end = complex_log(before);
    const eem_point jump = log_start - log_end;
    logs[0] = eem_times(z, log_start) - eem_times(before, log_end) - 1;
    eem_point last = 0, now = eem_times(eem_times(z, before), jump) - x / 2;
#pragma GCC unroll 32
    for (int l = 1; l < count; l++) {
        logs[l] = now * sqrt(2 * l + 1);
        const eem_point next = eem_times(x * ((2 * l + 1.0) / (l + 2)), now) -
                               (l == 1 ? -1.0 / 3 : last * ((l - 1.0) / (l + 2)));
        last = now;
        now = next;
    }
    now = jump;
    for (int l = 0; poles && l < count; l++) {
        poles[l] = now * sqrt(2 * l + 1);
        const eem_point next =
            (eem_times(x, now) * (2 * l + 1) - (l == 0 ? 2 : last * l)) / (l + 1);
        last = now;
        now = next;
    }
}

EEM_INLINE void sum_plain(eem_point z, eem_complex_lanes *value, eem_complex_lanes *slope)
{
    eem_point logs[EEM_DEGREES], poles[EEM_DEGREES];
    legendre_integrals(EEM_DEGREES, z, logs, slope ? poles : NULL);
    for (int j = 0; j < EEM_LANES; j++) {
        value->re[j] = j < EEM_DEGREES ? creal(logs[j]) : 0;
        value->im[j] = j < EEM_DEGREES ? cimag(logs[j]) : 0;
    }
    for (int j = 0; slope && j < EEM_LANES; j++) {
        slope->re[j] = j < EEM_DEGREES ? creal(poles[j]) : 0;
        slope->im[j] = j < EEM_DEGREES ? cimag(poles[j]) : 0;
    }
}

/* In the outer half's own parameter. */
EEM_INLINE void sum_outer_half(const eem_basis *basis, eem_point z, eem_complex_lanes *value,
                               eem_complex_lanes *slope)
{
    if (eem_ellipse(z) >= EEM_FAR_ELLIPSE) {
        sum_far_series(basis->outer_chebyshev, z, value, slope);
        return;
    }
    eem_point logs[EEM_NEAR_TERMS], poles[EEM_NEAR_TERMS];
    legendre_integrals(EEM_NEAR_TERMS, z, logs, slope ? poles : NULL);
    eem_complex_lanes sum = {{0}, {0}};
    for (int l = 0; l < EEM_NEAR_TERMS; l++)
        add_scaled(&sum, logs[l], basis->outer_legendre[l]);
    *value = sum;
    if (!slope)
        return;
    memset(slope, 0, sizeof *slope);
    for (int l = 0; l < EEM_NEAR_TERMS; l++)
        add_scaled(slope, poles[l], basis->outer_legendre[l]);
}

/* inner = factor (outer + the inner half's share). */
EEM_INLINE void join_halves(const eem_basis *basis, eem_complex_lanes outer, double factor,
                            eem_complex_lanes *inner)
{
    for (int l = 0; l < EEM_DEGREES; l++)
        add_scaled(&outer, eem_xy(inner->re[l], inner->im[l]), basis->inner_copy[l]);
    for (int j = 0; j < EEM_LANES; j++) {
        inner->re[j] = factor * outer.re[j];
        inner->im[j] = factor * outer.im[j];
    }
}

EEM_VECTORISED void eem_log_integrals(const eem_basis *basis, eem_point z, eem_complex_lanes *value,
                                      eem_complex_lanes *slope)
{
    if (basis->power == 1 && eem_ellipse(z) < EEM_FAR_ELLIPSE) {
        sum_plain(z, value, slope);
        return;
    }
    z = eem_off_corner(z);
    int levels = 0;
    for (; eem_ellipse(z) < EEM_FAR_ELLIPSE; levels++)
        z *= 2;
    sum_far_series(basis->chebyshev, z, value, slope);
    for (; levels > 0; levels--) {
        eem_complex_lanes outer_value, outer_slope;
        sum_outer_half(basis, eem_xy(creal(z) - 1, cimag(z)), &outer_value,
                       slope ? &outer_slope : NULL);
        join_halves(basis, outer_value, 1, value);
        value->re[0] -= log_2;
        if (slope)
            join_halves(basis, outer_slope, 2, slope);
        z /= 2;
    }
}

eem_point eem_element_root(const eem_element *element, eem_point r)
{
    const double power = element->basis->power;
    if (power == 1)
        return r;
    return pow(eem_abs(r), 1 / power) * eem_turn(fmin(EEM_PI, fabs(carg(r)) / power));
}

void eem_bend_integrals(const eem_rules *rules, const eem_element *element,
                        eem_complex_lanes *value)
{
    memset(value, 0, sizeof *value);
    if (eem_is_straight(element))
        return;
    const eem_point rate = conj(element->bend) - 1;
    for (int k = eem_rule_start(EEM_GAUSS_24); k < eem_rule_start(EEM_GAUSS_24 + 1); k++)
        add_scaled(value, complex_log(1 + rate * rules->nodes[k]),
                   element->basis->charge_weights[k]);
}

EEM_VECTORISED void eem_element_logs(const eem_element *element,
                                     const eem_complex_lanes *bend_integrals, eem_point z,
                                     eem_point r, eem_complex_lanes *value,
                                     eem_complex_lanes *slope)
{
    const eem_point divisor = eem_element_divisor(element, z);
    eem_log_integrals(element->basis, r, value, slope);
    if (eem_is_straight(element)) {
        value->re[0] +=
            eem_log(eem_dot(divisor, divisor)) / 2; /* its angle is the same for all z */
    } else {
        add_to_lane(value, 0, complex_log(divisor));
        for (int j = 0; j < EEM_LANES; j++) {
            value->re[j] -= bend_integrals->re[j];
            value->im[j] -= bend_integrals->im[j];
        }
    }
    if (!slope)
        return;
    const eem_point rate =
        eem_over(eem_times(element->bend, eem_over(element->chord, divisor)), divisor);
    for (int j = 0; j < EEM_LANES; j++) {
        const eem_point scaled = eem_times(rate, eem_xy(slope->re[j], slope->im[j]));
        slope->re[j] = creal(scaled);
        slope->im[j] = cimag(scaled);
    }
    add_to_lane(slope, 0, eem_over(element->bend - 1, divisor));
}
