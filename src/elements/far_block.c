#include "elements/far_block.h"

#include "base/vector_math.h"
#include "elements/product.h"

/* A corner's rule integrates the error of interpolation, which oscillates, so for density 0 it
 * stays below that error by this logarithm. The tests of the integrals check it. */
static const double corner_rule_credit = 3;

/* From this many times two elements' lengths apart, circles round them choose the same rules as
 * their true shapes, or nearly. */
static const double plainly_far = 1;

EEM_VECTORISED void eem_nodes_build(const eem_rules *rules, const eem_element *element, int size,
                                    eem_precision precision, bool for_flux, eem_nodes *nodes)
{
    const eem_element shape = *element;
    const double length = eem_abs(shape.chord);
    const double slant = fabs(cimag(shape.bend)) / (1 + creal(shape.bend)); /* tan(sweep / 4) */
    nodes->element = element;
    nodes->size = size;
    nodes->length = length;
    nodes->inverse_length = 1 / length;
    nodes->bulge = slant * length / 2;

    const double lowest = -eem_log(precision.lowest), highest = -eem_log(precision.highest);
    for (int rule = 0; rule < EEM_ALL_RULES; rule++) {
        const int count = eem_rule_size(rule);
        /* A corner's rule only interpolates, so it has half the degree of Gauss's. */
        const int spare_degrees = 2 * count + 1 - size;
        const double log_rho = shape.basis->power == 1
                                   ? fmax(lowest / (2 * count), highest / spare_degrees)
                                   : fmax(lowest - corner_rule_credit, highest) / count;
        /* An arc's own map has a pole at about rho = 2 / slant, and draws other points in. */
        const double rho = 1 / (exp(-log_rho) - slant / 2);
        const bool serves = spare_degrees > 0 && rho > 0;
        nodes->needed[rule] = serves ? (rho + 1 / rho) / 2 : INFINITY;
    }
    for (int k = 0; k < EEM_ALL_NODES; k++) {
        const eem_point z = eem_element_at(&shape, rules->nodes[k]);
        nodes->x[k] = creal(z);
        nodes->y[k] = cimag(z);
    }
    for (int k = 0; for_flux && k < EEM_ALL_NODES; k++) {
        const eem_point velocity = eem_element_velocity(&shape, rules->nodes[k]);
        nodes->dx[k] = creal(velocity);
        nodes->dy[k] = cimag(velocity);
    }
}

static int rule_against(const eem_nodes *nodes, const eem_element *other, double bulge)
{
    const double scale = nodes->inverse_length;
    const eem_point inverse = conj(nodes->element->chord) * (scale * scale);
    const eem_point start = eem_times(eem_element_offset(nodes->element, other), inverse);
    const eem_point chord = eem_times(other->chord, inverse);
    /* The other chord meets its smallest ellipse where it would reflect light from focus to focus.
     */
    const double first = fabs(eem_cross(chord, start)), second = fabs(eem_cross(chord, start - 1));
    const double focus = first / (first + second + 1e-300);
    const double u = eem_dot(focus - start, chord) / eem_dot(chord, chord);
    const double ellipse = eem_ellipse(start + chord * (u > 0 ? (u < 1 ? u : 1) : 0));
    return eem_shortest_rule(nodes, ellipse - (nodes->bulge + 2 * bulge) * scale);
}

void eem_choose_rules(const eem_element seen[2], eem_far_pair *pair)
{
    const eem_nodes *const *nodes = pair->nodes;
    const double lengths[] = {nodes[0]->length, nodes[1]->length};
    const double apart = eem_abs(pair->offset + (nodes[0]->element->chord - seen[1].chord) / 2);
    for (int k = 0; k < 2; k++) {
        /* An ellipse lies within the circle on its long axis, and the other element, arc or not,
         * within the circle on its chord. */
        const double gap = apart - lengths[1 - k] / 2 - nodes[k]->bulge / 2;
        pair->rules[k] = gap >= plainly_far * (lengths[0] + lengths[1])
                             ? eem_shortest_rule(nodes[k], 2 * gap * nodes[k]->inverse_length)
                             : rule_against(nodes[k], seen + 1 - k, nodes[1 - k]->bulge);
    }
}

typedef double kernel_row[EEM_MAX_NODES];

/* The kernels between every two nodes: [test node][source node]. */
typedef struct {
    _Alignas(64) kernel_row logs[EEM_MAX_NODES], fluxes[2][EEM_MAX_NODES];
} kernels;

/* The source's nodes, as the mirror shows them. */
typedef struct {
    _Alignas(64) kernel_row x, y, dx, dy, height;
    int count;
} source_nodes;

/* The flags are constants in each copy of this loop. An image at the height -h of a source at h
 * lies at the squared distance r^2 + 4 h h_test, so one logarithm serves both. */
EEM_INLINE void evaluate(const eem_far_pair *pair, const source_nodes *restrict source, bool imaged,
                         bool logs, bool fluxes, kernels *restrict out)
{
    const eem_nodes *test = pair->nodes[0];
    const int first = eem_rule_start(pair->rules[0]), rows = eem_rule_size(pair->rules[0]);
    for (int tile = 0; tile < source->count; tile += EEM_TILE)
        for (int a = 0; a < rows; a++) {
            const double x = creal(pair->offset) + test->x[first + a];
            const double y = cimag(pair->offset) + test->y[first + a];
            const double height = pair->heights[0] + test->y[first + a];
            const double dx = fluxes ? test->dx[first + a] : 0;
            const double dy = fluxes ? test->dy[first + a] : 0;
#pragma omp simd
            for (int lane = 0; lane < EEM_TILE; lane++) {
                const int b = tile + lane;
                const double u = x - source->x[b], v = y - source->y[b];
                const double w = height + source->height[b];
                const double direct = u * u + v * v, image = imaged ? u * u + w * w : 1;
                const double inverse = 1 / (direct * image), near = image * inverse;
                const double far = imaged ? direct * inverse : 0;
                if (logs)
                    out->logs[a][b] = 0.5 * eem_log(imaged ? direct * far : direct);
                if (!fluxes)
                    continue;
                const double across = imaged ? u * (near - far) : u * near;
                const double up = v * near, mirrored = imaged ? w * far : 0;
                out->fluxes[0][a][b] = across * dy - (imaged ? up - mirrored : up) * dx;
                out->fluxes[1][a][b] =
                    (imaged ? up + mirrored : up) * source->dx[b] - across * source->dy[b];
            }
        }
}

EEM_INLINE void evaluate_wanted(const eem_far_pair *pair, const source_nodes *source, bool imaged,
                                bool logs, bool fluxes, kernels *out)
{
    if (logs && fluxes)
        evaluate(pair, source, imaged, true, true, out);
    else if (logs)
        evaluate(pair, source, imaged, true, false, out);
    else
        evaluate(pair, source, imaged, false, true, out);
}

EEM_VECTORISED static void find_kernels(const eem_far_pair *pair, bool logs, bool fluxes,
                                        kernels *out)
{
    const eem_nodes *nodes = pair->nodes[1];
    const int first = eem_rule_start(pair->rules[1]), count = eem_rule_size(pair->rules[1]);
    const double flip_x = creal(pair->flip), flip_y = cimag(pair->flip);
    source_nodes source;
    source.count = count;
    for (int tile = 0; tile < count; tile += EEM_TILE)
#pragma omp simd
        for (int b = tile; b < tile + EEM_TILE; b++) {
            source.x[b] = flip_x * nodes->x[first + b];
            source.y[b] = flip_y * nodes->y[first + b];
            source.height[b] = pair->heights[1] + source.y[b];
        }
    /* A mirror exchanges left and right, so the image's tangent is turned round to undo that. */
    for (int tile = 0; fluxes && tile < count; tile += EEM_TILE)
#pragma omp simd
        for (int b = tile; b < tile + EEM_TILE; b++) {
            source.dx[b] = flip_y * nodes->dx[first + b];
            source.dy[b] = flip_x * nodes->dy[first + b];
        }
    if (pair->imaged)
        evaluate_wanted(pair, &source, true, logs, fluxes, out);
    else
        evaluate_wanted(pair, &source, false, logs, fluxes, out);
}

/* out[j][i] for `tests` densities i on element `side`, and `others` densities j. */
static void weigh(const eem_far_pair *pair, const double *kernel, int side, bool flux, int tests,
                  int others, eem_lanes *out)
{
    const eem_nodes *own = pair->nodes[side], *other = pair->nodes[1 - side];
    const int own_rule = pair->rules[side], other_rule = pair->rules[1 - side];
    const eem_basis *basis = own->element->basis;
    const eem_lanes *weights = flux ? basis->flux_weights : basis->charge_weights;
    const eem_lanes *charges = other->element->basis->charge_weights + eem_rule_start(other_rule);
    const eem_strided matrix = {kernel, side ? EEM_MAX_NODES : 1, side ? 1 : EEM_MAX_NODES};
    _Alignas(64) eem_lanes tested[EEM_MAX_NODES];
    eem_lanes_product(matrix, weights[eem_rule_start(own_rule)], eem_rule_size(other_rule),
                      eem_rule_size(own_rule), tests, tested);
    eem_lanes_product((eem_strided){charges[0], 1, EEM_LANES}, tested[0], others,
                      eem_rule_size(other_rule), tests, out);
}

void eem_far_coupling(const eem_far_pair *pair, eem_wanted wanted, eem_coupling *coupling)
{
    kernels values;
    find_kernels(pair, wanted.logs, wanted.fluxes[0] > 0 || wanted.fluxes[1] > 0, &values);
    if (wanted.logs)
        weigh(pair, values.logs[0], 0, false, wanted.sizes[0], wanted.sizes[1], coupling->logs);
    for (int side = 0; side < 2; side++)
        if (wanted.fluxes[side] > 0)
            weigh(pair, values.fluxes[side][0], side, true, wanted.fluxes[side],
                  wanted.sizes[1 - side], coupling->fluxes[side]);
}
