/* The lab's title, board and footer. */
#include "ui/board/tools.h"
#include "ui/board/turning.h"
#include "ui/chrome.h"
#include "ui/lab/internal.h"
#include "ui/screen_layout.h"

static Rect draw_title(const Lab *lab, Canvas *canvas)
{
    const Game *game = lab->widget.game;
    char *title = text_new("Group lab%s%s", game->now->title[0] ? ": " : "", game->now->title);
    char *status =
        text_new("%s%s %d   swaps %d", lab->had_rules && lab_slides(lab) ? "plain sliding   " : "",
                 lab_slides(lab) ? "slides" : "moves", game->moves, game->swaps);
    Rect area = chrome_title(canvas, title, status);
    free(title);
    free(status);
    return area;
}

/* Only the pebbles that a show is about have colours; NULL if it is about none. */
static int *featured_colours(const Lab *lab)
{
    const Puzzle *now = lab_now(lab);
    if (lab->show.featured.count == 0) {
        return NULL;
    }

    int *colours = NEW_ARRAY(int, now->graph.vertex_count);
    for (int vertex = 0; vertex < now->graph.vertex_count; vertex++) {
        colours[vertex] = list_find(&lab->show.featured, now->start[vertex]);
    }
    return colours;
}

/* A small house marks each pebble that stands where a hole belongs, if its tile has room. */
static void mark_homes(const Lab *lab, Canvas *canvas, Rect area)
{
    const int least_spare = 5;
    const Puzzle *now = lab_now(lab);
    for (int vertex = 0; vertex < now->graph.vertex_count; vertex++) {
        if (lab_home(lab)[vertex] != HOLE || now->start[vertex] == HOLE) {
            continue;
        }
        Rect tile = board_view_tile(lab->widget.view, vertex);
        int y = tile.y + (tile.height - 1) / 2;
        int spare = tile.width - canvas_text_width(canvas, lab_label_on(lab, vertex));
        if (spare >= least_spare && rect_contains(area, tile.x + 1, y)) {
            canvas_text(canvas, tile.x + 1, y, canvas_cell(canvas, tile.x + 1, y)->style,
                        canvas->ascii ? "@" : "⌂");
        }
    }
}

static void draw_board(Lab *lab, Canvas *canvas, Rect area)
{
    unsigned char *marks = NEW_ARRAY(unsigned char, lab_now(lab)->graph.vertex_count);
    int *featured = featured_colours(lab);
    if (!featured && lab->views.current == LAB_VIEW_ORBITS) {
        featured = lab_orbit_colours(lab, marks);
    }
    lab->widget.is_large = lab->is_large;
    lab->screen.app->wants_drags = true;
    board_widget_draw(
        &lab->widget, canvas, area,
        (WidgetOptions){.colours = featured,
                        .marks = marks,
                        .hides_faults = true,
                        .hides_ticks = !lab->has_goal || lab->views.current != LAB_VIEW_LOOPS,
                        .goal = lab->goal});
    free(featured);
    free(marks);
    if (lab->widget.glide_count == 0 && !lab->is_large) {
        mark_homes(lab, canvas, area);
    }
}

static void add_view_keys(const Lab *lab, Footer *footer)
{
    int view = lab->views.current;
    if (view == LAB_VIEW_ORBITS) {
        footer_add(footer, &LAB_KEYS, LAB_FIX, NULL);
    }
    if (view == LAB_VIEW_ORBITS || view == LAB_VIEW_ELEMENTS || view == LAB_VIEW_CAYLEY) {
        footer_add(footer, &LAB_KEYS, LAB_GROUP, NULL);
    }
    footer_add(footer, &LAB_KEYS, LAB_MEMBER, NULL);
    footer_add(footer, &LAB_KEYS, LAB_KEEP, "keep");
    footer_add(footer, &LAB_KEYS, LAB_FORGET, NULL);
    footer_add(footer, &LAB_KEYS, LAB_RESTART, NULL);
    footer_add(footer, &BOARD_KEYS, BOARD_UNDO, NULL);
}

static void add_usual_keys(const Lab *lab, Footer *footer)
{
    if (&lab->screen != lab->screen.app->screens[0]) {
        footer_add(footer, &COMMON_KEYS, COMMON_BACK, NULL);
    }
    footer_add(footer, &BOARD_KEYS, BOARD_NEXT_HOLE, "view");
    if (lab->views.current != LAB_VIEW_LOOPS) {
        add_view_keys(lab, footer);
        return;
    }
    if (&lab->screen == lab->screen.app->screens[0] && lab->loops->count == 0) {
        turning_add_keys(&lab->widget, footer);
    }
    if (lab->loops->count > 0) {
        footer_add(footer, &LAB_KEYS, LAB_EXPRESSION, NULL);
    }
    footer_add(footer, &LAB_KEYS, LAB_KEEP, "keep");
    footer_add(footer, &LAB_KEYS, LAB_SWAP, NULL);
    footer_add(footer, &LAB_KEYS, LAB_MEMBER, NULL);
    if (lab_has_turns(lab)) {
        footer_add(footer, &LAB_KEYS, LAB_FORGET, NULL);
    } else {
        footer_add(footer, &LAB_KEYS, LAB_TRADE, NULL);
        footer_add(footer, &LAB_KEYS, LAB_ADD_HOLE, NULL);
    }
    footer_add(footer, &LAB_KEYS, LAB_MAP, NULL);
    footer_add(footer, &LAB_KEYS, LAB_WHY, NULL);
    footer_add(footer, &BOARD_KEYS, BOARD_UNDO, NULL);
    footer_add(footer, &LAB_KEYS, LAB_RESTART, NULL);
    footer_add(footer, &LAB_KEYS, LAB_BOARD, NULL);
}

static void draw_footer(Lab *lab, Canvas *canvas)
{
    Footer footer = {0};
    if (lab_is_showing(lab)) {
        footer_add(&footer, &BOARD_KEYS, BOARD_CONFIRM, "skip to the end");
    } else if (lab_is_searching(lab)) {
        footer_add(&footer, &COMMON_KEYS, COMMON_BACK, "cancel");
    } else if (lab->widget.question.count > 0) {
        tools_add_picking_keys(&footer);
    } else {
        add_usual_keys(lab, &footer);
    }
    footer_draw(&lab->screen, canvas, &footer);
}

/* Every view but the first needs half of the width. A projector's strip is only a sentence. */
static ScreenLayout divide(const Lab *lab, Canvas *canvas, Rect area)
{
    if (lab->views.current == LAB_VIEW_LOOPS && !lab->is_large) {
        return screen_divide(canvas, area, NULL);
    }
    int strip = min_int(area.height / 4, lab->is_large ? 2 : 3);
    int height = area.height - strip;
    int rule = area.width / 2 - 2;
    for (int y = 0; y < height; y++) {
        canvas_text(canvas, rule, area.y + y, canvas_style(canvas, ROLE_RULE), "│");
    }
    return (ScreenLayout){.board = {0, area.y, max_int(0, rule), height},
                          .panel = {rule + 2, area.y, area.width - rule - 2, height},
                          .strip = {0, area.y + height, area.width, strip}};
}

void lab_draw(Screen *screen, Canvas *canvas)
{
    Lab *lab = (Lab *)screen;
    Rect area = draw_title(lab, canvas);
    lab->views.spot_count = 0;
    if (area.height > 1) {
        lab_draw_tabs(lab, canvas, area);
        area.y++;
        area.height--;
    }
    ScreenLayout layout = divide(lab, canvas, area);
    const LabReading *reading = lab_read(lab);

    draw_board(lab, canvas, layout.board);
    if (layout.panel.width > 0) {
        lab_draw_view(lab, canvas, layout.panel);
    }
    lab_draw_tip(lab, canvas, layout.strip, reading);
    draw_footer(lab, canvas);
}
