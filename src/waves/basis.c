#include "waves/basis.h"

#include <stdlib.h>
#include <string.h>

#include "base/dense_eigen.h"
#include "base/memory.h"

/* Of a field's energy: what is left of it below the first share is rounding. Of fields added
 * together, a combination below the second is left for a later step to ask for again. */
static const double only_rounding = 1e-18, repeated = 1e-3;

static double *column(const eem_wave_basis *basis, double *fields, int j)
{
    return fields + (ptrdiff_t)j * basis->cells->rows;
}

/* Writes the products of a zone's part of a family with y, which has an imaginary part after its
 * real one if `complex_valued`, into columns of `to` from `first`, and times `mirror` into its
 * rows. */
static void enter(const eem_wave_basis *basis, const eem_zone *zone, const eem_span *span,
                  int count, bool complex_valued, eem_zmatrix to, int first, double mirror)
{
    const int rows = basis->cells->rows, shapes = basis->cells->shapes, m = span->count;
    const ptrdiff_t offset = (ptrdiff_t)zone->first * shapes;
    if (m == 0)
        return;
    eem_multiply('T', 'N', m, complex_valued ? 2 * count : count, zone->count * shapes, 1,
                 span->fields + offset, rows, basis->work + offset, rows, 0, basis->small, m);
    for (int j = 0; j < count; j++) {
        for (int i = 0; i < m; i++) {
            const eem_complex entry = eem_xy(
                basis->small[j * m + i], complex_valued ? basis->small[(count + j) * m + i] : 0);
            if (mirror >= 0)
                *eem_zentry(to, i, first + j) = entry;
            if (mirror != 0)
                *eem_zentry(to, first + j, i) = mirror * entry;
        }
    }
}

/* Enters the forms of a family's last fields. */
static void project(const eem_wave_basis *basis, eem_family family, int count)
{
    const eem_cells *cells = basis->cells;
    const eem_span *span = basis->span + family;
    const int first = span->count - count;
    for (int z = 0; z < cells->zone_count; z++) {
        const eem_zone *zone = cells->zones + z;
        const eem_projection *to = basis->zones + z;
        for (eem_form form = EEM_STIFFNESS; form <= EEM_TWIST; form++) {
            for (int c = zone->first; c < zone->first + zone->count; c++) {
                double *real = basis->work + (ptrdiff_t)c * cells->shapes;
                eem_cell_apply(cells, c, form, count, column(basis, span->fields, first), real,
                               column(basis, real, count), cells->rows);
            }
            if (form == EEM_TWIST) /* which is antisymmetric */
                enter(basis, zone, basis->span + !family, count, false, to->twist, first,
                      family == EEM_STREAMS ? 0 : -1);
            else
                enter(basis, zone, span, count, zone->moved,
                      form == EEM_MASS ? to->mass[family] : to->stiffness[family], first, 1);
        }
    }
}

static void append(eem_wave_basis *basis, eem_family family, int count, const double *fields)
{
    eem_span *span = basis->span + family;
    memmove(column(basis, span->fields, span->count), fields,
            (size_t)count * (size_t)basis->cells->rows * sizeof *fields);
    span->count += count;
    if (count > 0)
        project(basis, family, count);
}

void eem_wave_basis_fix(eem_wave_basis *basis, eem_family family, int count, const double *fields)
{
    append(basis, family, count, fields);
    basis->span[family].fixed += count;
}

static double dot(const double *a, const double *b, int count)
{
    double sum = 0;
    eem_multiply('N', 'N', 1, 1, count, 1, a, 1, b, count, 0, &sum, 1);
    return sum;
}

/* Adds a region's constant, unless a magnetic wall holds its streams. */
static void add_constant(eem_wave_basis *basis, int region)
{
    const eem_cells *cells = basis->cells;
    const eem_span *span = basis->span + EEM_STREAMS;
    double *one = column(basis, span->fields, span->count);
    double *mean = column(basis, basis->means, span->count);
    memset(one, 0, (size_t)cells->rows * sizeof *one);
    for (int c = 0; c < cells->count; c++) {
        const eem_element2d *element = eem_cell_element(cells, c);
        for (int k = 0; k < 3 && element->region == region; k++) {
            if (element->touches[k] == EEM_MAGNETIC)
                return;
            one[c * cells->shapes + k] = 1;
        }
    }
    eem_cells_apply(cells, EEM_PLAIN_MASS, 1, one, mean);
    const double area = dot(one, mean, cells->rows);
    for (int i = 0; i < cells->rows; i++)
        mean[i] /= area;
    eem_wave_basis_fix(basis, EEM_STREAMS, 1, one);
}

eem_status eem_wave_basis_start(const eem_cells *cells, int most, int widest, eem_wave_basis *basis,
                                eem_error *error)
{
    const int regions = cells->grid->regions;
    most += regions;
    *basis =
        (eem_wave_basis){.cells = cells, .most = most, .widest = widest, .scratch.error = error};
    const size_t rows = (size_t)cells->rows, zones = (size_t)cells->zone_count, m = (size_t)most;
    eem_status status = eem_check_memory(2.0 * (double)(rows * m * sizeof(double)) +
                                             5.0 * (double)(zones * m * m * sizeof(eem_complex)),
                                         error);
    for (int family = 0; family < 2 && status == EEM_OK; family++)
        status = eem_new_matrix(rows, m, &basis->span[family].fields, error);
    if (status == EEM_OK)
        status = eem_new_matrix(rows, 2 * (size_t)widest + (size_t)regions, &basis->work, error);
    if (status != EEM_OK)
        return status;
    basis->means = column(basis, basis->work, 2 * widest);
    basis->small = eem_calloc(2 * (size_t)widest * (m + (size_t)widest + 1), sizeof(double));
    basis->zones = eem_calloc(zones, sizeof *basis->zones);
    if (!basis->small || !basis->zones)
        return EEM_NO_MEMORY(error);
    for (eem_projection *zone = basis->zones; zone < basis->zones + zones; zone++) {
        for (int family = 0; family < 2; family++) {
            zone->stiffness[family] = eem_znew(&basis->scratch, most, most);
            zone->mass[family] = eem_znew(&basis->scratch, most, most);
        }
        zone->twist = eem_znew(&basis->scratch, most, most);
    }
    for (int region = 0; region < regions && basis->scratch.status == EEM_OK; region++)
        add_constant(basis, region);
    return basis->scratch.status;
}

void eem_wave_basis_free(eem_wave_basis *basis)
{
    (void)eem_scratch_clear(&basis->scratch);
    free(basis->span[0].fields);
    free(basis->span[1].fields);
    free(basis->zones);
    free(basis->work);
    free(basis->small);
}

/* fields -= along * (tests' * probes) */
static void subtract(const eem_wave_basis *basis, int m, const double *along, const double *tests,
                     const double *probes, int count, double *fields)
{
    const int rows = basis->cells->rows;
    if (m == 0)
        return;
    eem_multiply('T', 'N', m, count, rows, 1, tests, rows, probes, rows, 0, basis->small, m);
    eem_multiply('N', 'N', rows, count, m, -1, along, rows, basis->small, m, 1, fields, rows);
}

void eem_remove_means(const eem_wave_basis *basis, int count, double *fields)
{
    const eem_span *span = basis->span + EEM_STREAMS;
    subtract(basis, span->fixed, span->fields, basis->means, fields, count, fields);
}

/* Replaces the fields with orthonormal combinations, the weightiest first; `before` holds the
 * energies that they once had, and the work array the plain stiffness times them. */
static eem_status recombine(const eem_wave_basis *basis, double *before, int *count, double *fields,
                            eem_error *error)
{
    const int rows = basis->cells->rows, n = *count;
    double *gram = basis->small, *mix = gram + n * n, *values = mix + n * n, *scale = before;
    eem_multiply('T', 'N', n, n, rows, 1, fields, rows, basis->work, rows, 0, gram, n);
    for (int j = 0; j < n; j++)
        scale[j] = gram[j * n + j] > only_rounding * before[j] ? 1 / sqrt(gram[j * n + j]) : 0;
    for (int k = 0; k < n * n; k++) {
        gram[k] *= scale[k % n] * scale[k / n];
        if (!isfinite(gram[k]))
            return EEM_FAIL(error, EEM_SINGULAR, "rounding swamps the field");
    }
    const eem_status status = eem_symmetric_eigen(n, gram, n, values, error);
    *count = 0;
    for (int j = n - 1; j >= 0 && values[j] > repeated && status == EEM_OK; j--, ++*count)
        for (int i = 0; i < n; i++)
            mix[*count * n + i] = scale[i] * gram[j * n + i] / sqrt(values[j]);
    eem_multiply('N', 'N', rows, *count, n, 1, fields, rows, mix, n, 0, basis->work, rows);
    memcpy(fields, basis->work, (size_t)*count * (size_t)rows * sizeof *fields);
    return status;
}

eem_status eem_wave_basis_extend(eem_wave_basis *basis, eem_family family, int count,
                                 double *fields, eem_error *error)
{
    const eem_span *span = basis->span + family;
    const double *others = column(basis, span->fields, span->fixed);
    double *before = basis->small + basis->widest * (2 * (basis->most + basis->widest) + 1);
    if (count == 0)
        return EEM_OK;
    if (family == EEM_STREAMS)
        eem_remove_means(basis, count, fields);
    eem_cells_apply(basis->cells, EEM_PLAIN_STIFFNESS, count, fields, basis->work);
    for (int j = 0; j < count; j++)
        before[j] =
            dot(column(basis, fields, j), column(basis, basis->work, j), basis->cells->rows);
    /* The second pass takes out what rounding left. */
    for (int pass = 0; pass < 2; pass++) {
        subtract(basis, span->count - span->fixed, others, others, basis->work, count, fields);
        eem_cells_apply(basis->cells, EEM_PLAIN_STIFFNESS, count, fields, basis->work);
    }
    const eem_status status = recombine(basis, before, &count, fields, error);
    if (status == EEM_OK)
        append(basis, family, count < basis->most - span->count ? count : basis->most - span->count,
               fields);
    return status;
}

void eem_wave_basis_expand(const eem_wave_basis *basis, eem_family family, eem_zmatrix coefficients,
                           double *fields)
{
    const int rows = basis->cells->rows, m = coefficients.rows;
    for (int j = 0; j < coefficients.columns; j++) {
        for (int i = 0; i < m; i++) {
            basis->small[2 * j * m + i] = creal(*eem_zentry(coefficients, i, j));
            basis->small[(2 * j + 1) * m + i] = cimag(*eem_zentry(coefficients, i, j));
        }
    }
    eem_multiply('N', 'N', rows, 2 * coefficients.columns, m, 1, basis->span[family].fields, rows,
                 basis->small, m > 0 ? m : 1, 0, fields, rows);
}
