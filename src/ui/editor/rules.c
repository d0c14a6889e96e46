/* Choosing whether the goal is partial, whether pebbles slide, and what counts as a move. */
#include "ui/editor/editor.h"
#include "ui/widgets/dialog.h"

/* The metrics follow, in their order. */
enum {
    CHOOSE_GOAL,
    CHOOSE_SLIDES,
    CHOOSE_METRIC
};

static void toggle_partial_goal(Editor *editor)
{
    bool is_partial = !rules_have_partial_goal(&editor->analysed.puzzle->rules);
    Text words = {0};
    keys_add_prose(
        &words, !edit_set_partial_goal(editor->edit, is_partial) ? "Draw the board first."
                : is_partial
                    ? "The goal is partial: {pen.matters} on a pebble chooses whether it matters."
                    : "Every pebble has a place in the goal now.");
    editor_say(editor, "%s", text_string(&words));
    text_free(&words);
}

static void take_rule(void *context, int choice)
{
    Editor *editor = context;
    const Rules *rules = &editor->analysed.puzzle->rules;
    Metric metric = (Metric)(choice - CHOOSE_METRIC);
    bool is_refused = false;

    if (choice == CHOOSE_GOAL) {
        toggle_partial_goal(editor);
    } else if (choice == CHOOSE_SLIDES) {
        edit_set_slides(editor->edit, rules->has_no_slides);
    } else {
        is_refused = metric != rules->metric && !edit_set_metric(editor->edit, metric);
    }
    if (is_refused) {
        editor_say(editor, "Only a tray has lines. Count slides or runs on this board.");
    }
    editor_refresh(editor);
}

void editor_open_rules(Editor *editor)
{
    static const DialogChoice METRICS[METRIC_COUNT] = {
        [METRIC_SLIDES] = {'1', "slides: each slide is a move"},
        [METRIC_RUNS] = {'2', "runs: one pebble's slides are a move"},
        [METRIC_LINES] = {'3', "lines: a shifted row or column is a move"}};
    const Rules *rules = &editor->analysed.puzzle->rules;
    DialogChoice choices[CHOOSE_METRIC + METRIC_COUNT] = {
        [CHOOSE_GOAL] = {'g', rules_have_partial_goal(rules) ? "Make the goal whole"
                                                             : "Make the goal partial"},
        [CHOOSE_SLIDES] = {'s', rules->has_no_slides ? "Switch slides on" : "Switch slides off"}};
    char *labels[METRIC_COUNT];
    for (int i = 0; i < METRIC_COUNT; i++) {
        labels[i] = text_new("Count %s", METRICS[i].label);
        choices[CHOOSE_METRIC + i] = (DialogChoice){METRICS[i].key, labels[i]};
    }

    char *text = text_new("Par and records now count %s.", METRIC_NAMES[rules->metric]);
    dialog_choose(editor->screen.app, (ChoiceRequest){"Rules", text, choices, COUNT_OF(choices),
                                                      take_rule, editor, NULL});
    free(text);
    for (int i = 0; i < METRIC_COUNT; i++) {
        free(labels[i]);
    }
}
