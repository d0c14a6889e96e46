#include "ui/board/widget.h"

#include "words/verdict.h"
#include "engine/zone.h"
#include "ui/board/tools.h"

static void mark_all(unsigned char *marks, const IntList *vertices, int mark)
{
    for (int i = 0; i < vertices->count; i++) {
        marks[vertices->items[i]] |= mark;
    }
}

static void mark_zone(const Field *field, const Findings *findings, unsigned char *marks)
{
    int class_index = field->selected != NONE ? findings->legend->classes[field->selected] : NONE;
    if (class_index != NONE && field->question.count == 0) {
        IntList zone = zone_of_class(findings->analysis, class_index);
        mark_all(marks, &zone, MARK_ZONE);
        list_free(&zone);
    }
}

static void mark_cursors(const Field *field, unsigned char *marks)
{
    if (field->selected != NONE) {
        marks[field->selected] |= MARK_SELECTED;
    }

    if (field->question.count > 0) {
        for (int i = 0; i < field->pick_count; i++) {
            marks[field->picks[i]] |= MARK_PICKED;
        }
    } else if (field->active_hole != NONE) {
        marks[field->active_hole] |= MARK_ACTIVE;
    }
}

/* Where the open question can be answered, or else where the tools that are left work. A fault's
 * mark would cover these, so it gives way. */
static void mark_places(const Field *field, unsigned char *marks)
{
    const Puzzle *puzzle = field->game->now;
    bool is_asking = field->question.count > 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        bool is_place =
            is_asking && field->question.marks_places && !field_objection(field, vertex);
        for (int i = 0; !is_asking && i < TOOL_COUNT; i++) {
            const Tool *tool = &puzzle->rules.tools[i];
            is_place |= tools_are_restricted(tool) && tools_work_at(tool, vertex);
        }
        if (is_place || is_asking) {
            marks[vertex] = (marks[vertex] & ~MARK_FAULT) | (is_place ? MARK_TOOL : 0);
        }
    }
}

static void mark_faults(Field *field, const Findings *findings, unsigned char *marks)
{
    Ruling ruling = field_ruling(field);
    if (ruling.has_sliding) {
        IntList blamed = verdict_blamed(findings->analysis, &ruling.sliding);
        mark_all(marks, &blamed, MARK_FAULT);
    }
}

void field_draw(Field *field, Canvas *canvas, Rect area, FieldLook look)
{
    const Puzzle *puzzle = field->game->now;
    const Tool *link = &puzzle->rules.tools[STEP_LINK];
    unsigned char *marks = NEW_ARRAY(unsigned char, puzzle->graph.vertex_count);
    const int *goal = look.goal ? look.goal : puzzle->goal;
    Scene scene = {.board = puzzle->start,
                   .goal = look.hides_ticks ? NULL : goal,
                   .colours = look.colours,
                   .marks = marks,
                   .links = link->count > 0 ? &link->between : NULL,
                   .glides = field->glides,
                   .glide_count = field->glide_count};

    if (look.marks) {
        memcpy(marks, look.marks, (size_t)puzzle->graph.vertex_count);
    }
    mark_cursors(field, marks);
    if (!look.hides_findings) {
        Findings findings = field_findings(field);
        if (!look.hides_faults) {
            mark_faults(field, &findings, marks);
        }
        if (!look.hides_zone) {
            mark_zone(field, &findings, marks);
        }
        scene.colours = look.colours ? look.colours : findings.legend->colours;
        scene.shows_letters = !look.colours && findings.analysis->class_count > 1;
    }

    mark_places(field, marks);

    if (field->view_revision != field->game->revision) {
        board_view_refresh(field->view);
        field->view_revision = field->game->revision;
    }
    board_view_enlarge(field->view, field->is_large);
    board_view_place(field->view, area);
    int focus = field->selected != NONE ? field->selected : field->active_hole;
    if (focus != NONE) {
        board_view_follow(field->view, focus);
    }
    board_draw(canvas, field->view, &scene);
    free(marks);
}
