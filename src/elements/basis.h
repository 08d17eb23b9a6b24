/* The densities on an element, and the tables that integrate them.
 *
 * A point of an element is r = t^power, with t and r from 0 to 1. Density j carries the charge
 * P_j(t) dt, where P_j is the orthonormal Legendre polynomial. Power 1 gives plain polynomials; at
 * a corner, power = 1/exponent gives the corner's own singular functions. */
#ifndef EEM_ELEMENTS_BASIS_H
#define EEM_ELEMENTS_BASIS_H

#include "geometry/curve.h"

enum {
    EEM_DEGREES = 12, /* densities on an element, at most */
    EEM_LANES = 16,   /* the same, padded for vector instructions */
    EEM_MAX_NODES = 48,
    EEM_ALL_NODES = 144,
    EEM_FAR_TERMS = 56, /* full precision from EEM_FAR_ELLIPSE outwards */
    EEM_NEAR_TERMS = 32
};

/* Distance from the interval [0, 1] is measured by |r| + |r - 1|, which is (rho + 1/rho)/2 on the
 * ellipse where polynomials converge as rho^-degree. This one has rho = 2. */
#define EEM_FAR_ELLIPSE 1.25

/* Minus the logarithm of an error that rounding hides. */
#define EEM_ALL_DIGITS 35.0

static inline double eem_ellipse(eem_point r)
{
    return eem_abs(r) + eem_abs(r - 1);
}

typedef double eem_lanes[EEM_LANES];

/* Gauss rules, by their nodes. The main ones come in eights, for loops over many points; the two
 * others shorten the products between elements. */
enum { EEM_GAUSS_8, EEM_GAUSS_16, EEM_GAUSS_24, EEM_GAUSS_32, EEM_GAUSS_48, EEM_RULES };
enum { EEM_GAUSS_4 = EEM_RULES, EEM_GAUSS_12, EEM_ALL_RULES, EEM_NO_RULE = -1 };

/* All the rules, end to end. */
typedef struct {
    double nodes[EEM_ALL_NODES], weights[EEM_ALL_NODES];
} eem_rules;

static inline int eem_rule_start(int rule)
{
    static const int starts[EEM_ALL_RULES + 1] = {0, 8, 24, 48, 80, 128, 132, EEM_ALL_NODES};
    return starts[rule];
}

static inline int eem_rule_size(int rule)
{
    return eem_rule_start(rule + 1) - eem_rule_start(rule);
}

/* From the shortest rule to the longest. */
static inline int eem_rule_ranked(int rank)
{
    static const int rules[EEM_ALL_RULES] = {EEM_GAUSS_4,  EEM_GAUSS_8,  EEM_GAUSS_12, EEM_GAUSS_16,
                                             EEM_GAUSS_24, EEM_GAUSS_32, EEM_GAUSS_48};
    return rules[rank];
}

typedef struct {
    double power;
    /* Weights at the rules' nodes in r: for integrals of P_j f(r) dt, and of P_j f(r) dr. */
    eem_lanes charge_weights[EEM_ALL_NODES], flux_weights[EEM_ALL_NODES];
    eem_lanes chebyshev[EEM_FAR_TERMS]; /* moments in r, for the potential at a distance */
    /* Nearer, the outer half in r is smooth, and the inner half a small copy of the whole. */
    eem_lanes outer_chebyshev[EEM_FAR_TERMS], outer_legendre[EEM_NEAR_TERMS];
    eem_lanes inner_copy[EEM_DEGREES];
} eem_basis;

void eem_rules_build(eem_rules *rules);
void eem_basis_build(const eem_rules *rules, double power, eem_basis *basis);

/* P_j(s v) is the sum over l of restriction[l][j] P_l(v). */
void eem_restriction(const eem_rules *rules, double s, eem_lanes restriction[EEM_DEGREES]);

#endif
