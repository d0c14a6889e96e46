#include "ui/widgets/family_form.h"

#include "base/random.h"
#include "design/generate/generate.h"
#include "format/read/load.h"
#include "graph/family/family.h"
#include "ui/chrome.h"
#include "ui/screen_layout.h"
#include "ui/widgets/list_box.h"
#include "ui/widgets/preview.h"

#include <string.h>

enum {
    MOST_SIZES = 3,
    LARGEST_SIZE = 100,
    FORM_WIDTH = 28
};

/* The rows are the family, each of its sizes, and the holes. A toy has no row for those: it comes
 * with the holes that it needs. */
typedef struct {
    int family;
    int sizes[MOST_SIZES];
    int size_count;
    int holes;
} Choice;

typedef struct {
    Screen screen;
    FamilyRequest request;
    Choice choice;
    ListBox list;
    Preview preview;
    int typed; /* the number typed so far into the current row */
} Form;

static const Help HELP = {
    "Pick a shape, its size and its holes. Change a number with {list.left*}, "
    "or type it. Every shuffle can be solved.",
    {&LIST_KEYS}};

/* The sizes as the syntax spells them, such as "WxH"; "" if there are none. */
static const char *size_letters(int family)
{
    const char *colon = strchr(family_info(family)->syntax, ':');
    return colon ? colon + 1 : "";
}

/* It leaves the holes to the loader, which gives a random graph enough for a good game. */
static Choice example_choice(int family)
{
    Choice choice = {.family = family, .holes = NONE};
    char *cursor = strchr(family_info(family)->example, ':');
    while (cursor && *cursor && choice.size_count < MOST_SIZES) {
        choice.sizes[choice.size_count++] = (int)strtol(cursor + 1, &cursor, 10);
    }
    return choice;
}

static Puzzle *deal(const Choice *choice)
{
    Text spec = {0};
    text_add(&spec, family_info(choice->family)->name);
    for (int i = 0; i < choice->size_count; i++) {
        text_format(&spec, "%c%d", i == 0 ? ':' : size_letters(choice->family)[2 * i - 1],
                    choice->sizes[i]);
    }

    Error error;
    LoadOptions options = {.holes = choice->holes, .seed = random_fresh_seed()};
    Puzzle *puzzle = load_line(text_string(&spec), &options, &error);
    text_free(&spec);
    return puzzle;
}

static int count_holes(const Puzzle *puzzle)
{
    int holes = 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        holes += puzzle->start[vertex] == HOLE;
    }
    return holes;
}

/* Keeps the old choice if the new one makes no board. A smaller board may cost it holes. */
static void try_choice(Form *form, Choice choice)
{
    Puzzle *puzzle = deal(&choice);
    if (!puzzle && choice.holes == form->choice.holes) {
        choice.holes = NONE;
        puzzle = deal(&choice);
    }

    if (puzzle) {
        choice.holes = count_holes(puzzle);
        form->choice = choice;
        form->list.count = choice.size_count + (puzzle->rules.has_no_slides ? 1 : 2);
        preview_set(&form->preview, puzzle);
    }
}

static void change(Form *form, int step, int typed)
{
    Choice choice = form->choice;
    int row = form->list.current;

    if (row == 0) {
        choice = example_choice(wrap_int(choice.family + step, family_count()));
    } else if (row <= choice.size_count) {
        int size = step != 0 ? choice.sizes[row - 1] + step : typed;
        choice.sizes[row - 1] = clamp_int(size, 0, LARGEST_SIZE);
    } else {
        int holes = step != 0 ? choice.holes + step : typed;
        choice.holes = clamp_int(holes, 1, form->preview.puzzle->graph.vertex_count - 1);
    }
    try_choice(form, choice);
}

static void choose(Form *form)
{
    FamilyRequest request = form->request;
    request.chosen(form->screen.app, puzzle_copy(form->preview.puzzle), request.context);
    if (request.stays_open) {
        try_choice(form, form->choice);
    } else {
        app_close(&form->screen);
    }
}

static void form_handle(Screen *screen, const Event *event)
{
    Form *form = (Form *)screen;
    int command = keys_find(&LIST_KEYS, event);
    bool is_digit = event->kind == EVENT_KEY && event->key >= '0' && event->key <= '9';
    form->typed = is_digit ? form->typed % 1000 * 10 + event->key - '0' : 0;

    if (command == LIST_LEFT || command == LIST_RIGHT) {
        change(form, command == LIST_LEFT ? -1 : 1, 0);
    } else if (is_digit && form->list.current > 0) {
        change(form, 0, form->typed);
    } else if (!chrome_handle(screen, event, &HELP) && list_box_handle(&form->list, event) &&
               event->kind == EVENT_KEY) {
        choose(form);
    }
}

static const char *size_name(char letter)
{
    static const char letters[] = "WHABCDTK";
    static const char *const names[] = {"Width", "Height", "First", "Second",
                                        "Third", "Bridge", "Tail",  "Turntable"};
    const char *found = strchr(letters, letter);
    return found ? names[found - letters] : "Size";
}

static void draw_rows(Form *form, Canvas *canvas)
{
    const Choice *choice = &form->choice;
    for (int row = 0; row < form->list.count; row++) {
        bool is_size = row > 0 && row <= choice->size_count;
        char *value = row == 0 ? text_new("%s", family_info(choice->family)->name)
                               : text_new("%d", is_size ? choice->sizes[row - 1] : choice->holes);
        const char *other_name = row == 0 ? "Shape" : "Holes";
        list_box_draw_value(
            &form->list, form->screen.app, canvas, row,
            is_size ? size_name(size_letters(choice->family)[2 * row - 2]) : other_name, value);
        free(value);
    }
}

static void form_draw(Screen *screen, Canvas *canvas)
{
    Form *form = (Form *)screen;
    Rect area = rect_inset(chrome_title(canvas, form->request.title, ""), 1, 1);
    Rect left = {area.x, area.y, min_int(FORM_WIDTH, area.width), area.height};

    list_box_place(&form->list, canvas,
                   (Rect){left.x, left.y, left.width, min_int(left.height, MOST_SIZES + 2)});
    draw_rows(form, canvas);
    screen_use_rows(&left, MOST_SIZES + 2);

    Preview *preview = &form->preview;
    Findings findings = {preview->puzzle, preview->analysis, &preview->legend};
    left = rect_inset(left, 1, 0);
    screen_use_rows(&left, canvas_wrap(canvas, left, canvas_style(canvas, ROLE_QUIET),
                                       family_info(form->choice.family)->summary));
    screen_use_rows(&left, legend_draw_group(canvas, left, &findings));
    legend_draw_classes(canvas, left, &findings);
    preview_draw(preview, canvas,
                 (Rect){area.x + FORM_WIDTH + 2, area.y, max_int(0, area.width - FORM_WIDTH - 2),
                        area.height});

    Footer footer = {0};
    footer_add(&footer, &LIST_KEYS, LIST_UP, NULL);
    footer_add(&footer, &LIST_KEYS, LIST_LEFT, NULL);
    footer_add(&footer, &LIST_KEYS, LIST_CHOOSE, form->request.verb);
    footer_add(&footer, &COMMON_KEYS, COMMON_BACK, NULL);
    footer_draw(screen, canvas, &footer);
}

static void form_free(Screen *screen)
{
    preview_set(&((Form *)screen)->preview, NULL);
}

void family_form_open(App *app, FamilyRequest request)
{
    static const ScreenType type = {.draw = form_draw, .handle = form_handle, .free = form_free};

    Form *form = NEW(Form);
    form->request = request;
    try_choice(form, example_choice(0));
    app_push(app, &form->screen, &type);
}
