#include "ui/screen_layout.h"

#include "draw/verdict_role.h"
#include "ui/keys.h"

enum {
    STRIP_HEIGHT = 3,
    NARROWEST_WITH_PANEL = 36,
    WIDEST_PANEL = 44,
    LEAST_FINDINGS_ROWS = 2
};

ScreenLayout screen_divide(Canvas *canvas, Rect area, const char *introduction)
{
    const int least_board_rows = 8;
    const int roomy_rows = 22;
    int strip_height = area.height >= least_board_rows + STRIP_HEIGHT ? STRIP_HEIGHT : 1;
    int panel_width = area.width < NARROWEST_WITH_PANEL ? 0 : min_int(area.width / 3, WIDEST_PANEL);
    int height = max_int(0, area.height - strip_height);
    int rule_x = area.x + area.width - panel_width - 3;

    ScreenLayout layout = {
        .board = {area.x, area.y, panel_width > 0 ? rule_x - area.x : area.width, height},
        .panel = {rule_x + 2, area.y, panel_width, height},
        .strip = {area.x, area.y + height, area.width, strip_height}};
    for (int y = 0; panel_width > 0 && y < height; y++) {
        canvas_text(canvas, rule_x, area.y + y, canvas_style(canvas, ROLE_RULE), "│");
    }

    if (introduction && height > least_board_rows + STRIP_HEIGHT) {
        Rect lines = {area.x + 1, area.y, layout.board.width - 2, STRIP_HEIGHT};
        Text words = {0};
        keys_add_prose(&words, introduction);
        int rows = canvas_wrap(canvas, lines, canvas_style(canvas, ROLE_TEXT), text_string(&words));
        text_free(&words);
        layout.board.y += rows;
        layout.board.height -= rows;
    }
    layout.board = rect_inset(layout.board, 1, layout.board.height > roomy_rows ? 1 : 0);
    return layout;
}

void screen_use_rows(Rect *area, int rows)
{
    int used = min_int(rows > 0 ? rows + 1 : 0, area->height);
    area->y += used;
    area->height -= used;
}

void screen_centre_line(Canvas *canvas, Rect *area, Role role, const char *text)
{
    if (area->height > 0) {
        canvas_centre(canvas, *area, canvas_style(canvas, role), text);
    }
    screen_use_rows(area, 1);
}

int screen_draw_miniature(Canvas *canvas, Rect area, BoardView *miniature, const char *heading,
                          const Scene *scene, int focus)
{
    if (area.width <= 0 || area.height < 2) {
        return 0;
    }
    canvas_fit(canvas, area, canvas_style(canvas, ROLE_HEADING), heading);

    Rect room = {area.x, area.y + 1, area.width, area.height - 1};
    board_view_place(miniature, room);
    board_view_shed_edges(miniature);

    /* The miniature centres itself, so its room moves up until it stands under the heading. */
    Rect extent = board_view_extent(miniature);
    room.y -= extent.y - room.y;
    board_view_place(miniature, room);
    if (focus != NONE) {
        board_view_follow(miniature, focus);
    }
    board_draw(canvas, miniature, scene);

    int rows = 1 + extent.height;
    if (board_view_hides_edges(miniature) && rows < area.height) {
        canvas_fit(canvas, (Rect){area.x, area.y + rows++, area.width, 1},
                   canvas_style(canvas, ROLE_QUIET), "The lines are left out.");
    }
    return rows;
}

int screen_draw_goal(Canvas *canvas, Rect area, BoardView *miniature, const Puzzle *puzzle,
                     const Findings *findings, int focus)
{
    int *colours = findings ? legend_goal_colours(findings) : NULL;
    const char *heading = rules_have_partial_goal(&puzzle->rules) ? "Goal (? is anything)" : "Goal";
    int rows =
        screen_draw_miniature(canvas, area, miniature, heading,
                              &(Scene){.board = puzzle->goal,
                                       .is_goal = true,
                                       .colours = colours,
                                       .faces = FACES_BY_LABEL,
                                       .classes_lead = findings && legend_leads(findings->legend)},
                              focus);
    free(colours);
    return rows;
}

void screen_draw_findings(Canvas *canvas, Rect area, const Findings *findings, Panels panels)
{
    static const struct {
        Panel panel;
        int (*draw)(Canvas *canvas, Rect area, const Findings *findings);
        int rows_kept_for_the_rest;
    } sections[] = {{PANEL_CLASSES, legend_draw_classes, 7},
                    {PANEL_GROUP, legend_draw_group, 3},
                    {PANEL_LEFT_TO_DO, legend_draw_left_to_do, 0}};

    for (int i = 0; i < COUNT_OF(sections) && area.height >= LEAST_FINDINGS_ROWS; i++) {
        if (panels.hides[sections[i].panel]) {
            continue;
        }
        bool is_last = panels.hides[PANEL_LEFT_TO_DO] && (i > 0 || panels.hides[PANEL_GROUP]);
        Rect room = area;
        room.height = clamp_int(area.height - (is_last ? 0 : sections[i].rows_kept_for_the_rest),
                                min_int(area.height, LEAST_FINDINGS_ROWS + 1), area.height);
        screen_use_rows(&area, sections[i].draw(canvas, room, findings));
    }
}

void screen_draw_badge(Canvas *canvas, Rect area, Role role, const char *text)
{
    Rect badge = {area.x, area.y, min_int(SCREEN_BADGE_WIDTH, area.width), 1};
    canvas_fill(canvas, badge, canvas_style(canvas, role));
    canvas_centre(canvas, badge, canvas_style(canvas, role), text);
}

void screen_draw_strip(Canvas *canvas, Rect area, Strip strip)
{
    screen_draw_badge(canvas, area, strip.role, strip.badge);

    bool has_prompt = strip.prompt[0] != '\0';
    Rect words = {area.x + SCREEN_BADGE_WIDTH + 1, area.y, area.width - SCREEN_BADGE_WIDTH - 1,
                  area.height};
    if (area.height > 1 || !has_prompt) {
        Rect head = {words.x, words.y, words.width, max_int(1, words.height - 1)};
        int rows = canvas_wrap(canvas, head, canvas_style(canvas, ROLE_TEXT), strip.headline);
        words.y += rows;
        words.height -= rows;
    }
    canvas_wrap(canvas, words, canvas_style(canvas, has_prompt ? ROLE_KEY : ROLE_QUIET),
                has_prompt ? strip.prompt : strip.detail);
}

static const char *const BADGES[] = {[VERDICT_REACHABLE] = "✓ REACHABLE",
                                     [VERDICT_UNREACHABLE] = "✗ UNREACHABLE",
                                     [VERDICT_UNDECIDED] = "? UNDECIDED"};

void screen_draw_bare_verdict(Canvas *canvas, Rect area, Verdict verdict, const char *prompt)
{
    static const char *const headlines[] = {
        [VERDICT_REACHABLE] = "The goal can be reached from here.",
        [VERDICT_UNREACHABLE] = "Moves alone cannot reach the goal from here.",
        [VERDICT_UNDECIDED] = "It is not known whether the goal can be reached."};
    screen_draw_strip(
        canvas, area,
        (Strip){verdict_role(verdict), BADGES[verdict], headlines[verdict], "", prompt});
}

void screen_draw_verdict(Canvas *canvas, Rect area, const Findings *findings,
                         GroundedVerdict grounded, const char *prompt)
{
    Reason reason = findings_reason(findings, grounded, REASON_ON_SCREEN);
    screen_draw_strip(canvas, area,
                      (Strip){verdict_role(grounded.verdict), BADGES[grounded.verdict],
                              text_string(&reason.headline), text_string(&reason.detail), prompt});
    reason_free(&reason);
}

bool screen_mark_tools(const Rules *rules, unsigned char *marks)
{
    int places = 0;
    for (const Tool *tool = rules->tools; tool < rules->tools + TOOL_COUNT; tool++) {
        for (int i = 0; tool->count > 0 && i < tool->at.count; i++, places++) {
            marks[tool->at.items[i]] |= MARK_TOOL;
        }
        for (int i = 0; tool->count > 0 && i < tool->between.count; i++, places++) {
            marks[tool->between.items[i].from] |= MARK_TOOL;
            marks[tool->between.items[i].to] |= MARK_TOOL;
        }
    }
    return places > 0;
}
