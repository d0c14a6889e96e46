/*
 * Whether a text is a drawn level. Plain boards, pairs of them and edge lists can look like one,
 * and they keep their meaning: this format takes such a text only if it reads the same puzzle with
 * its title, or if the other format would drop a row, a wall or a rule.
 */
#include "format/read/text/internal.h"

#include "format/read/formats.h"
#include "graph/bfs.h"

#include <ctype.h>
#include <string.h>

enum {
    SURVEYED_BYTES = 1 << 16 /* a long edge list must not pay for this format */
};

typedef struct {
    bool has[TEXT_KEY_COUNT];
    bool starts_with_key;
    bool has_header;      /* a key other than the start and the goal */
    bool has_rule;        /* a key that no other format may pass over */
    bool has_caption;     /* "Start:" on a line of its own, above one with no key */
    bool has_inline_rows; /* after "Start:" */
    bool has_upright;     /* a line of nothing but strokes that lead up or down */
    bool has_dash;        /* between two names */
    bool has_own_mark;    /* that a plain pair of boards would not have */
    bool has_gap_row;     /* such as "# A #", which a plain board takes for a comment */
    int blocks;           /* of lines, between blank ones */
} Survey;

static bool is_in_name(char character)
{
    return isalnum((unsigned char)character) || character == '.' || character == '_';
}

/* A comment has longer words. */
static bool is_gap_row(const char *line, size_t length)
{
    enum {
        SHORTEST_WORD = 3
    };
    size_t first = strspn(line, " ");
    int longest = 0;
    int letters = 0;
    for (size_t i = first; i < length; i++) {
        letters = isalpha((unsigned char)line[i]) ? letters + 1 : 0;
        longest = max_int(longest, letters);
    }
    return line[first] == '#' && longest > 0 && longest < SHORTEST_WORD;
}

static void survey_line(Survey *survey, const char *line, size_t length)
{
    int key = sections_key_at(line);
    if (key != NONE) {
        const char *value = strchr(line, ':') + 1;
        survey->has[key] = true;
        survey->has_header |= key > TEXT_GOAL;
        survey->has_rule |= key >= TEXT_VERSION;
        if (key == TEXT_START) {
            const char *first = value + strspn(value, " \n");
            survey->has_caption |= first > line + length && first[strcspn(first, ":\"\n")] != ':';
            survey->has_inline_rows |= value[strcspn(value, "/-\n")] != '\n';
        }
        return;
    }

    survey->has_upright |= strspn(line, " |/\\^v") == length && strcspn(line, "|/\\\n") < length;
    survey->has_gap_row |= is_gap_row(line, length);
    survey->has_own_mark |= strcspn(line, "-|/\\?#\xE2\n") < length;
    for (size_t i = 1; i < length; i++) {
        if (is_in_name(line[i - 1]) && strchr("<-", line[i])) {
            survey->has_dash |= is_in_name(line[i + strspn(line + i, "<->")]);
        }
    }
}

static Survey survey_text(const char *text)
{
    const char *line_end = strchr(text, '\n');
    if (!line_end || !line_end[1]) {
        return (Survey){0};
    }

    Text head = {0};
    text_add_bytes(&head, text, strnlen(text, SURVEYED_BYTES));
    char *plain = sections_undress(text_string(&head));
    Survey survey = {0};
    bool follows_blank = true;
    for (const char *line = plain; *line; line += *line == '\n') {
        size_t length = strcspn(line, "\n");
        bool is_blank = strspn(line, " ") == length;
        if (!is_blank) {
            survey.starts_with_key |= survey.blocks == 0 && text_starts_with_key(line);
            survey.blocks += follows_blank;
            survey_line(&survey, line, length);
        }
        follows_blank = is_blank;
        line += length;
    }
    survey.has_own_mark &= head.length < SURVEYED_BYTES;
    free(plain);
    text_free(&head);
    return survey;
}

/* An adjacency list may have vertices called "start", "goal" and "wall", but it has no board. */
static bool has_boards(const Survey *survey)
{
    return survey->has[TEXT_START] && survey->has[TEXT_GOAL] &&
           (survey->has_caption || survey->has_inline_rows || survey->has[TEXT_PLACES] ||
            survey->has[TEXT_GRAPH]);
}

/* NULL on an error. It gives no warnings. */
static Puzzle *try_format(const Format *format, const InputText *input, Error *error)
{
    InputText trial = {.text = input->text,
                       .warnings = &(Warnings){NULL, input->warnings->file},
                       .is_for_editing = input->is_for_editing,
                       .has_other_goal = input->has_other_goal};
    Puzzle *puzzle = puzzle_new();
    if (format->read ? !format->read(&trial, puzzle, error)
                     : !format->read_graph(trial.text, puzzle, trial.warnings, error)) {
        puzzle_free(puzzle);
        puzzle = NULL;
    }
    input_text_free(&trial);
    return puzzle;
}

static bool is_connected(const Graph *graph)
{
    Bfs bfs = bfs_new(graph->vertex_count);
    bfs_run(&bfs, graph, 0);
    bool reaches_all = bfs.count == graph->vertex_count;
    bfs_free(&bfs);
    return reaches_all;
}

/* A plain board passes over a line of dashes, and one that cuts the board in two is such a ruler.
 */
static bool has_more_walls(const Puzzle *drawn, const Puzzle *plain)
{
    const Graph *graph = &drawn->graph;
    return graph->vertex_count == plain->graph.vertex_count &&
           graph->edge_count < plain->graph.edge_count && is_connected(graph);
}

static bool reads_boards(const Format *format)
{
    return format == &start_goal_format || format == &board_format || format == &walls_format;
}

static bool reads_better(const Format *rival, const Survey *survey, const InputText *input)
{
    Error error;
    Error ignored;
    Puzzle *drawn = try_format(&drawn_format, input, &error);
    bool is_art = survey->has_upright && survey->has_dash;
    bool is_level = has_boards(survey) && (survey->has_header || survey->has_caption);
    bool is_marked = rival && rival->bears_mark;
    bool may_rival = rival && !is_marked && !is_art && (!is_level || reads_boards(rival));
    Puzzle *plain = may_rival ? try_format(rival, input, &ignored) : NULL;

    /* With no key, a ruler across the board must not pass for a wall. */
    bool is_tray = drawn && drawn->shape.kind == SHAPE_TRAY;
    bool is_doubtful = is_tray && !survey->has_header && !strpbrk(input->text, "|#") &&
                       !is_connected(&drawn->graph);
    bool wins = (drawn && !is_doubtful) || is_art || (survey->has_header && survey->has_caption) ||
                (is_level && !is_doubtful && (survey->has_header || survey->has_own_mark));
    wins |= !rival && survey->has_rule && survey->has[TEXT_GOAL];
    if (is_marked) {
        wins = is_level && (drawn || (survey->starts_with_key && survey->has_caption));
    } else if (plain && survey->has_rule && reads_boards(rival)) {
        wins = survey->has[TEXT_GOAL];
    } else if (plain) {
        wins = drawn && reads_boards(rival) &&
               (survey->has_gap_row || has_more_walls(drawn, plain) ||
                (survey->has_header && puzzle_plays_alike(drawn, plain)));
    }
    if (plain && !wins && is_level && survey->has_header) {
        json_warn(input->warnings, "only the boards are read, since this is no drawn level: %s",
                  drawn ? "add \"Format: 1\" to make it one" : error.message);
    } else if (plain && !wins && drawn && !reads_boards(rival)) {
        json_warn(input->warnings,
                  "it is read as %s, but this looks like a drawn level; if it is, add --from text",
                  rival->noun);
    }
    puzzle_free(drawn);
    puzzle_free(plain);
    return wins;
}

static bool drawn_bears_mark(const char *text)
{
    Survey survey = survey_text(text);
    bool is_long = strnlen(text, SURVEYED_BYTES) == SURVEYED_BYTES;
    return survey.starts_with_key && survey.has_rule &&
           (survey.has_caption || has_boards(&survey) || (is_long && survey.has[TEXT_VERSION]));
}

static bool drawn_outranks(const Format *rival, const InputText *input)
{
    Survey survey = survey_text(input->text);
    bool is_sketch =
        survey.has_own_mark && (survey.blocks == 2 || (survey.has_upright && survey.has_dash));
    return (survey.has[TEXT_START] || is_sketch) && reads_better(rival, &survey, input);
}

static bool read_drawn(InputText *input, Puzzle *puzzle, Error *error)
{
    input->goal = GOAL_OWN;
    return read_text_puzzle(input->text, input->is_for_editing, puzzle, input->warnings, error);
}

const Format drawn_format = {"text", "a drawn level", drawn_bears_mark, .read = read_drawn,
                             .outranks = drawn_outranks};
