/* The board that the lab works on: rid of tools and gates, made distinct, with holes added and
 * filled. */
#include "ui/lab/internal.h"
#include "words/notation.h"

/* Adds the first name made of the stem and a number that is not yet a label. */
static int add_numbered_label(Names *labels, const char *stem, int number)
{
    Text name = {0};
    do {
        text_cut(&name, 0);
        text_format(&name, "%s%d", stem, number++);
    } while (names_find(labels, text_string(&name)) != NONE);

    int label = names_add(labels, text_string(&name));
    text_free(&name);
    return label;
}

/* Turns two pebbles "red" into "red.1" and "red.2", on the start. False if there are no twins. */
static bool tell_twins_apart(Puzzle *puzzle)
{
    int label_count = names_count(&puzzle->labels);
    int *counts = NEW_ARRAY(int, label_count);
    int *renamed = NEW_ARRAY(int, label_count);
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        counts[puzzle->start[vertex]]++;
    }

    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        int label = puzzle->start[vertex];
        if (label != HOLE && counts[label] > 1) {
            char *stem = text_new("%s.", puzzle_label(puzzle, label));
            puzzle->start[vertex] = add_numbered_label(&puzzle->labels, stem, ++renamed[label]);
            free(stem);
        }
    }
    free(counts);
    free(renamed);
    return names_count(&puzzle->labels) > label_count;
}

/* Makes the puzzle's start home. */
static void begin(Lab *lab, Puzzle *puzzle)
{
    memcpy(puzzle->goal, puzzle->start, sizeof(int) * (size_t)puzzle->graph.vertex_count);
    lab->widget = board_widget_new(game_new(puzzle));
    lab->loops = alphabet_new(&puzzle->graph, puzzle->start);
    lab_name_turns(lab);
    lab_measure_subgroup(lab);
    lab_find_line(lab);
}

/* Twins and partial goals leave many goals, in several cosets, so then none is kept. */
void lab_load(Lab *lab, Puzzle *puzzle)
{
    Instance instance = puzzle_instance(puzzle);
    lab->had_rules = rules_have_tools(&puzzle->rules) || puzzle->rules.gates.count > 0;
    lab->had_twins = tell_twins_apart(puzzle);
    lab->has_goal = !lab->had_twins && !rules_have_partial_goal(&puzzle->rules);
    if (lab->has_goal && !instance_is_solved(&instance)) {
        lab->goal = COPY_ARRAY(int, puzzle->goal, puzzle->graph.vertex_count);
    }

    Rules kept = {.turns = turns_copy(&puzzle->rules.turns),
                  .has_no_slides = puzzle->rules.has_no_slides};
    rules_free(&puzzle->rules);
    puzzle->rules = kept;
    puzzle->par = NONE;
    puzzle->meant_unreachable = false;
    puzzle->hides_verdict = false;
    begin(lab, puzzle);
}

void lab_unload(Lab *lab)
{
    lab_show_clear(lab);
    lab_reading_free(&lab->reading);
    lab_free_views(lab);
    subgroup_free(lab->kept);
    lab->kept = NULL;
    text_free(&lab->images);
    alphabet_free(lab->loops);
    board_widget_free(&lab->widget);
    text_free(&lab->generated);
    free(lab->goal);
    lab->goal = NULL;
    lab->has_goal = false;
    lab->is_complete = false;
}

Puzzle *lab_puzzle(const Lab *lab)
{
    Puzzle *puzzle = puzzle_copy(lab_now(lab));
    if (lab->goal) {
        memcpy(puzzle->goal, lab->goal, sizeof(int) * (size_t)puzzle->graph.vertex_count);
    }
    return puzzle;
}

static void add_census(Text *text, Lab *lab)
{
    const Census *census = game_census(lab->widget.game);
    if (!census->is_known) {
        text_add(text, "a group that is not known");
        return;
    }
    Text cosets = {0};
    notation_add_count(&cosets, census->orbits);
    text_format(text, "%d class%s and %s coset%s", census->class_count,
                census->class_count == 1 ? "" : "es", text_string(&cosets),
                strcmp(text_string(&cosets), "1") == 0 ? "" : "s");
    text_free(&cosets);
}

/* Other holes make another group, so the board as it then stands is a new home. */
static void change_holes(Lab *lab, Puzzle *changed)
{
    bool had_loops = lab->loops->count > lab->turn_count;
    double label_ended = lab->widget.label_ended;
    Text before = {0};
    Text after = {0};

    add_census(&before, lab);
    lab_unload(lab);
    begin(lab, changed);
    lab->widget.label_ended = label_ended;
    add_census(&after, lab);

    int holes = lab_hole_count(lab);
    text_format(&lab->show.caption, "With %d hole%s: %s.\nBefore: %s.%s", holes, plural(holes),
                text_string(&after), text_string(&before),
                had_loops ? " The old loops are gone." : "");
    text_free(&before);
    text_free(&after);
}

static void lift_picked(void *context, const int *vertices)
{
    Lab *lab = context;
    lab_leave_mobius(lab);
    Puzzle *changed = puzzle_copy(lab_now(lab));
    changed->start[vertices[0]] = HOLE;
    change_holes(lab, changed);
}

void lab_add_hole(Lab *lab)
{
    lab_leave_mobius(lab);
    board_widget_ask(&lab->widget,
                     (Question){.count = 1,
                                .prompts = {"Take which pebble out, to leave a hole? Click "
                                            "it, type it, or move to it and pick it."},
                                .done = lift_picked,
                                .context = lab});
}

/* A label that was taken out, or else a new number. */
static int spare_label(Puzzle *puzzle)
{
    int count = names_count(&puzzle->labels);
    bool *is_used = NEW_ARRAY(bool, count);
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        is_used[puzzle->start[vertex]] = true;
    }

    int label = count - 1;
    while (label > HOLE && is_used[label]) {
        label--;
    }
    free(is_used);
    return label > HOLE ? label : add_numbered_label(&puzzle->labels, "", count);
}

void lab_fill_hole(Lab *lab)
{
    if (lab->widget.active_hole == NONE) {
        board_widget_say(&lab->widget, "There is no hole to fill.");
        return;
    }
    lab_leave_mobius(lab);
    Puzzle *changed = puzzle_copy(lab_now(lab));
    changed->start[lab->widget.active_hole] = spare_label(changed);
    change_holes(lab, changed);
}
