/* The goal: small beside the board, and in the board's place while the player asks for it. */
#include "ui/play/play.h"

#include "ui/preferences.h"
#include "ui/screen_layout.h"

enum {
    NOTE_ROWS = 3,
    ROWS_FOR_CLASSES = 4
};

/* The caller frees its colours. */
static Scene goal_scene(Play *play)
{
    Findings findings = board_widget_findings(&play->widget);
    bool shows_classes = !play->hides_verdict || play->is_claimed;
    bool leads = shows_classes && legend_leads(findings.legend);
    return (Scene){.board = findings.puzzle->goal,
                   .is_goal = true,
                   .colours = shows_classes ? legend_goal_colours(&findings) : NULL,
                   .shows_symbols = leads,
                   .classes_lead = leads,
                   .faces = preferences_faces()};
}

static const char *heading_of(const Play *play)
{
    return rules_have_partial_goal(&play->widget.game->now->rules) ? "Goal (? is anything)"
                                                                   : "Goal";
}

static void follow_game(Play *play)
{
    if (play->goal_revision != play->widget.game->revision) {
        board_view_refresh(play->goal_view);
        play->goal_revision = play->widget.game->revision;
    }
}

static bool fits(BoardView *view, Rect area)
{
    board_view_place(view, (Rect){area.x, area.y + 1, area.width, area.height - 1});
    return !board_view_scrolls(view) && !board_view_hides_edges(view);
}

static int draw_note(const Play *play, Canvas *canvas, Rect area)
{
    Text note = {0};
    keys_add_prose(&note, "It does not fit here. Press {play.goal} to see it.");
    canvas_fit(canvas, area, canvas_style(canvas, ROLE_HEADING), heading_of(play));
    Rect lines = {area.x, area.y + 1, area.width, min_int(NOTE_ROWS, area.height - 1)};
    int rows = canvas_wrap(canvas, lines, canvas_style(canvas, ROLE_QUIET), text_string(&note));
    text_free(&note);
    return 1 + rows;
}

int play_draw_small_goal(Play *play, Canvas *canvas, Rect area, int usual_rows)
{
    if (area.height < 2) {
        return 0;
    }
    follow_game(play);
    Rect room = {area.x, area.y, area.width, usual_rows};
    if (!fits(play->goal_view, room)) {
        room.height = max_int(usual_rows, area.height - ROWS_FOR_CLASSES);
    }
    if (!fits(play->goal_view, room) && !board_view_shed_edges(play->goal_view)) {
        return draw_note(play, canvas, area);
    }

    Scene scene = goal_scene(play);
    int rows = screen_draw_miniature(canvas, room, play->goal_view, heading_of(play), &scene, NONE);
    free((int *)scene.colours);
    return rows;
}

/* A board that scrolls may still fit as a miniature. */
void play_draw_large_goal(Play *play, Canvas *canvas, Rect area)
{
    BoardView *view = play->widget.view;
    board_view_place(view, area);
    if (board_view_scrolls(view)) {
        follow_game(play);
        board_view_place(play->goal_view, area);
        view = board_view_shed_edges(play->goal_view) ? play->goal_view : view;
    }

    Scene scene = goal_scene(play);
    board_draw(canvas, view, &scene);
    free((int *)scene.colours);
}

void play_draw_goal_strip(const Play *play, Canvas *canvas, Rect area)
{
    bool is_partial = rules_have_partial_goal(&play->widget.game->now->rules);
    screen_draw_strip(canvas, area,
                      (Strip){ROLE_CHOSEN, "THE GOAL",
                              is_partial ? "Make the board look like this. A ? may hold anything."
                                         : "Make the board look like this.",
                              "", "Press any key to go back to your board."});
}

bool play_flip_back(Play *play, const Event *event)
{
    bool flips = play->shows_goal && (event->kind == EVENT_KEY || event->kind == EVENT_CLICK);
    play->shows_goal &= !flips;
    return flips;
}
