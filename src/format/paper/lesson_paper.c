#include "format/paper/lesson_paper.h"

#include "draw/print/strip.h"
#include "format/write/move_list.h"
#include "words/printed_prose.h"
#include "words/rule_key.h"

static void add_prose(Document *document, const char *prose)
{
    char *printed = printed_prose(prose ? prose : "");
    document_add_text(document, printed);
    free(printed);
}

static void add_paragraph(Document *document, const char *prose)
{
    if (prose) {
        document_open(document, PART_PARAGRAPH);
        add_prose(document, prose);
        document_close(document, PART_PARAGRAPH);
    }
}

static void add_strip(Document *document, BoardStrip strip, const char *description)
{
    document_add_figures(document, strip.figures, strip.count, description);
    free(strip.figures);
}

static void add_heading(Document *document, const Lesson *lesson, const char *prefix)
{
    document_add(document, PART_HEADING, "%s%s", prefix, lesson->title);
    if (lesson_is_homework(lesson)) {
        document_add(document, PART_SUBHEADING, "%s, version %s", lesson->version.student,
                     lesson->version.id);
    }
}

static bool has_turns(const Puzzle *puzzle)
{
    return puzzle->rules.turns.count > 0;
}

/* Whether a list of pebbles says which moves are made: there is one hole, and no twins. */
static bool labels_tell_moves(const Puzzle *puzzle)
{
    int count = puzzle->graph.vertex_count;
    bool is_plain = !has_turns(puzzle);
    for (int a = 0; a < count; a++) {
        for (int b = 0; b < a; b++) {
            is_plain &= puzzle->start[a] != puzzle->start[b];
        }
    }
    return is_plain;
}

/* Such as "Slide 1, 3, 2; swap 1 and 2; slide 4." */
static void add_pebbles_moved(Document *document, const LessonStep *step)
{
    const Puzzle *puzzle = step->puzzle;
    OwnedPosition now = position_copy(puzzle_position(puzzle));
    Text words = {0};
    for (int i = 0; i < step->moves.count; i++) {
        Step move = step->moves.items[i];
        const char *label = puzzle_label(puzzle, now.board[move.from]);
        if (move.kind == STEP_SWAP) {
            text_format(&words, "%s %s and %s", i == 0 ? "Swap" : "; swap", label,
                        puzzle_label(puzzle, now.board[move.to]));
        } else if (i > 0 && step->moves.items[i - 1].kind == STEP_SLIDE) {
            text_format(&words, ", %s", label);
        } else {
            text_format(&words, "%s %s", i == 0 ? "Slide" : "; slide", label);
        }
        position_apply(&now, move);
    }
    document_add(document, PART_STRONG, "%s. ", text_string(&words));
    text_free(&words);
    position_free(&now);
}

static void add_moves_in_full(Document *document, const LessonStep *step)
{
    bool has_key = move_list_names_places(step->puzzle, &step->moves);
    if (has_key || !has_turns(step->puzzle)) {
        add_strip(document, strip_of_solution(step->puzzle, &step->moves, has_key, DOCUMENT_WIDTH),
                  "A stage of the moves");
    }
    move_list_add(document, step->puzzle, &step->moves);
}

static void add_room_for_answer(Document *document, const LessonStep *step)
{
    int choices = names_count(&step->choices);
    const char *const FORMS[] = {[REPLY_NUMBER] = "Give a number, and say how you found it.",
                                 [REPLY_CYCLES] = "Answer in cycle notation.",
                                 [REPLY_PEBBLES] = "List the pebbles."};
    Reply reply = lesson_reply(step);
    if (choices > 0) {
        for (int i = 0; i < choices; i++) {
            document_add(document, PART_ENTRY, "%c.  %s", 'a' + i, names_get(&step->choices, i));
        }
        document_add(document, PART_NOTE, "Choose one.");
    } else if (lesson_asks_for_moves(step)) {
        document_add(document, PART_NOTE, "%s",
                     labels_tell_moves(step->puzzle) ? "List the pebbles as you move them."
                                                     : "Write down or draw your moves.");
        document_add_empty(document, PART_ANSWER_LINE);
    } else if ((int)reply < COUNT_OF(FORMS) && FORMS[reply]) {
        document_add(document, PART_NOTE, "%s", FORMS[reply]);
    }
    document_add_empty(document, PART_ANSWER_LINE);
}

static void add_step(Document *document, const LessonStep *step, const char *noun, int number)
{
    document_open(document, PART_BLOCK);
    document_add(document, PART_SUBHEADING, "%s %d", noun, number);
    add_paragraph(document, step->text);

    bool has_goal = (step->shows | TASKS[step->task].shows) & SHOW_GOAL;
    if (!step->is_abstract) {
        add_strip(document, strip_of_step(step->puzzle, has_goal, DOCUMENT_WIDTH),
                  "The start or the goal");
    }
    if (has_turns(step->puzzle)) {
        Text rules = {0};
        rule_key_add_signs(&rules, step->puzzle);
        document_add(document, PART_NOTE, "%s", text_string(&rules));
        text_free(&rules);
    }

    if (step->task == TASK_WATCH && labels_tell_moves(step->puzzle)) {
        document_open(document, PART_NOTE);
        document_add_text(document, "On paper, play it yourself. ");
        add_pebbles_moved(document, step);
        document_close(document, PART_NOTE);
    } else if (step->task == TASK_WATCH) {
        add_moves_in_full(document, step);
    } else if (step->task != TASK_READ) {
        add_room_for_answer(document, step);
    }
    document_close(document, PART_BLOCK);
}

void lesson_paper_add_steps(Document *document, const Lesson *lesson)
{
    if (!lesson_is_homework(lesson)) {
        document_add_empty(document, PART_NAME_LINE);
    }
    add_heading(document, lesson, "");
    add_paragraph(document, lesson->description);
    bool has_boards = false;
    bool has_slides = false;
    for (int i = 0; i < lesson->step_count; i++) {
        has_boards |= !lesson->steps[i].is_abstract;
        has_slides |= !lesson->steps[i].is_abstract && !has_turns(lesson->steps[i].puzzle);
    }
    document_add(
        document, PART_NOTE,
        "%s%sThe cycle (1 2 3) takes whatever is on place 1 to place 2, and products are read "
        "from left to right.",
        has_slides ? "A pebble can slide into a hole next to it. " : "",
        has_boards ? "To try moves out, copy a board and use scraps of paper. " : "");
    if (!lesson_is_homework(lesson)) {
        document_add(document, PART_NOTE,
                     "Read each step's answer before you go on, because later steps build on it.");
    }
    for (int i = 0; i < lesson->step_count; i++) {
        add_step(document, &lesson->steps[i], lesson_is_homework(lesson) ? "Question" : "Step",
                 i + 1);
    }
}

static void add_answer(Document *document, const LessonStep *step, int number)
{
    bool has_moves = lesson_asks_for_moves(step) && step->moves.count > 0;
    bool is_listed = has_moves && labels_tell_moves(step->puzzle);
    if (!has_moves && !step->answer && !step->after) {
        return;
    }

    document_open(document, PART_BLOCK);
    document_open(document, PART_ENTRY);
    document_add(document, PART_STRONG, "%d. ", number);
    if (is_listed) {
        add_pebbles_moved(document, step);
    } else if (step->answer) {
        size_t length = strlen(step->answer);
        bool has_stop = length > 0 && strchr(".?!", step->answer[length - 1]);
        document_add(document, PART_STRONG, "Answer: %s%s ", step->answer, has_stop ? "" : ".");
    }
    add_prose(document, step->after);
    document_close(document, PART_ENTRY);
    if (has_moves && !is_listed) {
        add_moves_in_full(document, step);
    }
    document_close(document, PART_BLOCK);
}

void lesson_paper_add_answers(Document *document, const Lesson *lesson)
{
    add_heading(document, lesson, "Answers: ");
    document_add(document, PART_NOTE, "Where moves are given, other moves may do as well.");
    for (int i = 0; i < lesson->step_count; i++) {
        add_answer(document, &lesson->steps[i], i + 1);
    }
    add_paragraph(document, lesson->closing);
}

static void add_hints(Document *document, const Lesson *lesson)
{
    bool is_open = false;
    for (int i = 0; i < lesson->step_count; i++) {
        if (!lesson->steps[i].hint) {
            continue;
        }
        if (!is_open) {
            document_open(document, PART_SECTION);
            add_heading(document, lesson, "Hints: ");
            is_open = true;
        }
        document_open(document, PART_ENTRY);
        document_add(document, PART_STRONG, "%d. ", i + 1);
        add_prose(document, lesson->steps[i].hint);
        document_close(document, PART_ENTRY);
    }
    if (is_open) {
        document_close(document, PART_SECTION);
    }
}

int write_lesson_paper(const Lesson *lesson, DocumentFormat format, Text *out)
{
    Document document = document_begin(format, lesson->title, true, out);
    lesson_paper_add_steps(&document, lesson);
    if (!lesson_is_homework(lesson)) {
        add_hints(&document, lesson);
        document_open(&document, PART_SECTION);
        lesson_paper_add_answers(&document, lesson);
        document_close(&document, PART_SECTION);
    }
    document_end(&document);
    return document.spelled;
}
