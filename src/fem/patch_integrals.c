#include "fem/patch_integrals.h"

#include <string.h>

#include "base/dense.h"
#include "base/legendre.h"

enum { N = EEM_SHAPES, Q = EEM_RULE_POINTS };

/* Turns columns of slopes at the rule's points into weighted gradients, and adds their products. */
static void add_products(const eem_reference *reference, const eem_patch *patch, double weight,
                         int columns, double *slopes, double *sums)
{
    const bool curved = eem_patch_is_curved(patch);
    eem_mapped map = eem_patch_map(patch, 0);
    for (int q = 0; q < Q; q++) {
        if (curved)
            map = eem_patch_map(patch, reference->point[q]);
        const double root = sqrt(reference->weight[q] * fabs(map.jacobian));
        const eem_point by_u = root * eem_plane_gradient(&map, 1);
        const eem_point by_v = root * eem_plane_gradient(&map, eem_xy(0, 1));
        for (int i = q; i < 2 * Q * columns; i += 2 * Q) {
            const eem_point gradient = slopes[i] * by_u + slopes[i + Q] * by_v;
            slopes[i] = creal(gradient);
            slopes[i + Q] = cimag(gradient);
        }
    }
    eem_multiply('T', 'N', columns, columns, 2 * Q, weight, slopes, 2 * Q, slopes, 2 * Q, 1, sums,
                 columns);
}

void eem_patch_stiffness(const eem_reference *reference, const eem_patch *patch, double *matrix)
{
    if (eem_patch_is_curved(patch)) {
        double slopes[N * 2 * Q];
        memcpy(slopes, reference->slope, sizeof slopes);
        memset(matrix, 0, EEM_ENTRIES * sizeof *matrix);
        add_products(reference, patch, 1, N, slopes, matrix);
        return;
    }
    const eem_mapped map = eem_patch_map(patch, 0);
    const double scale = 1 / fabs(map.jacobian), uv = -scale * eem_dot(map.du, map.dv);
    const double uu = scale * eem_dot(map.dv, map.dv), vv = scale * eem_dot(map.du, map.du);
    for (int i = 0; i < EEM_ENTRIES; i++)
        matrix[i] = uu * reference->stiffness[0][i] + vv * reference->stiffness[1][i] +
                    uv * reference->stiffness[2][i];
}

void eem_patch_mass(const eem_reference *reference, const eem_patch *patch, double *matrix)
{
    double weighted[N][Q];
    for (int q = 0; q < Q; q++) {
        const double weight =
            reference->weight[q] * fabs(eem_patch_map(patch, reference->point[q]).jacobian);
        for (int i = 0; i < N; i++)
            weighted[i][q] = weight * reference->value[i][q];
    }
    eem_multiply('T', 'N', N, N, Q, 1, (const double *)weighted, Q,
                 (const double *)reference->value, Q, 0, matrix, N);
}

/* Gauss's rule on the square, collapsed onto corner 0: at a cusp, that is the tip. */
static void build_rule(eem_reference *reference)
{
    double node[EEM_RULE_ORDER], weight[EEM_RULE_ORDER];
    eem_gauss_rule(EEM_RULE_ORDER, node, weight);
    for (int q = 0; q < Q; q++) {
        const int i = q / EEM_RULE_ORDER, j = q % EEM_RULE_ORDER;
        reference->point[q] = node[i] * eem_xy(1 - node[j], node[j]);
        reference->weight[q] = node[i] * weight[i] * weight[j];
    }
}

void eem_reference_build(eem_reference *reference)
{
    build_rule(reference);
    for (int q = 0; q < Q; q++) {
        eem_sample shapes[N];
        eem_triangle_basis(reference->point[q], shapes);
        for (int i = 0; i < N; i++) {
            reference->value[i][q] = shapes[i].value;
            reference->slope[i][0][q] = creal(shapes[i].slope);
            reference->slope[i][1][q] = cimag(shapes[i].slope);
        }
    }
    eem_patch_mass(reference, &(eem_patch){.corner = {0, 1, eem_xy(0, 1)}}, reference->mass);
    for (int k = 0; k < EEM_ENTRIES; k++) {
        const int i = k % N, j = k / N;
        double uu = 0, vv = 0, uv = 0;
        for (int q = 0; q < Q; q++) {
            const double w = reference->weight[q];
            const double iu = reference->slope[i][0][q], iv = reference->slope[i][1][q];
            const double ju = reference->slope[j][0][q], jv = reference->slope[j][1][q];
            uu += w * iu * ju;
            vv += w * iv * jv;
            uv += w * (iu * jv + iv * ju);
        }
        reference->stiffness[0][k] = uu;
        reference->stiffness[1][k] = vv;
        reference->stiffness[2][k] = uv;
    }
}

void eem_patch_add_energy(const eem_reference *reference, const eem_patch *patch, double weight,
                          int columns, const double *coefficients, double *sums, double *work)
{
    eem_multiply('N', 'N', 2 * Q, columns, N, 1, (const double *)reference->slope, 2 * Q,
                 coefficients, N, 0, work, 2 * Q);
    add_products(reference, patch, weight, columns, work, sums);
}

/* The low bubbles are chosen afresh, to make the loss least. */
void eem_patch_tail_energy(const double *stiffness, int columns, const double *coefficients,
                           double *energies)
{
    enum { LOW = (EEM_CHECK_DEGREE - 1) * (EEM_CHECK_DEGREE - 2) / 2, B = EEM_FIRST_BUBBLE };
    double factor[LOW][LOW];
    for (int i = 0; i < LOW; i++)
        memcpy(factor[i], stiffness + (B + i) * N + B, sizeof factor[i]);
    eem_error ignored;
    const bool adjust = eem_cholesky(LOW, (double *)factor, LOW, &ignored) == EEM_OK;
    for (int c = 0; c < columns; c++) {
        const double *own = coefficients + c * N;
        double force[N] = {0}, energy = 0;
        for (int j = 3 * EEM_CHECK_DEGREE; j < N; j = j + 1 == B ? B + LOW : j + 1)
            for (int i = 0; i < N; i++)
                force[i] += stiffness[j * N + i] * own[j];
        for (int j = 3 * EEM_CHECK_DEGREE; j < N; j = j + 1 == B ? B + LOW : j + 1)
            energy += force[j] * own[j];
        if (adjust) {
            eem_lower_solve('N', LOW, 1, (const double *)factor, LOW, force + B, LOW);
            for (int i = B; i < B + LOW; i++)
                energy -= force[i] * force[i];
        }
        energies[c] = fabs(energy);
    }
}
