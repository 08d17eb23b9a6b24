#include "elements/product.h"

#include "base/vector_math.h"

/* A whole tile where the compiler has such a type: GCC would keep an array of sums in memory. */
#ifdef __GNUC__
typedef double packet
    __attribute__((vector_size(EEM_TILE * sizeof(double)), aligned(8), may_alias));
#else
typedef double packet;
#endif

/* With `tiles` a constant, the sums stay in registers. */
EEM_INLINE void multiply_rows(eem_strided a, const double *restrict b, int depth, int tiles,
                              double *restrict out)
{
    packet sums[EEM_TILE][EEM_DEGREES / EEM_TILE];
#pragma GCC unroll 12
    for (int k = 0; k < EEM_TILE * tiles; k++)
        sums[k / tiles][k % tiles] = (packet){0};
    for (int step = 0; step < depth; step++, a.first += a.column_step, b += EEM_LANES) {
#pragma GCC unroll 12
        for (int k = 0; k < EEM_TILE * tiles; k++)
            sums[k / tiles][k % tiles] +=
                a.first[k / tiles * a.row_step] * *(const packet *)(b + k % tiles * EEM_TILE);
    }
#pragma GCC unroll 12
    for (int k = 0; k < EEM_TILE * tiles; k++)
        *(packet *)(out + k / tiles * EEM_LANES + k % tiles * EEM_TILE) =
            sums[k / tiles][k % tiles];
}

EEM_INLINE void multiply(eem_strided a, const double *b, int rows, int depth, int tiles,
                         eem_lanes *out)
{
    for (int row = 0; row < rows; row += EEM_TILE, a.first += EEM_TILE * a.row_step)
        for (size_t lane = 0; lane < EEM_TILE; lane += sizeof(packet) / sizeof(double))
            multiply_rows(a, b + lane, depth, tiles, out[row] + lane);
}

EEM_VECTORISED void eem_lanes_product(eem_strided a, const double *b, int rows, int depth,
                                      int lanes, eem_lanes *out)
{
    if (lanes <= EEM_TILE)
        multiply(a, b, rows, depth, 1, out);
    else if (lanes <= 2 * EEM_TILE)
        multiply(a, b, rows, depth, 2, out);
    else
        multiply(a, b, rows, depth, 3, out);
}
