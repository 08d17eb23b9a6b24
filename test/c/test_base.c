/* The logarithm, the factorisations, the memory guard and the search for symbols. */
#include <float.h>
#include <stdlib.h>
#include <string.h>

#include "base/dense.h"
#include "base/memory.h"
#include "base/symbols.h"
#include "base/vector_math.h"
#include "check.h"

static void log_meets_the_c_library(void)
{
    uint64_t seed = 1;
    for (int k = 0; k < 100000; k++) {
        const double span = k % 2 ? 700 : 1, x = exp(check_random(&seed, -span, span));
        if (!CHECK_CLOSE(eem_log(x), log(x), 3 * DBL_EPSILON))
            return;
    }
}

static void factorisations_solve_and_refuse(void)
{
    eem_error error;
    eem_lapack_int pivots[2];
    double definite[] = {4, 2, 2, 5}, b[] = {8, 12};
    CHECK(eem_cholesky(2, definite, 2, &error) == EEM_OK);
    eem_lower_solve('N', 2, 1, definite, 2, b, 2);
    eem_lower_solve('T', 2, 1, definite, 2, b, 2);
    CHECK_NEAR(b[0], 1, 1e-15);
    CHECK_NEAR(b[1], 2, 1e-15);

    double indefinite[] = {1, 2, 2, 1}, singular[] = {1, 2, 2, 4};
    CHECK(eem_cholesky(2, indefinite, 2, &error) == EEM_SINGULAR);
    CHECK(eem_lu(2, singular, 2, pivots, &error) == EEM_SINGULAR);
}

static void a_matrix_past_memory_is_refused(void)
{
    eem_error error;
    double *matrix = NULL;
    CHECK(eem_new_matrix(100000000, 100000000, &matrix, &error) == EEM_TOO_LARGE);
    CHECK(strstr(error.message, "GB of memory") != NULL);
    free(matrix);
    CHECK(eem_check_memory(1e14, &error) == EEM_TOO_LARGE); /* the system is asked */
    CHECK(eem_check_memory(3e8, &error) == EEM_OK);
}

#define QUOTED(word) #word
#define NAME_OF(symbol) QUOTED(symbol)

static void a_loaded_library_is_searched(void)
{
    const void *found = eem_find_symbol(NAME_OF(EEM_FORTRAN(ddot)));
    double (*dot)(const eem_lapack_int *, const double *, const eem_lapack_int *, const double *,
                  const eem_lapack_int *) = NULL;
    memcpy(&dot, &found, sizeof dot);
    const eem_lapack_int count = 2, step = 1;
    const double x[] = {3, 4};
    CHECK(dot && dot(&count, x, &step, x, &step) == 25);
    CHECK(eem_find_symbol("eem_no_such_symbol") == NULL);
}

int main(void)
{
    RUN(log_meets_the_c_library);
    RUN(factorisations_solve_and_refuse);
    RUN(a_matrix_past_memory_is_refused);
    RUN(a_loaded_library_is_searched);
    return check_summary();
}
