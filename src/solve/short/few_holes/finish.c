/* The last region, or the whole of a small board, is solved by one wide beam. */
#include "solve/short/few_holes/beam.h"

enum {
    PATIENCE = 50,
    BACK_WIDENING = 2,
    BACK_LAYERS = 8 /* the boards listed from the goal would fill at most so many full layers */
};

/* The moves to the layer's board that lies nearest the goal, and on from there. */
static bool join(const Beam *beam, const Beam *back, Plan *moves)
{
    int best = NONE;
    int back_step = INT32_MAX;

    for (int i = 0; i < beam->count; i++) {
        int step = beam_recall(back, beam->layer[i].key);
        if (step != NONE && step < back_step) {
            back_step = step;
            best = beam->layer[i].step;
        }
    }
    if (best == NONE) {
        return false;
    }

    Plan ending = beam_path(back, back_step);
    *moves = beam_path(beam, best);
    plan_reverse(&ending);
    plan_append(moves, &ending);
    plan_free(&ending);
    return true;
}

/* Scores mislead most near the goal, so every board within some moves of it is listed first. */
static bool search(const Region *region, int work, Plan *moves)
{
    Aim aim = {region, beam_width(region, work), .rest = region_size(region)};
    Beam beam = beam_start(aim, region->board);
    aim.width *= BACK_WIDENING;
    Beam back = beam_start(aim, region->goal);
    bool is_joined = join(&beam, &back, moves);

    while (!is_joined && back.count < aim.width && back.step_count < BACK_LAYERS * aim.width &&
           beam_advance(&back, INT32_MAX)) {
        is_joined = join(&beam, &back, moves);
    }
    while (!is_joined && beam_advance(&beam, PATIENCE)) {
        is_joined = join(&beam, &back, moves);
    }

    beam_free(&beam);
    beam_free(&back);
    return is_joined;
}

/* Here identical pebbles share a number, and head for the nearest of their homes. */
bool region_finish(Region *region, int work)
{
    int size = region_size(region);
    Region last = *region;
    Plan moves = {0};

    last.board = NEW_ARRAY(int, size);
    last.goal = NEW_ARRAY(int, size);
    last.distances = NEW_ARRAY(ShortInt, size * size);
    last.row_length = size;
    region_number_by_label(region, region->label, last.goal);
    for (int vertex = 0; vertex < size; vertex++) {
        int pebble = region->board[vertex];
        IntList homes = {0};
        for (int home = vertex; home < size; home++) {
            if (last.goal[home] == vertex + 1) {
                list_add(&homes, home);
            }
        }
        region_measure_from(&last, vertex, &homes);
        list_free(&homes);
        last.board[vertex] = pebble == HOLE ? HOLE : last.goal[pebble - 1];
    }

    bool is_finished = search(&last, work, &moves);
    region_play(region, &moves);
    free(last.board);
    free(last.goal);
    free(last.distances);
    return is_finished;
}
