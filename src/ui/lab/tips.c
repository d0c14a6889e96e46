/* The strip under the lab's board: what has just happened, and what to try next. */
#include "ui/lab/internal.h"
#include "ui/screen_layout.h"

/* Both are prose, as for keys_add_prose. */
typedef struct {
    const char *news;
    const char *advice;
} Tip;

static Tip tip_after_swap(Lab *lab)
{
    if (analysis_reachable(game_analysis(lab->widget.game))) {
        return (Tip){"This is the start's coset: moves alone could have got here.",
                     "Press {lab.trade} to see if two pebbles can trade places, or "
                     "{lab.restart} to go back to the start."};
    }
    return (Tip){"Swapping has jumped to another coset. No move leads back.",
                 "Move all you like, and watch the coset. Then press {lab.swap} to swap again, or "
                 "{lab.restart} to go back to the start."};
}

static Tip tip_with_loops(const Lab *lab, const LabReading *reading)
{
    if (lab->is_complete) {
        return (Tip){"Your loops generate the whole group.",
                     lab->loops->count == 1
                         ? "It is cyclic: press the loop's letter again and again to see it all. "
                           "Or press {lab.swap} to swap two pebbles by hand."
                         : "Press {lab.expression} to combine them, as in [a,b]. Or press "
                           "{lab.swap} to swap two pebbles by hand, and watch the coset."};
    }
    if (permutation_moved(&reading->so_far) > 0) {
        return (Tip){"'So far' is everything since the start, multiplied together.",
                     "Press {lab.keep} to keep it as another loop, or {lab.restart} to go back to "
                     "the start."};
    }
    if (lab->loops->count == 1 && alphabet_find(lab->loops, 'a')) {
        return (Tip){"One loop generates only its own powers.",
                     "Press {lab.play-a} to play it, or {lab.invert-a} for its inverse. Or make "
                     "another loop, and press {lab.keep} to keep that too."};
    }
    return (Tip){"Your loops generate a subgroup.",
                 "Press their letters to multiply them, or {lab.expression} for a commutator such "
                 "as [a,b]. Can one more loop make the subgroup grow?"};
}

/* Only a settings file can do this: rebinding in the program trades the keys. */
static bool has_hidden_key(void)
{
    for (int command = 0; command < LAB_KEYS.count; command++) {
        if (keys_clash((KeySlot){&LAB_KEYS, command, 0}, keys_get(&LAB_KEYS, command, 0)).table) {
            return true;
        }
    }
    return false;
}

static const char *opening_news(const Lab *lab, const LabReading *reading)
{
    if (has_hidden_key()) {
        return "Your keys for moving hide some of the lab's. Settings can move them.";
    }
    if (reading->goal_coset.number && lab_coset_number(reading, &reading->goal_coset) > 1) {
        return "The goal is in another coset, so no moves can reach it.";
    }
    if (lab->had_rules) {
        return "The lab has no tools, and no one-way or crumbling edges.";
    }
    return lab->had_twins ? "Identical pebbles are numbered here, to tell them apart."
                          : "Each loop of the holes is a permutation of the pebbles.";
}

static Tip tip_after_swap_with_turns(const LabReading *reading)
{
    static const char *const news[] = {
        [VERDICT_REACHABLE] = "This is the start's coset: the moves could have got here.",
        [VERDICT_UNREACHABLE] = "Swapping has jumped to another coset. No move leads back.",
        [VERDICT_UNDECIDED] = "It is not known whether the moves could have got here."};
    return (Tip){news[reading->way_home], "Press {lab.swap} to swap again, or {lab.restart} to go "
                                          "back to the start."};
}

static Tip tip_with_turns(Lab *lab, const LabReading *reading)
{
    const Census *census = game_census(lab->widget.game);
    if (lab->widget.game->swaps > 0) {
        return tip_after_swap_with_turns(reading);
    }
    if (census->is_known && count_is_one(census->order)) {
        return (Tip){"No moves can rearrange these pebbles.",
                     "Press {lab.board} for another board."};
    }
    if (permutation_moved(&reading->so_far) > 0) {
        return (Tip){"'So far' is everything since the start, multiplied together.",
                     "Press {lab.keep} to keep it under a letter, or {lab.restart} to go back to "
                     "the start."};
    }
    if (lab->loops->count == 0 || !reading->holes_are_home) {
        return (Tip){"Moves that end with every hole where it began make a loop.",
                     "Move until 'So far' shows a cycle, and press {lab.keep} to keep that loop."};
    }
    if (lab->loops->count > lab->turn_count && lab->turn_count > 0 && lab->is_complete) {
        return (Tip){"A word in the turns adds nothing to their group.",
                     "Press {lab.forget} to forget a turn, and see what the others still make."};
    }
    return (Tip){!census->is_known  ? "Each letter is a permutation of the pebbles."
                 : lab->is_complete ? "The letters on the right generate the whole group."
                                    : "The letters on the right generate a subgroup.",
                 "Press a letter (up to {lab.play-f}) to play it, or {lab.expression} for a word "
                 "such as [a,b]. Press {lab.forget} to forget one."};
}

static Tip choose_tip(Lab *lab, const LabReading *reading)
{
    if (lab->views.current != LAB_VIEW_LOOPS) {
        return (Tip){lab_view_summary(lab), lab_view_advice(lab)};
    }
    if (lab_has_turns(lab)) {
        return tip_with_turns(lab, reading);
    }
    if (lab->widget.game->swaps > 0) {
        return tip_after_swap(lab);
    }
    if (lab_hole_count(lab) == lab_now(lab)->graph.vertex_count) {
        return (Tip){"There are no pebbles on this board.",
                     "Press {lab.fill-hole} to fill a hole, or {lab.board} for another board."};
    }
    if (board_widget_findings(&lab->widget).legend->by_colour.count == 0) {
        return (Tip){"No moves can rearrange these pebbles.",
                     "Press {lab.add-hole} to add a hole, or {lab.board} for another board."};
    }
    if (lab->loops->count > 0) {
        return tip_with_loops(lab, reading);
    }
    if (permutation_moved(&reading->so_far) > 0) {
        return (Tip){reading->holes_are_home
                         ? "The pebbles have changed places, and the coset is the same."
                         : "'So far' is what you would get by closing the loop from here.",
                     "Press {lab.keep} to keep this loop and play it again. Or press {lab.swap} to "
                     "swap two pebbles by hand, and watch the coset."};
    }
    return (Tip){opening_news(lab, reading),
                 lab_hole_count(lab) == 1
                     ? "Click pebbles, or type their labels, to take the hole right round a ring. "
                       "Watch 'So far' and the coset."
                     : "Click pebbles, or type their labels, until 'So far' shows a cycle. "
                       "Watch the coset as you go."};
}

void lab_draw_tip(Lab *lab, Canvas *canvas, Rect area, const LabReading *reading)
{
    const char *caption = text_string(&lab->show.caption);
    const char *prompt = board_widget_prompt(&lab->widget);
    Tip tip = choose_tip(lab, reading);
    Text advice = {0};
    keys_add_prose(&advice, tip.advice);

    Strip strip = {ROLE_TITLE_BAR, "TRY THIS", caption[0] ? caption : tip.news, "",
                   text_string(&advice)};
    if (lab_is_searching(lab)) {
        strip = (Strip){ROLE_UNDECIDED, "… THINKING", "Looking for the moves.", "", ""};
    } else if (lab_is_showing(lab)) {
        strip = (Strip){ROLE_REACHABLE, "▶ PLAYING", caption, "", ""};
    } else if (prompt[0]) {
        strip = (Strip){ROLE_TITLE_BAR, lab->widget.question.count > 0 ? "PICK" : "NOTE", "", "",
                        prompt};
    } else if (canvas_wrapped_height(canvas, area.width - SCREEN_BADGE_WIDTH - 1, caption) > 1) {
        strip = (Strip){ROLE_TITLE_BAR, "RESULT", caption, "", ""};
    }
    if (lab->is_large) {
        canvas_wrap(canvas, rect_inset(area, 1, 0), canvas_style(canvas, ROLE_HEADING),
                    prompt[0]                             ? prompt
                    : caption[0] || lab_is_searching(lab) ? strip.headline
                                                          : lab_view_summary(lab));
    } else {
        screen_draw_strip(canvas, area, strip);
    }
    text_free(&advice);
}
