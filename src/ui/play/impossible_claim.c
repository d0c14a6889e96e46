/* Calling the puzzle impossible, and giving the reason. */
#include "game/impossible_claim.h"
#include "ui/widgets/dialog.h"
#include "ui/play/play.h"
#include "ui/why/why.h"

static const struct {
    const char *label;
    const char *rebuttal;
} CLAIMS[CLAIM_COUNT] = {
    [CLAIM_GATES] = {"One-way or crumbling edges spoil every way", "They leave a way open."},
    [CLAIM_PARITY] = {"It is an odd number of swaps from the goal",
                      "Odd or even is not what stands in the way here."},
    [CLAIM_BOTTLENECK] = {"Too few holes to get past a narrow place",
                          "Each pebble, taken alone, can get to its place."},
    [CLAIM_RING] = {"A ring keeps its pebbles in the wrong order",
                    "No pebbles here are stuck in one order round a ring."},
    [CLAIM_APART] = {"No chain of edges joins a pebble to its place",
                     "Follow the edges: each pebble is joined to its place."},
    [CLAIM_FROZEN] = {"A pebble is out of place and can never move",
                      "A hole can be brought next to every pebble."},
    [CLAIM_HOLE] = {"A hole can never get to where the goal has it",
                    "A hole can go wherever the edges lead."},
    [CLAIM_THETA0] = {"This shape allows only one order in six",
                      "That is only so for a hexagon with a centre."},
    [CLAIM_LABELS] = {"The board and the goal have different pebbles",
                      "Count them: they are the same pebbles."},
};

static Call call_of(Play *play)
{
    Game *game = play->field.game;
    bool is_lost = field_ruling(&play->field).sliding.verdict == VERDICT_UNREACHABLE;
    return call_new(game->now, game_analysis(game), is_lost);
}

static void reason_chosen(void *context, int choice)
{
    Play *play = context;
    Field *field = &play->field;
    Tally *tally = &play->progress.current.tally;
    Call call = call_of(play);

    if (call.right == NONE) {
        tally->wrong_calls++;
        field_say(field, "Wrong call: this one can be done. %s",
                  CLAIMS[call.claims[choice]].rebuttal);
    } else if (!ruling_is_lost(field_ruling(field))) {
        tally->wrong_calls++;
        field_say(field, "Wrong call: sliding alone cannot do it, but your tools can.");
    } else if (choice != call.right) {
        tally->wrong_calls++;
        field_say(field, "Impossible, yes, but not for that reason. %s",
                  CLAIMS[call.claims[choice]].rebuttal);
    } else if (call_wins(field->game->puzzle)) {
        play->is_called = true;
    } else {
        field_say(field, "Right: the goal is out of reach from here.%s",
                  field->game->done > 0 ? " Undo, or restart." : "");
    }
}

void play_call(Play *play)
{
    Ruling ruling = field_ruling(&play->field);
    if (game_is_solved(play->field.game)) {
        field_say(&play->field, "This board is at its goal already.");
        return;
    }
    if (!ruling.has_with_tools || ruling.with_tools == VERDICT_UNDECIDED ||
        ruling.sliding.verdict == VERDICT_UNDECIDED) {
        field_say(&play->field, ruling.has_with_tools
                                    ? "This board is too big to settle, so no call can be judged."
                                    : "The verdict is still being worked out. Try again shortly.");
        return;
    }

    Call call = call_of(play);
    DialogChoice choices[CALL_MOST_CLAIMS];
    for (int i = 0; i < call.count; i++) {
        choices[i] = (DialogChoice){'1' + i, CLAIMS[call.claims[i]].label};
    }
    dialog_choose(play->screen.app, (ChoiceRequest){.title = "Impossible?",
                                                    .text = "Why can the goal not be reached?",
                                                    .choices = choices,
                                                    .count = call.count,
                                                    .chosen = reason_chosen,
                                                    .context = play});
}

void play_ask_solver(Play *play)
{
    Game *game = play->field.game;
    game->was_helped |= !play->is_won && (play->hides_verdict || game->puzzle->hides_verdict ||
                                          call_wins(game->puzzle));
}

void play_toggle_verdict(Play *play)
{
    const Puzzle *puzzle = play->field.game->puzzle;
    play->hides_verdict = !play->hides_verdict;
    play->field.game->was_helped |= puzzle->hides_verdict && !play->is_won;
}

void play_explain(Play *play)
{
    play_ask_solver(play);
    why_open(play->screen.app, play->field.game->now);
}
