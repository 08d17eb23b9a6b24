#include "elements/product.h"

#include "base/vector_math.h"

/* With `tiles` a constant, the sums stay in registers. */
EEM_INLINE void multiply(eem_strided a, const eem_lanes *restrict b, int rows, int depth, int tiles,
                         eem_lanes *restrict out)
{
    for (int row = 0; row < rows; row += EEM_TILE) {
        double sums[EEM_TILE][EEM_DEGREES / EEM_TILE][EEM_TILE] = {{{0}}};
        const double *column = a.first + row * a.row_step;
        for (int k = 0; k < depth; k++, column += a.column_step)
#pragma GCC unroll 4
            for (int i = 0; i < EEM_TILE; i++)
#pragma GCC unroll 3
                for (int tile = 0; tile < tiles; tile++)
#pragma omp simd
                    for (int j = 0; j < EEM_TILE; j++)
                        sums[i][tile][j] += column[i * a.row_step] * b[k][EEM_TILE * tile + j];
#pragma GCC unroll 4
        for (int i = 0; i < EEM_TILE; i++)
#pragma GCC unroll 3
            for (int tile = 0; tile < tiles; tile++)
#pragma omp simd
                for (int j = 0; j < EEM_TILE; j++)
                    out[row + i][EEM_TILE * tile + j] = sums[i][tile][j];
    }
}

EEM_VECTORISED void eem_lanes_product(eem_strided a, const eem_lanes *b, int rows, int depth,
                                      int lanes, eem_lanes *out)
{
    if (lanes <= EEM_TILE)
        multiply(a, b, rows, depth, 1, out);
    else if (lanes <= 2 * EEM_TILE)
        multiply(a, b, rows, depth, 2, out);
    else
        multiply(a, b, rows, depth, 3, out);
}
