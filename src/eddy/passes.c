#include "eddy/passes.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/threads.h"
#include "eddy/blame.h"

/* The error is estimated at samples no more than this far apart in log(f). */
#define PROBE_SPACING 3.5

/* Refinement aims this far below the goal, and cuts no panel's error by more at once. */
#define AIM 0.25
#define MOST_EXCESS 1e3

/* Refinement ends when this many passes in a row have not bettered the error by the factor. */
enum { MOST_IDLE_PASSES = 3 };
#define PROGRESS 0.8

/* The memory for the frequencies that are integrated together, and for the threads' matrices. */
#define BATCH_BYTES 2.5e8
#define WORK_BYTES 3e8

/* The samples in the order of solving: first the probes, at which the error is estimated. */
typedef struct {
    int samples[EEM_MOST_SAMPLES];
    int probes;
} schedule;

typedef struct {
    eem_impedance *result;
    const schedule *order;
    eem_eddy_system system;
    int prepared[2];         /* the range of the schedule that the system's pages hold */
    double complex *reduced; /* a page for each probe */
    double *blame;           /* a row for each probe, of one value for each panel */
} pass;

static schedule plan(const eem_samples *samples)
{
    schedule order = {.probes = 0};
    int others = samples->count;
    for (int k = 0, last = 0; k < samples->count; k++) {
        const bool probe = k == 0 || k == samples->count - 1 ||
                           log(samples->omegas[k + 1] / samples->omegas[last]) > PROBE_SPACING;
        order.samples[probe ? order.probes++ : --others] = k;
        last = probe ? k : last;
    }
    return order;
}

static size_t terms_of_sample(const eem_impedance *result)
{
    return (size_t)result->layout.signal_count * (size_t)result->panels.count * EEM_MOST_PANEL_SIZE;
}

static eem_status solve_one(pass *run, int turn, eem_eddy_work *work, eem_error *error)
{
    eem_impedance *result = run->result;
    const int sample = run->order->samples[turn], page = turn - run->prepared[0];
    const int entries = result->layout.signal_count * result->layout.signal_count;
    const bool probe = turn < run->order->probes;
    const double omega = result->samples.omegas[sample];
    double complex *const inner[] = {result->inner + sample * entries,
                                     probe ? run->reduced + turn * entries : NULL};
    const eem_status status = eem_eddy_solve_page(&run->system, page, omega, work, inner, error);
    if (status == EEM_OK && result->whole)
        eem_eddy_surface_terms(&run->system, work,
                               result->surface + (size_t)sample * terms_of_sample(result));
    if (status == EEM_OK && probe)
        result->err[sample] =
            eem_eddy_blame(&run->system, page, omega, work, inner, result->resistance,
                           run->blame + turn * run->system.panels->count);
    return status;
}

/* A frequency for each thread while memory allows; else the BLAS has the threads. */
static eem_status solve_prepared(pass *run, int from, int to, eem_error *error)
{
    const int threads = (int)fmin(eem_thread_count(), to - from);
    const bool shared = threads > 1 && threads * eem_eddy_work_bytes(&run->system) < WORK_BYTES;
    const int held = shared ? eem_blas_hold() : 0;
    eem_status status = EEM_OK;
#pragma omp parallel if (shared) num_threads(threads)
    {
        eem_error own_error;
        eem_eddy_work work;
        eem_status own = eem_eddy_work_start(&run->system, &work, &own_error);
#pragma omp for schedule(dynamic)
        for (int turn = from; turn < to; turn++)
            if (own == EEM_OK)
                own = solve_one(run, turn, &work, &own_error);
        eem_eddy_work_free(&work);
#pragma omp critical
        if (own != EEM_OK) {
            status = own;
            *error = own_error;
        }
    }
    eem_blas_release(held);
    return status;
}

static eem_status solve_turns(pass *run, int from, int to, eem_error *error)
{
    const eem_samples *samples = &run->result->samples;
    eem_status status = EEM_OK;
    while (from < to && status == EEM_OK) {
        if (from >= run->prepared[1]) {
            const double room = fmax(BATCH_BYTES / eem_eddy_page_bytes(&run->system), 1);
            const int count = (int)fmin(room, samples->count - from);
            double omegas[EEM_MOST_SAMPLES];
            for (int k = 0; k < count; k++)
                omegas[k] = samples->omegas[run->order->samples[from + k]];
            run->prepared[0] = from;
            run->prepared[1] = from + count;
            status = eem_eddy_prepare(&run->system, omegas, count, error);
        }
        const int end = to < run->prepared[1] ? to : run->prepared[1];
        if (status == EEM_OK)
            status = solve_prepared(run, from, end, error);
        from = end;
    }
    return status;
}

static eem_status start_pass(pass *run, eem_error *error)
{
    eem_impedance *result = run->result;
    const size_t n = (size_t)result->layout.signal_count, probes = (size_t)run->order->probes;
    run->reduced = eem_calloc(probes * n * n, sizeof *run->reduced);
    run->blame = eem_calloc(probes * (size_t)result->panels.count, sizeof *run->blame);
    free(result->surface);
    result->surface =
        eem_calloc(result->whole ? (size_t)result->samples.count * terms_of_sample(result) : 0,
                   sizeof *result->surface);
    if (!run->reduced || !run->blame || !result->surface)
        return EEM_NO_MEMORY(error);
    const eem_status status = eem_eddy_system_start(&result->layout, &result->panels,
                                                    result->accuracy, &run->system, error);
    return status == EEM_OK ? solve_turns(run, 0, run->order->probes, error) : status;
}

static void end_pass(pass *run)
{
    eem_eddy_system_free(&run->system);
    free(run->reduced);
    free(run->blame);
}

/* The level to which the largest blames must be cut, for their sum to be `aim`. */
static double water_level(const double *blame, int count, double aim)
{
    double level = aim / count;
    for (int step = 0; step < 8; step++) {
        double below = 0;
        int above = 0;
        for (int k = 0; k < count; k++) {
            below += blame[k] > level ? 0 : blame[k];
            above += blame[k] > level;
        }
        level = above > 0 ? (aim - below) / above : level;
    }
    return level;
}

static eem_status refine(const pass *run, double goal, eem_panels *finer, eem_error *error)
{
    const eem_panels *panels = &run->result->panels;
    double *excess = eem_calloc((size_t)panels->count, sizeof *excess);
    if (!excess)
        return EEM_NO_MEMORY(error);
    for (int turn = 0; turn < run->order->probes; turn++) {
        const double *blame = run->blame + turn * panels->count;
        if (run->result->err[run->order->samples[turn]] <= goal)
            continue;
        const double level = water_level(blame, panels->count, AIM * goal);
        for (int k = 0; k < panels->count; k++)
            excess[k] = fmax(excess[k], fmin(blame[k] / level, MOST_EXCESS));
    }
    const eem_status status = eem_panels_refine(panels, excess, finer, error);
    free(excess);
    return status;
}

/* Gives each sample the larger error of the probes on its two sides. */
static void spread_errors(eem_impedance *result, const schedule *order)
{
    for (int turn = 1; turn < order->probes; turn++) {
        const int before = order->samples[turn - 1], after = order->samples[turn];
        for (int k = before + 1; k < after; k++)
            result->err[k] = fmax(result->err[before], result->err[after]);
    }
    for (int k = 0; k < result->samples.count; k++)
        result->err[k] += result->panels.unresolved;
}

eem_status eem_refine_impedance(eem_impedance *result, double goal, eem_error *error)
{
    const schedule order = plan(&result->samples);
    const size_t n = (size_t)result->layout.signal_count;
    double best = INFINITY;
    eem_status status = EEM_OK;
    for (int idle = 0, done = 0; !done && status == EEM_OK;) {
        pass run = {.result = result, .order = &order};
        eem_panels finer = {0};
        status = start_pass(&run, error);
        double worst = 0;
        for (int turn = 0; turn < order.probes; turn++)
            worst = fmax(worst, result->err[order.samples[turn]]);
        idle = worst < PROGRESS * best ? 0 : idle + 1;
        best = fmin(best, worst);
        done = status != EEM_OK || worst <= goal || idle >= MOST_IDLE_PASSES ||
               refine(&run, goal, &finer, error) != EEM_OK ||
               finer.unknowns == result->panels.unknowns;
        if (done && status == EEM_OK) {
            memcpy(result->outer, run.system.outer, n * n * sizeof *result->outer);
            status = solve_turns(&run, order.probes, result->samples.count, error);
        }
        end_pass(&run);
        eem_panels_free(done ? &finer : &result->panels);
        if (!done)
            result->panels = finer;
    }
    spread_errors(result, &order);
    return status;
}
