#include "ui/classroom/vote_view.h"

#include "draw/lettering.h"
#include "draw/verdict_role.h"
#include "ui/screen_layout.h"
#include "ui/why/why.h"
#include "ui/widgets/dialog.h"
#include "words/verdict.h"

enum {
    MOST_HANDS = 9999,
    WIDEST_REASON = 150
};

static const Binding BINDINGS[] = {
    [VOTE_HANDS] = {"hands", {'a'}, "ask for hands", "enter a show of hands"},
    [VOTE_REVEAL] = {"reveal", {'v'}, "reveal", "reveal the verdict"},
    [VOTE_WHY] = {"why", {'w'}, "why", "then see the argument"},
    [VOTE_PROJECTOR] = {"projector", {'o'}, "projector", "projector on or off"},
};
const KeyTable VOTE_KEYS = {"vote", "Before a class", BINDINGS, COUNT_OF(BINDINGS), &BOARD_KEYS};

void vote_view_free(VoteView *vote)
{
    board_view_free(vote->goal_view);
    vote->goal_view = NULL;
}

void vote_view_cover(VoteView *vote)
{
    vote->is_revealed = false;
    vote->hands[0] = vote->hands[1] = 0;
}

static bool read_hands(void *context, const char *line, Error *error)
{
    VoteView *vote = context;
    int hands[2];
    int count = 0;
    while (count < 2) {
        line += strspn(line, " ,:/");
        char *end;
        long number = strtol(line, &end, 10);
        if (end == line || number < 0 || number > MOST_HANDS) {
            break;
        }
        hands[count++] = (int)number;
        line = end;
    }
    if (count < 2 || line[strspn(line, " ")] != '\0') {
        return error_set(error, "Type two numbers from 0 to %d, such as 12 7.", MOST_HANDS);
    }
    memcpy(vote->hands, hands, sizeof hands);
    return true;
}

void vote_view_ask_for_hands(VoteView *vote, App *app)
{
    dialog_ask(app, (TextRequest){"Show of hands",
                                  "How many say reachable, and how many say not? Type both, as in "
                                  "12 7.",
                                  NULL, read_hands, vote});
}

void vote_view_explain(VoteView *vote, App *app)
{
    if (!vote->is_revealed) {
        board_widget_say(vote->widget, "The argument would give the verdict away.");
        return;
    }
    why_open(app, vote->widget->game->now);
}

void vote_view_add_keys(const VoteView *vote, Footer *footer)
{
    if (vote->is_revealed) {
        footer_add(footer, &VOTE_KEYS, VOTE_WHY, NULL);
    } else if (vote->widget->is_large) {
        footer_add(footer, &VOTE_KEYS, VOTE_HANDS, NULL);
        footer_add(footer, &VOTE_KEYS, VOTE_REVEAL, NULL);
    }
}

/* Takes rows off the bottom of an area. */
static Rect take_rows(Rect *area, int rows)
{
    rows = min_int(rows, area->height);
    area->height -= rows;
    return (Rect){area->x, area->y + area->height, area->width, rows};
}

static void take_text(Canvas *canvas, Rect *area, Style style, const char *text)
{
    int width = min_int(area->width - 2, WIDEST_REASON);
    if (text[0] == '\0' || width < 1) {
        return;
    }

    Rect lines = take_rows(area, canvas_wrapped_height(canvas, width, text));
    if (lines.height == 1) {
        canvas_centre(canvas, lines, style, text);
    } else {
        canvas_wrap(canvas, rect_centred(lines, width, lines.height), style, text);
    }
}

static void take_hands(const VoteView *vote, Canvas *canvas, Rect *area)
{
    if (vote->hands[0] + vote->hands[1] > 0) {
        char *line = text_new("Hands: %d for reachable, %d for unreachable",
                              vote->hands[VERDICT_REACHABLE], vote->hands[VERDICT_UNREACHABLE]);
        take_text(canvas, area, style_with(canvas_style(canvas, ROLE_KEY), STYLE_BOLD), line);
        free(line);
    }
}

/* The word gets up to a quarter of the screen's height. */
static void take_word(const VoteView *vote, Canvas *canvas, Rect *area, Role role, const char *word)
{
    Rect most = {0, 0, area->width, 2 * min_int(canvas->height / 4 - 1, area->height / 2)};
    int size = vote->widget->is_large ? lettering_size(canvas, word, most) : 0;
    if (size == 0) {
        Rect line = take_rows(area, 1);
        screen_draw_badge(canvas, rect_centred(line, SCREEN_BADGE_WIDTH, 1), role, word);
        return;
    }

    int even_size = size + size % 2;
    Rect rows = take_rows(area, min_int(LETTERING_DOTS_HIGH * even_size, most.height) / 2);
    lettering_draw(canvas, (Rect){rows.x, 2 * rows.y, rows.width, 2 * rows.height}, word, size,
                   canvas_style(canvas, role));
    take_rows(area, size > 2); /* a blank row, where one can be spared */
}

/* Returns the verdict's word. */
static const char *take_verdict(const VoteView *vote, Canvas *canvas, Rect *area)
{
    Game *game = vote->widget->game;
    KnownVerdicts known = board_widget_verdicts(vote->widget);
    if (!known.has_sliding) {
        take_word(vote, canvas, area, ROLE_UNDECIDED, "THINKING");
        return "THINKING";
    }

    Verdict verdict = known.sliding.verdict;
    Findings findings = board_widget_findings(vote->widget);
    Reason reason = findings_reason(&findings, known.sliding, REASON_ON_SCREEN);
    if (rules_have_tools(&game->now->rules) && known.has_with_tools && !game_is_solved(game)) {
        text_add(&reason.detail, " ");
        verdict_add_tools(&reason.detail, &game->now->rules, verdict, known.with_tools);
    }
    take_text(canvas, area, style_plain(0), text_string(&reason.detail));
    take_text(canvas, area, style_plain(STYLE_BOLD), text_string(&reason.headline));
    reason_free(&reason);

    const char *word = game_is_solved(game) ? "SOLVED" : verdict_badge(verdict);
    take_word(vote, canvas, area, game_is_solved(game) ? ROLE_SOLVED : verdict_role(verdict), word);
    return word;
}

/* The room for the board (0) or the goal (1), with a row for its heading. */
static Rect half_of(Rect area, bool is_stacked, int gap, int which)
{
    if (is_stacked) {
        return (Rect){area.x, area.y + which * (area.height / 2), area.width, area.height / 2};
    }
    int width = max_int(0, area.width - gap) / 2;
    return (Rect){area.x + which * (area.width - width), area.y, width, area.height};
}

static Rect under_heading(Rect half)
{
    return (Rect){half.x, half.y + 1, half.width, max_int(0, half.height - 1)};
}

static int tile_cells(BoardView *view, Rect half)
{
    board_view_place(view, under_heading(half));
    if (board_view_scrolls(view) || board_view_extent(view).width == 0) {
        return 0;
    }
    Rect tile = board_view_tile(view, 0);
    return tile.width * tile.height;
}

static void draw_heading(Canvas *canvas, const BoardView *view, Rect half, const char *heading)
{
    half.y = max_int(half.y, board_view_extent(view).y - 1);
    if (half.height > 0) {
        canvas_centre(canvas, half, canvas_style(canvas, ROLE_HEADING), heading);
    }
}

/* Colours say something only where there are several classes, and under gates they would need a
 * footnote. Marks on more than a few pebbles point at nothing. */
static bool shows_findings(const VoteView *vote)
{
    const int few = 3;
    Game *game = vote->widget->game;
    if (vote->is_revealed && !census_is_by_engine(&game->now->rules)) {
        return game_census(game)->class_count > 1;
    }
    if (!vote->is_revealed || verdict_gates_note(&game->now->rules)) {
        return false;
    }
    const Analysis *analysis = game_analysis(game);
    KnownVerdicts known = board_widget_verdicts(vote->widget);
    int blamed = known.has_sliding ? verdict_blamed(analysis, &known.sliding).count : 0;
    return analysis->class_count > 1 || (blamed > 0 && blamed <= few);
}

static void draw_boards(VoteView *vote, Canvas *canvas, Rect area, const char *heading)
{
    BoardWidget *widget = vote->widget;
    const Puzzle *puzzle = widget->game->now;
    if (!vote->goal_view || vote->goal_revision != widget->game->revision) {
        vote_view_free(vote);
        vote->goal_view = board_view_new(puzzle, VIEW_BOARD);
        vote->goal_revision = widget->game->revision;
    }

    BoardView *goal = vote->goal_view;
    board_view_enlarge(goal, widget->is_large);
    bool has_frame = puzzle->shape.kind != SHAPE_FREE;
    int gap = has_frame ? 2 : 4 + area.width / 40;
    bool is_stacked =
        puzzle->graph.vertex_count > 0 && tile_cells(goal, half_of(area, true, gap, 1)) >
                                              tile_cells(goal, half_of(area, false, gap, 1));
    Rect halves[] = {half_of(area, is_stacked, gap, 0), half_of(area, is_stacked, gap, 1)};
    for (int y = area.y; !has_frame && !is_stacked && y < area.y + area.height; y++) {
        canvas_text(canvas, area.x + area.width / 2, y, canvas_style(canvas, ROLE_RULE),
                    canvas->ascii ? "|" : "│");
    }

    int *colours = NULL;
    if (shows_findings(vote)) {
        Findings findings = board_widget_findings(widget);
        colours = legend_goal_colours(&findings);
    }
    board_widget_draw(widget, canvas, under_heading(halves[0]),
                      (WidgetOptions){.hides_findings = !colours, .hides_zone = true});
    draw_heading(canvas, widget->view, halves[0], heading);

    board_view_place(goal, under_heading(halves[1]));
    board_view_follow(goal, widget->active_hole);
    bool has_symbols = colours && game_census(widget->game)->class_count > 1;
    board_draw(canvas, goal,
               &(Scene){.board = puzzle->goal,
                        .is_goal = true,
                        .colours = colours,
                        .shows_symbols = has_symbols,
                        .faces = FACES_BY_LABEL,
                        .classes_lead =
                            has_symbols && legend_leads(board_widget_findings(widget).legend)});
    draw_heading(canvas, goal, halves[1],
                 rules_have_partial_goal(&puzzle->rules) ? "GOAL (? is anything)" : "GOAL");
    free(colours);
}

void vote_view_draw(VoteView *vote, Canvas *canvas, Rect area, const char *remark, Role role)
{
    Rect outer_clip = canvas_clip(canvas, area);
    Style bold = style_plain(STYLE_BOLD);
    const char *prompt = board_widget_prompt(vote->widget);

    if (prompt[0] != '\0') {
        take_text(canvas, &area, canvas_style(canvas, ROLE_WARNING), prompt);
    } else if (vote->is_revealed) {
        take_text(canvas, &area, style_with(canvas_style(canvas, role), STYLE_BOLD), remark);
    } else {
        take_text(canvas, &area, bold,
                  rules_have_tools(&vote->widget->game->now->rules)
                      ? census_is_by_engine(&vote->widget->game->now->rules)
                            ? "Can moves alone reach the goal?"
                            : "Can the goal be reached without the tools?"
                      : "Can the goal be reached?");
    }
    take_hands(vote, canvas, &area);

    /* Block letters are no use to a screen reader, so the heading spells the verdict too. */
    char *heading = vote->is_revealed ? text_new("BOARD: %s", take_verdict(vote, canvas, &area))
                                      : alloc_string("BOARD");
    draw_boards(vote, canvas, area, heading);
    free(heading);
    canvas->clip = outer_clip;
}
