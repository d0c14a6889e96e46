/*
 * Gives each wanted place a class that has a pebble to spare for it, by backtracking, while some
 * frame still fits all the choices. With distinct pebbles no place has a choice, so it is linear.
 */
#include "base/key_set.h"
#include "solve/partial/hole_ranges.h"
#include "solve/partial/internal.h"
#include "solve/partial/options.h"

enum {
    OPTION_PRICE = 4
};

typedef struct {
    int vertex;
    int first; /* of its options */
    int count;
    int tried;
    int trail; /* the length of the ranges' trail before its choice */
} Place;

typedef struct {
    ClassIndex index;
    HoleRanges ranges;
    RepairBudget *budget;

    KeySet stocks; /* each pair of a class and a label in it */
    int *spare;    /* by stock: the pebbles that no place has taken */

    ClassOptions options;
    IntList stock_of; /* by option */
    Place *places;    /* those with fewest options first */
    int place_count;
} Assignment;

static uint64_t stock_key(int class_index, int label)
{
    return (uint64_t)class_index << 32 | (uint32_t)label;
}

static void take_stock(Assignment *assignment, const Analysis *analysis)
{
    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        if (analysis->class_of[vertex] != NONE) {
            uint64_t key = stock_key(analysis->class_of[vertex], analysis->frame[vertex]);
            assignment->spare[key_set_add(&assignment->stocks, &key)]++;
        }
    }
}

/* Keeps the options whose class holds the label. False if the work runs out. */
static bool add_place(Assignment *assignment, int vertex, int label)
{
    ClassOptions *options = &assignment->options;
    int first = options->count;
    class_index_list(&assignment->index, vertex, options);
    int end = options->count;

    options->count = first;
    for (int i = first; i < end; i++) {
        uint64_t key = stock_key(options->items[i].class_index, label);
        int stock = key_set_find(&assignment->stocks, &key);
        if (stock != NONE) {
            options->items[options->count++] = options->items[i];
            list_add(&assignment->stock_of, stock);
        }
    }
    assignment->places[assignment->place_count++] =
        (Place){.vertex = vertex, .first = first, .count = options->count - first};
    return end - first <= 1 ||
           repair_budget_spend(assignment->budget, (long long)(end - first) * OPTION_PRICE);
}

static int compare_places(const void *first, const void *second)
{
    const Place *a = first;
    const Place *b = second;
    return a->count != b->count ? a->count - b->count : a->vertex - b->vertex;
}

static int *spare_for(const Assignment *assignment, const Place *place)
{
    return &assignment->spare[assignment->stock_of.items[place->first + place->tried - 1]];
}

/* Takes the place's next option, and says whether its class had a pebble to spare. */
static bool choose_next(Assignment *assignment, Place *place)
{
    const ClassIndex *index = &assignment->index;
    HoleRanges *ranges = &assignment->ranges;
    ClassOption option = assignment->options.items[place->first + place->tried++];

    place->trail = ranges->trail.count;
    if (option.towards != NONE) {
        hole_ranges_narrow(ranges, place->vertex, option.towards,
                           (HoleRange){option.least, option.most});
    } else {
        FOR_EACH_NEIGHBOUR (other, index->analysis->instance.graph, place->vertex) {
            if (class_index_is_exit(index, place->vertex, other)) {
                hole_ranges_narrow(ranges, place->vertex, other, (HoleRange){0, index->holes - 1});
            }
        }
    }
    return (*spare_for(assignment, place))-- > 0;
}

static void take_back(Assignment *assignment, const Place *place)
{
    (*spare_for(assignment, place))++;
    hole_ranges_undo(&assignment->ranges, place->trail);
}

static ObstacleKind assign(Assignment *assignment)
{
    Place *places = assignment->places;
    int price = assignment->index.analysis->instance.graph->vertex_count;
    int forced = 0;
    for (; forced < assignment->place_count && places[forced].count == 1; forced++) {
        if (!choose_next(assignment, &places[forced])) {
            return OBSTACLE_TOGETHER;
        }
    }
    if (!hole_ranges_can_be_met(&assignment->ranges)) {
        return OBSTACLE_TOGETHER;
    }

    for (int depth = forced; depth < assignment->place_count;) {
        Place *place = &places[depth];
        if (place->tried == place->count) {
            if (depth == forced) {
                return OBSTACLE_TOGETHER;
            }
            place->tried = 0;
            take_back(assignment, &places[--depth]);
        } else if (!repair_budget_spend(assignment->budget, price)) {
            return OBSTACLE_UNKNOWN;
        } else if (choose_next(assignment, place) && hole_ranges_can_be_met(&assignment->ranges)) {
            depth++;
        } else {
            take_back(assignment, place);
        }
    }
    return OBSTACLE_NONE;
}

static ObstacleKind list_places(Assignment *assignment, const int *wanted, int *stray)
{
    const ClassIndex *index = &assignment->index;
    for (int vertex = 0; vertex < index->analysis->instance.graph->vertex_count; vertex++) {
        if (wanted[vertex] == HOLE) {
            continue;
        }
        if (!add_place(assignment, vertex, wanted[vertex])) {
            return OBSTACLE_UNKNOWN;
        }
        if (assignment->places[assignment->place_count - 1].count == 0) {
            *stray = vertex;
            return index->holes == 0   ? OBSTACLE_NO_HOLE
                   : index->holes == 1 ? OBSTACLE_BLOCK
                                       : OBSTACLE_CORRIDOR;
        }
    }
    qsort(assignment->places, (size_t)assignment->place_count, sizeof(Place), compare_places);
    return OBSTACLE_NONE;
}

ObstacleKind partial_frame_by_classes(const Analysis *analysis, const int *wanted,
                                      RepairBudget *budget, int *frame, int *stray)
{
    Assignment assignment = {.index = class_index_new(analysis),
                             .ranges = hole_ranges_new(analysis, wanted),
                             .budget = budget,
                             .stocks = {.words = 1},
                             .spare = NEW_ARRAY(int, analysis->pebble_count),
                             .places = NEW_ARRAY(Place, analysis->pebble_count)};
    take_stock(&assignment, analysis);

    ObstacleKind obstacle = list_places(&assignment, wanted, stray);
    if (obstacle == OBSTACLE_NONE) {
        obstacle = assign(&assignment);
    }
    if (obstacle == OBSTACLE_NONE) {
        hole_ranges_choose(&assignment.ranges, frame);
    }

    class_index_free(&assignment.index);
    hole_ranges_free(&assignment.ranges);
    key_set_free(&assignment.stocks);
    free(assignment.spare);
    free(assignment.options.items);
    list_free(&assignment.stock_of);
    free(assignment.places);
    return obstacle;
}
