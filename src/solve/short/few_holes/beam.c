#include "solve/short/few_holes/beam.h"

#include "base/random.h"

enum {
    LAYERS_REMEMBERED = 16,
    LEAST_WIDTH = 8,
    PROBES = 4
};

/* The slot that holds the key, or else the one to put it in. */
static size_t find_slot(const Beam *beam, uint64_t key)
{
    size_t first = (size_t)(key >> (64 - beam->seen_bits));

    for (size_t slot = first; slot < first + PROBES; slot++) {
        if (beam->seen[slot] == key || beam->seen[slot] == 0) {
            return slot;
        }
    }
    return first + (size_t)(key % PROBES);
}

int beam_recall(const Beam *beam, uint64_t key)
{
    size_t slot = find_slot(beam, key);
    return beam->seen[slot] == key ? beam->seen_steps[slot] : NONE;
}

/* Returns the new step, or NONE if the board is known. */
static inline int record(Beam *beam, const BeamNode *node, int previous)
{
    size_t slot = find_slot(beam, node->key);

    if (beam->seen[slot] == node->key) {
        return NONE;
    }
    if (beam->step_count == beam->step_capacity) {
        RESERVE(beam->history, beam->step_count, beam->step_capacity);
    }
    beam->history[beam->step_count] = (BeamStep){previous, node->from, node->to};
    beam->seen[slot] = node->key;
    beam->seen_steps[slot] = beam->step_count;
    return beam->step_count++;
}

/* Gives a kept node its board. A parent's last heir takes over its row, which saves a copy. */
static void inherit(Beam *beam, BeamNode *node, int step)
{
    const Region *region = beam->aim.region;
    const BeamNode *parent = &beam->layer[node->step];
    int hole = node->row;

    node->row = parent->row;
    if (--beam->heirs[node->step] > 0) {
        IntList *spare = &beam->free_rows;
        node->row = spare->count > 0 ? spare->items[--spare->count] : beam->row_count++;
        memcpy(beam_board(beam, node), beam_board(beam, parent),
               (size_t)beam->row_length * sizeof(ShortInt));
    }
    node->step = step;

    ShortInt *row = beam_board(beam, node);
    ShortInt *holes = row + region_size(region);
    int pebble = row[node->from];
    row[node->to] = (ShortInt)pebble;
    row[node->from] = HOLE;
    holes[hole] = node->from;
    if (pebble > beam->aim.rest) {
        holes[region->hole_count + pebble - 1 - beam->aim.rest] = node->to;
    }
}

static void next_layer(Beam *beam)
{
    int first_step = beam->step_count;
    int count = 0;

    /* Coarse keys hide the parity of the other pebbles, which each move changes. */
    for (int i = 0; i < beam->count && beam->aim.is_coarse; i++) {
        beam->layer[i].key += UINT64_C(1) << 63;
    }
    beam_make_offers(beam);
    for (int i = 0; i < beam->offer_count && count < beam->aim.width; i++) {
        const BeamNode *offer = &beam->offers[beam->ranking[i]];
        if (record(beam, offer, beam->layer[offer->step].step) != NONE) {
            beam->heirs[offer->step]++;
            beam->kept[count++] = *offer;
        }
    }

    for (int i = 0; i < beam->count; i++) {
        if (beam->heirs[i] == 0) {
            list_add(&beam->free_rows, beam->layer[i].row);
        }
    }
    for (int i = 0; i < count; i++) {
        inherit(beam, &beam->kept[i], first_step + i);
    }

    BeamNode *old = beam->layer;
    beam->layer = beam->kept;
    beam->kept = old;
    beam->count = count;
    beam->depth++;
}

bool beam_advance(Beam *beam, int patience)
{
    if (beam->depth - beam->best_depth >= patience || effort_is_spent(beam->aim.region->effort)) {
        return false;
    }
    next_layer(beam);
    if (beam->count > 0 && beam->layer[0].score < beam->best.score) {
        beam->best = beam->layer[0];
        beam->best_depth = beam->depth;
    }
    return beam->count > 0;
}

int beam_width(const Region *region, int work)
{
    int size = region_size(region);
    long long movers = min_int(region->hole_count, size - region->hole_count);
    long long branching = 2 * movers * region->graph.edge_count / size - 1;

    return max_int(LEAST_WIDTH, (int)(work / (branching < 2 ? 2 : branching)));
}

static void draw_keys(Beam *beam)
{
    Random random = {1};

    for (int vertex = 0; vertex < region_size(beam->aim.region); vertex++) {
        bool is_masked = beam->aim.is_coarse && vertex < beam->aim.rest;
        beam->vertex_keys[vertex] = random_next(&random);
        beam->pebble_keys[vertex + 1] = is_masked ? 1 : random_next(&random) | 1;
    }
}

static void plant_root(Beam *beam, const int *board)
{
    const Aim *aim = &beam->aim;
    BeamNode *root = &beam->layer[0];
    ShortInt *hole = beam->cells + region_size(aim->region);
    ShortInt *places = hole + aim->region->hole_count;

    *root = (BeamNode){.key = 1};
    for (int vertex = 0; vertex < region_size(aim->region); vertex++) {
        int pebble = board[vertex];
        beam->cells[vertex] = (ShortInt)pebble;
        root->key += beam->pebble_keys[pebble] * beam->vertex_keys[vertex];
        if (pebble == HOLE) {
            *hole++ = (ShortInt)vertex;
        } else if (pebble > aim->rest) {
            places[pebble - 1 - aim->rest] = (ShortInt)vertex;
            root->to_target += region_distances(aim->region, aim->targets[pebble - 1])[vertex];
        }
    }
    root->to_hole = beam_gap(beam, root);
    record(beam, root, NONE);
}

Beam beam_start(Aim aim, const int *board)
{
    int size = region_size(aim.region);
    Beam beam = {
        .aim = aim,
        .layer = RESIZE_ARRAY(BeamNode, NULL, aim.width),
        .count = 1,
        .row_length = size + aim.region->hole_count + size - aim.rest,
        .row_count = 1,
        .kept = RESIZE_ARRAY(BeamNode, NULL, aim.width),
        .heirs = NEW_ARRAY(int, aim.width),
        .vertex_keys = NEW_ARRAY(uint64_t, size),
        .pebble_keys = NEW_ARRAY(uint64_t, size + 1),
    };

    while (1 << beam.seen_bits < LAYERS_REMEMBERED * aim.width) {
        beam.seen_bits++;
    }
    beam.seen = NEW_ARRAY(uint64_t, (1 << beam.seen_bits) + PROBES);
    beam.seen_steps = RESIZE_ARRAY(int, NULL, (1 << beam.seen_bits) + PROBES);
    beam.cells = RESIZE_ARRAY(ShortInt, NULL, aim.width * beam.row_length);
    draw_keys(&beam);
    plant_root(&beam, board);
    return beam;
}

Plan beam_path(const Beam *beam, int step)
{
    Plan plan = {0};

    for (; step > 0; step = beam->history[step].previous) {
        plan_add(&plan, beam->history[step].to, beam->history[step].from);
    }
    plan_reverse(&plan);
    return plan;
}

void beam_free(Beam *beam)
{
    void *arrays[] = {beam->layer,       beam->cells, beam->offers,    beam->ranking,
                      beam->kept,        beam->heirs, beam->history,   beam->vertex_keys,
                      beam->pebble_keys, beam->seen,  beam->seen_steps};

    for (int i = 0; i < COUNT_OF(arrays); i++) {
        free(arrays[i]);
    }
    list_free(&beam->free_rows);
}
