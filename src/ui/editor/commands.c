/* The editor's commands for the level as a whole. */
#include "format/levels/levels.h"
#include "format/write/plan.h"
#include "ui/editor/editor.h"
#include "ui/play/level.h"
#include "ui/start.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/family_form.h"
#include "words/repair.h"

#include <ctype.h>

static const Binding BINDINGS[] = {
    [COMMAND_MENU] = {"menu", {'m'}, "more", "open a menu of these"},
    [COMMAND_FILL] = {"fill", {'f'}, "fill", "fill all holes but one"},
    [COMMAND_SHUFFLE] = {"shuffle", {'n'}, "shuffle", "shuffle this board"},
    [COMMAND_COPY] = {"copy", {'C'}, "copy", "make both boards alike"},
    [COMMAND_LAY_OUT] = {"lay-out", {'a'}, "arrange", "arrange the vertices"},
    [COMMAND_TITLE] = {"title", {'t'}, "title", "write the title"},
    [COMMAND_DESCRIPTION] = {"description", {'d'}, "description", "write the description"},
    [COMMAND_CLOSING] = {"closing", {'w'}, "closing line", "write the closing line"},
    [COMMAND_WORDS] = {"words", {'W'}, "hints", "author, hints, reason"},
    [COMMAND_PAR] = {"par", {'='}, "par", "set or remove the par"},
    [COMMAND_TOOLS] = {"tools", {'i'}, "tools", "give the player tools"},
    [COMMAND_TURNS] = {"turns", {'T'}, "turns", "draw or change turns"},
    [COMMAND_RULES] = {"rules", {'R'}, "rules", "goal, slides and metric"},
    [COMMAND_HIDE] = {"hide-verdict", {'b'}, "hide", "hide or show verdict"},
    [COMMAND_MEANT] = {"meant", {'!'}, "meant", "keep it unreachable"},
    [COMMAND_TEST] = {"test", {'p'}, "play", "play-test it"},
    [COMMAND_SAVE] = {"save", {'s', PRESS_CONTROL('s')}, "save", "save"},
    [COMMAND_SAVE_AS] = {"save-as", {'S'}, "save as", "save under a new name"},
    [COMMAND_FAMILY] = {"family", {'F'}, "shape", "start from a shape"},
    [COMMAND_LEVEL] = {"level", {'o'}, "level", "start from a level"},
    [COMMAND_CLEAR] = {"clear", {'N'}, "clear", "start from nothing"},
    [COMMAND_SWAP_REPAIR] = {"repair-by-swaps", {'1'}, "repair", "make an offered repair"},
    [COMMAND_EDGE_REPAIR] = {"repair-by-edge", {'2'}, NULL, NULL},
    [COMMAND_REMOVAL_REPAIR] = {"repair-by-removal", {'3'}, NULL, NULL},
    [COMMAND_HUNT] = {"hunt", {'g'}, "hunt", "hunt for a good start"},
    [COMMAND_MEASURE] = {"measure", {'M'}, "measure", "measure its quality"},
};
const KeyTable COMMAND_KEYS = {"desk", "Editing the level", BINDINGS, COUNT_OF(BINDINGS),
                               &CURSOR_KEYS};

/* The menu has undo, redo, the hunt and the measures, the commands after its own, and those that
 * the footer may lack room for. */
static const int MENU_CURSOR_COMMANDS[] = {CURSOR_JOIN, CURSOR_ONE_WAY, CURSOR_CRUMBLE,
                                           CURSOR_MOVE, CURSOR_RELABEL, CURSOR_MATTERS};
enum {
    MENU_HUNT = 2,
    MENU_MEASURE,
    MENU_FIRST_COMMAND,
    MENU_END_OF_COMMANDS = MENU_FIRST_COMMAND + COMMAND_CLEAR - COMMAND_MENU,
    MENU_COUNT = MENU_END_OF_COMMANDS + COUNT_OF(MENU_CURSOR_COMMANDS)
};

static int menu_command(int row, const KeyTable **table)
{
    if (row == MENU_HUNT || row == MENU_MEASURE) {
        *table = &COMMAND_KEYS;
        return row == MENU_HUNT ? COMMAND_HUNT : COMMAND_MEASURE;
    }
    bool is_for_level = row >= MENU_FIRST_COMMAND && row < MENU_END_OF_COMMANDS;
    *table = is_for_level ? &COMMAND_KEYS : &CURSOR_KEYS;
    return is_for_level               ? COMMAND_MENU + 1 + row - MENU_FIRST_COMMAND
           : row < MENU_FIRST_COMMAND ? CURSOR_UNDO + row
                                      : MENU_CURSOR_COMMANDS[row - MENU_END_OF_COMMANDS];
}

static void take_command(void *context, int choice)
{
    const KeyTable *table;
    int command = menu_command(choice, &table);
    (table == &COMMAND_KEYS ? editor_run_command : editor_use_cursor)(context, command);
    editor_refresh(context);
}

static void open_menu(Editor *editor)
{
    DialogChoice choices[MENU_COUNT];
    char *labels[MENU_COUNT];
    for (int i = 0; i < MENU_COUNT; i++) {
        const KeyTable *table;
        int command = menu_command(i, &table);
        const Binding *binding = &table->bindings[command];
        labels[i] = text_new("%c%s", toupper(binding->help[0]), binding->help + 1);
        choices[i] = (DialogChoice){keys_get(table, command, 0), labels[i]};
    }

    dialog_choose(editor->screen.app,
                  (ChoiceRequest){"Menu", NULL, choices, MENU_COUNT, take_command, editor, NULL});
    for (int i = 0; i < MENU_COUNT; i++) {
        free(labels[i]);
    }
}

/* Takes the puzzle, which may be NULL. */
static void start_from(App *app, Puzzle *puzzle, void *context)
{
    (void)app;
    Editor *editor = context;
    bool had_work = editor->analysed.phase != PHASE_EMPTY;
    edit_replace(editor->edit, puzzle);
    puzzle_free(puzzle);
    editor->board = EDIT_START;
    editor_refit(editor);
    if (had_work) {
        editor_say(editor, "Undo brings back what was here.");
    }
}

static void take_level(void *context, int level)
{
    Levels levels = levels_list();
    Error error = {"that level's file has gone"};
    Puzzle *puzzle = level < levels.count ? level_load(&levels.items[level], &error) : NULL;
    if (puzzle) {
        start_from(NULL, puzzle, context);
    } else {
        editor_say(context, "%s", error.message);
    }
    levels_free(&levels);
}

static void choose_level(Editor *editor)
{
    Levels levels = levels_list();
    DialogChoice *choices = NEW_ARRAY(DialogChoice, levels.count);
    for (int i = 0; i < levels.count; i++) {
        Puzzle *puzzle = level_load(&levels.items[i], &(Error){0});
        choices[i].label = alloc_string(puzzle ? puzzle->title : levels.items[i].name);
        puzzle_free(puzzle);
    }

    dialog_choose(editor->screen.app, (ChoiceRequest){"Start from a level", NULL, choices,
                                                      levels.count, take_level, editor, NULL});
    for (int i = 0; i < levels.count; i++) {
        free((void *)choices[i].label);
    }
    free(choices);
    levels_free(&levels);
}

static void set_par(Editor *editor, int fewest)
{
    StepList steps = hint_plan_steps(hint_search_plan(editor->hint_search));
    char *solution = write_plan_line(editor->analysed.puzzle, &steps);
    edit_set_answers(editor->edit, fewest, solution);
    editor_say(editor, "The par is %d, and the level now stores a solution that meets it.", fewest);
    free(solution);
    steps_free(&steps);
}

static void toggle_par(Editor *editor)
{
    bool is_reachable = editor->analysed.phase == PHASE_REACHABLE;
    int fewest = is_reachable ? hint_plan_distance(hint_search_plan(editor->hint_search)) : NONE;
    int par = editor->analysed.puzzle->par;

    if (fewest != NONE && fewest != par) {
        set_par(editor, fewest);
    } else if (par != NONE) {
        edit_set_answers(editor->edit, NONE, NULL);
    } else if (is_reachable) {
        hint_search_ask(editor->hint_search);
        editor_say(editor, "The par is the fewest moves, and those are not proved for this board.");
    } else {
        editor_say(editor, "A par needs a goal that takes some moves to reach.");
    }
}

static void toggle_hiding(Editor *editor)
{
    bool hides = !editor->analysed.puzzle->hides_verdict;
    edit_set_hides_verdict(editor->edit, hides);
    editor_say(editor, "The game will open with the verdict %s.", hides ? "hidden" : "showing");
}

static void repair(Editor *editor, RepairKind kind)
{
    const AnalysedLevel *analysed = &editor->analysed;
    const Repair *offer = &analysed->repairs.offers[kind];
    if (!repairs_are_offered(&analysed->puzzle->rules)) {
        editor_say(editor, "Repairs are only for levels with slides, no turns and a whole goal.");
        return;
    }
    if (!analysed->has_repairs) {
        editor_say(editor, analysed->phase == PHASE_UNREACHABLE || analysed->phase == PHASE_JUDGING
                               ? "Still looking for repairs."
                               : "There is nothing to repair.");
        return;
    }

    Text line = {0};
    repair_add_line(&line, analysed->puzzle, offer);
    editor_say(editor, offer->status == REPAIR_FOUND ? "Done: %s. Undo takes it back." : "%s.",
               text_string(&line));
    text_free(&line);
    if (offer->status != REPAIR_FOUND) {
        return;
    }

    for (int i = 0; i < offer->steps.count; i++) {
        list_add(&editor->changed, offer->steps.items[i].from);
        if (kind != REPAIR_REMOVAL) {
            list_add(&editor->changed, offer->steps.items[i].to);
        }
    }
    Puzzle *repaired = puzzle_copy(analysed->puzzle);
    repair_apply(offer, repaired);
    edit_replace(editor->edit, repaired);
    puzzle_free(repaired);
    editor->board = EDIT_START;
}

static void shuffle(Editor *editor)
{
    Random random = {random_fresh_seed()};
    if (!edit_shuffle(editor->edit, editor->board, &random)) {
        editor_say(editor, "There is nothing to shuffle: %s.",
                   editor->analysed.puzzle->rules.has_no_slides
                       ? "no turn changes this board"
                       : "a pebble needs a hole beside it");
    } else if (editor->analysed.puzzle->rules.gates.count > 0) {
        editor_say(editor, "A shuffle takes no notice of one-way or crumbling edges.");
    }
}

static void lay_out(Editor *editor)
{
    if (edit_lay_out(editor->edit)) {
        editor_refit(editor);
    } else {
        editor_say(editor, "The vertices are well arranged already.");
    }
}

static void play_test(Editor *editor)
{
    if (editor->analysed.phase < PHASE_JUDGING) {
        editor_say(editor, "To play, start and goal need the same pebbles in different places.");
    } else {
        play_open_trial(editor->screen.app, puzzle_copy(editor->analysed.puzzle));
    }
}

static void change_level(Editor *editor, int command)
{
    switch (command) {
    case COMMAND_FILL:
        editor_fill(editor);
        break;
    case COMMAND_SHUFFLE:
        shuffle(editor);
        break;
    case COMMAND_COPY:
        edit_copy_board(editor->edit, editor->board);
        break;
    case COMMAND_LAY_OUT:
        lay_out(editor);
        break;
    case COMMAND_TITLE:
    case COMMAND_DESCRIPTION:
    case COMMAND_CLOSING:
        editor_ask_text(editor, (EditText)(command - COMMAND_TITLE));
        break;
    case COMMAND_WORDS:
        editor_open_words(editor);
        break;
    case COMMAND_PAR:
        toggle_par(editor);
        break;
    case COMMAND_TOOLS:
        editor_open_tools(editor);
        break;
    case COMMAND_TURNS:
        editor_open_turns(editor);
        break;
    case COMMAND_RULES:
        editor_open_rules(editor);
        break;
    case COMMAND_HIDE:
        toggle_hiding(editor);
        break;
    case COMMAND_MEANT:
        edit_set_unreachable(editor->edit, !editor->analysed.puzzle->meant_unreachable);
        break;
    default:
        repair(editor, (RepairKind)(command - COMMAND_SWAP_REPAIR));
    }
}

void editor_run_command(Editor *editor, int command)
{
    editor->hold = HOLD_NOTHING;
    editor->marking = MARKING_NOTHING;
    switch (command) {
    case COMMAND_MENU:
        open_menu(editor);
        break;
    case COMMAND_MEASURE:
        editor_measure(editor);
        break;
    case COMMAND_HUNT:
        editor_open_hunt(editor);
        break;
    case COMMAND_TEST:
        play_test(editor);
        break;
    case COMMAND_SAVE:
        editor_save(editor, THEN_STAY);
        break;
    case COMMAND_SAVE_AS:
        editor_save_as(editor, THEN_STAY);
        break;
    case COMMAND_FAMILY:
        family_form_open(editor->screen.app,
                         (FamilyRequest){"Start from a shape", "edit", start_from, editor, false});
        break;
    case COMMAND_LEVEL:
        choose_level(editor);
        break;
    case COMMAND_CLEAR:
        start_from(NULL, NULL, editor);
        break;
    default:
        change_level(editor, command);
    }
}
