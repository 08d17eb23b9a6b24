#include "fem/narrow.h"

#include <stddef.h>

#include "base/dense.h"
#include "base/vector_math.h"

enum {
    LANES = 4, /* doubles in an AVX2 register */
    WIDEST = 8 /* columns, beyond which BLAS's copies pay for themselves */
};

#ifdef __GNUC__
typedef double lanes __attribute__((vector_size(LANES * sizeof(double)), aligned(8), may_alias));

/* Two columns of C, which may be the same. The last block of rows overlaps the one before it. */
EEM_VECTORISED static void plain_pair(int m, int k, double alpha, const double *a, ptrdiff_t lda,
                                      const double *b0, const double *b1, double *c0, double *c1)
{
    for (int next = 0; next < m; next += 2 * LANES) {
        const int low = next + LANES <= m ? next : m - LANES;
        const int high = next + 2 * LANES <= m ? next + LANES : m - LANES;
        lanes low0 = {0}, low1 = {0}, high0 = {0}, high1 = {0};
        for (ptrdiff_t l = 0; l < k; l++) {
            const lanes x = *(const lanes *)(a + l * lda + low),
                        y = *(const lanes *)(a + l * lda + high);
            low0 += x * b0[l];
            low1 += x * b1[l];
            high0 += y * b0[l];
            high1 += y * b1[l];
        }
        *(lanes *)(c0 + low) = alpha * low0;
        *(lanes *)(c1 + low) = alpha * low1;
        *(lanes *)(c0 + high) = alpha * high0;
        *(lanes *)(c1 + high) = alpha * high1;
    }
}

EEM_VECTORISED static void transposed_pair(int m, int k, double alpha, const double *a,
                                           ptrdiff_t lda, const double *b0, const double *b1,
                                           double *c0, double *c1)
{
    const int whole = k - k % LANES;
    for (int i = 0; i < m; i++, a += lda) {
        lanes first = {0}, second = {0};
        for (int l = 0; l < whole; l += LANES) {
            first += *(const lanes *)(a + l) * *(const lanes *)(b0 + l);
            second += *(const lanes *)(a + l) * *(const lanes *)(b1 + l);
        }
        double sum0 = (first[0] + first[2]) + (first[1] + first[3]);
        double sum1 = (second[0] + second[2]) + (second[1] + second[3]);
        for (int l = whole; l < k; l++) {
            sum0 += a[l] * b0[l];
            sum1 += a[l] * b1[l];
        }
        c0[i] = alpha * sum0;
        c1[i] = alpha * sum1;
    }
}
#endif

void eem_narrow_product(char op, int m, int n, int k, double alpha, const double *a, int lda,
                        const double *b, int ldb, double *c, int ldc)
{
#ifdef __GNUC__
    if (n <= WIDEST && (op == 'T' || m >= LANES)) {
        for (ptrdiff_t j = 0; j < n; j += 2) {
            const ptrdiff_t other = j + 1 < n ? j + 1 : j;
            (op == 'N' ? plain_pair : transposed_pair)(
                m, k, alpha, a, lda, b + j * ldb, b + other * ldb, c + j * ldc, c + other * ldc);
        }
        return;
    }
#endif
    eem_multiply(op, 'N', m, n, k, alpha, a, lda, b, ldb, 0, c, ldc);
}
