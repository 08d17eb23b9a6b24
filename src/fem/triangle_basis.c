#include "fem/triangle_basis.h"

static eem_sample product(eem_sample a, eem_sample b)
{
    return (eem_sample){a.value * b.value, a.value * b.slope + b.value * a.slope};
}

static eem_sample mix(double p, eem_sample a, double q, eem_sample b)
{
    return (eem_sample){p * a.value + q * b.value, p * a.slope + q * b.slope};
}

/* first (a + b)^n P_n((b - a)/(b + a)) for n < count, P being Jacobi's with the weight
 * (1 - x)^alpha (1 + x)^beta. */
static void jacobi(eem_sample first, eem_sample a, eem_sample b, double alpha, double beta,
                   int count, eem_sample *out)
{
    const eem_sample x = mix(1, b, -1, a), t = mix(1, b, 1, a), t2 = product(t, t);
    out[0] = first;
    for (int n = 1; n < count; n++) {
        const double c = 2 * n + alpha + beta, scale = 1 / (2 * n * (c - n) * (c - 2));
        const eem_sample line =
            mix((c - 1) * c * (c - 2), x, (c - 1) * (alpha * alpha - beta * beta), t);
        const double back = n > 1 ? 2 * (n + alpha - 1) * (n + beta - 1) * c : 0;
        out[n] = mix(scale, product(line, out[n - 1]), -scale * back,
                     product(t2, out[n > 1 ? n - 2 : 0]));
    }
}

void eem_triangle_basis(eem_point uv, eem_sample shapes[EEM_SHAPES])
{
    enum { P = EEM_MODE_DEGREE };
    const eem_sample *corner = shapes;
    eem_sample along[P], across[P];
    for (int k = 0; k < 3; k++)
        shapes[k] = (eem_sample){eem_barycentric(uv, k), eem_barycentric_gradient(k)};
    for (int k = 0; k < 3; k++) {
        const eem_sample a = corner[eem_side_start(k)], b = corner[eem_side_end(k)];
        jacobi(product(a, b), a, b, 1, 1, P - 1, along);
        for (int n = 0; n < P - 1; n++)
            shapes[3 + 3 * n + k] = along[n];
    }
    /* `along` is now side 2's. */
    for (int i = 0; i < P - 2; i++) {
        jacobi(product(along[i], corner[2]), mix(1, corner[0], 1, corner[1]), corner[2], 2 * i + 3,
               1, P - 2 - i, across);
        for (int j = 0; i + j < P - 2; j++)
            shapes[EEM_FIRST_BUBBLE + (i + j) * (i + j + 1) / 2 + j] = across[j];
    }
}
