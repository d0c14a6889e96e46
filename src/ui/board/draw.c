#include "ui/board/widget.h"

#include "engine/zone.h"
#include "ui/board/jumps.h"
#include "ui/board/sending.h"
#include "ui/board/tools.h"
#include "ui/board/turning.h"
#include "words/verdict.h"

static void mark_all(unsigned char *marks, const IntList *vertices, int mark)
{
    for (int i = 0; i < vertices->count; i++) {
        marks[vertices->items[i]] |= mark;
    }
}

static void mark_zone(const BoardWidget *widget, const Findings *findings, unsigned char *marks)
{
    const Census *census = findings->legend->census;
    if (!census->is_by_engine || widget->selected == NONE || widget->question.count > 0) {
        return;
    }
    int *class_of = census_classes_by_vertex(census);
    int class_index = class_of[widget->selected];
    free(class_of);
    if (class_index != NONE) {
        IntList zone = zone_of_class(findings->analysis, class_index);
        mark_all(marks, &zone, MARK_ZONE);
        list_free(&zone);
    }
}

static void mark_cursors(const BoardWidget *widget, unsigned char *marks)
{
    if (widget->selected != NONE) {
        marks[widget->selected] |= MARK_SELECTED;
    }

    if (widget->question.count > 0) {
        for (int i = 0; i < widget->pick_count; i++) {
            marks[widget->picks[i]] |= MARK_PICKED;
        }
    } else if (jumps_are_in_use(widget)
                   ? jumps_have_aim(widget)
                   : widget->active_hole != NONE && !turning_has_arrows(widget)) {
        marks[widget->active_hole] |= MARK_ACTIVE;
    }
}

/* Where the open question can be answered, or else where the tools that are left work. A fault's
 * mark would cover these, so it gives way. */
static void mark_places(const BoardWidget *widget, unsigned char *marks)
{
    const Puzzle *puzzle = widget->game->now;
    bool is_asking = widget->question.count > 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        bool is_place =
            is_asking && widget->question.marks_places && !board_widget_objection(widget, vertex);
        for (int i = 0; !is_asking && i < TOOL_COUNT; i++) {
            const Tool *tool = &puzzle->rules.tools[i];
            is_place |= tools_are_restricted(tool) && tools_work_at(tool, vertex);
        }
        if (is_place || is_asking) {
            marks[vertex] = (marks[vertex] & ~MARK_FAULT) | (is_place ? MARK_TOOL : 0);
        }
    }
}

/* Not while a tool is left: the pebbles at fault are seldom where it belongs. */
static void mark_faults(BoardWidget *widget, const Findings *findings, unsigned char *marks)
{
    KnownVerdicts known = board_widget_verdicts(widget);
    if (known.has_sliding && !rules_have_tools(&widget->game->now->rules)) {
        IntList blamed = findings_blamed(findings, &known.sliding);
        mark_all(marks, &blamed, MARK_FAULT);
    }
}

static FaceChoice faces_of(WidgetOptions options)
{
    if (options.colours) {
        return FACES_NONE;
    }
    return options.faces == FACES_NONE ? FACES_BY_LABEL : options.faces;
}

void board_widget_draw(BoardWidget *widget, Canvas *canvas, Rect area, WidgetOptions options)
{
    const Puzzle *puzzle = widget->game->now;
    const Tool *link = &puzzle->rules.tools[STEP_LINK];
    unsigned char *marks = NEW_ARRAY(unsigned char, puzzle->graph.vertex_count);
    const int *goal = options.goal ? options.goal : puzzle->goal;
    TurnScene turns = turning_scene(widget);
    if (options.hides_next_turn) {
        turns.chosen = turns.crossing = NONE;
    }
    Scene scene = {.board = puzzle->start,
                   .goal = options.hides_ticks ? NULL : goal,
                   .colours = options.colours,
                   .faces = faces_of(options),
                   .shows_wanted = options.shows_wanted,
                   .marks = marks,
                   .links = link->count > 0 ? &link->between : NULL,
                   .glides = widget->glides,
                   .glide_count = widget->glide_count,
                   .turns = &turns};

    if (options.marks) {
        memcpy(marks, options.marks, (size_t)puzzle->graph.vertex_count);
    }
    mark_cursors(widget, marks);
    options.hides_zone |= sending_mark(widget, marks);
    if (!options.hides_findings) {
        Findings findings = board_widget_findings(widget);
        if (!options.hides_faults) {
            mark_faults(widget, &findings, marks);
        }
        if (!options.hides_zone && !jumps_are_in_use(widget)) { /* its dots would look like moves */
            mark_zone(widget, &findings, marks);
        }
        scene.colours = options.colours ? options.colours : findings.legend->colours;
        scene.classes_lead = legend_leads(findings.legend);
        scene.shows_symbols = !options.colours && findings.legend->census->class_count > 1;
    }

    mark_places(widget, marks);
    int turned = options.hides_next_turn ? NONE : turning_mark(widget, marks);

    if (widget->view_revision != widget->game->revision) {
        board_view_refresh(widget->view);
        widget->view_revision = widget->game->revision;
    }
    board_view_enlarge(widget->view, widget->is_large);
    board_view_place(widget->view, area);
    int focus = turned != NONE ? turned : widget->active_hole;
    focus = widget->selected != NONE ? widget->selected : focus;
    if (focus != NONE) {
        board_view_follow(widget->view, focus);
    }
    board_draw(canvas, widget->view, &scene);
    free(marks);
}
