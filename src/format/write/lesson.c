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

/* The step's other keys have already changed the puzzle, and changing it again does no harm. */
static void put_board(cJSON *step, const Puzzle *puzzle)
{
    Text board = {0};
    write_json_line(puzzle, &board);
    cJSON_DeleteItemFromObject(step, "board");
    cJSON_DeleteItemFromObject(step, "holes");
    cJSON_DeleteItemFromObject(step, "seed");
    if (!cJSON_AddRawToObject(step, "board", board.chars)) {
        alloc_fail();
    }
    text_free(&board);
}

/* Gives whether any step has changed. */
static bool put_boards(const cJSON *root, const Lesson *lesson, const char *path)
{
    const cJSON *steps = json_get(root, "steps");
    bool has_changed = false;
    bool is_own = false;
    cJSON *step = steps ? steps->child : NULL;
    for (int i = 0; step && i < lesson->step_count; i++, step = step->next) {
        const cJSON *board = json_get(step, "board");
        is_own = board ? is_users_own(board, path) : is_own;
        if (is_own && (board || json_get(step, "holes") || json_get(step, "seed"))) {
            put_board(step, lesson->steps[i].puzzle);
            has_changed = true;
        }
    }
    return has_changed;
}

bool write_lesson_whole(const Lesson *lesson, const char *path, Text *out, Error *error)
{
    char *text = input_read(path, error);
    cJSON *root = text ? json_parse(text, error) : NULL;
    char *whole = root && put_boards(root, lesson, path) ? cJSON_Print(root) : NULL;
    Lesson *copy = root ? read_lesson_text(whole ? whole : text, path, NULL, error) : NULL;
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
