/* Integrals over one patch. Matrices are EEM_SHAPES square, and coefficients come in columns of
 * EEM_SHAPES. */
#ifndef EEM_FEM_PATCH_INTEGRALS_H
#define EEM_FEM_PATCH_INTEGRALS_H

#include "fem/triangle_basis.h"

enum {
    EEM_RULE_ORDER = EEM_MODE_DEGREE + 2,
    EEM_RULE_POINTS = EEM_RULE_ORDER * EEM_RULE_ORDER,
    EEM_ENTRIES = EEM_SHAPES * EEM_SHAPES,
    EEM_CHECK_DEGREE = EEM_MODE_DEGREE - 2 /* the error is judged by what lies above this */
};

/* The reference triangle: a quadrature rule, the basis at its points, and its matrices. */
typedef struct {
    eem_point point[EEM_RULE_POINTS];
    double weight[EEM_RULE_POINTS];
    double value[EEM_SHAPES][EEM_RULE_POINTS];
    double slope[EEM_SHAPES][2][EEM_RULE_POINTS];
    double mass[EEM_ENTRIES];
    double stiffness[3][EEM_ENTRIES]; /* u with u, v with v, and u with v both ways */
} eem_reference;

void eem_reference_build(eem_reference *reference);

/* The integrals of the products of two shapes' gradients, and of their values. */
void eem_patch_stiffness(const eem_reference *reference, const eem_patch *patch, double *matrix);
void eem_patch_mass(const eem_reference *reference, const eem_patch *patch, double *matrix);

/* Adds the integrals of the products of the functions' gradients to the square matrix `sums`,
 * times `weight`. Unlike the stiffness matrix this keeps its digits on a very long, thin patch.
 * `work` holds 2 EEM_RULE_POINTS numbers for each column. */
void eem_patch_add_energy(const eem_reference *reference, const eem_patch *patch, double weight,
                          int columns, const double *coefficients, double *sums, double *work);

/* The integral of the squared gradient of what each function loses when it is cut down to
 * EEM_CHECK_DEGREE, side by side, so that it stays continuous. */
void eem_patch_tail_energy(const double *stiffness, int columns, const double *coefficients,
                           double *energies);

#endif
