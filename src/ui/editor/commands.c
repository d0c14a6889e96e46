/* The editor's commands for the level as a whole. */
#include "words/repair.h"
#include "format/levels/levels.h"
#include "ui/widgets/dialog.h"
#include "ui/editor/editor.h"
#include "ui/widgets/family_form.h"
#include "ui/play/level.h"
#include "ui/start.h"

#include <ctype.h>

static const Binding BINDINGS[] = {
    [DESK_MENU] = {"menu", {'m'}, "menu", "open a menu of these"},
    [DESK_FILL] = {"fill", {'f'}, "fill", "fill all holes but one"},
    [DESK_SHUFFLE] = {"shuffle", {'n'}, "shuffle", "shuffle this board"},
    [DESK_COPY] = {"copy", {'C'}, "copy", "make both boards alike"},
    [DESK_LAY_OUT] = {"lay-out", {'a'}, "arrange", "arrange the vertices"},
    [DESK_TITLE] = {"title", {'t'}, "title", "write the title"},
    [DESK_DESCRIPTION] = {"description", {'d'}, "description", "write the description"},
    [DESK_CLOSING] = {"closing", {'w'}, "closing line", "write the closing line"},
    [DESK_PAR] = {"par", {'='}, "par", "set or remove the par"},
    [DESK_TOOLS] = {"tools", {'i'}, "tools", "give the player tools"},
    [DESK_HIDE] = {"hide-verdict", {'b'}, "hide", "hide or show verdict"},
    [DESK_MEANT] = {"meant", {'!'}, "meant", "keep it unreachable"},
    [DESK_TEST] = {"test", {'p'}, "play", "play-test it"},
    [DESK_SAVE] = {"save", {'s', PRESS_CONTROL('s')}, "save", "save"},
    [DESK_SAVE_AS] = {"save-as", {'S'}, "save as", "save under a new name"},
    [DESK_FAMILY] = {"family", {'F'}, "shape", "start from a shape"},
    [DESK_LEVEL] = {"level", {'o'}, "level", "start from a level"},
    [DESK_CLEAR] = {"clear", {'N'}, "clear", "start from nothing"},
    [DESK_SWAP_REPAIR] = {"repair-by-swaps", {'1'}, "repair", "make an offered repair"},
    [DESK_EDGE_REPAIR] = {"repair-by-edge", {'2'}, NULL, NULL},
    [DESK_REMOVAL_REPAIR] = {"repair-by-removal", {'3'}, NULL, NULL},
};
const KeyTable DESK_KEYS = {"desk", "Editing the level", BINDINGS, COUNT_OF(BINDINGS)};

/* The menu has the commands after its own, and then those that the footer may lack room for. */
static const int MENU_PEN_COMMANDS[] = {PEN_UNDO,    PEN_REDO, PEN_JOIN,   PEN_ONE_WAY,
                                        PEN_CRUMBLE, PEN_MOVE, PEN_RELABEL};
enum {
    MENU_DESK_COUNT = DESK_CLEAR - DESK_MENU,
    MENU_COUNT = MENU_DESK_COUNT + COUNT_OF(MENU_PEN_COMMANDS)
};

static void take_command(void *context, int choice)
{
    if (choice < MENU_DESK_COUNT) {
        editor_use_desk(context, DESK_MENU + 1 + choice);
    } else {
        editor_use_pen(context, MENU_PEN_COMMANDS[choice - MENU_DESK_COUNT]);
    }
    editor_refresh(context);
}

static void open_menu(Editor *editor)
{
    DialogChoice choices[MENU_COUNT];
    char *labels[MENU_COUNT];
    for (int i = 0; i < MENU_COUNT; i++) {
        const KeyTable *table = i < MENU_DESK_COUNT ? &DESK_KEYS : &PEN_KEYS;
        int command =
            i < MENU_DESK_COUNT ? DESK_MENU + 1 + i : MENU_PEN_COMMANDS[i - MENU_DESK_COUNT];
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
    bool had_work = editor->study.phase != PHASE_EMPTY;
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
    Puzzle *puzzle = level < levels.count ? level_load(levels.items[level].path, &error) : NULL;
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
    char **titles = level_titles(&levels);
    DialogChoice *choices = NEW_ARRAY(DialogChoice, levels.count);
    for (int i = 0; i < levels.count; i++) {
        choices[i].label = titles[i];
    }

    dialog_choose(editor->screen.app, (ChoiceRequest){"Start from a level", NULL, choices,
                                                      levels.count, take_level, editor, NULL});
    for (int i = 0; i < levels.count; i++) {
        free(titles[i]);
    }
    free(titles);
    free(choices);
    levels_free(&levels);
}

static bool take_text(void *context, const char *line, Error *error)
{
    (void)error;
    Editor *editor = context;
    edit_set_text(editor->edit, editor->asked_text, line);
    editor_refresh(editor);
    return true;
}

static void ask_text(Editor *editor, EditText which)
{
    const Puzzle *puzzle = editor->study.puzzle;
    const TextRequest requests[] = {
        [EDIT_TITLE] = {"Title", NULL, puzzle->title, take_text, editor},
        [EDIT_DESCRIPTION] =
            {"Description",
             "The player reads this above the board. Write {play.swap} for the key that swaps.",
             puzzle->description, take_text, editor},
        [EDIT_CLOSING] = {"Closing line", "The player reads this on winning.", puzzle->closing,
                          take_text, editor}};
    editor->asked_text = which;
    dialog_ask(editor->screen.app, requests[which]);
}

static void toggle_par(Editor *editor)
{
    bool is_reachable = editor->study.phase == PHASE_REACHABLE;
    int fewest = is_reachable ? route_distance(adviser_route(editor->adviser)) : NONE;
    int par = editor->study.puzzle->par;

    if (fewest != NONE && fewest != par) {
        edit_set_par(editor->edit, fewest);
    } else if (par != NONE) {
        edit_set_par(editor->edit, NONE);
    } else if (is_reachable) {
        adviser_ask(editor->adviser);
        editor_say(editor, "The par is the fewest moves, and those are not proved for this board.");
    } else {
        editor_say(editor, "A par needs a goal that takes some moves to reach.");
    }
}

static void toggle_hiding(Editor *editor)
{
    bool hides = !editor->study.puzzle->hides_verdict;
    edit_set_hides_verdict(editor->edit, hides);
    editor_say(editor, "The game will open with the verdict %s.", hides ? "hidden" : "showing");
}

static void repair(Editor *editor, RepairKind kind)
{
    const Study *study = &editor->study;
    const Repair *offer = &study->repairs.offers[kind];
    if (!study->has_repairs) {
        editor_say(editor, study->phase == PHASE_UNREACHABLE || study->phase == PHASE_JUDGING
                               ? "Still looking for repairs."
                               : "There is nothing to repair.");
        return;
    }

    Text line = {0};
    repair_add_line(&line, study->puzzle, offer);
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
    Puzzle *repaired = puzzle_copy(study->puzzle);
    repair_apply(offer, repaired);
    edit_replace(editor->edit, repaired);
    puzzle_free(repaired);
    editor->board = EDIT_START;
}

static void shuffle(Editor *editor)
{
    Random random = {random_fresh_seed()};
    if (!edit_shuffle(editor->edit, editor->board, &random)) {
        editor_say(editor, "There is nothing to shuffle: a pebble needs a hole beside it.");
    } else if (editor->study.puzzle->rules.gates.count > 0) {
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
    if (editor->study.phase < PHASE_JUDGING) {
        editor_say(editor, "To play, start and goal need the same pebbles in different places.");
    } else {
        play_open_trial(editor->screen.app, puzzle_copy(editor->study.puzzle));
    }
}

void editor_use_desk(Editor *editor, int command)
{
    editor->hold = HOLD_NOTHING;
    editor->is_marking = false;
    switch (command) {
    case DESK_MENU:
        open_menu(editor);
        break;
    case DESK_FILL:
        editor_fill(editor);
        break;
    case DESK_SHUFFLE:
        shuffle(editor);
        break;
    case DESK_COPY:
        edit_copy_board(editor->edit, editor->board);
        break;
    case DESK_LAY_OUT:
        lay_out(editor);
        break;
    case DESK_TITLE:
    case DESK_DESCRIPTION:
    case DESK_CLOSING:
        ask_text(editor, (EditText)(command - DESK_TITLE));
        break;
    case DESK_PAR:
        toggle_par(editor);
        break;
    case DESK_TOOLS:
        editor_open_tools(editor);
        break;
    case DESK_HIDE:
        toggle_hiding(editor);
        break;
    case DESK_MEANT:
        edit_set_unreachable(editor->edit, !editor->study.puzzle->meant_unreachable);
        break;
    case DESK_TEST:
        play_test(editor);
        break;
    case DESK_SAVE:
        editor_save(editor, THEN_STAY);
        break;
    case DESK_SAVE_AS:
        editor_save_as(editor, THEN_STAY);
        break;
    case DESK_FAMILY:
        family_form_open(editor->screen.app,
                         (FamilyRequest){"Start from a shape", "edit", start_from, editor, false});
        break;
    case DESK_LEVEL:
        choose_level(editor);
        break;
    case DESK_CLEAR:
        start_from(NULL, NULL, editor);
        break;
    default:
        repair(editor, (RepairKind)(command - DESK_SWAP_REPAIR));
    }
}
