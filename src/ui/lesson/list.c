/* The list of lessons, with a card for the one in hand. */
#include "format/read/lesson.h"
#include "ui/chrome.h"
#include "ui/lesson/lesson.h"
#include "ui/widgets/card.h"
#include "ui/widgets/list_box.h"

enum {
    LIST_WIDTH = 42
};

typedef struct {
    char *text;
    int lesson; /* NONE in a heading */
} Row;

typedef struct {
    Screen screen;
    Levels lessons;
    Row *rows;
    bool *is_finished;
    ListBox list;
    Card card;
    int shown_row;        /* that of the card, or NONE */
    long long push_count; /* of the app, when `is_finished` was read */
    bool is_projected;
} Syllabus;

static const Help HELP = {"The lessons build on each other from the top down, and each should take "
                          "about ten minutes. Your own "
                          "go in ~/.local/share/pebbles/lessons.",
                          {&LIST_KEYS}};

static void show_lesson(Syllabus *syllabus, int row)
{
    Card *card = &syllabus->card;
    Error error;
    int index = syllabus->rows[row].lesson;
    Lesson *lesson = read_lesson_file(syllabus->lessons.items[index].path, NULL, &error);
    card_clear(card);
    syllabus->shown_row = row;
    if (!lesson) {
        text_add(&card->problem, error.message);
        return;
    }

    Puzzle *picture = puzzle_copy(lesson->steps[0].puzzle);
    picture->hides_verdict = true;
    preview_set(&card->preview, picture);
    text_format(&card->title, "Lesson %d", index + 1);
    text_add(&card->caption, lesson->description ? lesson->description : "");
    text_format(card_next_fact(card), "%d step%s", lesson->step_count, plural(lesson->step_count));
    lesson_free(lesson);
}

static double syllabus_tick(Screen *screen)
{
    Syllabus *syllabus = (Syllabus *)screen;
    if (syllabus->list.count > 0 && syllabus->shown_row != syllabus->list.current) {
        show_lesson(syllabus, syllabus->list.current);
    }
    if (syllabus->push_count != screen->app->push_count) {
        free(syllabus->is_finished);
        syllabus->is_finished = lessons_finished(&syllabus->lessons);
        syllabus->push_count = screen->app->push_count;
    }
    return NEVER;
}

static void syllabus_handle(Screen *screen, const Event *event)
{
    Syllabus *syllabus = (Syllabus *)screen;
    if (chrome_handle(screen, event, &HELP) || syllabus->list.count == 0 ||
        !list_box_handle(&syllabus->list, event)) {
        return;
    }

    int index = syllabus->rows[syllabus->list.current].lesson;
    Error error;
    Lesson *lesson = lessons_load(syllabus->lessons.items[index].path, NULL, &error);
    if (lesson) {
        lesson_present(screen->app, lesson, index, syllabus->is_projected);
    } else {
        text_cut(&syllabus->card.problem, 0);
        text_add(&syllabus->card.problem, error.message);
    }
}

static void syllabus_draw(Screen *screen, Canvas *canvas)
{
    Syllabus *syllabus = (Syllabus *)screen;
    ListBox *list = &syllabus->list;
    int finished = 0;
    for (int i = 0; i < syllabus->lessons.count; i++) {
        finished += syllabus->is_finished[i];
    }
    char *status = text_new("finished %d of %d", finished, syllabus->lessons.count);
    Rect area = rect_inset(chrome_title(canvas, "Lessons", status), 1, 1);
    free(status);

    int width = min_int(area.width, LIST_WIDTH);
    list_box_place(list, canvas, (Rect){area.x, area.y, width, area.height});
    for (int row = 0; row < list->count; row++) {
        int index = syllabus->rows[row].lesson;
        list_box_draw_row(list, canvas, row, syllabus->rows[row].text,
                          index != NONE && syllabus->is_finished[index] ? "✓" : "");
    }

    Footer footer = {0};
    if (list->count == 0) {
        canvas_wrap(canvas, area, canvas_style(canvas, ROLE_QUIET),
                    "No lessons were found. PEBBLES_DATA can name their folder.");
    } else {
        card_draw(&syllabus->card, canvas,
                  (Rect){area.x + width + 2, area.y, area.width - width - 2, area.height});
        footer_add(&footer, &LIST_KEYS, LIST_CHOOSE, "begin");
    }
    if (screen != screen->app->screens[0]) {
        footer_add(&footer, &COMMON_KEYS, COMMON_BACK, NULL);
    }
    footer_draw(screen, canvas, &footer);
}

static void syllabus_free(Screen *screen)
{
    Syllabus *syllabus = (Syllabus *)screen;
    for (int row = 0; row < syllabus->list.count; row++) {
        free(syllabus->rows[row].text);
    }
    free(syllabus->rows);
    free(syllabus->is_finished);
    card_clear(&syllabus->card);
    levels_free(&syllabus->lessons);
}

static bool is_heading(const void *context, int row)
{
    return ((const Syllabus *)context)->rows[row].lesson == NONE;
}

/* The list opens on the first lesson of the path that is not finished. */
static void add_rows(Syllabus *syllabus)
{
    ListBox *list = &syllabus->list;
    IntList path = lessons_path(&syllabus->lessons);
    const char *part = NULL;
    int first_open = NONE;
    syllabus->rows = NEW_ARRAY(Row, 2 * path.count);
    for (int i = 0; i < path.count; i++) {
        int index = path.items[i];
        const Level *item = &syllabus->lessons.items[index];
        if (part != lessons_part(item)) {
            part = lessons_part(item);
            syllabus->rows[list->count++] = (Row){alloc_string(part), NONE};
        }
        if (first_open == NONE && !syllabus->is_finished[index]) {
            first_open = list->count;
        }

        Lesson *lesson = read_lesson_file(item->path, NULL, &(Error){0});
        char *text = text_new("%2d  %s", index + 1, lesson ? lesson->title : item->name);
        syllabus->rows[list->count++] = (Row){text, index};
        lesson_free(lesson);
    }
    list->current = first_open != NONE ? first_open : min_int(1, list->count);
    list->is_heading = list->count > 0 ? is_heading : NULL;
    list->context = syllabus;
    list_free(&path);
}

void lesson_list_present(App *app, bool is_projected)
{
    static const ScreenType type = {syllabus_draw, syllabus_handle, syllabus_tick, syllabus_free,
                                    false};

    Syllabus *syllabus = NEW(Syllabus);
    syllabus->lessons = levels_list_lessons();
    syllabus->is_finished = lessons_finished(&syllabus->lessons);
    syllabus->shown_row = NONE;
    syllabus->is_projected = is_projected;
    add_rows(syllabus);
    app_push(app, &syllabus->screen, &type);
}

void lesson_list_open(App *app)
{
    lesson_list_present(app, false);
}
