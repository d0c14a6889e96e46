/* Written straight into the text: a cJSON tree would take several times the graph's memory. */
#include "format/write/report.h"

#include "draw/legend.h"
#include "format/json/json.h"
#include "words/verdict.h"

void report_add_vertex(Text *out, const Puzzle *puzzle, int vertex)
{
    if (names_count(&puzzle->vertex_ids) == 0) {
        text_add_int(out, vertex);
    } else {
        json_add_name(out, names_get(&puzzle->vertex_ids, vertex));
    }
}

void report_add_verdicts(Text *out, const Puzzle *puzzle, const Verdicts *verdicts)
{
    text_add(out, "\"verdict\": ");
    json_add_string(out, verdict_name(verdicts->sliding.verdict));
    if (rules_have_tools(&puzzle->rules)) {
        text_add(out, ", \"with_tools\": ");
        json_add_string(out, verdict_name(verdicts->with_tools));
    }
}

static void add_reason(Text *out, const Findings *findings, GroundedVerdict grounded)
{
    const Puzzle *puzzle = findings->puzzle;
    Reason reason = findings_reason(findings, grounded, REASON_IN_PRINT);
    if (reason.detail.length > 0) {
        text_add_char(&reason.headline, ' ');
        text_add(&reason.headline, text_string(&reason.detail));
    }

    text_add(out, ", \"reason\": {\"kind\": ");
    json_add_string(out, reason.kind);
    text_add(out, ", \"text\": ");
    json_add_string(out, text_string(&reason.headline));
    reason_free(&reason);

    IntList blamed = findings_blamed(findings, &grounded);
    text_add(out, ", \"vertices\": [");
    for (int i = 0; i < blamed.count; i++) {
        text_add(out, i > 0 ? ", " : "");
        report_add_vertex(out, puzzle, blamed.items[i]);
    }
    text_add(out, "]}");
}

void report_add_reason(Text *out, const Puzzle *puzzle, const Analysis *analysis,
                       GroundedVerdict grounded)
{
    Legend legend = legend_new(puzzle, analysis);
    add_reason(out, &(Findings){puzzle, analysis, &legend}, grounded);
    legend_free(&legend);
}

static void add_string_or_null(Text *out, const char *string)
{
    if (string && *string) {
        json_add_string(out, string);
    } else {
        text_add(out, "null");
    }
}

static void add_count(Text *out, const char *key, int count)
{
    text_add(out, ", \"");
    text_add(out, key);
    text_add(out, "\": ");
    text_add_int(out, count);
}

/* Classes come in order of their first start vertex, and their vertices in the puzzle's order. */
static void add_classes(Text *out, const Puzzle *puzzle, const Census *census)
{
    int vertex_count = puzzle->graph.vertex_count;
    int *class_of = census_classes_by_vertex(census);
    int *first = alloc_filled(census->class_count, NONE);
    int *next = NEW_ARRAY(int, vertex_count);

    for (int vertex = vertex_count - 1; vertex >= 0; vertex--) {
        if (class_of[vertex] != NONE) {
            next[vertex] = first[class_of[vertex]];
            first[class_of[vertex]] = vertex;
        }
    }

    const char *separator = "";
    text_add(out, ", \"classes\": [");
    for (int vertex = 0; vertex < vertex_count; vertex++) {
        if (class_of[vertex] == NONE || first[class_of[vertex]] != vertex) {
            continue;
        }
        text_add(out, separator);
        separator = ", ";

        text_add(out, "{\"vertices\": [");
        for (int member = vertex; member != NONE; member = next[member]) {
            text_add(out, member == vertex ? "" : ", ");
            report_add_vertex(out, puzzle, member);
        }
        const CensusClass *pebble_class = &census->classes[class_of[vertex]];
        text_add(out, "], \"group\": ");
        add_string_or_null(out, census_class_name(census, pebble_class));
        text_add(out, ", \"swappable\": ");
        text_add(out, pebble_class->swaps == SWAPS_ANY ? "true}" : "false}");
    }
    text_add(out, "]");

    free(class_of);
    free(first);
    free(next);
}

/* The analysis may blame a part of the board for how a partial goal was filled in. */
static const char *case_name(const Puzzle *puzzle, const Analysis *analysis)
{
    if (!rules_have_partial_goal(&puzzle->rules)) {
        return reason_case_name(analysis_case(analysis));
    }
    Analysis *unblaming = analysis_new((Instance){&puzzle->graph, puzzle->start, puzzle->start});
    const char *name = reason_case_name(analysis_case(unblaming));
    analysis_free(unblaming);
    return name;
}

void report_add(Text *out, const Puzzle *puzzle, const Analysis *analysis, const Verdicts *verdicts,
                const Reading *reading)
{
    const Graph *graph = &puzzle->graph;
    Census *census = census_new(puzzle_position(puzzle), analysis);

    text_add_char(out, '{');
    report_add_verdicts(out, puzzle, verdicts);
    add_reason(out, &(Findings){puzzle, analysis, &(Legend){.census = census}}, verdicts->sliding);
    if (!rules_engine_is_exact(&puzzle->rules)) {
        text_format(out, ", \"grounds\": \"%s\", \"searched\": %lld",
                    verdict_grounds_name(verdicts->sliding.grounds), verdicts->sliding.boards);
        text_add(out, verdict_gates_note(&puzzle->rules) ? ", \"relaxed\": true" : "");
    }
    if (verdicts_are_undecided(verdicts)) {
        text_add(out, ", \"limit_option\": \"--search-limit\"");
    }
    text_add(out, ", \"case\": ");
    json_add_string(out, census->is_by_engine ? case_name(puzzle, analysis) : "turns");

    add_count(out, "vertices", graph->vertex_count);
    add_count(out, "edges", graph->edge_count);
    add_count(out, "pebbles", analysis->pebble_count);
    add_count(out, "holes", graph->vertex_count - analysis->pebble_count);
    if (census->is_known) {
        add_classes(out, puzzle, census);
    } else {
        text_add(out, ", \"classes\": null");
    }

    text_add(out, ", \"group\": {\"name\": ");
    add_string_or_null(out, census->name);
    text_add(out, ", \"order\": ");
    add_string_or_null(out, census->order.digits);
    text_add(out, "}, \"orbits\": ");
    add_string_or_null(out, census->orbits.digits);
    census_free(census);
    reading_add_json(out, reading);
    text_add(out, "}\n");
}

void report_add_error(Text *out, const Error *error)
{
    text_add(out, "{\"error\": ");
    json_add_string(out, error->message);
    text_add(out, "}\n");
}
