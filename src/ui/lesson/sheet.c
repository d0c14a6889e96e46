#include "ui/lesson/sheet.h"

#include "format/hand_in.h"
#include "store/stored.h"
#include "ui/screen_layout.h"

enum {
    WIDEST = 110,
    DESCRIPTION_ROWS = 2,
    MESSAGE_ROWS = 3
};

static const Binding BINDINGS[] = {
    [SHEET_SAVE] = {"save", {'s'}, "save to hand in", "save a file to hand in"},
    [SHEET_CODE] = {"code", {'c'}, "code", "show it as a code"},
};
const KeyTable SHEET_KEYS = {"homework", "In homework", BINDINGS, COUNT_OF(BINDINGS), &LIST_KEYS};

static const Help HELP = {
    "Take the questions in any order. Your answers are kept as you go, and you can change them. "
    "Nothing is sent anywhere: give your teacher the file or the code, which hold the same.",
    {&SHEET_KEYS, &LIST_KEYS}};

static void add_tally(const Sheet *sheet, Text *text)
{
    int questions = 0;
    int answered = 0;
    for (int i = 0; i < sheet->lesson->step_count; i++) {
        bool is_question = homework_is_question(&sheet->lesson->steps[i]);
        questions += is_question;
        answered += is_question && sheet_is_answered(sheet, i);
    }
    text_format(text, "%d of %d answered", answered, questions);
}

static void save(Sheet *sheet)
{
    Error error;
    char *name = answers_deliver(&sheet->answers, sheet->lesson, &error);
    if (name) {
        text_format(&sheet->message,
                    "Your answers are in %s, %s. Give that file to your teacher. If you change an "
                    "answer, save again.",
                    name, stored_delivers_downloads() ? "a download" : "in the current folder");
    } else {
        text_format(&sheet->message, "Nothing was saved: %s. Press %s for the code instead.",
                    error.message, keys_name(&SHEET_KEYS, SHEET_CODE).text);
    }
    free(name);
}

static void offer_code(Sheet *sheet)
{
    if (!answers_offer_code(&sheet->answers)) {
        sheet->code = hand_in_write(&sheet->answers.hand_in);
    }
}

static void sheet_handle(Screen *screen, const Event *event)
{
    Sheet *sheet = (Sheet *)screen;
    int command = keys_find(&SHEET_KEYS, event);
    if (sheet->code && keys_find(&COMMON_KEYS, event) == COMMON_BACK) {
        free(sheet->code);
        sheet->code = NULL;
    } else if (chrome_handle(screen, event, &HELP) || sheet->code) {
        return;
    } else if (command != NONE) {
        answers_refresh(&sheet->answers);
        sheet->is_stale = true;
        text_cut(&sheet->message, 0);
        (command == SHEET_SAVE ? save : offer_code)(sheet);
    } else if (list_box_handle(&sheet->list, event)) {
        sheet->is_stale = true;
        text_cut(&sheet->message, 0);
        lesson_open_question(screen->app, sheet, sheet->list.current);
    }
}

static double sheet_tick(Screen *screen)
{
    Sheet *sheet = (Sheet *)screen;
    for (int i = 0; sheet->is_stale && i < sheet->list.count; i++) {
        free(sheet->standings[i]);
        sheet->standings[i] = sheet_standing(sheet, i);
    }
    sheet->is_stale = false;

    char *notice = stored_take_notice();
    if (notice) {
        text_cut(&sheet->message, 0);
        text_add(&sheet->message, notice);
    }
    free(notice);
    return NEVER;
}

/* The code has whole rows to itself, so that a selection takes nothing else. */
static void draw_code(Sheet *sheet, Canvas *canvas, Rect area)
{
    int length = (int)strlen(sheet->code);
    Rect words = rect_inset(area, 2, 1);
    int top = words.y + MESSAGE_ROWS;
    bool fits = length <= area.width * (area.y + area.height - top);
    canvas_wrap(canvas, words, canvas_style(canvas, ROLE_TEXT),
                fits ? "Copy all of this code, and give it to your teacher. To select it, hold "
                       "Shift and drag. Line breaks in it do no harm."
                     : "The code does not fit this window. Make the window larger, or go back and "
                       "save the file.");
    for (int at = 0; fits && at < length; at += area.width) {
        canvas_format(canvas, area.x, top++, canvas_style(canvas, ROLE_HEADING), "%.*s", area.width,
                      sheet->code + at);
    }
}

static void draw_list(Sheet *sheet, Canvas *canvas, Rect area)
{
    list_box_place(&sheet->list, canvas, area);
    for (int i = 0; i < sheet->list.count; i++) {
        const LessonStep *step = &sheet->lesson->steps[i];
        bool is_open = homework_is_question(step) && !sheet_is_answered(sheet, i);
        const char *mark = sheet_is_answered(sheet, i) ? "●" : is_open ? "·" : " ";
        char *row = text_new("%s %2d  %s", mark, i + 1, step->text);
        list_box_draw_row(&sheet->list, canvas, i, row,
                          sheet->standings[i] ? sheet->standings[i] : "");
        free(row);
    }
}

static void draw_questions(Sheet *sheet, Canvas *canvas, Rect area)
{
    const Lesson *lesson = sheet->lesson;
    area = rect_inset(area, 2, 1);
    area.width = min_int(area.width, WIDEST);
    char *owner = text_new("Version %s, for %s", lesson->version.id, lesson->version.student);
    canvas_fit(canvas, area, canvas_style(canvas, ROLE_HEADING), owner);
    free(owner);
    int rows = canvas_wrap(canvas, (Rect){area.x, area.y + 1, area.width, DESCRIPTION_ROWS},
                           canvas_style(canvas, ROLE_TEXT),
                           lesson->description ? lesson->description : "");
    screen_use_rows(&area, 1 + rows);

    rows = clamp_int(area.height - MESSAGE_ROWS, 1, sheet->list.count);
    draw_list(sheet, canvas, (Rect){area.x, area.y, area.width, rows});
    area = (Rect){area.x, area.y + rows + 1, area.width, MESSAGE_ROWS};
    if (sheet->message.length > 0) {
        canvas_wrap(canvas, area, canvas_style(canvas, ROLE_KEY), sheet->message.chars);
    } else {
        canvas_wrap(canvas, area, canvas_style(canvas, ROLE_QUIET),
                    "Your answers are kept as you go. When you are done, save them as a file or "
                    "copy them as a code, and give either one to your teacher.");
    }
}

static void sheet_draw(Screen *screen, Canvas *canvas)
{
    Sheet *sheet = (Sheet *)screen;
    Text tally = {0};
    add_tally(sheet, &tally);
    Rect area = chrome_title(canvas, sheet->lesson->title, text_string(&tally));
    text_free(&tally);

    Footer footer = {0};
    Rect kept = canvas_clip(canvas, area);
    if (sheet->code) {
        draw_code(sheet, canvas, area);
        footer_add(&footer, &COMMON_KEYS, COMMON_BACK, NULL);
    } else {
        draw_questions(sheet, canvas, area);
        footer_add(&footer, &LIST_KEYS, LIST_CHOOSE, NULL);
        footer_add(&footer, &SHEET_KEYS, SHEET_SAVE, NULL);
        footer_add(&footer, &SHEET_KEYS, SHEET_CODE, NULL);
    }
    canvas->clip = kept;
    footer_draw(screen, canvas, &footer);
}

static void sheet_free(Screen *screen)
{
    Sheet *sheet = (Sheet *)screen;
    for (int i = 0; i < sheet->list.count; i++) {
        free(sheet->standings[i]);
    }
    free((void *)sheet->standings);
    free(sheet->code);
    text_free(&sheet->message);
    hand_in_free(&sheet->answers.hand_in);
    lesson_free(sheet->lesson);
}

void sheet_open(App *app, Lesson *lesson)
{
    static const ScreenType type = {sheet_draw, sheet_handle, sheet_tick, sheet_free, false};

    Sheet *sheet = NEW(Sheet);
    sheet_remove_help(lesson);
    sheet->lesson = lesson;
    sheet->answers = answers_open(lesson);
    sheet->list.count = lesson->step_count;
    sheet->standings = NEW_ARRAY(char *, lesson->step_count);
    sheet->is_stale = true;
    app_push(app, &sheet->screen, &type);
}
