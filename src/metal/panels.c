#include "metal/panels.h"

#include <stdlib.h>

#include "base/constants.h"
#include "base/memory.h"
#include "metal/corners.h"
#include "metal/track.h"

/* Panels grow by this factor away from a corner; four to six need the fewest unknowns. */
#define GROWTH 5.0

/* No panel of the first mesh converges more slowly than this for any corner's sake. */
#define LEAST_RHO 2.0

/* What one more polynomial, and one more cut at a corner, divide a panel's error by. The first is
 * rho^2 for panels that grow fivefold; the second is GROWTH^(4/3), for a right angle. */
#define GAIN_BY_DEGREE 7.0
#define GAIN_BY_CUT 8.5

/* The estimate leaves out each panel's top polynomial, so it needs two. */
enum { LEAST_SIZE = 2 };

/* A panel with this many polynomials above the usual number is halved instead of given more. */
enum { MOST_EXTRA = 2 };

/* Endless faces stop here at the latest, in units of the section's size. */
#define LONGEST_REACH 1e18

typedef struct {
    const eem_corner *corners;
    int corner_count;
    eem_far_field far_field;
} guide;

static eem_status add_panel(eem_panels *panels, const eem_panel *panel, eem_error *error)
{
    if (panels->unknowns + panel->size > EEM_MOST_EDDY_UNKNOWNS)
        return EEM_FAIL(error, EEM_TOO_LARGE, "the eddy currents need more than %d unknowns",
                        EEM_MOST_EDDY_UNKNOWNS);
    eem_panel *grown = eem_grow(panels->panels, panels->count, &panels->capacity, sizeof *grown);
    if (!grown)
        return EEM_NO_MEMORY(error);
    panels->panels = grown;
    grown[panels->count++] = *panel;
    panels->unknowns += panel->size;
    return EEM_OK;
}

static void cut_panel(const eem_panel *panel, double fraction, eem_panel halves[2])
{
    const eem_point cut = eem_curve_at(&panel->curve, fraction);
    halves[0] = halves[1] = *panel;
    halves[0].curve.to = halves[1].curve.from = cut;
    halves[0].curve.sweep *= fraction;
    halves[1].curve.sweep *= 1 - fraction;
    halves[0].corner[1] = halves[1].corner[0] = false;
}

static double fraction_towards(bool start, bool end)
{
    return start == end ? 0.5 : (start ? 1 / GROWTH : 1 - 1 / GROWTH);
}

/* Where to cut a panel that is too long, or 0. Cuts are at fixed fractions, so that the panels on
 * the two faces of a thin layer match. */
static double wanted_cut(const guide *by, const eem_panel *panel)
{
    const eem_track track = eem_track_of(&panel->curve, false, 0);
    bool start = fabs(panel->curve.sweep) > 0.51 * EEM_PI, end = start;
    for (const eem_corner *c = by->corners; c < by->corners + by->corner_count; c++) {
        if (track.length <= 1.01 * c->finest)
            continue;
        const eem_spot spot = eem_track_spot(&track, c->at);
        if (eem_spot_rho(spot, 0, track.length) < LEAST_RHO) {
            start |= spot.along < track.length * (1 - 1 / GROWTH);
            end |= spot.along > track.length / GROWTH;
        }
    }
    return start || end ? fraction_towards(start, end) : 0;
}

static eem_status add_graded(const guide *by, eem_panel panel, eem_panels *panels, eem_error *error)
{
    const double fraction = wanted_cut(by, &panel);
    if (fraction == 0) {
        const double distance = fmin(eem_abs(panel.curve.from), eem_abs(panel.curve.to));
        const double fading = by->far_field.decay * log(fmax(distance / by->far_field.spread, 1));
        panel.size = (int)fmax(panel.size - floor(fading / log(GAIN_BY_DEGREE)), LEAST_SIZE);
        return add_panel(panels, &panel, error);
    }
    eem_panel halves[2];
    cut_panel(&panel, fraction, halves);
    const eem_status status = add_graded(by, halves[0], panels, error);
    return status == EEM_OK ? add_graded(by, halves[1], panels, error) : status;
}

static eem_point sent_far(eem_point z, double reach)
{
    if (fabs(creal(z)) == EEM_FRAME)
        return eem_xy(copysign(reach, creal(z)), cimag(z));
    return fabs(cimag(z)) == EEM_FRAME ? eem_xy(creal(z), copysign(reach, cimag(z))) : z;
}

static eem_status add_faces(const eem_layout *layout, const guide *by, double goal,
                            eem_panels *panels, eem_error *error)
{
    /* The share left beyond the reach is to be a small part of the goal. */
    const eem_far_field far_field = by->far_field;
    const double wanted = far_field.spread * pow(goal / 20, -1 / far_field.decay);
    const double reach = pow(GROWTH, ceil(log(fmin(wanted, LONGEST_REACH)) / log(GROWTH)));
    double left_out = 0;
    eem_status status = EEM_OK;
    for (int k = 0; k < layout->face_count && status == EEM_OK; k++) {
        const eem_face *face = layout->faces + k;
        eem_panel panel = {face->curve,
                           face,
                           panels->usual_size,
                           {by->corners[face->from].sharp, by->corners[face->to].sharp}};
        if (eem_on_frame(face->curve.from) || eem_on_frame(face->curve.to))
            left_out = pow(fmin(far_field.spread / reach, 1), far_field.decay);
        panel.curve.from = sent_far(panel.curve.from, reach);
        panel.curve.to = sent_far(panel.curve.to, reach);
        status = add_graded(by, panel, panels, error);
    }
    panels->unresolved += left_out;
    return status;
}

eem_status eem_panels_start(const eem_layout *layout, double low, double high, double goal,
                            eem_panels *panels, eem_error *error)
{
    const double size = round(0.7 - log10(goal)); /* 4 for 5e-4: board traces then need no more */
    *panels = (eem_panels){.usual_size = (int)fmin(fmax(size, 3), EEM_MOST_PANEL_SIZE - 1)};
    eem_corner *corners = eem_calloc((size_t)layout->point_count, sizeof *corners);
    if (!corners)
        return EEM_NO_MEMORY(error);
    panels->unresolved = eem_find_corners(layout, high, goal, corners);
    const guide by = {corners, layout->point_count, eem_find_far_field(layout, low)};
    const eem_status status = add_faces(layout, &by, goal, panels, error);
    free(corners);
    return status;
}

static eem_status add_refined(eem_panel panel, double excess, eem_panels *panels, eem_error *error)
{
    const bool cornered = panel.corner[0] || panel.corner[1];
    const bool may_cut = eem_curve_length(&panel.curve) > GROWTH * EEM_SHORTEST_PANEL;
    const int room = (int)fmin(panels->usual_size + MOST_EXTRA, EEM_MOST_PANEL_SIZE) - panel.size;
    const int degrees = excess > 1 ? (int)ceil(log(excess) / log(GAIN_BY_DEGREE)) : 0;
    if (degrees == 0 || !may_cut || (degrees <= room && !cornered)) {
        panel.size += degrees < room ? degrees : room;
        return add_panel(panels, &panel, error);
    }
    eem_panel halves[2];
    cut_panel(&panel, fraction_towards(panel.corner[0], panel.corner[1]), halves);
    eem_status status = EEM_OK;
    for (int k = 0; k < 2 && status == EEM_OK; k++)
        status = add_refined(halves[k], panel.corner[k] ? excess / GAIN_BY_CUT : 0, panels, error);
    return status;
}

/* Panels that face each other across a thin layer hold nearly one potential, and so must be refined
 * alike. If `other` is such a twin, this gives `panel` its corners too. */
static bool follow_twin(eem_panel *panel, const eem_panel *other)
{
    const double reach = eem_abs(panel->curve.to - panel->curve.from) / GROWTH;
    const eem_point ends[] = {other->curve.from, other->curve.to};
    for (int turned = 0; turned < 2; turned++)
        if (eem_abs(panel->curve.from - ends[turned]) < reach &&
            eem_abs(panel->curve.to - ends[!turned]) < reach) {
            panel->corner[0] |= other->corner[turned];
            panel->corner[1] |= other->corner[!turned];
            return true;
        }
    return false;
}

eem_status eem_panels_refine(const eem_panels *coarse, const double *excess, eem_panels *fine,
                             eem_error *error)
{
    *fine = (eem_panels){.usual_size = coarse->usual_size, .unresolved = coarse->unresolved};
    eem_status status = EEM_OK;
    for (int k = 0; k < coarse->count && status == EEM_OK; k++) {
        eem_panel panel = coarse->panels[k];
        double most = excess[k];
        for (int other = 0; other < coarse->count; other++)
            if (follow_twin(&panel, coarse->panels + other))
                most = fmax(most, excess[other]);
        status = add_refined(panel, most, fine, error);
    }
    return status;
}

void eem_panels_free(eem_panels *panels)
{
    free(panels->panels);
    *panels = (eem_panels){0};
}
