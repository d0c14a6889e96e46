/* A step's board: where it comes from, what changes it, and its setup. */
#include "format/read/json.h"
#include "format/read/lesson.h"
#include "format/read/load.h"
#include "format/read/reader_common.h"
#include "format/read/source.h"
#include "group/board_group.h"

#include <limits.h>

static Puzzle *load_inline(const StepFile *file, Error *error)
{
    char *text = cJSON_PrintUnformatted(file->board);
    if (!text) {
        alloc_fail();
    }
    Puzzle *puzzle = puzzle_new();
    if (!read_json_puzzle(text, false, puzzle, &file->warnings, error)) {
        puzzle_free(puzzle);
        puzzle = NULL;
    }
    cJSON_free(text);
    return puzzle;
}

char *read_lesson_board_source(const char *path, const char *name)
{
    const char *slash = strrchr(path, '/');
    char *beside = text_new("%.*s%s", slash ? (int)(slash + 1 - path) : 0, path, name);
    if (source_is_file(beside)) {
        return beside;
    }
    free(beside);
    return alloc_string(name);
}

Puzzle *read_lesson_named_board(const char *path, const char *name, const cJSON *holes,
                                const cJSON *seed, Text *warnings, Error *error)
{
    LoadOptions options = {
        .holes = NONE, .may_deal_solved = true, .seed_given = seed != NULL, .warnings = warnings};
    int seed_value = 1;
    if (!json_int(holes, 0, LESSON_MOST_VERTICES, &options.holes, error) ||
        !json_int(seed, 0, INT_MAX, &seed_value, error)) {
        return NULL;
    }
    options.seed = (uint64_t)seed_value;

    char *source = read_lesson_board_source(path, name);
    Puzzle *puzzle = load_line(source, &options, error);
    free(source);
    if (!puzzle) {
        error_locate(error, "\"board\"");
    }
    return puzzle;
}

static bool load_board(StepFile *file, Error *error)
{
    const cJSON *own = json_get(file->item, "board");
    const cJSON *holes = json_get(file->item, "holes");
    const cJSON *seed = json_get(file->item, "seed");

    file->board = own ? own : file->board;
    if (!file->board) {
        return error_set(error, "\"board\" is missing, and the first step needs one");
    }
    if (!own && !holes && !seed) {
        file->step->puzzle = puzzle_copy(file->before->puzzle);
        return true;
    }
    if (cJSON_IsString(file->board)) {
        file->step->puzzle = read_lesson_named_board(file->path, file->board->valuestring, holes,
                                                     seed, file->warnings.lines, error);
        return file->step->puzzle != NULL;
    }
    if (!cJSON_IsObject(file->board)) {
        return json_expected(file->board, "a puzzle, on one line or as an object", error);
    }
    if (holes || seed) {
        return error_set(error, "\"holes\" and \"seed\" apply only to a family, such as grid:4x4");
    }
    file->step->puzzle = load_inline(file, error);
    return file->step->puzzle || error_locate(error, "\"board\"");
}

static bool replace_board(const cJSON *item, const char *key, Puzzle *puzzle, int *board,
                          Error *error)
{
    if (!json_get(item, key)) {
        return true;
    }
    memset(board, 0, (size_t)puzzle->graph.vertex_count * sizeof *board);
    return read_json_board(item, key, puzzle, board, error);
}

static bool change_board(const cJSON *item, Puzzle *puzzle, Error *error)
{
    int count = puzzle->graph.vertex_count;
    bool is_sorted = false;
    if (count > LESSON_MOST_VERTICES) {
        return error_set(error, "the board has %d vertices, and a lesson's may have %d", count,
                         LESSON_MOST_VERTICES);
    }
    if (puzzle->rules.gates.count > 0) {
        return error_set(error, "a lesson's board cannot have one-way or crumbling edges");
    }
    if (rules_have_partial_goal(&puzzle->rules)) {
        return error_set(error, "a lesson's board cannot have a partial goal");
    }
    if (!json_bool(json_get(item, "sorted"), &is_sorted, error) ||
        !replace_board(item, "goal", puzzle, puzzle->goal, error) ||
        !replace_board(item, "start", puzzle, puzzle->start, error)) {
        return false;
    }
    if (is_sorted && json_get(item, "start")) {
        return error_set(error, "give \"sorted\" or \"start\", and not both");
    }

    if (is_sorted) {
        memcpy(puzzle->start, puzzle->goal, (size_t)count * sizeof *puzzle->start);
    }
    Rules moves = {.turns = turns_copy(&puzzle->rules.turns),
                   .has_no_slides = puzzle->rules.has_no_slides};
    rules_free(&puzzle->rules);
    puzzle->rules = moves;
    puzzle->hides_verdict = false;
    puzzle_lay_out(puzzle);
    return reader_check_labels(puzzle, error);
}

/* Names the pebbles of θ0 after their places on the projective line. */
static bool label_projectively(const cJSON *item, Puzzle *puzzle, Error *error)
{
    bool is_wanted = false;
    if (!json_bool(item, &is_wanted, error) || !is_wanted) {
        return !item || cJSON_IsBool(item);
    }

    Instance sorted = {&puzzle->graph, puzzle->goal, puzzle->goal};
    BoardGroup group = board_group_new((Position){sorted, &puzzle->rules});
    ProjectiveLine line;
    bool has_line = mobius_line_find(group.generators, group.count, &line);
    board_group_free(&group);

    Names labels = {0};
    int *renamed = NEW_ARRAY(int, names_count(&puzzle->labels));
    names_add(&labels, "");
    for (int point = 0; has_line && point < MOBIUS_POINTS; point++) {
        renamed[puzzle->goal[line.places[point]]] = names_add(&labels, mobius_point_name(point));
    }
    for (int vertex = 0; has_line && vertex < puzzle->graph.vertex_count; vertex++) {
        has_line = puzzle->goal[vertex] == HOLE || renamed[puzzle->goal[vertex]] != HOLE;
        puzzle->start[vertex] = renamed[puzzle->start[vertex]];
        puzzle->goal[vertex] = renamed[puzzle->goal[vertex]];
    }
    free(renamed);
    names_free(&puzzle->labels);
    puzzle->labels = labels;
    return (has_line && lesson_line(puzzle, puzzle->goal, &line)) ||
           error_set(error, "\"projective\" needs six distinct pebbles whose group is PGL(2,5), as "
                            "on theta0");
}

static bool play_setup(LessonStep *step, const cJSON *item, Error *error)
{
    Word word;
    if (!item) {
        return true;
    }
    if (!read_lesson_word(step, item, &word, NULL, error)) {
        return false;
    }

    int *board = lesson_permuted(step, &word.permutation);
    free(step->puzzle->start);
    step->puzzle->start = board;
    word_free(&word);
    return true;
}

bool read_lesson_board(StepFile *file, Error *error)
{
    return load_board(file, error) && change_board(file->item, file->step->puzzle, error) &&
           label_projectively(json_get(file->item, "projective"), file->step->puzzle, error) &&
           read_lesson_letters(file, error) &&
           play_setup(file->step, json_get(file->item, "setup"), error);
}
