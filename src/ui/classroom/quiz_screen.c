/* "Reachable or not?", one question at a time, and then the score. */
#include "ui/classroom/classroom.h"

#include "base/random.h"
#include "draw/lettering.h"
#include "game/verdicts.h"
#include "ui/classroom/vote_view.h"
#include "ui/screen_layout.h"
#include "ui/start.h"
#include "words/verdict.h"

#include <inttypes.h>

enum {
    QUIZ_YES,
    QUIZ_NO,
    QUIZ_NEXT,
    QUIZ_PLAY
};

static const Binding BINDINGS[] = {
    [QUIZ_YES] = {"yes", {'y'}, "yes", "answer: reachable"},
    [QUIZ_NO] = {"no", {'n'}, "no", "answer: unreachable"},
    [QUIZ_NEXT] = {"next", {PRESS_ENTER, ' '}, "next", "go to the next one"},
    [QUIZ_PLAY] = {"play", {'p'}, "play it", "play it, once answered"},
};
const KeyTable QUIZ_KEYS = {"quiz", "The quiz", BINDINGS, COUNT_OF(BINDINGS), &VOTE_KEYS};

static const Help HELP = {
    "Can moves turn the board into the goal? About half of these can. After a show of hands, "
    "{vote.reveal} answers as the majority did; with no majority, the question is not scored.",
    {&QUIZ_KEYS, &VOTE_KEYS}};

typedef struct {
    Screen screen;
    Quiz *quiz;
    int at; /* the question in hand; past the last, the score is shown */
    BoardWidget widget;
    VoteView vote;
    Verdict answer; /* to this question, once revealed; undecided if none was given */
    int right;
    int wrong;
} QuizScreen;

static bool is_over(const QuizScreen *self)
{
    return self->at == self->quiz->request.count;
}

static Verdict truth(QuizScreen *self)
{
    return verdict_by_engine(game_analysis(self->widget.game)).verdict;
}

static void pose(QuizScreen *self)
{
    bool is_large = self->widget.is_large;
    vote_view_free(&self->vote);
    vote_view_cover(&self->vote);
    if (self->widget.game) {
        board_widget_free(&self->widget);
    }
    self->widget = board_widget_new(game_new(puzzle_copy(self->quiz->questions[self->at])));
    self->widget.is_large = is_large;
    self->widget.active_hole = NONE;
}

static void answer(QuizScreen *self, Verdict verdict)
{
    if (!self->vote.is_revealed) {
        self->vote.is_revealed = true;
        self->answer = verdict;
        self->right += verdict == truth(self);
        self->wrong += verdict != truth(self) && verdict != VERDICT_UNDECIDED;
    }
}

static Verdict majority(const VoteView *vote)
{
    int lead = vote->hands[VERDICT_REACHABLE] - vote->hands[VERDICT_UNREACHABLE];
    if (lead == 0) {
        return VERDICT_UNDECIDED;
    }
    return lead > 0 ? VERDICT_REACHABLE : VERDICT_UNREACHABLE;
}

static void start_another(QuizScreen *self)
{
    QuizRequest request = self->quiz->request;
    request.seed = random_fresh_seed();
    Error error;
    Quiz *quiz = quiz_new(self->quiz->questions[0], request, &error);
    if (!quiz) {
        board_widget_say(&self->widget, "%s", error.message);
        return;
    }

    quiz_free(self->quiz);
    self->quiz = quiz;
    self->at = self->right = self->wrong = 0;
    pose(self);
}

static void go_on(QuizScreen *self)
{
    if (is_over(self)) {
        start_another(self);
    } else if (!self->vote.is_revealed) {
        board_widget_say(&self->widget, "Answer first: %s if the goal can be reached, %s if not.",
                         keys_name(&QUIZ_KEYS, QUIZ_YES).text, keys_name(&QUIZ_KEYS, QUIZ_NO).text);
    } else if (++self->at < self->quiz->request.count) {
        pose(self);
    }
}

static void quiz_handle(Screen *screen, const Event *event)
{
    QuizScreen *self = (QuizScreen *)screen;
    int command = keys_find(&QUIZ_KEYS, event);
    int vote = keys_find(&VOTE_KEYS, event);
    text_cut(&self->widget.message, 0);

    if (command == QUIZ_NEXT) {
        go_on(self);
    } else if (chrome_handle(screen, event, &HELP) || is_over(self)) {
        return;
    } else if (command == QUIZ_YES || command == QUIZ_NO) {
        answer(self, command == QUIZ_YES ? VERDICT_REACHABLE : VERDICT_UNREACHABLE);
    } else if (command == QUIZ_PLAY && self->vote.is_revealed) {
        play_open_trial(screen->app, puzzle_copy(self->widget.game->now));
    } else if (vote == VOTE_HANDS && !self->vote.is_revealed) {
        vote_view_ask_for_hands(&self->vote, screen->app);
    } else if (vote == VOTE_REVEAL) {
        answer(self, majority(&self->vote));
    } else if (vote == VOTE_WHY) {
        vote_view_explain(&self->vote, screen->app);
    } else if (vote == VOTE_PROJECTOR) {
        self->widget.is_large = !self->widget.is_large;
    }
}

static void draw_score(const QuizScreen *self, Canvas *canvas, Rect area)
{
    const int text_rows = 6;
    int scored = self->right + self->wrong;
    int passed = self->quiz->request.count - scored;
    Text line = {0};
    text_add_int(&line, self->right);

    Rect blocks = {area.x, 2 * area.y + 2, area.width, max_int(0, area.height - 2)};
    int size = lettering_size(canvas, line.chars, blocks);
    if (size > 0 && area.height / 2 >= text_rows) {
        blocks.y += area.height / 2 - text_rows;
        lettering_draw(canvas, blocks, line.chars, size, canvas_style(canvas, ROLE_SOLVED));
        screen_use_rows(&area, (blocks.y + blocks.height) / 2 - area.y);
    }

    text_format(&line, " of %d right", scored);
    if (passed > 0) {
        text_format(&line, ", and %d not answered", passed);
    }
    screen_centre_line(canvas, &area, ROLE_HEADING, line.chars);
    text_cut(&line, 0);
    text_format(&line, "These questions came from seed %" PRIu64 ".", self->quiz->request.seed);
    screen_centre_line(canvas, &area, ROLE_QUIET, line.chars);
    screen_centre_line(canvas, &area, ROLE_WARNING, board_widget_prompt(&self->widget));
    text_free(&line);
}

static void draw_footer(QuizScreen *self, Canvas *canvas)
{
    Footer footer = {0};
    if (is_over(self)) {
        footer_add(&footer, &QUIZ_KEYS, QUIZ_NEXT, "new quiz");
    } else if (self->vote.is_revealed) {
        bool is_last = self->at + 1 == self->quiz->request.count;
        footer_add(&footer, &QUIZ_KEYS, QUIZ_NEXT, is_last ? "score" : NULL);
        vote_view_add_keys(&self->vote, &footer);
        footer_add(&footer, &QUIZ_KEYS, QUIZ_PLAY, NULL);
    } else {
        footer_add(&footer, &QUIZ_KEYS, QUIZ_YES, NULL);
        footer_add(&footer, &QUIZ_KEYS, QUIZ_NO, NULL);
        vote_view_add_keys(&self->vote, &footer);
    }
    if (!is_over(self)) {
        footer_add(&footer, &VOTE_KEYS, VOTE_PROJECTOR, self->widget.is_large ? "small" : NULL);
    }
    if (&self->screen != self->screen.app->screens[0]) {
        footer_add(&footer, &COMMON_KEYS, COMMON_BACK, NULL);
    }
    footer_draw(&self->screen, canvas, &footer);
}

static void quiz_draw(Screen *screen, Canvas *canvas)
{
    QuizScreen *self = (QuizScreen *)screen;
    int count = self->quiz->request.count;
    char *title = text_new("Reachable or not?  %s", self->widget.game->puzzle->title);
    char *status =
        text_new("question %d of %d   %d right", min_int(self->at + 1, count), count, self->right);
    Rect area = chrome_title(canvas, title, status);
    free(title);
    free(status);

    if (is_over(self)) {
        draw_score(self, canvas, area);
    } else if (self->answer == VERDICT_UNDECIDED) {
        vote_view_draw(&self->vote, canvas, area, "", ROLE_TEXT);
    } else {
        bool is_right = self->answer == truth(self);
        char *remark = text_new("%s: you said %s.", is_right ? "✓ Right" : "✗ Wrong",
                                verdict_name(self->answer));
        vote_view_draw(&self->vote, canvas, area, remark, is_right ? ROLE_GOOD : ROLE_BAD);
        free(remark);
    }
    draw_footer(self, canvas);
}

static void quiz_screen_free(Screen *screen)
{
    QuizScreen *self = (QuizScreen *)screen;
    vote_view_free(&self->vote);
    board_widget_free(&self->widget);
    quiz_free(self->quiz);
}

void quiz_open(App *app, Quiz *quiz, bool is_projected)
{
    static const ScreenType type = {quiz_draw, quiz_handle, NULL, quiz_screen_free, false};

    QuizScreen *self = NEW(QuizScreen);
    self->quiz = quiz;
    self->vote.widget = &self->widget;
    self->widget.is_large = is_projected;
    pose(self);
    app_push(app, &self->screen, &type);
}

const Puzzle *quiz_board(const Screen *screen)
{
    const QuizScreen *self = (const QuizScreen *)screen;
    return self->quiz->questions[min_int(self->at, self->quiz->request.count - 1)];
}
