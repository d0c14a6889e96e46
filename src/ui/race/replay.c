/* A family, a number of holes and a seed always deal the same board, so a solve keeps only those.
 */
#include "ui/race/internal.h"

#include "format/read/load.h"
#include "graph/family/family.h"
#include "ui/play/playback.h"

/* The loader gives a random graph no family, but titles it by one. */
const char *race_family_of(const Puzzle *puzzle)
{
    return puzzle->family ? puzzle->family : family_is_random(puzzle->title) ? puzzle->title : NULL;
}

int race_holes_of(const Puzzle *puzzle)
{
    int holes = 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        holes += puzzle->start[vertex] == HOLE;
    }
    return holes;
}

Puzzle *race_deal(const RaceLog *log, int seed, Error *error)
{
    LoadOptions options = {.holes = log->holes, .seed = (uint64_t)seed};
    return load_line(log->family, &options, error);
}

bool race_replay(App *app, const RaceLog *log, int index)
{
    const Solve *solve = &log->solves.items[index];
    History history = {0};
    IntList times = {0};
    Puzzle *puzzle =
        race_read_steps(solve, &history, &times) ? race_deal(log, solve->seed, &(Error){0}) : NULL;
    if (puzzle) {
        playback_open_timed(app, puzzle, &history, &times);
    }
    puzzle_free(puzzle);
    free(history.items);
    list_free(&times);
    return puzzle != NULL;
}
