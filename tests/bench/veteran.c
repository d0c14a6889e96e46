/* Fills the XDG folders as long play would: a record for every level, and all the saved games that
 * are kept, of which every fourth is on a 100×100 grid. The moves are random ones. */
#include "base/random.h"
#include "format/levels/levels.h"
#include "format/read/load.h"
#include "store/records.h"
#include "store/saves.h"

#include <stdio.h>

enum {
    RECORD_MOVES = 100,
    SAVED_GAMES = 20,
    SAVED_MOVES = 2000
};

static Game *open_game(const char *source, uint64_t seed)
{
    Error error;
    Puzzle *puzzle = load_puzzle(source, &(LoadOptions){.holes = NONE, .seed = seed}, &error);
    if (!puzzle) {
        fprintf(stderr, "veteran: %s\n", error.message);
        exit(EXIT_FAILURE);
    }
    return game_new(puzzle);
}

/* Slides some pebble into some hole, unless none can move. */
static void slide_at_random(Game *game, Random *random)
{
    const Puzzle *now = game->now;
    GameStep chosen = {STEP_SLIDE, NONE, NONE, false};
    int choices = 0;
    for (int hole = 0; hole < now->graph.vertex_count; hole++) {
        if (now->start[hole] != HOLE) {
            continue;
        }
        FOR_EACH_NEIGHBOUR (pebble, &now->graph, hole) {
            GameStep slide = {STEP_SLIDE, pebble, hole, false};
            if (game_allows(game, slide) && random_below(random, ++choices) == 0) {
                chosen = slide;
            }
        }
    }
    if (choices > 0) {
        game_act(game, chosen);
    }
}

int main(void)
{
    Random random = {1};
    Levels levels = levels_list();
    for (int level = 0; level < levels.count; level++) {
        Game *game = open_game(levels.items[level].path, 0);
        for (int move = 0; move < RECORD_MOVES; move++) {
            slide_at_random(game, &random);
        }
        Record win = {game->moves, game->moves, NONE, game->history, game->done};
        Record before = record_add(game->puzzle, &win, true, &(bool){false});
        record_free(&before);
        game_free(game);
    }
    printf("%d\n", levels.count);
    levels_free(&levels);

    for (int seed = 1; seed <= SAVED_GAMES; seed++) {
        Game *game = open_game(seed % 4 == 0 ? "grid:100x100" : "grid:5x5", (uint64_t)seed);
        Save *save = save_new();
        for (int move = 0; move < SAVED_MOVES; move++) {
            slide_at_random(game, &random);
            save_keep(save, game, (Tally){move, 0});
        }
        save_free(save);
        game_free(game);
    }
    return EXIT_SUCCESS;
}
