/* Keeping loops under names, and playing them alone or in expressions. */
#include "group/big_number.h"
#include "ui/lab/internal.h"
#include "ui/widgets/dialog.h"
#include "words/notation.h"

void lab_measure_subgroup(Lab *lab)
{
    lab_forget_groups(lab);
    subgroup_free(lab->kept);
    lab->kept = alphabet_subgroup(lab->loops);
    text_cut(&lab->generated, 0);
    lab->is_complete = false;
    if (!lab->kept || lab->loops->count == 0) {
        return;
    }

    mpz_t order;
    mpz_init(order);
    subgroup_order(lab->kept, order);
    notation_add_number(&lab->generated, order);

    char *part = big_number_spell(order);
    const char *whole = game_census(lab->widget.game)->order.digits;
    lab->is_complete = part && whole && strcmp(part, whole) == 0;
    free(part);
    mpz_clear(order);
}

/* "a is even, order 3, on places (1 2 3)." The facts come first in a long one, which may be cut
 * short. */
static void describe(Text *text, const Lab *lab, const char *name, const Word *word)
{
    text_format(text, "%s is ", name);
    notation_add_sign_and_order(text, &word->permutation);
    text_add(text, permutation_moved(&word->permutation) > 0 ? ", on places " : ": ");
    lab_add_cycles(text, lab, &word->permutation);
    text_add(text, ".");
}

/* The loop that the slides so far make, once the holes have gone home. */
static bool loop_so_far(const Lab *lab, Word *word, Error *error)
{
    if (lab_has_turns(lab)) {
        *word = lab_word_so_far(lab);
        return true;
    }

    const Game *game = lab->widget.game;
    Plan path = {0};
    for (int i = 0; i < game->done; i++) {
        plan_add(&path, game->history[i].from, game->history[i].to);
    }
    bool is_made = word_from_path(lab->loops, &path, word, error);
    plan_free(&path);
    return is_made;
}

static void keep(Lab *lab)
{
    bool was_complete = lab->is_complete && lab_has_turns(lab);
    char name[] = {alphabet_next_name(lab->loops), '\0'};
    Word word;
    Error error;
    if (!loop_so_far(lab, &word, &error) || !alphabet_define(lab->loops, name[0], &word, &error)) {
        board_widget_say(&lab->widget, "%s", error.message);
        return;
    }

    board_widget_restart(&lab->widget);
    lab_measure_subgroup(lab);
    text_format(&lab->show.caption, "Kept as %s. %s", name,
                lab->is_complete && !was_complete ? "Your loops now generate the whole group!"
                                                  : "The board is back at its start.");
}

static void closing_chosen(void *context, int choice)
{
    if (choice == 0) {
        keep(context);
    }
}

static void offer_to_close(Lab *lab)
{
    static const DialogChoice choices[] = {{'y', "Close the loop, and keep it"},
                                           {'n', "Go on moving"}};
    const char *text = lab_hole_count(lab) == 1
                           ? "A loop ends with the hole back where it began. Take it home?"
                           : "A loop ends with the holes back where they began. Take them home?";
    dialog_choose(lab->screen.app, (ChoiceRequest){"The loop is open", text, choices,
                                                   COUNT_OF(choices), closing_chosen, lab, NULL});
}

void lab_keep_loop(Lab *lab)
{
    BoardWidget *widget = &lab->widget;
    const LabReading *reading = lab_read(lab);
    if (widget->game->swaps > 0) {
        board_widget_say(
            widget, "A loop is made of %s alone. Undo the swap, or press %s to restart.",
            lab_slides(lab) ? "slides" : "moves", keys_name(&LAB_KEYS, LAB_RESTART).text);
    } else if (permutation_moved(&reading->so_far) == 0) {
        board_widget_say(widget, "There is nothing to keep yet. %s until 'So far' shows a cycle.",
                         lab_slides(lab) ? "Slide" : "Move");
    } else if (lab->loops->count == lab->turn_count + LAB_MOST_LOOPS) {
        board_widget_say(widget, "There is room for %d loops. Press %s to forget one.",
                         lab->loops->count, keys_name(&LAB_KEYS, LAB_FORGET).text);
    } else if (!reading->holes_are_home) {
        offer_to_close(lab);
    } else {
        keep(lab);
    }
}

/* A word starts from home, so holes that are away go there first. */
static void play(Lab *lab, const char *name, const Word *word)
{
    const Puzzle *now = lab_now(lab);
    if (lab_has_turns(lab) && !lab_read(lab)->holes_are_home) {
        board_widget_say(&lab->widget,
                         "A loop starts with every hole where it began. Go back "
                         "there, or press %s to restart.",
                         keys_name(&LAB_KEYS, LAB_RESTART).text);
        return;
    }
    Plan plan =
        lab_has_turns(lab) ? (Plan){0} : coset_way_home(&now->graph, lab_home(lab), now->start);
    Text caption = {0};

    if (word->is_too_long) {
        text_format(&caption, "Too many %s to play, but ", lab_slides(lab) ? "slides" : "moves");
    }
    describe(&caption, lab, name, word);
    plan_append(&plan, &word->plan);
    lab_show(lab, &plan, text_string(&caption));
    text_free(&caption);
    plan_free(&plan);
}

static void say_how_to_keep(Lab *lab, const char *lack)
{
    board_widget_say(&lab->widget, "%s %s until 'So far' shows a cycle, and press %s to keep it.",
                     lack, lab_slides(lab) ? "Slide" : "Move", keys_name(&LAB_KEYS, LAB_KEEP).text);
}

void lab_play_loop(Lab *lab, int loop, int exponent)
{
    char letter = (char)('a' + loop);
    const Word *kept = alphabet_find(lab->loops, letter);
    if (!kept) {
        char *lack = text_new("There is no loop %c yet.", letter);
        say_how_to_keep(lab, lack);
        free(lack);
        return;
    }

    char *name = text_new("%c%s", letter, exponent < 0 ? "⁻¹" : "");
    Word word = word_power(kept, exponent);
    play(lab, name, &word);
    word_free(&word);
    free(name);
}

/* From the start, so that 'So far' ends as the expression's value and can be kept in its turn. */
static bool expression_entered(void *context, const char *line, Error *error)
{
    Lab *lab = context;
    Word word;
    if (!word_parse(lab->loops, line, &word, error)) {
        return false;
    }

    free(lab->expression);
    lab->expression = alloc_string(line);
    board_widget_restart(&lab->widget);
    play(lab, line, &word);
    word_free(&word);
    return true;
}

void lab_ask_expression(Lab *lab)
{
    if (lab->loops->count == 0) {
        say_how_to_keep(lab, "There are no loops to combine yet.");
        return;
    }
    dialog_ask(lab->screen.app, (TextRequest){"Combine loops",
                                              "a b    product: a, then b\n"
                                              "a^3    power; a^-1 is the inverse\n"
                                              "a^b    conjugate: b^-1 a b\n"
                                              "[a,b]  commutator: a^-1 b^-1 a b\n"
                                              "It plays from the start board.",
                                              lab->expression, expression_entered, lab});
}

static void forgotten_chosen(void *context, int choice)
{
    Lab *lab = context;
    alphabet_forget(lab->loops, lab->loops->names[choice]);
    lab_measure_subgroup(lab);
}

void lab_forget_loop(Lab *lab)
{
    const Alphabet *loops = lab->loops;
    if (loops->count == 0) {
        board_widget_say(&lab->widget, "There is no loop to forget.");
        return;
    }

    Text labels[LAB_MOST_TURNS + LAB_MOST_LOOPS] = {0};
    DialogChoice choices[LAB_MOST_TURNS + LAB_MOST_LOOPS];
    for (int i = 0; i < loops->count; i++) {
        lab_add_word(&labels[i], lab, &loops->words[i]);
        choices[i] = (DialogChoice){loops->names[i], text_string(&labels[i])};
    }
    dialog_choose(lab->screen.app, (ChoiceRequest){"Forget which loop?", NULL, choices,
                                                   loops->count, forgotten_chosen, lab, NULL});
    for (int i = 0; i < loops->count; i++) {
        text_free(&labels[i]);
    }
}
