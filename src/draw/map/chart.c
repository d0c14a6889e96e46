/* The goal's set as bars by distance, above one bar that sets it against all the other boards. */
#include "draw/map/map.h"

#include <math.h>

enum {
    EIGHTHS = 8,
    WIDEST_PITCH = 5,
    HEAD_ROWS = 3, /* the caption, and the marker above the tallest bar */
    AXIS_ROWS = 3,
    SHARE_ROWS = 4
};

static const char HERE[] = "you are here";

typedef struct {
    const DistanceLayers *layers;
    Rect plot;
    int span; /* the distances that one bar stands for */
    int count;
    int pitch; /* columns from one bar to the next */
    int width;
    int tallest;
} Bars;

static int bar_boards(const Bars *bars, int bar)
{
    return distance_layers_layer(bars->layers, (bar + 1) * bars->span).first -
           distance_layers_layer(bars->layers, bar * bars->span).first;
}

static Bars bars_in(Rect room, const DistanceLayers *layers)
{
    int layer_count = distance_layers_farthest(layers) + 1;
    Bars bars = {.layers = layers, .span = (layer_count + room.width - 1) / room.width};
    bars.count = (layer_count + bars.span - 1) / bars.span;
    bars.pitch = min_int(room.width / bars.count, WIDEST_PITCH);
    bars.width = bars.pitch - (bars.pitch > 2);
    bars.plot = rect_centred(room, bars.count * bars.pitch, room.height);
    for (int bar = 0; bar < bars.count; bar++) {
        bars.tallest =
            bar_boards(&bars, bar) > bar_boards(&bars, bars.tallest) ? bar : bars.tallest;
    }
    return bars;
}

/* Rounded up, so that even one board shows. */
static int bar_eighths(const Bars *bars, int bar)
{
    double share = (double)bar_boards(bars, bar) / bar_boards(bars, bars->tallest);
    return (int)ceil(share * bars->plot.height * EIGHTHS);
}

static int bar_middle(const Bars *bars, int bar)
{
    return bars->plot.x + bar * bars->pitch + (bars->width - 1) / 2;
}

static void draw_bar(Canvas *canvas, const Bars *bars, int bar, Role role)
{
    static const char *const TOPS[2][EIGHTHS] = {{"▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"},
                                                 {"_", "_", ".", ".", ":", ":", "#", "#"}};
    int y = bars->plot.y + bars->plot.height - 1;
    for (int left = bar_eighths(bars, bar); left > 0; left -= EIGHTHS, y--) {
        for (int x = 0; x < bars->width; x++) {
            canvas_text(canvas, bars->plot.x + bar * bars->pitch + x, y, canvas_style(canvas, role),
                        TOPS[canvas->ascii][min_int(left, EIGHTHS) - 1]);
        }
    }
}

/* The words stand over the column, as far as the area lets them. */
static void draw_label(Canvas *canvas, Rect area, int x, int y, Style style, const char *words)
{
    int width = canvas_text_width(canvas, words);
    canvas_text(canvas, clamp_int(x - (width - 1) / 2, area.x, area.x + area.width - width), y,
                style, words);
}

static Style marker_style(const Canvas *canvas)
{
    return style_with(canvas_style(canvas, ROLE_KEY), STYLE_BOLD);
}

/* The words are above every bar, and a plumb line leads down from them. */
static void draw_marker(Canvas *canvas, Rect area, const Bars *bars, int bar)
{
    int x = bar_middle(bars, bar);
    int tip =
        bars->plot.y + bars->plot.height - 1 - (bar_eighths(bars, bar) + EIGHTHS - 1) / EIGHTHS;
    draw_label(canvas, area, x, bars->plot.y - 2, marker_style(canvas), HERE);
    for (int y = bars->plot.y - 1; y <= tip; y++) {
        canvas_text(canvas, x, y, marker_style(canvas), y < tip ? "┊" : "▼");
    }
}

static void draw_axis(Canvas *canvas, Rect area, const Bars *bars, Metric metric)
{
    Style quiet = canvas_style(canvas, ROLE_QUIET);
    int y = bars->plot.y + bars->plot.height;
    int farthest = distance_layers_farthest(bars->layers);
    int step = 1;
    char *last = text_new("%d", farthest);
    int room = (int)strlen(last) + 1;
    for (int i = 0; step * bars->pitch < room; i++) {
        step *= i % 2 == 0 ? 5 : 2;
    }

    for (int x = 0; x < bars->plot.width; x++) {
        canvas_text(canvas, bars->plot.x + x, y, canvas_style(canvas, ROLE_RULE), "▔");
    }
    for (int bar = 0; (bars->count - 1 - bar) * bars->pitch >= room; bar += step) {
        char *number = text_new("%d", bar * bars->span);
        draw_label(canvas, area, bar_middle(bars, bar), y + 1, quiet, number);
        free(number);
    }
    draw_label(canvas, area, bar_middle(bars, bars->count - 1), y + 1, quiet, last);
    free(last);

    Text words = {0};
    text_format(&words, "fewest %s to the goal",
                metric == METRIC_SLIDES ? "moves" : METRIC_NAMES[metric]);
    if (bars->span > 1) {
        text_format(&words, ", %d to a bar", bars->span);
    }
    text_add(&words, distance_layers_is_whole(bars->layers) ? "" : " (the map ends here)");
    canvas_centre(canvas, (Rect){area.x, y + 2, area.width, 1}, quiet, text_string(&words));
    text_free(&words);
}

static void draw_caption(Canvas *canvas, Rect area, const Bars *bars)
{
    Text words = {0};
    if (!distance_layers_is_whole(bars->layers)) {
        text_add(&words, "Too many to chart: only the nearest ");
        map_add_amount(&words, amount_of(distance_layers_count(bars->layers)));
    } else {
        text_add(&words, "Boards by distance; the tallest bar has ");
        map_add_amount(&words, amount_of(bar_boards(bars, bars->tallest)));
    }
    canvas_centre(canvas, area, canvas_style(canvas, ROLE_QUIET), text_string(&words));
    text_free(&words);
}

static void draw_bars(Canvas *canvas, Rect area, const MapScene *scene)
{
    Rect room = {area.x, area.y + HEAD_ROWS, area.width, area.height - HEAD_ROWS - AXIS_ROWS};
    if (room.height < 1) {
        return;
    }

    Bars bars = bars_in(room, scene->state_map->layers);
    int distance = state_map_distance(scene->state_map, scene->puzzle->start);
    int here = distance != NONE ? distance / bars.span : NONE;
    draw_caption(canvas, area, &bars);
    for (int bar = 0; bar < bars.count; bar++) {
        draw_bar(canvas, &bars, bar, bar == here ? ROLE_KEY : ROLE_GOOD);
    }
    draw_axis(canvas, area, &bars, scene->puzzle->rules.metric);

    if (here != NONE) {
        draw_marker(canvas, area, &bars, here);
    } else if (scene->verdict == VERDICT_REACHABLE) {
        draw_label(canvas, area, area.x + area.width, area.y + 1, marker_style(canvas),
                   "you are farther out →");
    }
}

static void draw_amount(Canvas *canvas, Rect line, int x, Role role, Amount amount,
                        const char *words)
{
    Text text = {0};
    map_add_amount(&text, amount);
    text_add(&text, words);
    draw_label(canvas, line, x, line.y, canvas_style(canvas, role), text_string(&text));
    text_free(&text);
}

static void draw_share(Canvas *canvas, Rect area, const MapScene *scene)
{
    const BoardCounts *count = &scene->state_map->count;
    double share = pow(10, count->reachable.log10 - count->all.log10);
    int width = clamp_int((int)lround(share * area.width), 1, area.width - 1);
    for (int x = 0; x < area.width; x++) {
        canvas_text(canvas, area.x + x, area.y + 1,
                    canvas_style(canvas, x < width ? ROLE_GOOD : ROLE_BAD), x < width ? "█" : "░");
    }

    Rect line = {area.x, area.y + 2, area.width, 1};
    draw_amount(canvas, line, area.x, ROLE_GOOD, count->reachable,
                rules_have_partial_goal(&scene->puzzle->rules) ? " can reach the goal"
                                                               : " in the goal's set");
    line.y++;
    draw_amount(canvas, line, area.x + area.width, ROLE_BAD, count->elsewhere, " out of reach");
    if (scene->verdict == VERDICT_UNREACHABLE) {
        char *words = text_new("▼ %s", HERE);
        int x = min_int(area.x + (width + area.width) / 2, area.x + area.width - 1);
        bool fits = x + canvas_text_width(canvas, words) <= area.x + area.width;
        if (!fits) {
            free(words);
            words = text_new("%s ▼", HERE);
            x -= canvas_text_width(canvas, words) - 1;
        }
        canvas_text(canvas, x, area.y, marker_style(canvas), words);
        free(words);
    }
}

void map_draw_chart(Canvas *canvas, Rect area, const MapScene *scene)
{
    const BoardCounts *count = &scene->state_map->count;
    if (area.width < 2) {
        return;
    }

    if (count->is_split && count->elsewhere.exact != 0 && area.height >= SHARE_ROWS) {
        area.height -= SHARE_ROWS;
        draw_share(canvas, (Rect){area.x, area.y + area.height, area.width, SHARE_ROWS}, scene);
    }
    if (scene->state_map->layers) {
        draw_bars(canvas, area, scene);
    } else {
        canvas_centre(canvas, rect_centred(area, area.width, 1), canvas_style(canvas, ROLE_QUIET),
                      "Too many boards meet this goal to chart them.");
    }
}
