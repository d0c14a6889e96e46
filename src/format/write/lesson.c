#include "format/write/lesson.h"

#include "base/alloc.h"
#include "format/input.h"
#include "format/read/lesson.h"
#include "format/read/source.h"
#include "format/write/json.h"

static bool is_users_own(const cJSON *board, const char *path)
{
    if (!cJSON_IsString(board)) {
        return false;
    }
    char *source = read_lesson_board_source(path, board->valuestring);
    Levels levels = levels_list();
    int level = levels_find(&levels, source);
    Levels pack = {0};
    bool is_own = source_is_file(source) || (level != NONE && levels.items[level].is_own) ||
                  source_find_in_pack(source, &pack, &(Error){0}) != NONE;
    levels_free(&pack);
    levels_free(&levels);
    free(source);
    return is_own;
}

/* The board as it is before the step's other keys change it, since they will do so again. */
static bool put_board(cJSON *step, const char *name, const char *path, Error *error)
{
    const cJSON *holes = json_get(step, "holes");
    const cJSON *seed = json_get(step, "seed");
    Puzzle *puzzle = read_lesson_named_board(path, name, holes, seed, NULL, error);
    if (!puzzle) {
        return false;
    }

    Text board = {0};
    write_json_line(puzzle, &board);
    cJSON_DeleteItemFromObject(step, "board");
    cJSON_DeleteItemFromObject(step, "holes");
    cJSON_DeleteItemFromObject(step, "seed");
    if (!cJSON_AddRawToObject(step, "board", board.chars)) {
        alloc_fail();
    }
    text_free(&board);
    puzzle_free(puzzle);
    return true;
}

static bool put_boards(const cJSON *root, const char *path, bool *has_changed, Error *error)
{
    const cJSON *steps = json_get(root, "steps");
    char *own = NULL; /* the name of the last board, if that is one of the user's */
    bool is_put = true;
    for (cJSON *step = steps ? steps->child : NULL; step && is_put; step = step->next) {
        const cJSON *board = json_get(step, "board");
        if (board) {
            free(own);
            own = is_users_own(board, path) ? alloc_string(board->valuestring) : NULL;
        }
        if (own && (board || json_get(step, "holes") || json_get(step, "seed"))) {
            is_put = put_board(step, own, path, error);
            *has_changed = true;
        }
    }
    free(own);
    return is_put;
}

bool write_lesson_whole(const char *path, Text *out, Error *error)
{
    char *text = input_read(path, error);
    cJSON *root = text ? json_parse(text, error) : NULL;
    bool has_changed = false;
    bool is_put = root && put_boards(root, path, &has_changed, error);
    char *whole = is_put && has_changed ? cJSON_Print(root) : NULL;
    Lesson *copy = is_put ? read_lesson_text(whole ? whole : text, path, NULL, error) : NULL;
    bool is_written = copy != NULL;
    if (is_written) {
        text_add(out, whole ? whole : text);
    }
    lesson_free(copy);
    cJSON_free(whole);
    cJSON_Delete(root);
    free(text);
    return is_written;
}
