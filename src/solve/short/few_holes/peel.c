/* Filling ears: first by a beam that tidies as it goes, then by blunter and surer searches. */
#include "engine/analysis.h"
#include "solve/short/few_holes/beam.h"

enum {
    DEPTH_FOR_EACH_STEP = 12,
    NARROW_WORK = 500,
    FINE_PATIENCE = 20,
    FINE_DOUBTS = 4,
    COARSE_PATIENCE = 60,
    COARSE_DOUBTS = 200,
    COARSE_PULL = 16, /* so that the other pebbles only break ties */
    LEAST_COARSE_WORK = 256,
    MOST_COARSE_WORK = 16384,
    COARSE_WIDENING = 8,
    MOST_REMEASURED = 600 /* vertices */
};

static bool leaves_solvable(const Beam *beam, const BeamNode *node, const Graph *rest)
{
    const ShortInt *cells = beam_board(beam, node);
    int *board = NEW_ARRAY(int, rest->vertex_count);

    for (int vertex = 0; vertex < rest->vertex_count; vertex++) {
        board[vertex] = cells[vertex];
    }
    bool is_solvable = engine_reachable((Instance){rest, board, beam->aim.region->goal});
    free(board);
    return is_solvable;
}

/*
 * Plays the moves that fetch the pebbles and leave `rest` (if not NULL) solvable. Failing that, a
 * fine search plays those that come nearest. It doubts only so many boards before it gives up.
 */
static bool fetch(Region *region, Aim aim, const Graph *rest)
{
    if (effort_is_spent(region->effort)) {
        return false; /* the distances may be only half measured */
    }

    Beam beam = beam_start(aim, region->board);
    int patience = aim.is_coarse ? COARSE_PATIENCE : FINE_PATIENCE;
    int doubts = aim.is_coarse ? COARSE_DOUBTS : FINE_DOUBTS;
    int step = NONE;

    /* Free leaps can make a score fall for ever, so patience alone would not end the search. */
    int deepest =
        DEPTH_FOR_EACH_STEP * (beam.layer[0].to_target + beam.layer[0].to_hole) + 2 * patience;

    do {
        for (int i = 0; i < beam.count && step == NONE && doubts > 0; i++) {
            const BeamNode *node = &beam.layer[i];
            if (node->to_target == 0) {
                step = !rest || leaves_solvable(&beam, node, rest) ? node->step : NONE;
                doubts--;
            }
        }
    } while (step == NONE && doubts > 0 && beam.depth < deepest && beam_advance(&beam, patience));

    Plan moves = beam_path(&beam, step != NONE || aim.is_coarse ? step : beam.best.step);
    beam_free(&beam);
    region_play(region, &moves);
    return step != NONE;
}

static bool fetch_coarsely(Region *region, Aim aim, const Graph *rest, int most_work)
{
    aim.is_coarse = true;
    aim.hole_price = COARSE_PULL * aim.step_price / 3;
    aim.step_price *= COARSE_PULL;
    for (int work = LEAST_COARSE_WORK; work <= most_work; work *= COARSE_WIDENING) {
        aim.width = beam_width(region, work);
        if (fetch(region, aim, rest)) {
            return true;
        }
    }
    return false;
}

/* A long ear is fed from one end: each pebble is brought to the door, and the queue moves up. */
static bool feed(Region *region, Aim aim, const Graph *rest)
{
    int size = region_size(region);
    int entry = rest->vertex_count;
    int door = region->graph.neighbours[region->graph.first[entry]];
    int *targets = NEW_ARRAY(int, size);
    bool is_fed = true;

    aim.targets = targets;
    for (aim.rest = size - 1; aim.rest >= entry && is_fed; aim.rest--) {
        for (int shift = -1; shift <= 0 && is_fed; shift++) {
            bool is_last = aim.rest == entry && shift == 0;
            for (int home = aim.rest; home < size; home++) {
                int place = home - aim.rest + shift;
                targets[home] = place < 0 ? door : entry + place;
            }
            is_fed = fetch_coarsely(region, aim, is_last ? rest : NULL, MOST_COARSE_WORK);
        }
    }
    free(targets);
    return is_fed;
}

static bool insist(Region *region, Aim aim, const Graph *rest)
{
    int length = region_size(region) - aim.rest;
    Aim keener = aim;
    if (region_size(region) <= MOST_REMEASURED) {
        region_measure(region, 0);
    }
    keener.step_price *= 2;
    keener.hole_price *= 2;
    return fetch(region, keener, rest) ||
           fetch_coarsely(region, aim, rest,
                          MOST_COARSE_WORK / (length > 1 ? COARSE_WIDENING : 1)) ||
           (length > 1 && feed(region, aim, rest));
}

bool region_peel(Region *region, int rest, int work, bool is_one_ear)
{
    int size = region_size(region);
    int *homes = NEW_ARRAY(int, size);
    Graph graph = region_cut(region, rest);

    for (int home = rest; home < size; home++) {
        homes[home] = home;
    }
    region_measure(region, rest);

    /* Prices keep pace with a typical pebble's step. A narrow beam needs a stronger pull. */
    int price = LINEAR_COST + (int)(2 * region_disorder(region) / size);
    price *= work < NARROW_WORK ? 2 : 1;
    Aim aim = {region, beam_width(region, work), rest, homes, price, price * 3 / 2, false};
    bool is_filled = fetch(region, aim, &graph) || (is_one_ear && insist(region, aim, &graph));

    graph_free(is_filled ? &region->graph : &graph);
    if (is_filled) {
        region->graph = graph;
    }
    free(homes);
    return is_filled;
}
