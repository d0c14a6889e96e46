/* The timing of a solve, from its first move to its line in the log. */
#include "ui/race/internal.h"

const RaceMeasure RACE_MEASURES[RACE_MEASURE_COUNT] = {
    {1, "time"}, {SHORT_AVERAGE, "average of 5"}, {LONG_AVERAGE, "average of 12"}};

int race_clock(const Race *race)
{
    if (race->stage == RACE_RUNNING) {
        return (int)fmin(round((race->screen.app->now - race->started_at) * 1000), DNF - 1);
    }
    const Solves *solves = &race->log.solves;
    return race->stage == RACE_OVER ? solves->items[solves->count - 1].milliseconds : 0;
}

void race_end_solve(Race *race, bool is_finished)
{
    if (race->stage == RACE_RUNNING) {
        Solve solve = {
            .seed = race->seed, .is_finished = is_finished, .milliseconds = race_clock(race)};
        race_log_add(&race->log, solve, race->widget.game, &race->times);
        race->stage = RACE_OVER;
        typing_cancel(&race->widget.typing);
        text_cut(&race->widget.message, 0);
    }
}

void race_follow_board(Race *race)
{
    const Game *game = race->widget.game;
    if (race->stage == RACE_READY && game->done > 0) {
        race->stage = RACE_RUNNING;
        race->started_at = race->screen.app->now;
    }
    if (race->stage != RACE_RUNNING) {
        return;
    }

    race->times.count = min_int(race->times.count, game->done);
    while (race->times.count < game->done) {
        list_add(&race->times, race_clock(race));
    }
    if (game_is_solved(game)) {
        race_end_solve(race, true);
    }
}
