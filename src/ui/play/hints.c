/* Hints in order: the level's sentences, which are free, and then the solver's sub-goal and move,
 * which count as help. */
#include "ui/play/play.h"
#include "ui/screen_layout.h"

static const Names *sentences_of(const Play *play)
{
    return &play->widget.game->puzzle->guidance.hints;
}

static bool has_unread_sentence(const Play *play)
{
    return play->sentences_read < names_count(sentences_of(play));
}

void play_hint(Play *play)
{
    /* In a game that is seen to be lost, the only advice is to go back. */
    if (has_unread_sentence(play) && !play_can_rewind(play)) {
        hint_view_forget(&play->hints);
        play->widget.question.count = 0;
        board_widget_say(&play->widget, "%s", "");
        play->sentences_read++;
        play->shows_sentence = true;
        return;
    }
    play->shows_sentence = false;
    play_ask_solver(play);
    hint_view_hint(&play->hints, &play->widget);
}

const char *play_hint_label(const Play *play)
{
    bool costs = play_is_for_stars(play) && !game_is_assisted(play->widget.game);
    return !costs ? "hint" : has_unread_sentence(play) ? "free hint" : "hint (no ★)";
}

static void add_tool_subgoal(Text *text, const Puzzle *puzzle, const Subgoal *subgoal)
{
    const char *pebble = puzzle_label(puzzle, subgoal->label);
    if (subgoal->tool == STEP_LIFT) {
        text_format(text, "Work towards lifting %s out.", pebble);
    } else if (subgoal->tool == STEP_LINK && subgoal->label != HOLE) {
        text_format(text, "Work towards a link with one end at the home of %s.", pebble);
    } else if (subgoal->tool == STEP_LINK) {
        text_add(text, "Work towards a link between two places where the goal wants no pebble.");
    } else if (subgoal->partner != HOLE) {
        text_format(text, "First get %s and %s to where you can swap them.", pebble,
                    puzzle_label(puzzle, subgoal->partner));
    } else {
        text_format(text, "First find the right pebble to swap with %s.", pebble);
    }
}

static void add_subgoal(Text *text, const Puzzle *puzzle, const Subgoal *subgoal)
{
    if (subgoal->kind == SUBGOAL_TOOL) {
        add_tool_subgoal(text, puzzle, subgoal);
        return;
    }
    if (subgoal->kind == SUBGOAL_BESIDE) {
        text_format(text, "First get %s next to %s.", puzzle_label(puzzle, subgoal->label),
                    puzzle_label(puzzle, subgoal->partner));
        return;
    }

    int homes = 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        homes += puzzle_wanted(puzzle, vertex) == subgoal->label;
    }
    text_format(text, "First get %s%s home.", homes > 1 ? "one more " : "",
                puzzle_label(puzzle, subgoal->label));
    if (subgoal->displaced != HOLE) {
        text_format(text, " On the way, let %s leave its home for a while.",
                    puzzle_label(puzzle, subgoal->displaced));
    }
}

static void add_cost(Text *text, const Play *play)
{
    if (!play->shows_sentence) {
        keys_add_prose(text, "This game now earns no stars. Press {play.hint} to see a move.");
        return;
    }
    text_format(text, "Hint %d of %d is free. ", play->sentences_read,
                names_count(sentences_of(play)));
    keys_add_prose(text, has_unread_sentence(play)
                             ? "So is the next: press {play.hint}."
                             : "One more {play.hint} costs this game's stars.");
}

void play_draw_hint(Play *play, Canvas *canvas, Rect strip)
{
    bool has_hint = play->shows_sentence || play->hints.subgoal.kind != SUBGOAL_NONE;
    if (!has_hint || play->is_won || board_widget_prompt(&play->widget)[0] != '\0' ||
        play_can_rewind(play)) {
        return;
    }

    Text hint = {0};
    if (play->shows_sentence) {
        keys_add_prose(&hint, names_get(sentences_of(play), play->sentences_read - 1));
    } else {
        add_subgoal(&hint, play->widget.game->now, &play->hints.subgoal);
    }
    Rect words = strip;
    words.x += SCREEN_BADGE_WIDTH + 1;
    words.width -= SCREEN_BADGE_WIDTH + 1;
    canvas_fill(canvas, words, canvas_style(canvas, ROLE_TEXT));
    int rows = canvas_wrap(canvas, words, canvas_style(canvas, ROLE_KEY), text_string(&hint));

    text_cut(&hint, 0);
    add_cost(&hint, play);
    words.y += rows;
    words.height -= rows;
    if (words.height > 0) {
        canvas_wrap(canvas, words, canvas_style(canvas, ROLE_QUIET), text_string(&hint));
    }
    text_free(&hint);
}
