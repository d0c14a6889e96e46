#include "solve/ruled/routing.h"

enum {
    MOST = ROOMS_MOST_VERTICES,
    MOST_CROSSINGS = MOST /* no pebble's path need cross a gate twice */
};

typedef struct {
    int from; /* regions; the same one for a round trip */
    int to;
    int failures; /* the journey that has been stuck most often is routed first */
    bool is_done;
} Journey;

/* A *region* is a part of the graph that is joined by safe edges and links, named by a vertex.
 * Parallel gates are added up, as if one. */
typedef struct {
    int region_of[MOST];
    uint8_t own[MOST][MOST];    /* crossings left from one region to another */
    uint8_t either[MOST][MOST]; /* and those that serve both ways */
    VertexSet into[MOST];       /* the regions with a crossing left into this one */
    VertexSet out_of[MOST];

    Journey journeys[MOST]; /* of the pebbles that have no twin */
    int journey_count;
    Journey *round_trips[MOST]; /* by region that is full of pebbles at home: one must make way */
    int surplus[MOST];          /* of all the other pebbles together */
    VertexSet regions;

    int lifts;
    VertexSet lift_regions;
    int crossings;
    int work_left;
} Network;

static void update_arc(Network *network, int from, int to)
{
    VertexSet is_open = network->own[from][to] + network->either[from][to] > 0;
    network->into[to] = (network->into[to] & ~vertex_bit(from)) | is_open << from;
    network->out_of[from] = (network->out_of[from] & ~vertex_bit(to)) | is_open << to;
}

/* Adds to the crossings of one kind, or takes from them. */
static void adjust(Network *network, int from, int to, bool is_own, int change)
{
    if (is_own) {
        network->own[from][to] = (uint8_t)(network->own[from][to] + change);
    } else {
        network->either[to][from] = (uint8_t)(network->either[from][to] + change);
        network->either[from][to] = network->either[to][from];
        update_arc(network, to, from);
    }
    update_arc(network, from, to);
}

static void add_crossings(Network *network, Edge ends, bool is_own, int count)
{
    int from = network->region_of[ends.from];
    int to = network->region_of[ends.to];
    int present = is_own ? network->own[from][to] : network->either[from][to];
    if (from != to && count > 0) {
        adjust(network, from, to, is_own, min_int(count, MOST_CROSSINGS - present));
    }
}

/* The regions that arcs lead to from the given ones, in layers by distance. Returns them all. */
static VertexSet spread(const VertexSet *arcs, VertexSet seeds, VertexSet avoided,
                        VertexSet *layers)
{
    VertexSet seen = seeds;
    for (VertexSet layer = seeds; layer != 0; seen |= layer) {
        VertexSet next = 0;
        FOR_EACH_VERTEX_IN(region, layer)
        {
            next |= arcs[region];
        }
        *layers++ = layer;
        layer = next & ~seen & ~avoided;
    }
    *layers = 0;
    return seen;
}

/* The twins, taken as all alike, need only a flow of one commodity: augmenting paths find it.
 * Opposite crossings cancel in such a flow, so one that serves both ways may be counted for each.
 */
static bool route_twins(Network *network)
{
    int surplus[MOST];
    VertexSet sources = 0;
    VertexSet sinks = 0;
    FOR_EACH_VERTEX_IN(region, network->regions)
    {
        surplus[region] = network->surplus[region];
        sources |= (VertexSet)(surplus[region] > 0) << region;
        sinks |= (VertexSet)(surplus[region] < 0) << region;
    }
    if (sources == 0) {
        return true;
    }

    int8_t flow[MOST][MOST] = {0};
    VertexSet arcs[MOST];
    VertexSet layers[MOST + 1];
    int crossings = 0;
    int stranded = 0;
    memcpy(arcs, network->out_of, sizeof arcs);
    for (VertexSet reached; (reached = spread(arcs, sources, 0, layers) & sinks) != 0;) {
        int depth = 0;
        while (!(layers[depth] & reached)) {
            depth++;
        }
        int to = lowest_vertex(layers[depth] & reached);
        sinks &= ~((VertexSet)(++surplus[to] == 0) << to);
        for (crossings += depth; depth > 0; depth--) {
            VertexSet tails = layers[depth - 1];
            while (!(arcs[lowest_vertex(tails)] >> to & 1)) {
                tails &= tails - 1;
            }
            int from = lowest_vertex(tails);
            flow[to][from]--;
            bool is_full = ++flow[from][to] == network->own[from][to] + network->either[from][to];
            arcs[from] &= ~((VertexSet)is_full << to);
            arcs[to] |= vertex_bit(from);
            to = from;
        }
        sources &= ~((VertexSet)(--surplus[to] == 0) << to);
        network->work_left--;
    }
    FOR_EACH_VERTEX_IN(region, sources)
    {
        stranded += surplus[region];
    }
    network->crossings += stranded <= network->lifts ? crossings : 0;
    return stranded <= network->lifts;
}

static bool route_rest(Network *network);

/* Tries each simple path on from `at`, the shortest first. True too if the work runs out. */
/* NOLINTNEXTLINE(misc-no-recursion): one level for each crossing, as far as the work allows */
static bool extend(Network *network, int at, int home, VertexSet visited)
{
    if (at == home && visited != 0) {
        return route_rest(network);
    }
    if (--network->work_left < 0) {
        return true;
    }
    VertexSet layers[MOST + 1];
    visited |= vertex_bit(at);
    spread(network->into, vertex_bit(home), visited, layers);

    for (int depth = 0; layers[depth] != 0; depth++) {
        FOR_EACH_VERTEX_IN(next, layers[depth] & network->out_of[at])
        {
            bool is_own = network->own[at][next] > 0;
            Journey *trip = network->round_trips[next];
            if (trip) {
                trip->is_done = false;
                network->round_trips[next] = NULL;
            }
            adjust(network, at, (int)next, is_own, -1);
            bool is_routed = extend(network, (int)next, home, visited);
            adjust(network, at, (int)next, is_own, 1);
            if (trip) {
                trip->is_done = true;
                network->round_trips[next] = trip;
            }
            if (is_routed) {
                network->crossings++;
                return true;
            }
        }
    }
    return false;
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static bool route_rest(Network *network)
{
    Journey *next = NULL;
    for (Journey *journey = network->journeys; journey < network->journeys + network->journey_count;
         journey++) {
        if (!journey->is_done && (!next || journey->failures > next->failures)) {
            next = journey;
        }
    }
    if (!next) {
        return route_twins(network);
    }

    next->is_done = true;
    int work_before = network->work_left;
    bool is_routed = extend(network, next->from, next->to, 0);
    next->failures += !is_routed && network->work_left == work_before - 1;
    if (!is_routed && network->lifts > 0) {
        network->lifts--;
        FOR_EACH_VERTEX_IN(region, network->lift_regions)
        {
            is_routed = is_routed ||
                        ((int)region == next->from ? route_rest(network)
                                                   : extend(network, next->from, (int)region, 0));
        }
        network->lifts++;
    }
    next->is_done = false;
    return is_routed;
}

/* A journey that is stuck moves up the order, so short tries that start afresh soon find the few
 * journeys that are in each other's way. */
static bool route_all(Network *network)
{
    for (int allowance = 2 * MOST;; allowance *= 2) {
        int saved = max_int(0, network->work_left - allowance);
        network->work_left -= saved;
        network->crossings = 0;
        bool is_routed = route_rest(network);
        bool is_sure = !is_routed || network->work_left >= 0;
        network->work_left += saved;
        if (is_sure || network->work_left <= 0) {
            return is_routed;
        }
    }
}

static int late_uses(const StateSpace *space, const StateWord *state, StepKind kind)
{
    return space->is_early[kind] ? 0 : slot_get(&space->tools[kind], state);
}

static void find_regions(const StateSpace *space, const StateWord *state, Network *network)
{
    int *region_of = network->region_of;
    for (int vertex = 0; vertex < space->vertex_count; vertex++) {
        region_of[vertex] = vertex;
    }
    for (const VertexPair *pair = space->pairs; pair < space->pairs + space->pair_count; pair++) {
        if (pair->is_safe || slot_get(&pair->is_plain, state)) {
            int a = pair->ends.from;
            int b = pair->ends.to;
            while (region_of[a] != a || region_of[b] != b) {
                a = region_of[a];
                b = region_of[b];
            }
            region_of[max_int(a, b)] = min_int(a, b);
        }
    }
    for (int vertex = 0; vertex < space->vertex_count; vertex++) {
        region_of[vertex] = region_of[region_of[vertex]];
        network->regions |= vertex_bit(region_of[vertex]);
    }
}

/* A swap carries one pebble each way between its ends, and a lift ends a pebble's path. */
static void add_arcs(const StateSpace *space, const StateWord *state, Network *network)
{
    for (const VertexPair *pair = space->pairs; pair < space->pairs + space->pair_count; pair++) {
        if (pair->is_gate) {
            Gate gate = pair_gate(pair, state);
            add_crossings(network, pair->ends, true, gate.forth);
            add_crossings(network, (Edge){gate.to, gate.from}, true, gate.back);
            add_crossings(network, pair->ends, false, gate.either);
        }
    }
    int swaps = late_uses(space, state, STEP_SWAP);
    for (int i = 0; swaps > 0 && i < space->swaps.count; i++) {
        Edge ends = space->swaps.items[i];
        add_crossings(network, ends, true, swaps);
        add_crossings(network, (Edge){ends.to, ends.from}, true, swaps);
    }

    const IntList *at = &space->origin.rules->tools[STEP_LIFT].at;
    network->lifts = late_uses(space, state, STEP_LIFT);
    network->lift_regions = at->count > 0 ? 0 : network->regions;
    for (int i = 0; i < at->count; i++) {
        network->lift_regions |= vertex_bit(network->region_of[at->items[i]]);
    }
}

static void add_journeys(const StateSpace *space, const StateWord *state, Network *network)
{
    int copies[MOST + 1] = {0};
    int home[MOST + 1] = {0};
    VertexSet settled = network->regions;
    for (int vertex = 0; vertex < space->vertex_count; vertex++) {
        int wanted = state_space_goal(space, state, vertex);
        copies[wanted]++;
        home[wanted] = network->region_of[vertex];
    }
    for (int vertex = 0; vertex < space->vertex_count; vertex++) {
        int region = network->region_of[vertex];
        int code = state_pebble(space, state, vertex);
        int wanted = state_space_goal(space, state, vertex);
        network->surplus[region] +=
            (code != HOLE && copies[code] > 1) - (wanted != HOLE && copies[wanted] > 1);
        if (code != HOLE && copies[code] == 1 && home[code] != region) {
            network->journeys[network->journey_count++] = (Journey){region, home[code], 0, false};
        }
        if (code == HOLE || copies[code] > 1 || home[code] != region) {
            settled &= ~vertex_bit(region);
        }
    }
    FOR_EACH_VERTEX_IN(region, settled)
    {
        network->round_trips[region] = &network->journeys[network->journey_count++];
        *network->round_trips[region] = (Journey){(int)region, (int)region, 0, true};
    }
}

/* One link may take the place of any one gate. More are taken to replace them all. */
static bool route_with_links(const StateSpace *space, int links, Network *network)
{
    for (const VertexPair *pair = space->pairs; pair < space->pairs + space->pair_count; pair++) {
        int from = network->region_of[pair->ends.from];
        int to = network->region_of[pair->ends.to];
        if (!pair->may_link || !pair->is_gate || from == to) {
            continue;
        }
        int added = MOST_CROSSINGS - network->either[from][to];
        adjust(network, from, to, false, added);
        if (links == 1) {
            if (route_all(network)) {
                return true;
            }
            adjust(network, from, to, false, -added);
        }
    }
    return links > 1 && route_all(network);
}

Routing routing_find(const StateSpace *space, const StateWord *state, int most_work)
{
    Network network = {.work_left = most_work};
    find_regions(space, state, &network);
    add_arcs(space, state, &network);
    add_journeys(space, state, &network);

    int links = late_uses(space, state, STEP_LINK);
    bool is_routed = route_all(&network) || (links > 0 && route_with_links(space, links, &network));
    return (Routing){!is_routed,
                     network.work_left < 0 ? 3 * network.journey_count : network.crossings,
                     most_work - network.work_left};
}
