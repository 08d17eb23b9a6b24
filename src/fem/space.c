#include "fem/space.h"

#include <stdlib.h>
#include <string.h>

#include "base/dense.h"
#include "base/memory.h"
#include "fem/dissection.h"

enum { N = EEM_SHAPES };

static void fill_elements(const eem_walls *walls, const int *list, const int *place,
                          int *conductors, eem_space *space)
{
    for (int node = 0; node < walls->mesh.node_count; node++)
        conductors[node] = EEM_INTERFACE;
    for (const eem_wall *wall = walls->walls; wall < walls->walls + walls->count; wall++)
        if (walls->boundary->edges[wall->edge].conductor != EEM_INTERFACE)
            conductors[wall->from] = conductors[wall->to] =
                walls->boundary->edges[wall->edge].conductor;
    for (int e = 0; e < space->count; e++) {
        const eem_triangle *triangle = walls->mesh.triangles + list[e];
        eem_element2d *element = space->elements + e;
        int corner[3];
        element->patch = eem_mesher_patch(walls, list[e], corner);
        for (int k = 0; k < 3; k++) {
            const eem_side side = triangle->side[corner[k]];
            element->node[k] = triangle->corner[corner[k]];
            element->touches[k] = conductors[element->node[k]];
            const bool open = eem_side_conductor(walls, side) == EEM_INTERFACE;
            element->neighbour[k] = open ? place[side.beyond] : -1;
            element->edge[k] = open ? -1 : walls->walls[side.wall].edge;
        }
        element->filling = triangle->filling;
        element->region = triangle->region;
        element->stiff = element->heavy = 1;
    }
}

static eem_status keep_curved_matrices(eem_space *space, eem_error *error)
{
    size_t curved = 0;
    for (int e = 0; e < space->count; e++)
        curved += eem_patch_is_curved(&space->elements[e].patch);
    eem_status status = eem_new_matrix(EEM_ENTRIES, 2 * curved, &space->kept, error);
    double *next = space->kept;
    for (int e = 0; e < space->count && status == EEM_OK; e++) {
        eem_element2d *element = space->elements + e;
        if (!eem_patch_is_curved(&element->patch))
            continue;
        eem_patch_stiffness(space->reference, &element->patch, next);
        eem_patch_mass(space->reference, &element->patch, next + EEM_ENTRIES);
        element->matrices = next;
        next += 2 * EEM_ENTRIES;
        status = eem_poll(error);
    }
    return status;
}

eem_status eem_space_build(const eem_walls *walls, const eem_reference *reference, eem_space *space,
                           eem_error *error)
{
    *space = (eem_space){.reference = reference};
    const int total = walls->mesh.triangle_count;
    int *list = eem_calloc(2 * (size_t)total + (size_t)walls->mesh.node_count, sizeof *list);
    if (!list)
        return EEM_NO_MEMORY(error);
    eem_status status = eem_dissect(&walls->mesh, list, list + total, &space->count, error);
    space->elements = eem_calloc((size_t)space->count, sizeof *space->elements);
    if (!space->elements)
        status = EEM_NO_MEMORY(error);
    if (status == EEM_OK)
        fill_elements(walls, list, list + total, list + 2 * total, space);
    free(list);
    return status == EEM_OK ? keep_curved_matrices(space, error) : status;
}

void eem_space_free(eem_space *space)
{
    free(space->elements);
    free(space->kept);
}

static int place_of(const int list[3], int item)
{
    return list[0] == item ? 0 : list[1] == item ? 1 : 2;
}

/* Gives a corner's unknown to the elements round it, each way as far as the metal. */
static void number_corner(eem_space *space, int e, int corner)
{
    const int node = space->elements[e].node[corner], unknown = space->unknowns++;
    space->elements[e].unknown[corner] = unknown;
    for (int way = 1; way <= 2; way++) {
        int last = e, next = space->elements[e].neighbour[(corner + way) % 3];
        while (next >= 0 && next != e) {
            eem_element2d *element = space->elements + next;
            const int k = place_of(element->node, node),
                      entered = place_of(element->neighbour, last);
            element->unknown[k] = unknown;
            last = next;
            next = element->neighbour[3 - k - entered];
        }
    }
}

static void number_side(eem_space *space, int e, int k, int degree)
{
    eem_element2d *element = space->elements + e;
    for (int i = 3; i < 3 * degree; i += 3) {
        element->unknown[i + k] = space->unknowns++;
        if (element->neighbour[k] < 0)
            continue;
        eem_element2d *other = space->elements + element->neighbour[k];
        other->unknown[i + place_of(other->neighbour, e)] = element->unknown[i + k];
    }
}

static bool is_held(eem_mode_kind kind, int conductor)
{
    return kind == EEM_TE ? conductor == EEM_MAGNETIC : conductor >= EEM_GROUNDED;
}

void eem_space_number(eem_space *space, eem_mode_kind kind, int degree)
{
    space->unknowns = 0;
    for (int e = 0; e < space->count; e++)
        for (int i = 0; i < N; i++)
            space->elements[e].unknown[i] = -1;
    for (int e = 0; e < space->count; e++) {
        eem_element2d *element = space->elements + e;
        for (int k = 0; k < 3; k++) {
            if (element->unknown[k] < 0 && !is_held(kind, element->touches[k]))
                number_corner(space, e, k);
            const bool held =
                element->neighbour[k] < 0 && is_held(kind, element->touches[eem_side_start(k)]);
            if (element->unknown[3 + k] < 0 && !held)
                number_side(space, e, k, degree);
        }
        for (int i = EEM_FIRST_BUBBLE; i < EEM_FIRST_BUBBLE + eem_bubble_count(degree); i++)
            element->unknown[i] = space->unknowns++;
    }
}

/* An element's mass matrix is `scale` times the one returned. */
static const double *mass_of(const eem_space *space, const eem_element2d *element, double *scale)
{
    *scale =
        element->heavy * (element->matrices ? 1 : fabs(eem_patch_map(&element->patch, 0).jacobian));
    return element->matrices ? element->matrices + EEM_ENTRIES : space->reference->mass;
}

void eem_space_matrix(const eem_space *space, int element, double shift, double *matrix)
{
    const eem_element2d *own = space->elements + element;
    if (own->matrices)
        memcpy(matrix, own->matrices, EEM_ENTRIES * sizeof *matrix);
    else
        eem_patch_stiffness(space->reference, &own->patch, matrix);
    double scale = 0;
    const double *mass = mass_of(space, own, &scale);
    for (int i = 0; i < EEM_ENTRIES; i++)
        matrix[i] = own->stiff * matrix[i] + shift * scale * mass[i];
}

void eem_space_gather(const eem_space *space, int element, int columns, const double *x,
                      double *local)
{
    const int *unknown = space->elements[element].unknown;
    for (int c = 0; c < columns; c++, x += space->unknowns, local += N)
        for (int i = 0; i < N; i++)
            local[i] = unknown[i] < 0 ? 0 : x[unknown[i]];
}

void eem_space_mass(const eem_space *space, int columns, const double *x, double *y, double *work)
{
    const ptrdiff_t rows = space->unknowns;
    double *product = work + N * columns;
    memset(y, 0, (size_t)(rows * columns) * sizeof *y);
    for (int e = 0; e < space->count; e++) {
        const int *unknown = space->elements[e].unknown;
        double scale = 0;
        const double *mass = mass_of(space, space->elements + e, &scale);
        eem_space_gather(space, e, columns, x, work);
        eem_multiply('N', 'N', N, columns, N, scale, mass, N, work, N, 0, product, N);
        for (int c = 0; c < columns; c++)
            for (int i = 0; i < N; i++)
                if (unknown[i] >= 0)
                    y[c * rows + unknown[i]] += product[c * N + i];
    }
}
