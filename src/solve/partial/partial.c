/* Completes a partial goal one component at a time, and narrows down the places to blame. */
#include "graph/bfs.h"
#include "group/labels.h"
#include "solve/partial/internal.h"
#include "solve/split.h"

enum {
    ENGINE_PASSES = 10, /* what one run of the engine costs */
    FREE_PASSES = 40,
    NARROWING_WORK = 3000000
};

bool partial_is_met(Instance instance)
{
    bool is_met = true;
    for (int vertex = 0; is_met && vertex < instance.graph->vertex_count; vertex++) {
        is_met = instance.goal[vertex] == HOLE || instance.goal[vertex] == instance.start[vertex];
    }
    return is_met;
}

static long long engine_price(const Graph *graph)
{
    return ENGINE_PASSES * repair_budget_price(graph);
}

/* With one hole, the order within a block may depend on where the hole ends. It can roam among
 * adjacent open places without harm, so one place in each such region is enough to try. */
static ObstacleKind try_each_region(Instance instance, ObstacleKind first, RepairBudget *budget,
                                    int *origin)
{
    int count = instance.graph->vertex_count;
    int *frame = alloc_filled(count, FILLED);
    Bfs bfs = bfs_new(count);
    ObstacleKind obstacle = first;

    for (int hole = 0; hole < count && obstacle == first; hole++) {
        if (instance.goal[hole] != HOLE || bfs_has_reached(&bfs, hole)) {
            continue;
        }
        bfs_reach(&bfs, hole, NONE);
        FOR_EACH_QUEUED (vertex, &bfs) {
            if (instance.goal[vertex] == HOLE) {
                bfs_expand(&bfs, instance.graph, vertex);
            }
        }

        frame[hole] = HOLE;
        ObstacleKind here = repair_budget_spend(budget, engine_price(instance.graph))
                                ? partial_arrange(instance, frame, budget, origin)
                                : OBSTACLE_UNKNOWN;
        obstacle = here == OBSTACLE_NONE || here == OBSTACLE_UNKNOWN ? here : first;
        frame[hole] = FILLED;
    }
    bfs_free(&bfs);
    free(frame);
    return obstacle;
}

/* The goal must not be met yet, and the start must have the pebbles for it. */
static ObstacleKind complete_connected(Instance instance, RepairBudget *budget, int *origin,
                                       int *stray)
{
    Analysis *analysis = analysis_new((Instance){instance.graph, instance.start, instance.start});
    int *frame = NEW_ARRAY(int, instance.graph->vertex_count);
    ObstacleKind obstacle =
        analysis->components[0].decided_by == CASE_CYCLE
            ? partial_frame_on_ring(analysis, instance.goal, budget, frame)
            : partial_frame_by_classes(analysis, instance.goal, budget, frame, stray);
    analysis_free(analysis);

    if (obstacle == OBSTACLE_NONE) {
        obstacle = partial_arrange(instance, frame, budget, origin);
        if (obstacle != OBSTACLE_NONE && obstacle != OBSTACLE_UNKNOWN) {
            obstacle = try_each_region(instance, obstacle, budget, origin);
        }
    }
    free(frame);
    return obstacle;
}

static void keep_only(Piece *piece, int place)
{
    for (int vertex = 0; vertex < piece->graph.vertex_count; vertex++) {
        piece->goal[vertex] = vertex == place ? piece->goal[vertex] : HOLE;
    }
}

/* Leaves open each run of places without which the goal is still out of reach, in ever shorter
 * runs. */
static ObstacleKind narrow(Piece *piece, ObstacleKind obstacle, const Effort *effort)
{
    int count = piece->graph.vertex_count;
    Instance instance = piece_instance(piece);
    RepairBudget budget = {NARROWING_WORK, effort};
    IntList places = labels_find_vertices(piece->goal, count, false);
    int *before = NEW_ARRAY(int, count);
    int *origin = NEW_ARRAY(int, count);

    for (int run = places.count; run > 1 && 2 * engine_price(instance.graph) < NARROWING_WORK;) {
        run = (run + 1) / 2;
        for (int first = 0; first < places.count; first += run) {
            if (!repair_budget_spend(&budget, 2 * engine_price(instance.graph))) {
                break;
            }
            memcpy(before, piece->goal, sizeof(int) * (size_t)count);
            for (int i = first; i < min_int(first + run, places.count); i++) {
                piece->goal[places.items[i]] = HOLE;
            }
            int stray = NONE;
            ObstacleKind rest = partial_is_met(instance)
                                    ? OBSTACLE_NONE
                                    : complete_connected(instance, &budget, origin, &stray);
            if (rest == OBSTACLE_NONE || rest == OBSTACLE_UNKNOWN) {
                memcpy(piece->goal, before, sizeof(int) * (size_t)count);
            } else {
                obstacle = rest;
            }
        }
        list_free(&places);
        places = labels_find_vertices(piece->goal, count, false);
    }

    list_free(&places);
    free(before);
    free(origin);
    return effort_is_spent(effort) ? OBSTACLE_UNKNOWN : obstacle;
}

/* If the piece has too few pebbles of some label, leaves in its goal just one place too many for
 * them. `tally` is by label, and is zero before and after. */
static bool lacks_pebbles(Piece *piece, int *tally)
{
    int count = piece->graph.vertex_count;
    int last = 0;
    for (int vertex = 0; vertex < count; vertex++) {
        tally[piece->start[vertex]]++;
    }
    for (; last < count && (piece->goal[last] == HOLE || tally[piece->goal[last]] > 0); last++) {
        tally[piece->goal[last]]--;
    }
    for (int vertex = 0; vertex < count; vertex++) {
        tally[piece->start[vertex]] = tally[HOLE] = 0;
        if (last < count && (vertex > last || piece->goal[vertex] != piece->goal[last])) {
            piece->goal[vertex] = HOLE;
        }
    }
    return last < count;
}

/* Numbers the piece's labels from 1, so that its cost does not depend on the other pieces. */
static void renumber(Piece *piece, int *number)
{
    IntList labels = {0};
    for (int vertex = 0; vertex < piece->graph.vertex_count; vertex++) {
        int label = piece->start[vertex];
        if (label != HOLE && number[label] == HOLE) {
            list_add(&labels, label);
            number[label] = labels.count;
        }
    }
    for (int vertex = 0; vertex < piece->graph.vertex_count; vertex++) {
        piece->start[vertex] = number[piece->start[vertex]];
        piece->goal[vertex] = number[piece->goal[vertex]];
    }
    for (int i = 0; i < labels.count; i++) {
        number[labels.items[i]] = HOLE;
    }
    list_free(&labels);
}

typedef struct {
    RepairBudget budget;
    bool narrows;
    int *origin; /* or NULL */
    int *by_label;
} Completion;

/* If it fails, the piece's goal is left with the places to blame. */
static ObstacleKind complete_piece(Completion *completion, Piece *piece)
{
    if (lacks_pebbles(piece, completion->by_label)) {
        return OBSTACLE_COMPONENT;
    }
    renumber(piece, completion->by_label);

    int count = piece->graph.vertex_count;
    int *origin = NEW_ARRAY(int, count);
    int stray = NONE;
    RepairBudget *budget = &completion->budget;
    budget->work =
        (budget->work > 0 ? budget->work : 0) + FREE_PASSES * repair_budget_price(&piece->graph);
    ObstacleKind obstacle = complete_connected(piece_instance(piece), budget, origin, &stray);

    for (int i = 0; obstacle == OBSTACLE_NONE && completion->origin && i < count; i++) {
        completion->origin[piece->vertices[i]] =
            origin[i] == NONE ? NONE : piece->vertices[origin[i]];
    }
    free(origin);
    if (stray != NONE) {
        keep_only(piece, stray);
    } else if (completion->narrows && obstacle != OBSTACLE_NONE && obstacle != OBSTACLE_UNKNOWN) {
        obstacle = narrow(piece, obstacle, budget->effort);
    }
    return obstacle;
}

static Obstacle blame(Instance whole, const Piece *piece, ObstacleKind kind)
{
    Obstacle obstacle = {.kind = kind};
    for (int i = 0; kind != OBSTACLE_UNKNOWN && i < piece->graph.vertex_count; i++) {
        if (piece->goal[i] != HOLE && obstacle.count++ < OBSTACLE_MOST_LISTED) {
            obstacle.places[obstacle.count - 1] = piece->vertices[i];
            obstacle.labels[obstacle.count - 1] = whole.goal[piece->vertices[i]];
        }
    }
    return obstacle;
}

static Obstacle complete(Instance instance, Completion completion)
{
    int count = instance.graph->vertex_count;
    Split split = split_instance(instance);
    Obstacle obstacle = {.kind = OBSTACLE_NONE};
    completion.by_label = NEW_ARRAY(
        int, max_int(labels_limit(instance.start, count), labels_limit(instance.goal, count)));

    for (int i = 0; i < split.count && obstacle.count == 0; i++) {
        Piece piece = split_piece(&split, i);
        ObstacleKind kind = partial_is_met(piece_instance(&piece))
                                ? OBSTACLE_NONE
                                : complete_piece(&completion, &piece);
        if (kind != OBSTACLE_NONE) {
            obstacle = blame(instance, &piece, kind);
        }
        piece_free(&piece);
    }
    free(completion.by_label);
    split_free(&split);
    return obstacle;
}

ObstacleKind partial_complete(Instance instance, long long work, const Effort *effort, int *origin)
{
    for (int vertex = 0; origin && vertex < instance.graph->vertex_count; vertex++) {
        origin[vertex] = instance.start[vertex] == HOLE ? NONE : vertex;
    }
    return complete(instance, (Completion){.budget = {work, effort}, .origin = origin}).kind;
}

Obstacle partial_obstacle(Instance instance, long long work, const Effort *effort)
{
    return complete(instance, (Completion){.budget = {work, effort}, .narrows = true});
}
