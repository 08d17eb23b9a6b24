/* r = gateway('hermitian', caller, real, imaginary): a Hermitian matrix's eigenvalues r.values and
 * eigenvectors r.real + j*r.imaginary. LAPACK's divide and conquer takes a third of the time of
 * Octave's eig at the order of a wide bus's network. */
#include "base/dense_complex.h"
#include "mex/commands.h"
#include "mex/engine.h"

enum { LARGEST_ORDER = 20000 }; /* keeps the size of the workspace within 32 bits */

void eem_hermitian_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[])
{
    (void)nlhs;
    eem_gateway_open(nrhs, prhs, 3);
    size_t count = 0, imaginary_count = 0;
    const double *real = eem_gateway_doubles(prhs[1], "real", &count);
    const double *imaginary = eem_gateway_doubles(prhs[2], "imaginary", &imaginary_count);
    const size_t n = mxGetM(prhs[1]);
    if (n == 0 || n > LARGEST_ORDER || count != n * n || imaginary_count != count)
        eem_gateway_reject("the matrix must be square, of order 1 to %d", LARGEST_ORDER);
    const char *fields[] = {"values", "real", "imaginary"};
    plhs[0] = mxCreateStructMatrix(1, 1, sizeof fields / sizeof *fields, fields);
    double *values = eem_gateway_field(plhs[0], 0, "values", n, 1, 1);
    double *real_vectors = eem_gateway_field(plhs[0], 0, "real", n, n, 1);
    double *imaginary_vectors = eem_gateway_field(plhs[0], 0, "imaginary", n, n, 1);

    eem_error error;
    eem_scratch scratch = {.error = &error};
    const eem_zmatrix a = eem_znew(&scratch, (int)n, (int)n);
    for (size_t k = 0; k < count && a.at; k++)
        a.at[k] = eem_xy(real[k], imaginary[k]);
    const eem_zmatrix vectors = eem_zhermitian_eigen(&scratch, a, values);
    for (size_t k = 0; k < count && vectors.at; k++) {
        real_vectors[k] = creal(vectors.at[k]);
        imaginary_vectors[k] = cimag(vectors.at[k]);
    }
    eem_gateway_check(eem_scratch_clear(&scratch), &error);
}
