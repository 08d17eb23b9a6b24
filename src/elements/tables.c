#include "elements/tables.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

/* Several ordinary lines' worth of blocks and bases, in 2 MB and 5 MB. */
enum { SLOTS = 509, BASES_KEPT = 64, KEY_SIZE = 7 };

/* Equal corners must find one basis in spite of rounding. With powers in these steps the energy
 * moves by 1e-12 of the corner's small share. */
static const double power_step = 0x1p-20;

/* Ratios of cells on one ray are multiples of the first, but for a few roundings. */
static const double simple_step = 0x1p-12, ratio_noise = 1e-15;

typedef struct basis_link {
    eem_basis basis;
    struct basis_link *next;
} basis_link;

struct eem_tables {
    eem_rules rules;
    eem_corner_rules corner;
    basis_link *bases;
    int basis_count;
    double keys[SLOTS][KEY_SIZE]; /* a power of 0 marks an empty slot */
    eem_block blocks[SLOTS];
};

static void free_bases(eem_tables *tables)
{
    while (tables->bases) {
        basis_link *link = tables->bases;
        tables->bases = link->next;
        free(link);
    }
    tables->basis_count = 0;
}

void eem_tables_free(eem_tables *tables)
{
    if (tables)
        free_bases(tables);
    free(tables);
}

eem_status eem_tables_prepare(eem_tables **tables, eem_error *error)
{
    if (*tables) {
        if ((*tables)->basis_count > BASES_KEPT)
            free_bases(*tables);
        return EEM_OK;
    }
    *tables = eem_calloc(1, sizeof **tables);
    if (!*tables)
        return EEM_NO_MEMORY(error);
    eem_rules_build(&(*tables)->rules);
    eem_corner_rules_build(&(*tables)->rules, &(*tables)->corner);
    return EEM_OK;
}

const eem_rules *eem_tables_rules(const eem_tables *tables)
{
    return &tables->rules;
}

const eem_basis *eem_tables_basis(eem_tables *tables, double power)
{
    power = round(power / power_step) * power_step;
    basis_link *link = tables->bases;
    while (link && link->basis.power != power)
        link = link->next;
    if (link)
        return &link->basis;
    link = malloc(sizeof *link);
    if (!link)
        return NULL;
    eem_basis_build(&tables->rules, power, &link->basis);
    link->next = tables->bases;
    tables->bases = link;
    tables->basis_count++;
    return &link->basis;
}

/* Removes the rounding from a ratio such as 1, i or 3/4. */
static double tidy(double x, double noise)
{
    const double simple = round(x / simple_step) * simple_step;
    return (fabs(x - simple) <= noise ? simple : x) + 0.0;
}

static size_t slot_of(const double key[KEY_SIZE])
{
    uint64_t hash = 0, bits = 0;
    for (int k = 0; k < KEY_SIZE; k++) {
        memcpy(&bits, key + k, sizeof bits);
        hash = (hash ^ bits) * 0x9E3779B97F4A7C15U;
        hash ^= hash >> 32U;
    }
    return hash % SLOTS;
}

static eem_element keyed_element(eem_point chord, double sine, const eem_basis *basis)
{
    return (eem_element){
        .chord = chord, .bend = eem_xy(sqrt(1 - sine * sine), sine), .basis = basis};
}

const eem_block *eem_tables_block(eem_tables *tables, const eem_element *test,
                                  const eem_element *source, eem_contact contact)
{
    const eem_point exact = eem_over(source->chord, test->chord);
    const double noise = ratio_noise * eem_abs(exact);
    const eem_point ratio = eem_xy(tidy(creal(exact), noise), tidy(cimag(exact), noise));
    const double key[KEY_SIZE] = {
        test->basis->power,      source->basis->power,      creal(ratio), cimag(ratio),
        cimag(test->bend) + 0.0, cimag(source->bend) + 0.0, contact};
    const size_t slot = slot_of(key);
    eem_block *block = tables->blocks + slot;
    bool known = true;
    for (int k = 0; k < KEY_SIZE; k++)
        known = known && key[k] == tables->keys[slot][k];
    if (known)
        return block;

    memcpy(tables->keys[slot], key, sizeof key);
    const eem_element unit = keyed_element(1, key[4], test->basis);
    eem_element other = keyed_element(ratio, key[5], source->basis);
    other.start = (contact == EEM_END_START || contact == EEM_END_END ? 1 : 0) -
                  (contact == EEM_START_END || contact == EEM_END_END ? ratio : 0);
    if (contact == EEM_START_START)
        eem_corner_block(&tables->rules, &tables->corner, &unit, &other, block);
    else
        eem_near_block(&tables->rules, &unit, &other, block);
    return block;
}
