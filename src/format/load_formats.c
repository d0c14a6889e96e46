/* Text goes to the first reader that recognises it. A board has no mark of its own, so is last. */
#include "format/load_parts.h"

#include "format/input.h"
#include "format/movingai.h"
#include "format/positions.h"
#include "format/read_board.h"
#include "format/read_dot.h"
#include "format/read_edges.h"
#include "format/read_graph6.h"
#include "format/read_json.h"

#include <string.h>

/* JSON behind a comment or a Markdown fence counts, so that the error is about those. */
bool load_is_json(const char *text)
{
    text += strspn(text, " \t\r\n");
    if (*text == '[') {
        text += 1 + strspn(text + 1, " \t\r\n");
    }
    return *text == '{' || strncmp(text, "//", 2) == 0 || strncmp(text, "/*", 2) == 0 ||
           strncmp(text, "```json", strlen("```json")) == 0;
}

static bool read_json(Load *load, const char *text, Error *error)
{
    return read_json_puzzle(text, load->options->for_editing, load->puzzle, &load->warnings, error);
}

static bool read_board(Load *load, const char *text, Error *error)
{
    Rows rows = {0};
    bool read = rows_read(text, load->warnings.file != NULL, &rows, &load->warnings, error) &&
                read_board_puzzle(&rows, load->puzzle, error);

    if (read && load->puzzle->goal[rows.count - 1] != HOLE) {
        json_warn(&load->warnings,
                  "the board has no hole, so nothing can move; write 0 for a hole");
    }
    rows_free(&rows);
    return read;
}

static bool read_scenario(Load *load, Error *error)
{
    const char *path = load->options->scenario;
    int agents = load->options->agents > 0 ? load->options->agents : NONE;
    char *text = input_read(path, error);
    if (!text) {
        return error_locate(error, "--scen");
    }

    bool read = movingai_read_scenario(text, agents, load->puzzle, &load->warnings, error);
    free(text);
    return read ? load_apply_options(load, error)
                : error_locate(error, "--scen %s", input_name(path));
}

/* Sets `is_bare` if the text gives a graph and no boards. */
static bool read_format(Load *load, const char *text, bool *is_bare, Error *error)
{
    if (graph6_recognises(text)) {
        *is_bare = true;
        return read_graph6(text, load->puzzle, error);
    }
    if (dot_recognises(text)) {
        return read_dot(text, load->puzzle, is_bare, &load->warnings, error);
    }
    if (load_is_json(text)) {
        return read_json(load, text, error);
    }

    EdgesOutcome outcome = read_edges(text, load->puzzle, &load->warnings, error);
    *is_bare = outcome == EDGES_READ;
    return outcome == EDGES_ABSENT ? read_board(load, text, error) : *is_bare;
}

/* A scenario names the size of the whole map, so the outer walls go only after it is read. */
static bool read_map(Load *load, const char *text, Error *error)
{
    Puzzle *puzzle = load->puzzle;
    bool read = movingai_read_map(text, puzzle, &load->warnings, error) &&
                (load->options->scenario ? read_scenario(load, error) : load_deal(load, error));
    if (read) {
        positions_trim_tray(&puzzle->shape, puzzle->graph.vertex_count);
    }
    return read;
}

bool load_read_text(Load *load, const char *text, Error *error)
{
    if (movingai_is_map(text)) {
        return read_map(load, text, error);
    }
    if (movingai_is_scenario(text)) {
        return error_set(error,
                         "this is a scenario; give its map, as in FILE.map --scen FILE.scen");
    }

    bool is_bare = false;
    return read_format(load, text, &is_bare, error) && load_refuse_scenario(load->options, error) &&
           (is_bare ? load_deal(load, error) : load_apply_options(load, error));
}
