/* Claiming that the puzzle is impossible, and giving the reason. */
#include "game/impossible_claim.h"
#include "ui/play/play.h"
#include "ui/preferences.h"
#include "ui/why/why.h"
#include "ui/widgets/dialog.h"
#include "words/reason_turns.h"

static const struct {
    const char *label;
    const char *rebuttal;
} CLAIMS[CLAIM_COUNT] = {
    [CLAIM_GATES] = {"One-way or crumbling edges spoil every way", "They leave a way open."},
    [CLAIM_PARITY] = {"It is an odd number of swaps from the goal",
                      "Odd or even is not what stands in the way here."},
    [CLAIM_BOTTLENECK] = {"Too few holes to get past a narrow place",
                          "Each pebble, taken alone, can get to its place."},
    [CLAIM_RING] = {"A ring keeps its pebbles out of sequence",
                    "No pebbles here are stuck in one sequence round a ring."},
    [CLAIM_APART] = {"No chain of edges joins a pebble to its place",
                     "Follow the edges: each pebble is joined to its place."},
    [CLAIM_FROZEN] = {"A pebble is out of place and can never move",
                      "A hole can be brought next to every pebble."},
    [CLAIM_HOLE] = {"A hole can never get to where the goal has it",
                    "A hole can go wherever the edges lead."},
    [CLAIM_THETA0] = {"This shape allows one arrangement in six",
                      "The shape θ₀ is not what stands in the way here."},
    [CLAIM_LABELS] = {"The board and the goal have different pebbles",
                      "Count them: they are the same pebbles."},
    [CLAIM_CLASS] = {"A pebble is wanted outside its class",
                     "Each pebble, taken alone, can get to its place."},
    [CLAIM_ORDER] = {"The moves cannot make this arrangement",
                     "The goal's arrangement is one that they make."},
    [CLAIM_EMPTY_PLACES] = {"The right places can never be left empty",
                            "The moves can leave those places empty."},
};

static ClaimChoices choices_of(Play *play)
{
    Game *game = play->widget.game;
    GroundedVerdict sliding = board_widget_verdicts(&play->widget).sliding;
    bool is_lost = sliding.verdict == VERDICT_UNREACHABLE;
    if (census_is_by_engine(&game->now->rules) && rules_have_partial_goal(&game->now->rules)) {
        return claim_choices_for_partial_goal(game->now, game_analysis(game), sliding.obstacle.kind,
                                              is_lost);
    }
    return census_is_by_engine(&game->now->rules)
               ? claim_choices_new(game->now, game_analysis(game), is_lost)
               : claim_choices_for_turns(game->now, game_census(game), is_lost);
}

static void reason_chosen(void *context, int choice)
{
    Play *play = context;
    BoardWidget *widget = &play->widget;
    Tally *tally = &play->progress.current.tally;
    ClaimChoices offered = choices_of(play);

    bool is_right = choice == offered.right && is_known_lost(board_widget_verdicts(widget));
    tally->wrong_claims += !is_right;

    /* While the verdict is hidden, every wrong call gets the same answer. */
    if (!is_right && play->hides_verdict) {
        board_widget_say(widget, "Wrong call: that is no proof here. The goal may be in reach, or "
                                 "out of reach for another reason.");
    } else if (offered.right == NONE) {
        board_widget_say(widget, "Wrong call: this one can be done. %s",
                         CLAIMS[offered.claims[choice]].rebuttal);
    } else if (!is_known_lost(board_widget_verdicts(widget))) {
        board_widget_say(widget, "Wrong call: %s alone cannot do it, but your tools can.",
                         reason_moving(widget->game->now));
    } else if (choice != offered.right) {
        board_widget_say(widget, "Impossible, yes, but not for that reason. %s",
                         CLAIMS[offered.claims[choice]].rebuttal);
    } else if (claim_wins(widget->game->puzzle)) {
        play->is_claimed = true;
    } else {
        board_widget_say(widget, "Right: the goal is out of reach from here.%s",
                         widget->game->done > 0 ? " Undo, or restart." : "");
    }
}

void play_claim_impossible(Play *play)
{
    KnownVerdicts known = board_widget_verdicts(&play->widget);
    if (game_is_solved(play->widget.game)) {
        board_widget_say(&play->widget, "This board is at its goal already.");
        return;
    }
    if (!known.has_with_tools || known.with_tools == VERDICT_UNDECIDED ||
        known.sliding.verdict == VERDICT_UNDECIDED) {
        board_widget_say(&play->widget,
                         known.has_with_tools
                             ? "This board is too big to settle, so no call can be judged."
                             : "The verdict is still being worked out. Try again shortly.");
        return;
    }

    ClaimChoices offered = choices_of(play);
    DialogChoice choices[MOST_CLAIM_CHOICES];
    for (int i = 0; i < offered.count; i++) {
        choices[i] = (DialogChoice){'1' + i, CLAIMS[offered.claims[i]].label};
    }
    dialog_choose(play->screen.app, (ChoiceRequest){.title = "Impossible?",
                                                    .text = "Why can the goal not be reached?",
                                                    .choices = choices,
                                                    .count = offered.count,
                                                    .chosen = reason_chosen,
                                                    .context = play});
}

void play_ask_solver(Play *play)
{
    Game *game = play->widget.game;
    game->was_helped |=
        !play->is_won && (play->hides_verdict || game->puzzle->hides_verdict ||
                          claim_wins(game->puzzle) || play_keeps_reason_secret(play));
}

void play_toggle_verdict(Play *play)
{
    const Puzzle *puzzle = play->widget.game->puzzle;
    play->hides_verdict = !play->hides_verdict;
    play->widget.game->was_helped |= puzzle->hides_verdict && !play->is_won;
    if (!puzzle->hides_verdict) {
        preferences.view.hides_verdict = play->hides_verdict;
        preferences_keep(SETTING_VERDICT);
    }
}

static void explain(void *context, int choice)
{
    Play *play = context;
    if (choice == 0) {
        play_ask_solver(play);
        why_open(play->screen.app, play->widget.game->now);
    }
}

void play_explain(Play *play)
{
    if (play_keeps_reason_secret(play) && play_has_stars_to_lose(play)) {
        play_ask_before_help(
            play, "Show the reason?",
            "It gives away the trick of this level, so this game would earn no stars.", explain);
    } else {
        explain(play, 0);
    }
}
