/* Gives identical pebbles homes that are near, and that they can all reach together. */
#include "engine/analysis.h"
#include "solve/short/few_holes/region.h"

enum {
    TRADING_ROUNDS = 4
};

/* Pebbles of one label and class: the vertices that they stand on, and the homes that they get. */
typedef struct {
    IntList places;
    IntList homes;
} Twins;

/* Squares favour many short trips over a few long ones. */
static int trip_cost(const Region *region, const Twins *twins, int place, int home)
{
    int distance = region_distances(region, twins->places.items[place])[twins->homes.items[home]];
    return distance * distance;
}

static int trade_cost(const Region *region, const Twins *twins, int a, int b)
{
    return trip_cost(region, twins, a, b) + trip_cost(region, twins, b, a) -
           trip_cost(region, twins, a, a) - trip_cost(region, twins, b, b);
}

typedef struct {
    int cost;
    int places[2]; /* the higher first; both 0 if there is no trade */
} Trade;

/* Makes the trades that pay. Returns the cheapest of those left. */
static Trade trade_homes(const Region *region, Twins *twins)
{
    Trade cheapest = {0};

    for (int round = 0; round < TRADING_ROUNDS; round++) {
        cheapest = (Trade){INT32_MAX, {0, 0}};
        for (int a = 1; a < twins->homes.count && !effort_is_spent(region->effort); a++) {
            for (int b = 0; b < a; b++) {
                int cost = trade_cost(region, twins, a, b);
                if (cost < 0) {
                    swap_ints(&twins->homes.items[a], &twins->homes.items[b]);
                } else if (cost < cheapest.cost) {
                    cheapest = (Trade){cost, {twins->places.items[a], twins->places.items[b]}};
                }
            }
        }
    }
    return cheapest;
}

/* Fills `board`. Returns for each class its cheapest trade, which changes its parity. */
static Trade *share_homes(const Region *region, const Analysis *analysis, int *board)
{
    int size = region_size(region);
    const int *labels = analysis->instance.start;
    int *classes = analysis_start_classes(analysis);
    Trade *spare = NEW_ARRAY(Trade, analysis->class_count);

    for (int first = 0; first < size && !effort_is_spent(region->effort); first++) {
        if (labels[first] == HOLE || board[first] != HOLE) {
            continue;
        }
        Twins twins = {0};
        for (int vertex = 0; vertex < size; vertex++) {
            if (labels[vertex] == labels[first] && classes[vertex] == classes[first]) {
                list_add(&twins.places, vertex);
            }
            if (region->label[vertex] == labels[first] &&
                analysis->class_of[vertex] == classes[first]) {
                list_add(&twins.homes, vertex);
            }
        }

        Trade trade = trade_homes(region, &twins);
        Trade *kept = &spare[classes[first]];
        if (trade.places[0] > 0 && (kept->places[0] == 0 || trade.cost < kept->cost)) {
            *kept = trade;
        }
        for (int i = 0; i < twins.homes.count; i++) {
            board[twins.places.items[i]] = twins.homes.items[i] + 1;
        }
        list_free(&twins.places);
        list_free(&twins.homes);
    }
    free(classes);
    return spare;
}

/* Spends a class's spare trade wherever the engine finds fault with it. */
static bool mend_parity(const Region *region, Trade *spare, int *board)
{
    for (;;) {
        Analysis *analysis = analysis_new((Instance){&region->graph, board, region->goal});
        bool is_reachable = analysis_reachable(analysis);
        int class_index = analysis->fault.class_index;

        analysis_free(analysis);
        if (is_reachable || spare[class_index].places[0] == 0) {
            return is_reachable;
        }
        swap_ints(&board[spare[class_index].places[0]], &board[spare[class_index].places[1]]);
        spare[class_index] = (Trade){0};
    }
}

bool region_match(Region *region)
{
    int size = region_size(region);
    int *labels = NEW_ARRAY(int, size);
    int *board = NEW_ARRAY(int, size);

    for (int vertex = 0; vertex < size; vertex++) {
        int pebble = region->board[vertex];
        labels[vertex] = pebble == HOLE ? HOLE : region->label[pebble - 1];
    }
    Analysis *analysis = analysis_new((Instance){&region->graph, labels, region->label});
    Trade *spare = share_homes(region, analysis, board);
    bool is_matched = !effort_is_spent(region->effort) && mend_parity(region, spare, board);
    if (is_matched) {
        memcpy(region->board, board, (size_t)size * sizeof *board);
    }

    analysis_free(analysis);
    free(spare);
    free(labels);
    free(board);
    return is_matched;
}
