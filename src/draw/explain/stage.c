/* The makings of a stage: its picture, and lists that are cut short. */
#include "draw/explain/internal.h"
#include "words/labels.h"

enum {
    LABEL_COLUMNS = 16
};

Illustration illustration_new(const Puzzle *puzzle)
{
    int count = puzzle->graph.vertex_count;
    Illustration picture = {.puzzle = *puzzle,
                            .colours = alloc_filled(count, NONE),
                            .marks = NEW_ARRAY(unsigned char, count),
                            .focus = NONE};
    picture.puzzle.start = COPY_ARRAY(int, puzzle->start, count);
    picture.puzzle.goal = picture.puzzle.start;
    picture.puzzle.rules = (Rules){0};
    return picture;
}

ExplainStage *explain_add_picture(Explanation *explanation, ExplainKind kind, const char *title,
                                  Illustration picture)
{
    ExplainStage *stage = &explanation->stages[explanation->count++];
    *stage = (ExplainStage){
        .kind = kind, .title = title, .result_role = ROLE_HEADING, .picture = picture};
    return stage;
}

ExplainStage *explain_add(Explanation *explanation, ExplainKind kind, const char *title,
                          const Puzzle *puzzle)
{
    return explain_add_picture(explanation, kind, title, illustration_new(puzzle));
}

ExplainStage *explain_add_carried(Explanation *explanation, ExplainKind kind, const char *title)
{
    const Analysis *analysis = explanation->findings.analysis;
    ExplainStage *stage = explain_add(explanation, kind, title, explanation->findings.puzzle);

    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        stage->picture.puzzle.start[vertex] =
            analysis->frame[vertex] == HOLE ? HOLE : carried_label(analysis, vertex);
    }
    return stage;
}

void illustration_clear(Illustration *picture)
{
    picture->owns_labels = true;
    picture->puzzle.labels = (Names){0};
    names_add(&picture->puzzle.labels, "");
    for (int vertex = 0; vertex < picture->puzzle.graph.vertex_count; vertex++) {
        picture->puzzle.start[vertex] = HOLE;
    }
}

void illustration_write(Illustration *picture, int vertex, const char *prefix, int number,
                        int colour)
{
    Text name = {0};
    text_add(&name, prefix);
    if (number != NONE) {
        text_add_int(&name, number);
    }
    picture->puzzle.start[vertex] = names_add(&picture->puzzle.labels, text_string(&name));
    picture->colours[vertex] = colour;
    text_free(&name);
}

void illustration_name(Illustration *picture, int vertex, const char *prefix, int number,
                       int colour)
{
    illustration_write(picture, vertex, prefix, number, colour);
    picture->marks[vertex] |= MARK_NAME;
}

void illustration_stress(Illustration *picture, EdgeList *edges)
{
    graph_free(&picture->heavy);
    picture->heavy = graph_build(picture->puzzle.graph.vertex_count, edges);
    edges_free(edges);
}

void illustration_mark(Illustration *picture, int vertex, int mark)
{
    picture->marks[vertex] |= mark;
    if (picture->focus == NONE) {
        picture->focus = vertex;
    }
}

void illustration_free(Illustration *picture)
{
    if (picture->owns_labels) {
        names_free(&picture->puzzle.labels);
    }
    free(picture->puzzle.start);
    free(picture->colours);
    free(picture->marks);
    text_free(&picture->caption);
    puzzle_free(picture->own);
    graph_free(&picture->heavy);
}

static void style_edge(const void *context, Edge edge, EdgeAppearance *appearance)
{
    if (graph_has_edge(context, edge.from, edge.to)) {
        *appearance = (EdgeAppearance){style_plain(STYLE_BOLD), true};
    }
}

Scene illustration_scene(const Illustration *picture)
{
    return (Scene){.board = picture->puzzle.start,
                   .colours = picture->colours,
                   .shows_symbols = picture->shows_symbols,
                   .marks = picture->marks,
                   .style_edge = picture->heavy.edge_count > 0 ? style_edge : NULL,
                   .context = &picture->heavy};
}

int explain_class_colour(const Explanation *explanation, int class_index)
{
    const Analysis *analysis = explanation->findings.analysis;
    return explanation->legend.colours[analysis->origin[class_members(analysis, class_index)[0]]];
}

void explain_colour_classes(const Explanation *explanation, Illustration *picture)
{
    const Analysis *analysis = explanation->findings.analysis;
    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        if (analysis->origin[vertex] != NONE) {
            picture->colours[vertex] = explanation->legend.colours[analysis->origin[vertex]];
        }
    }
    picture->shows_symbols = explanation->legend.by_colour.count > 1;
}

void explain_single_out(const Explanation *explanation, Illustration *picture, int class_index)
{
    const Analysis *analysis = explanation->findings.analysis;
    explain_colour_classes(explanation, picture);
    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        if (analysis->class_of[vertex] != class_index && analysis->class_of[vertex] != NONE) {
            picture->marks[vertex] = MARK_FADED;
        }
    }
}

void explain_add_label(const Explanation *explanation, Text *text, const char *before, int label)
{
    text_add(text, before);
    label_add_clipped(text, puzzle_label(explanation->findings.puzzle, label), LABEL_COLUMNS);
}

void explain_add_island(Text *text, int number)
{
    const int letters = 26;
    if (number >= letters) {
        explain_add_island(text, number / letters - 1);
    }
    text_add_char(text, (char)('A' + number % letters));
}

bool explain_start_row(Text *text, int row, int row_count)
{
    text_add(text, text->length > 0 && row <= EXPLAIN_MOST_ROWS ? "\n" : "");
    if (row == EXPLAIN_MOST_ROWS) {
        text_format(text, "… and %d more", row_count - row);
    }
    return row < EXPLAIN_MOST_ROWS;
}
