/* A step's board: where it comes from, what changes it, and the loops on it. */
#include "format/read/json.h"
#include "format/read/lesson.h"
#include "format/read/load.h"
#include "format/read/reader_common.h"
#include "format/read/source.h"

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

static Puzzle *load_named(const StepFile *file, const LoadOptions *options, Error *error)
{
    char *source = read_lesson_board_source(file->path, file->board->valuestring);
    Puzzle *puzzle = load_line(source, options, error);
    free(source);
    return puzzle;
}

static bool load_board(StepFile *file, Error *error)
{
    const cJSON *own = json_get(file->item, "board");
    const cJSON *holes = json_get(file->item, "holes");
    const cJSON *seed = json_get(file->item, "seed");
    LoadOptions options = {.holes = NONE,
                           .may_deal_solved = true,
                           .seed_given = seed != NULL,
                           .warnings = file->warnings.lines};
    int seed_value = 1;

    file->board = own ? own : file->board;
    if (!file->board) {
        return error_set(error, "\"board\" is missing, and the first step needs one");
    }
    if (!own && !holes && !seed) {
        file->step->puzzle = puzzle_copy(file->before->puzzle);
        return true;
    }
    if (!json_int(holes, 0, LESSON_MOST_VERTICES, &options.holes, error) ||
        !json_int(seed, 0, INT_MAX, &seed_value, error)) {
        return false;
    }

    options.seed = (uint64_t)seed_value;
    if (cJSON_IsString(file->board)) {
        file->step->puzzle = load_named(file, &options, error);
    } else if (!cJSON_IsObject(file->board)) {
        return json_expected(file->board, "a puzzle, on one line or as an object", error);
    } else if (holes || seed) {
        return error_set(error, "\"holes\" and \"seed\" apply only to a family, such as grid:4x4");
    } else {
        file->step->puzzle = load_inline(file, error);
    }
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
    if (puzzle->rules.turns.count > 0 || puzzle->rules.has_no_slides) {
        return error_set(error, "lessons are about sliding, so a lesson's board must have slides "
                                "and no turns");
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
    rules_free(&puzzle->rules);
    puzzle->rules = (Rules){0};
    puzzle->hides_verdict = false;
    puzzle_lay_out(puzzle);
    return reader_check_labels(puzzle, error);
}

static void add_moves(StepList *moves, const Plan *plan)
{
    for (int i = 0; i < plan->count; i++) {
        steps_add(moves, (Step){STEP_SLIDE, plan->moves[i].from, plan->moves[i].to});
    }
}

/* Plays each part between spaces in full, so that "a a^-1" is seen to go there and back. False if
 * some part is no word by itself. */
static bool add_moves_by_parts(const Alphabet *alphabet, const char *rest, StepList *moves)
{
    bool is_word = true;
    while (is_word && *(rest += strspn(rest, " "))) {
        int length = 0;
        for (int depth = 0; rest[length] && (rest[length] != ' ' || depth > 0); length++) {
            depth += (strchr("([", rest[length]) != NULL) - (strchr(")]", rest[length]) != NULL);
        }

        char *part = text_new("%.*s", length, rest);
        Word word;
        Error error;
        is_word = word_parse(alphabet, part, &word, &error);
        if (is_word) {
            add_moves(moves, &word.plan);
            is_word = !word.is_too_long && moves->count <= WORD_MOST_MOVES;
            word_free(&word);
        }
        free(part);
        rest += length;
    }
    return is_word;
}

bool read_lesson_word(const LessonStep *step, const cJSON *item, Word *word, StepList *moves,
                      Error *error)
{
    const char *expression = "";
    Word read;
    if (!json_string(item, &expression, error)) {
        return false;
    }
    if (!word_parse(step->alphabet, expression, &read, error)) {
        return error_locate(error, "the word \"%.60s\"", expression);
    }

    *word = read;
    if (moves && !add_moves_by_parts(step->alphabet, expression, moves)) {
        moves->count = 0;
        add_moves(moves, &word->plan);
    }
    return true;
}

/* The moves that take a hole along the listed vertices, and back to the first. */
static bool read_walk(const cJSON *list, const Puzzle *puzzle, Plan *path, Error *error)
{
    Text id = {0};
    int first = NONE;
    int hole = NONE;
    const char *fault = NULL;

    for (const cJSON *item = list->child; item && !fault; item = item->next) {
        int vertex = NONE;
        if (!read_json_end(puzzle, item, &id, &vertex, error)) {
            text_free(&id);
            return false;
        }
        if (first == NONE) {
            first = vertex;
            fault = puzzle->start[vertex] != HOLE ? "holds a pebble; begin at a hole" : NULL;
        } else if (!graph_has_edge(&puzzle->graph, hole, vertex)) {
            fault = "has no edge to the one before it";
        } else if (vertex != first && puzzle->start[vertex] == HOLE) {
            fault = "is another hole";
        } else {
            plan_add(path, vertex, hole);
        }
        hole = vertex;
    }

    if (fault) {
        text_cut(&id, 0);
        puzzle_add_vertex_id(puzzle, hole, &id);
        error_set(error, "vertex %.40s %s", text_string(&id), fault);
    }
    text_free(&id);
    return !fault && ((path->count > 0 && hole == first) ||
                      error_set(error, "a loop must leave its hole's vertex, and end there again"));
}

static bool read_loop(const LessonStep *step, const cJSON *item, Error *error)
{
    if (strlen(item->string) != 1) {
        return error_set(error, "a loop's name is one letter");
    }

    Word word;
    Plan path = {0};
    bool read = false;
    if (cJSON_IsString(item)) {
        read = read_lesson_word(step, item, &word, NULL, error);
    } else if (cJSON_IsArray(item)) {
        read = read_walk(item, step->puzzle, &path, error) &&
               word_from_path(step->alphabet, &path, &word, error);
    } else {
        error_set(error, "expected a list of vertices, or a word");
    }
    plan_free(&path);
    return read && alphabet_define(step->alphabet, item->string[0], &word, error);
}

/* Loops last as long as the board is the same one, with its holes in the same places. */
static void inherit_loops(const StepFile *file)
{
    const Puzzle *puzzle = file->step->puzzle;
    const Alphabet *old = file->before ? file->before->alphabet : NULL;
    if (!old || json_get(file->item, "board") || !graph_equals(old->graph, &puzzle->graph)) {
        return;
    }
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        if ((old->home[vertex] == HOLE) != (puzzle->start[vertex] == HOLE)) {
            return;
        }
    }

    for (int i = 0; i < old->count; i++) {
        Word copy = word_power(&old->words[i], 1);
        Error error;
        alphabet_define(file->step->alphabet, old->names[i], &copy, &error);
    }
}

static bool read_loops(const StepFile *file, Error *error)
{
    LessonStep *step = file->step;
    const cJSON *loops = json_get(file->item, "loops");
    step->alphabet = alphabet_new(&step->puzzle->graph, step->puzzle->start);
    inherit_loops(file);
    if (loops && !cJSON_IsObject(loops)) {
        return json_expected(loops, "an object from letters to loops", error);
    }

    const cJSON *item;
    cJSON_ArrayForEach (item, loops) {
        if (!read_loop(step, item, error)) {
            return error_locate(error, "loop \"%.40s\"", item->string);
        }
    }
    return true;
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
           read_loops(file, error) && play_setup(file->step, json_get(file->item, "setup"), error);
}
