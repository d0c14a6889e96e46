/* The settings, beside a board that shows the theme. A change holds, and is stored, at once. */
#include "format/read/load.h"
#include "game/verdicts.h"
#include "store/stored.h"
#include "store/themes.h"
#include "ui/chrome.h"
#include "ui/menu/screens.h"
#include "ui/preferences.h"
#include "ui/screen_layout.h"
#include "ui/widgets/list_box.h"
#include "ui/widgets/preview.h"

enum {
    FORM_WIDTH = 30,
    STRIP_ROWS = 3
};

static const char SAMPLE[] = "islands:4,3,4";
static const char TRAY_SAMPLE[] = "1 2 3 4 / 5 6 7 8 / 9 10 11 12 / 13 14 0 15";

static const struct {
    const char *name;
    const char *about;
} ROWS[] = {
    [SETTING_THEME] = {"Theme",
                       "The colours, for printed boards too. Try \"light\" on a pale background."},
    [SETTING_ARROWS] =
        {"Arrows move",
         "An arrow can slide a pebble that way into the hole, or move the hole that way."},
    [SETTING_ANIMATION] = {"Animation",
                           "With it off, pebbles jump to their places and there is no confetti."},
    [SETTING_KEYS] = {"Keys…", "Give any command the keys that you like."},
    [SETTING_PANELS] = {"Panels", "The levels bring in the mathematics one panel at a time, unless "
                                  "you ask for all of them."},
    [SETTING_DISTANCE_IN_LEVELS] = {"To go in levels",
                                    "It shows how many moves are left. That counts as help, so you "
                                    "earn no stars while it is on."},
    [SETTING_TRAY_COLOURS] = {"Tray colours",
                              "A numbered tile can take the colour of its home row, or of its "
                              "fringe: a row and a column together."},
};

typedef struct {
    Screen screen;
    ListBox list;
    Preview preview;
    Names themes;
    int theme;     /* NONE for a file that is not among them */
    char *problem; /* or NULL */
} Form;

static const Help HELP = {"Each change takes effect at once, and is kept.", {&LIST_KEYS}};

static void change_theme(Form *form, int step)
{
    form->theme = wrap_int(form->theme + step, names_count(&form->themes));
    Settings settings = {.theme = alloc_string(names_get(&form->themes, form->theme))};

    Error error;
    if (themes_load(settings.theme, &form->screen.app->theme, NULL, &error)) {
        settings_keep(&settings, SETTING_THEME);
    } else {
        form->problem = alloc_string(error.message);
    }
    settings_free(&settings);
}

static bool *flag_of(SettingKind row)
{
    bool *const flags[] = {[SETTING_ARROWS] = &preferences.arrows_move_hole,
                           [SETTING_ANIMATION] = &preferences.is_still,
                           [SETTING_PANELS] = &preferences.view.shows_all_panels,
                           [SETTING_DISTANCE_IN_LEVELS] =
                               &preferences.view.shows_distance_in_levels};
    return flags[row];
}

static void change(Form *form, int step)
{
    SettingKind row = (SettingKind)form->list.current;
    if (row == SETTING_THEME) {
        change_theme(form, step);
    } else if (row == SETTING_TRAY_COLOURS) {
        TrayColouring *colouring = &preferences.view.tray_colours;
        *colouring = (TrayColouring)wrap_int((int)*colouring + step, TRAY_COLOURING_COUNT);
        preferences_keep(row);
    } else if (row != SETTING_KEYS) {
        bool *flag = flag_of(row);
        *flag = !*flag;
        preferences_keep(row);
    }
    form->problem = form->problem ? form->problem : stored_take_notice();
}

static void show_sample(Form *form)
{
    Error error;
    bool is_tray = form->list.current == SETTING_TRAY_COLOURS;
    preview_set(&form->preview, load_line(is_tray ? TRAY_SAMPLE : SAMPLE,
                                          &(LoadOptions){.holes = is_tray ? NONE : 2}, &error));
}

static void form_handle(Screen *screen, const Event *event)
{
    Form *form = (Form *)screen;
    int command = keys_find(&LIST_KEYS, event);
    if (event->kind == EVENT_RELEASE || chrome_handle(screen, event, &HELP)) {
        return;
    }
    free(form->problem);
    form->problem = NULL;

    bool was_on_tray = form->list.current == SETTING_TRAY_COLOURS;
    bool is_chosen = list_box_handle(&form->list, event);
    if (was_on_tray != (form->list.current == SETTING_TRAY_COLOURS)) {
        show_sample(form);
    }
    if (is_chosen && form->list.current == SETTING_KEYS) {
        key_form_open(screen->app);
    } else if (is_chosen || command == LIST_LEFT || command == LIST_RIGHT) {
        change(form, command == LIST_LEFT ? -1 : 1);
    }
}

static void draw_rows(Form *form, Canvas *canvas)
{
    App *app = form->screen.app;
    const char *values[] = {
        [SETTING_THEME] =
            form->theme != NONE ? names_get(&form->themes, form->theme) : app->theme.name,
        [SETTING_ARROWS] = preferences.arrows_move_hole ? "the hole" : "a pebble",
        [SETTING_ANIMATION] = preferences.is_still ? "off" : "on",
        [SETTING_PANELS] = preferences.view.shows_all_panels ? "all" : "by level",
        [SETTING_DISTANCE_IN_LEVELS] = preferences.view.shows_distance_in_levels ? "on" : "off",
        [SETTING_TRAY_COLOURS] = TRAY_COLOURING_NAMES[preferences.view.tray_colours]};

    for (int row = 0; row < COUNT_OF(values); row++) {
        if (row == SETTING_KEYS) {
            list_box_draw_row(&form->list, canvas, row, ROWS[row].name, "");
        } else {
            list_box_draw_value(&form->list, app, canvas, row, ROWS[row].name, values[row]);
        }
    }
}

static void form_draw(Screen *screen, Canvas *canvas)
{
    Form *form = (Form *)screen;
    Rect whole = chrome_title(canvas, "Settings", "");
    Rect area = rect_inset(whole, 1, 1);
    Preview *preview = &form->preview;
    if (area.height > 3 * STRIP_ROWS) {
        area.height -= STRIP_ROWS;
        screen_draw_verdict(canvas, (Rect){0, area.y + area.height + 1, whole.width, STRIP_ROWS},
                            &(Findings){preview->puzzle, preview->analysis, &preview->legend},
                            verdict_by_engine(preview->analysis),
                            "This board is a sample of the theme.");
    }

    Rect left = {area.x, area.y, min_int(FORM_WIDTH, area.width), area.height};
    list_box_place(&form->list, canvas,
                   (Rect){left.x, left.y, left.width, min_int(left.height, COUNT_OF(ROWS))});
    draw_rows(form, canvas);
    screen_use_rows(&left, COUNT_OF(ROWS));
    canvas_wrap(canvas, rect_inset(left, 2, 0),
                canvas_style(canvas, form->problem ? ROLE_WARNING : ROLE_QUIET),
                form->problem ? form->problem : ROWS[form->list.current].about);
    preview_draw(preview, canvas,
                 (Rect){area.x + FORM_WIDTH + 2, area.y, max_int(0, area.width - FORM_WIDTH - 2),
                        area.height});

    Footer footer = {0};
    footer_add(&footer, &LIST_KEYS, LIST_UP, NULL);
    footer_add(&footer, &LIST_KEYS, form->list.current == SETTING_KEYS ? LIST_CHOOSE : LIST_LEFT,
               NULL);
    footer_add(&footer, &COMMON_KEYS, COMMON_BACK, NULL);
    footer_draw(screen, canvas, &footer);
}

static void form_free(Screen *screen)
{
    Form *form = (Form *)screen;
    preview_set(&form->preview, NULL);
    names_free(&form->themes);
    free(form->problem);
}

void settings_form_open(App *app)
{
    static const ScreenType type = {.draw = form_draw, .handle = form_handle, .free = form_free};

    Form *form = NEW(Form);
    form->list.count = COUNT_OF(ROWS);
    form->themes = themes_list();
    form->theme = names_find(&form->themes, app->theme.name);

    show_sample(form);
    app_push(app, &form->screen, &type);
}
