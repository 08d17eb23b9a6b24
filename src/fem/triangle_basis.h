/* Hierarchical polynomials on the reference triangle: one for each corner, then those of the three
 * sides by rising degree, then the bubbles, which vanish on all sides, by rising degree. */
#ifndef EEM_FEM_TRIANGLE_BASIS_H
#define EEM_FEM_TRIANGLE_BASIS_H

#include "fem/patch.h"

enum {
    EEM_MODE_DEGREE = 7,
    EEM_FIRST_BUBBLE = 3 * EEM_MODE_DEGREE,
    EEM_SHAPES = (EEM_MODE_DEGREE + 1) * (EEM_MODE_DEGREE + 2) / 2
};

static inline int eem_bubble_count(int degree)
{
    return (degree - 1) * (degree - 2) / 2;
}

typedef struct {
    double value;
    eem_point slope; /* by u and v */
} eem_sample;

void eem_triangle_basis(eem_point uv, eem_sample shapes[EEM_SHAPES]);

#endif
