#include "waves/band.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/threads.h"
#include "waves/correct.h"
#include "waves/follow.h"

/* The error that the basis may leave in a field at each level. It enters eeff squared, and stays
 * below the mesh's error in the other results. From the second level to the third, which are the
 * two that most calls compare, it falls by more than a step gains, so that their bases differ. */
static const double field_error[EEM_MAX_WAVE_LEVEL] = {1e-2, 3e-3, 4e-4, 2e-4, 1.2e-4,
                                                       5e-5, 2e-5, 1e-5, 1e-5};

/* The basis is checked on the whole mesh at frequencies this far apart: closely where the section
 * is a radian or more across, and far less so where it is a tenth of that. It is also checked
 * wherever the logarithm of a permittivity has moved this far. */
static const double close_ratio = 1.6, wide_ratio = 2.5, widest_ratio = 16, low_phase = 0.1;
static const double er_step = 1.5;

/* With perfect metal, what is left enters the results squared, and times less than this. */
static const double squared_effect = 30;

/* Dispersion goes as the square of the phase. Below the first phase, times the root of the field's
 * error, the basis need not be checked for it; below the second it is lost in rounding. */
static const double unseen_phase = 0.2, least_phase = 1e-6;

static const double static_phase = 0.3; /* below it the static modes are the best start */

/* Room in each family, and steps at one frequency: several times what ordinary lines take. */
enum { FIRST_FIELDS = 120, FIELDS_PER_CONDUCTOR = 40, MOST_FIELDS = 560, MOST_STEPS = 24 };

/* It has stalled after so many steps that do not cut the error to this share. */
enum { MOST_IDLE = 10 };
static const double progress = 0.7;

typedef struct {
    const eem_band_request *request;
    eem_band *band;
    int parts, conductors;
    bool lossy_metal;
    eem_grid grid;
    eem_cells cells;
    eem_wave_basis basis;
    eem_corrector corrector;
    eem_follower follower;
    eem_wave_surface surface;
} job;

static eem_medium medium_at(const job *work, int f)
{
    return (eem_medium){work->request->k[f] * work->grid.boundary->outlines.scale,
                        work->request->er + (ptrdiff_t)f * work->parts};
}

/* Radians across half of the section, in its densest filling. */
static double phase_at(const job *work, int f)
{
    const eem_medium medium = medium_at(work, f);
    double largest = 0;
    for (int z = 0; z < work->cells.zone_count; z++)
        largest = fmax(largest, cabs(eem_filling_er(medium.er, work->cells.zones[z].filling)));
    return medium.k * work->grid.core.half * sqrt(largest);
}

/* The static problem is much the cheaper. Between open plates dispersion is of first order, so it
 * never stands in there. */
static eem_medium still_below(const job *work, int f, double phase)
{
    eem_medium medium = medium_at(work, f);
    if (phase_at(work, f) < phase && !(work->grid.open && work->grid.plates.gap > 0))
        medium.k = 0;
    return medium;
}

static bool far_apart(const job *work, int low, int high)
{
    const eem_medium a = medium_at(work, low), b = medium_at(work, high);
    const double phase = phase_at(work, high);
    if (b.k > a.k * (phase > 1 ? close_ratio : phase > low_phase ? wide_ratio : widest_ratio))
        return true;
    for (int z = 0; z < work->cells.zone_count; z++) {
        const int filling = work->cells.zones[z].filling;
        if (cabs(clog(eem_filling_er(a.er, filling) / eem_filling_er(b.er, filling))) > er_step)
            return true;
    }
    return false;
}

static bool starts_afresh(const job *work, int f)
{
    return phase_at(work, f) < static_phase || work->request->k[f - 1] == 0;
}

/* Grows the basis until it holds the modes at one frequency. */
static eem_status enrich(job *work, int f, eem_error *error)
{
    const double tol = field_error[work->request->level - 1];
    const eem_medium medium = still_below(work, f, sqrt(tol) * unseen_phase);
    const eem_span *span = work->basis.span;
    eem_status status = EEM_OK;
    double left = INFINITY, least = INFINITY;
    int idle = 0;
    for (int step = 0, before = 0; step < MOST_STEPS && idle < MOST_IDLE && left > tol &&
                                   span[0].count + span[1].count > before && status == EEM_OK;
         step++) {
        eem_scratch s = {.error = error};
        const eem_pencil pencil = eem_pencil_build(&s, &work->basis, medium);
        before = span[0].count + span[1].count;
        if (s.status == EEM_OK)
            s.status = eem_follow(&work->follower, &pencil, starts_afresh(work, f), error);
        if (s.status == EEM_OK)
            s.status = eem_correct(&work->corrector, &pencil, medium, &work->follower.waves, tol,
                                   &left, error);
        if (s.status == EEM_OK && left <= tol)
            s.status = eem_follower_remember(&work->follower, &pencil, error);
        status = eem_scratch_clear(&s);
        idle = left < progress * least ? 0 : idle + 1;
        least = idle == 0 ? left : least;
        work->band->steps++;
    }
    work->band->doubt[f] = left <= tol         ? 0
                           : work->lossy_metal ? left
                                               : fmin(left, squared_effect * left * left);
    return status;
}

static eem_status grow_basis(job *work, eem_error *error)
{
    const int count = work->request->count;
    bool *checked = eem_calloc((size_t)count, sizeof *checked);
    if (!checked)
        return EEM_NO_MEMORY(error);
    checked[0] = checked[count - 1] = true;
    for (int f = count - 2, above = count - 1; f > 0; f--) {
        checked[f] = far_apart(work, f - 1, above);
        above = checked[f] ? f : above;
    }
    eem_status status = EEM_OK;
    for (int f = 0; f < count && status == EEM_OK; f++)
        if (checked[f])
            status = enrich(work, f, error);
    for (int f = count - 2; f > 0; f--)
        if (!checked[f])
            work->band->doubt[f] = work->band->doubt[f + 1];
    free(checked);
    return status;
}

static eem_zmatrix page(eem_zmatrix pages, int f)
{
    return eem_zcolumns(pages, f * pages.rows, pages.rows);
}

static eem_status report(job *work, int f, eem_error *error)
{
    eem_band *band = work->band;
    const eem_medium medium = still_below(work, f, least_phase);
    eem_scratch s = {.error = error};
    const eem_pencil pencil = eem_pencil_build(&s, &work->basis, medium);
    if (s.status == EEM_OK)
        s.status = eem_follow(&work->follower, &pencil, starts_afresh(work, f), error);
    if (s.status == EEM_OK)
        s.status = eem_follower_remember(&work->follower, &pencil, error);
    if (s.status != EEM_OK)
        return eem_scratch_clear(&s);
    const eem_waves *waves = &work->follower.waves;
    const eem_wave_circuit *all = &band->circuit;
    const eem_wave_circuit circuit = {page(all->eeff, f), page(all->inductance, f),
                                      page(all->by_power, f), page(all->absorbed, f),
                                      page(all->quasi, f)};
    const eem_surface_integrals metal = {
        page(band->metal.along, f), page(band->metal.everywhere, f), page(band->metal.at_bends, f),
        page(band->metal.across, f), page(band->metal.driven, f)};
    const eem_waves unit = eem_find_circuit(&s, &work->basis, &pencil, medium, waves, &circuit);
    if (work->lossy_metal)
        eem_surface_losses(&s, &work->surface, &pencil, medium, &unit,
                           work->request->depth + (ptrdiff_t)EEM_DEPTHS * f * work->parts, &metal);
    band->doubt[f] += work->follower.change;
    band->bound[f] = true;
    for (int j = 0; j < work->conductors && work->grid.open; j++)
        band->bound[f] = band->bound[f] && eem_is_bound(&work->grid.enclosure, medium.er, medium.k,
                                                        creal(waves->eeff.at[j]));
    const eem_status status = eem_scratch_clear(&s);
    return status == EEM_OK ? eem_poll(error) : status;
}

static eem_status allocate(eem_band *band, int n, int count, eem_error *error)
{
    eem_zmatrix *single[] = {&band->circuit.eeff,     &band->circuit.inductance,
                             &band->circuit.by_power, &band->circuit.absorbed,
                             &band->circuit.quasi,    &band->metal.across};
    eem_zmatrix *twice[] = {&band->metal.along, &band->metal.everywhere, &band->metal.at_bends,
                            &band->metal.driven};
    for (size_t k = 0; k < sizeof single / sizeof(eem_zmatrix *); k++)
        *single[k] = eem_znew(&band->scratch, n, n * count);
    for (size_t k = 0; k < sizeof twice / sizeof(eem_zmatrix *); k++)
        *twice[k] = eem_znew(&band->scratch, 2 * n, 2 * n * count);
    band->doubt = eem_calloc((size_t)count, sizeof *band->doubt);
    band->bound = eem_calloc((size_t)count, sizeof *band->bound);
    return band->doubt && band->bound ? band->scratch.status : EEM_NO_MEMORY(error);
}

static eem_status prepare(job *work, const eem_boundary *boundary, eem_error *error)
{
    const eem_band_request *request = work->request;
    const int n = work->conductors, last = request->count - 1;
    for (ptrdiff_t i = 0; i < (ptrdiff_t)EEM_DEPTHS * work->parts * request->count; i++)
        work->lossy_metal = work->lossy_metal || request->depth[i] != 0;
    const eem_grid_request fineness = {request->level, request->k[last],
                                       request->er + (ptrdiff_t)last * work->parts,
                                       request->least_eeff, work->lossy_metal};
    eem_status status = eem_grid_build(boundary, &fineness, &work->grid, error);
    /* A leaking mode's far field is new at each frequency, so it needs all the room. */
    const int fields = work->grid.absorbs ? MOST_FIELDS : FIRST_FIELDS + FIELDS_PER_CONDUCTOR * n;
    if (status == EEM_OK)
        status = eem_cells_build(&work->grid, EEM_CORRECTOR_PRODUCT * n, &work->cells, error);
    if (status == EEM_OK)
        status = eem_wave_basis_start(&work->cells, fields < MOST_FIELDS ? fields : MOST_FIELDS,
                                      EEM_CORRECTOR_EXTENSION * n, &work->basis, error);
    if (status == EEM_OK)
        status = eem_corrector_start(&work->basis, medium_at(work, 0), n, medium_at(work, last).k,
                                     &work->corrector, error);
    return status == EEM_OK ? eem_follower_start(n, work->basis.most, &work->follower, error)
                            : status;
}

static eem_status run(job *work, const eem_boundary *boundary, eem_error *error)
{
    eem_band *band = work->band;
    eem_status status = allocate(band, work->conductors, work->request->count, error);
    if (status == EEM_OK)
        status = prepare(work, boundary, error);
    work->corrector.lossy_metal = work->lossy_metal;
    if (status == EEM_OK)
        status = grow_basis(work, error);
    if (status == EEM_OK && work->lossy_metal)
        status = eem_wave_surface_build(&work->basis, &work->corrector.solver, work->request->field,
                                        &work->surface, error);
    for (int f = 0; f < work->request->count && status == EEM_OK; f++)
        status = report(work, f, error);
    band->absorbs = work->grid.absorbs;
    band->fence = work->grid.fenced ? EEM_FRAME * work->grid.enclosure.boundary.outlines.scale : 0;
    band->room = work->grid.open ? EEM_FRAME / work->grid.enclosure.core : 0;
    band->plate_eeff = work->grid.plates.eeff;
    band->triangles = work->cells.count;
    band->fields = work->basis.span[0].count + work->basis.span[1].count;
    return status;
}

static bool is_sound(const eem_band_request *request, int parts)
{
    bool sound = request->count > 0 && request->k[0] == 0 && request->level >= 1 &&
                 request->level <= EEM_MAX_WAVE_LEVEL && request->least_eeff >= 0;
    for (int f = 1; f < request->count; f++)
        sound = sound && request->k[f] >= request->k[f - 1] && isfinite(request->k[f]);
    for (ptrdiff_t i = 0; i < (ptrdiff_t)request->count * parts; i++)
        sound = sound && creal(request->er[i]) > 0 && isfinite(eem_zsquare(request->er[i]));
    return sound;
}

eem_status eem_band_solve(const eem_boundary *boundary, const eem_band_request *request,
                          eem_band *band, eem_error *error)
{
    *band = (eem_band){.scratch.error = error};
    const int parts = boundary->outlines.section.count;
    const int conductors = boundary->signal_count + boundary->floating_count;
    if (!is_sound(request, parts) ||
        (request->field && request->field->signals != boundary->signal_count))
        return EEM_FAIL(error, EEM_BAD_ARGUMENT,
                        "the frequencies or permittivities are out of range");
    if (conductors > EEM_MAX_WAVE_CONDUCTORS)
        return EEM_FAIL(error, EEM_TOO_LARGE, "there are %d conductors, and the limit is %d",
                        conductors, EEM_MAX_WAVE_CONDUCTORS);
    job *work = eem_calloc(1, sizeof *work);
    if (!work)
        return EEM_NO_MEMORY(error);
    work->request = request;
    work->band = band;
    work->parts = parts;
    work->conductors = conductors;
    const int held = eem_blas_hold(); /* the blocks are too small to share */
    const eem_status status = run(work, boundary, error);
    eem_blas_release(held);
    eem_wave_surface_free(&work->surface);
    eem_follower_free(&work->follower);
    eem_corrector_free(&work->corrector);
    eem_wave_basis_free(&work->basis);
    eem_cells_free(&work->cells);
    eem_grid_free(&work->grid);
    free(work);
    return status;
}

void eem_band_free(eem_band *band)
{
    (void)eem_scratch_clear(&band->scratch);
    free(band->doubt);
    free(band->bound);
}
