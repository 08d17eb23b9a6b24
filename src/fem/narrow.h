/* Matrix products with a few columns. BLAS first copies both factors, which at these sizes costs
 * more than the arithmetic. */
#ifndef EEM_FEM_NARROW_H
#define EEM_FEM_NARROW_H

/* C = alpha op(A) B, where C is m by n and the sum runs over k; `op` is 'N' or 'T'. A wide product
 * is passed on to BLAS. */
void eem_narrow_product(char op, int m, int n, int k, double alpha, const double *a, int lda,
                        const double *b, int ldb, double *c, int ldc);

#endif
