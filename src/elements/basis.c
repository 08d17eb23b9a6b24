#include "elements/basis.h"

#include <string.h>

#include "base/legendre.h"

/* Values of r. Below the first, every polynomial in r is constant to rounding; below the second,
 * the 8 nodes' error of 1e-7 in what varies is rounding too. */
static const double innermost_panel = 1e-16, slight_panel = 1e-9;

void eem_rules_build(eem_rules *rules)
{
    for (int rule = 0; rule < EEM_ALL_RULES; rule++)
        eem_gauss_rule(eem_rule_size(rule), rules->nodes + eem_rule_start(rule),
                       rules->weights + eem_rule_start(rule));
}

EEM_INLINE void add_outer_product(int rows, const double *column, double weight,
                                  const double *restrict lanes, eem_lanes *restrict sums)
{
    for (int k = 0; k < rows; k++)
#pragma omp simd
        for (int j = 0; j < EEM_LANES; j++)
            sums[k][j] += weight * column[k] * lanes[j];
}

EEM_INLINE void chebyshev_values(double r, double values[EEM_FAR_TERMS])
{
    values[0] = 1;
    values[1] = 2 * r - 1;
    for (int k = 2; k < EEM_FAR_TERMS; k++)
        values[k] = 2 * values[1] * values[k - 1] - values[k - 2];
}

EEM_VECTORISED void eem_restriction(const eem_rules *rules, double s,
                                    eem_lanes restriction[EEM_DEGREES])
{
    memset(restriction, 0, EEM_DEGREES * sizeof *restriction);
    for (int k = eem_rule_start(EEM_GAUSS_16); k < eem_rule_start(EEM_GAUSS_16 + 1); k++) {
        eem_lanes whole = {0}, part = {0};
        eem_legendre(EEM_DEGREES, s * rules->nodes[k], whole);
        eem_legendre(EEM_DEGREES, rules->nodes[k], part);
        add_outer_product(EEM_DEGREES, part, rules->weights[k], whole, restriction);
    }
}

/* Legendre moments in r of P_j dt and of P_j dr. */
typedef struct {
    eem_lanes charge[EEM_MAX_NODES], flux[EEM_MAX_NODES];
} moments;

EEM_VECTORISED static void integrate_panel(const eem_rules *rules, int rule, double low,
                                           double high, eem_basis *basis, moments *sums)
{
    for (int k = eem_rule_start(rule); k < eem_rule_start(rule + 1); k++) {
        const double t = low + (high - low) * rules->nodes[k], r = pow(t, basis->power);
        const double weight = (high - low) * rules->weights[k];
        eem_lanes densities = {0};
        double in_r[EEM_FAR_TERMS];
        eem_legendre(EEM_DEGREES, t, densities);
        eem_legendre(EEM_MAX_NODES, r, in_r);
        add_outer_product(EEM_MAX_NODES, in_r, weight, densities, sums->charge);
        add_outer_product(EEM_MAX_NODES, in_r, weight * basis->power * r / t, densities,
                          sums->flux);
        chebyshev_values(r, in_r);
        add_outer_product(EEM_FAR_TERMS, in_r, weight, densities, basis->chebyshev);
    }
}

/* On panels that shrink towards the corner by at most four times, in t and in r. */
static void integrate_moments(const eem_rules *rules, eem_basis *basis, moments *sums)
{
    if (basis->power == 1) {
        integrate_panel(rules, EEM_GAUSS_48, 0, 1, basis, sums);
        return;
    }
    const double ratio = pow(0.25, 1 / fmax(1, basis->power));
    double high = 1;
    for (int panel = 0; pow(high, basis->power) > innermost_panel; panel++) {
        const int inner_rule = pow(high, basis->power) > slight_panel ? EEM_GAUSS_16 : EEM_GAUSS_8;
        const int rule = panel < 3 ? EEM_GAUSS_48 - panel : inner_rule;
        integrate_panel(rules, rule, high * ratio, high, basis, sums);
        high *= ratio;
    }
    integrate_panel(rules, EEM_GAUSS_8, 0, high, basis, sums);
}

/* A rule integrates the polynomial through its nodes; with power 1 that is Gauss's own rule. */
EEM_VECTORISED static void find_weights(const eem_rules *rules, int rule, const moments *sums,
                                        eem_basis *basis)
{
    for (int k = eem_rule_start(rule); k < eem_rule_start(rule + 1); k++) {
        double in_r[EEM_MAX_NODES];
        eem_legendre(EEM_MAX_NODES, rules->nodes[k], in_r);
        for (int j = 0; j < EEM_DEGREES && basis->power == 1; j++)
            basis->charge_weights[k][j] = basis->flux_weights[k][j] = rules->weights[k] * in_r[j];
        for (int l = 0; l < eem_rule_size(rule) && basis->power != 1; l++) {
            add_outer_product(1, in_r + l, rules->weights[k], sums->charge[l],
                              basis->charge_weights + k);
            add_outer_product(1, in_r + l, rules->weights[k], sums->flux[l],
                              basis->flux_weights + k);
        }
    }
}

EEM_VECTORISED static void split_in_half(const eem_rules *rules, eem_basis *basis)
{
    for (int k = eem_rule_start(EEM_GAUSS_48); k < eem_rule_start(EEM_GAUSS_48 + 1); k++) {
        const double x = rules->nodes[k], r = (1 + x) / 2, t = pow(r, 1 / basis->power);
        const double weight = rules->weights[k] * t / (2 * basis->power * r);
        eem_lanes densities = {0};
        double in_x[EEM_FAR_TERMS];
        eem_legendre(EEM_DEGREES, t, densities);
        eem_legendre(EEM_NEAR_TERMS, x, in_x);
        add_outer_product(EEM_NEAR_TERMS, in_x, weight, densities, basis->outer_legendre);
        chebyshev_values(x, in_x);
        add_outer_product(EEM_FAR_TERMS, in_x, weight, densities, basis->outer_chebyshev);
    }
    const double middle = pow(0.5, 1 / basis->power);
    eem_restriction(rules, middle, basis->inner_copy);
    for (int l = 0; l < EEM_DEGREES; l++)
        for (int j = 0; j < EEM_DEGREES; j++)
            basis->inner_copy[l][j] *= middle;
}

void eem_basis_build(const eem_rules *rules, double power, eem_basis *basis)
{
    moments sums;
    memset(&sums, 0, sizeof sums);
    memset(basis, 0, sizeof *basis);
    basis->power = power;
    integrate_moments(rules, basis, &sums);
    /* Only density 0 has a net charge. Exactly so, or a large logarithm would leak into the rest.
     */
    for (int j = 0; j < EEM_DEGREES; j++)
        sums.charge[0][j] = basis->chebyshev[0][j] = j == 0;
    for (int rule = 0; rule < EEM_ALL_RULES; rule++)
        find_weights(rules, rule, &sums, basis);
    if (power != 1)
        split_in_half(rules, basis);
}
