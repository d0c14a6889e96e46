/* The moves that a beam could make next, scored and ranked. */
#include "solve/short/few_holes/beam.h"

enum {
    RANKS = 256
};

/* The least distance from a hole to a pebble that is still to be fetched, after a move. */
static inline int gap(const Beam *beam, const ShortInt *row, int from, int to)
{
    const Region *region = beam->aim.region;
    const ShortInt *holes = row + region_size(region);
    const ShortInt *places = holes + region->hole_count - beam->aim.rest;
    int least = UINT16_MAX;

    for (int home = beam->aim.rest; home < region_size(region); home++) {
        int place = places[home] == from ? to : places[home];
        const ShortInt *distances = region_distances(region, place);
        for (int i = 0; i < region->hole_count && place != beam->aim.targets[home]; i++) {
            least = min_int(least, distances[holes[i] == to ? from : holes[i]]);
        }
    }
    return least == UINT16_MAX ? 0 : least;
}

static void offer_moves(Beam *beam, int parent, int hole)
{
    const Aim *aim = &beam->aim;
    const BeamNode *node = &beam->layer[parent];
    const ShortInt *row = beam_board(beam, node);
    int to = row[region_size(aim->region) + hole];

    FOR_EACH_NEIGHBOUR (from, &aim->region->graph, to) {
        int pebble = row[from];
        if (pebble == HOLE || (from == node->to && to == node->from)) {
            continue;
        }
        const ShortInt *distances = region_distances(aim->region, pebble - 1);
        int cost =
            (distances[to] - distances[from]) * (distances[to] + distances[from] + LINEAR_COST);
        int strayed = 0;
        if (pebble > aim->rest) {
            distances = region_distances(aim->region, aim->targets[pebble - 1]);
            strayed = distances[to] - distances[from];
        }
        int to_hole = aim->hole_price ? gap(beam, row, from, to) : 0;

        /* When a pebble arrives, the next may be far off. That leap must not count against it. */
        int lagged = clamp_int(to_hole - node->to_hole, -1, 1);
        uint64_t shift = beam->vertex_keys[to] - beam->vertex_keys[from];

        beam->offers[beam->offer_count++] = (BeamNode){
            .key = node->key + beam->pebble_keys[pebble] * shift,
            .score = node->score + cost + aim->step_price * strayed + aim->hole_price * lagged,
            .to_hole = to_hole,
            .to_target = node->to_target + strayed,
            .step = parent,
            .row = hole,
            .from = (ShortInt)from,
            .to = (ShortInt)to,
        };
    }
}

/* Only the holes nearest a fetched pebble move. The others would fill the beam with idle tidying.
 */
static bool is_on_duty(const Beam *beam, const BeamNode *node, int hole)
{
    const Aim *aim = &beam->aim;
    const ShortInt *holes = beam_board(beam, node) + region_size(aim->region);
    const ShortInt *places = holes + aim->region->hole_count - aim->rest;

    for (int home = aim->rest; home < region_size(aim->region); home++) {
        if (places[home] != aim->targets[home] &&
            region_distances(aim->region, places[home])[holes[hole]] == node->to_hole) {
            return true;
        }
    }
    return node->to_target == 0;
}

static void list_offers(Beam *beam)
{
    const Region *region = beam->aim.region;

    beam->offer_count = 0;
    for (int parent = 0; parent < beam->count; parent++) {
        for (int hole = 0; hole < region->hole_count; hole++) {
            if (beam->offer_count + region_size(region) > beam->offer_capacity) {
                beam->offer_capacity = 2 * (beam->offer_count + region_size(region));
                beam->offers = RESIZE_ARRAY(BeamNode, beam->offers, beam->offer_capacity);
                beam->ranking = RESIZE_ARRAY(int, beam->ranking, beam->offer_capacity);
            }
            if (region->hole_count == 1 || is_on_duty(beam, &beam->layer[parent], hole)) {
                offer_moves(beam, parent, hole);
            }
        }
    }
}

/* A counting sort, on the leading bits of the score. */
static void rank_offers(Beam *beam)
{
    int starts[RANKS + 1] = {0};
    int low = INT32_MAX;
    int high = INT32_MIN;
    int shift = 0;

    for (int i = 0; i < beam->offer_count; i++) {
        low = min_int(low, beam->offers[i].score);
        high = max_int(high, beam->offers[i].score);
    }
    while (beam->offer_count > 0 && (high - low) >> shift >= RANKS) {
        shift++;
    }
    for (int i = 0; i < beam->offer_count; i++) {
        starts[((beam->offers[i].score - low) >> shift) + 1]++;
    }
    for (int rank = 1; rank < RANKS; rank++) {
        starts[rank] += starts[rank - 1];
    }
    for (int i = 0; i < beam->offer_count; i++) {
        beam->ranking[starts[(beam->offers[i].score - low) >> shift]++] = i;
    }
}

void beam_make_offers(Beam *beam)
{
    list_offers(beam);
    rank_offers(beam);
}

int beam_gap(const Beam *beam, const BeamNode *node)
{
    return gap(beam, beam_board(beam, node), NONE, NONE);
}
