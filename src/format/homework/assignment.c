#include "format/homework/assignment.h"
#include "base/collate.h"

#include "base/unicode.h"
#include "format/data.h"
#include "format/input.h"
#include "format/read/lesson.h"
#include "format/read/load.h"
#include "format/read/source.h"

#include <strings.h>

enum {
    ASSIGNMENT_FORMAT = 1,
    MOST_PEBBLES = 12,
    USUAL_MOVES = 8
};

static const QuestionKind LESSON = {"lesson", SUBJECT_LESSON, .options = " points ",
                                    .example = "parity"};

typedef struct {
    const char *path;
    LessonFinder *find_lesson;
    Assignment *assignment;
    int capacity;
    Text wording;
} AssignmentFile;

static bool read_number(const char *text, int least, int most, int *number, Error *error)
{
    size_t digits = strspn(text, DIGITS);
    long value = digits > 0 && digits < 9 && !text[digits] ? strtol(text, NULL, 10) : NONE;
    if (value < least || value > most) {
        return error_set(error, "expected a number from %d to %d, but found \"%.40s\"", least, most,
                         text);
    }
    *number = (int)value;
    return true;
}

static const QuestionKind *find_kind(const char *name, Error *error)
{
    const QuestionKind *const tables[] = {BOARD_QUESTIONS, GROUP_QUESTIONS};
    Text known = {0};
    for (int i = 0; i < COUNT_OF(tables); i++) {
        for (const QuestionKind *kind = tables[i]; kind->name; kind++) {
            if (strcasecmp(kind->name, name) == 0) {
                text_free(&known);
                return kind;
            }
            text_format(&known, "%s, ", kind->name);
        }
    }
    error_set(error, "\"%.40s\" is no kind of question; expected one of %slesson", name,
              known.chars);
    text_free(&known);
    return strcasecmp(name, LESSON.name) == 0 ? &LESSON : NULL;
}

/* A word that is no option joins the subject. */
static bool read_word(char *word, Exercise *exercise, Text *subject, Error *error)
{
    const struct {
        const char *name;
        int *value;
        int least;
        int most; /* 0 for a flag */
    } options[] = {{" count ", &exercise->count, 1, 20},   {" points ", &exercise->points, 1, 100},
                   {" holes ", &exercise->holes, 1, 100},  {" moves ", &exercise->moves, 1, 40},
                   {" spare ", &exercise->spare, 0, 1000}, {" near ", &exercise->is_near, 0, 0},
                   {" why ", &exercise->asks_why, 0, 0}};
    size_t length = strcspn(word, "=");
    for (int i = 0; i < COUNT_OF(options); i++) {
        if (strlen(options[i].name) == length + 2 &&
            strncasecmp(options[i].name + 1, word, length) == 0 &&
            strstr(exercise->kind->options, options[i].name)) {
            *options[i].value = true;
            if (options[i].most == 0) {
                return !word[length] || error_set(error, "%.*s takes no value", (int)length, word);
            }
            return word[length] ? read_number(word + length + 1, options[i].least, options[i].most,
                                              options[i].value, error) ||
                                      error_locate(error, "%.*s", (int)length, word)
                                : error_set(error, "write %s=N, with no spaces", word);
        }
    }
    if (word[length]) {
        return error_set(error, "\"%.40s\" is unknown; the options of %s are:%.*s", word,
                         exercise->kind->name, (int)strlen(exercise->kind->options) - 1,
                         exercise->kind->options);
    }
    text_format(subject, "%s%s", subject->length > 0 ? " " : "", word);
    return true;
}

static bool load_board(const char *source, Exercise *exercise, Error *error)
{
    Puzzle *board = load_line(source, &(LoadOptions){.holes = exercise->holes, .seed = 1}, error);
    exercise->board = board;
    if (!board) {
        return false;
    }
    const Rules *rules = &board->rules;
    if (rules->turns.count > 0 || rules->has_no_slides || rules_have_partial_goal(rules) ||
        rules_have_tools(rules) || !rules_engine_is_exact(rules)) {
        return error_set(error, "these questions are about plain sliding to a whole goal");
    }
    if (board->graph.vertex_count > LESSON_MOST_VERTICES) {
        return error_set(error, "a question's board holds up to %d places", LESSON_MOST_VERTICES);
    }
    puzzle_lay_out(board);
    return true;
}

static bool read_subject(const AssignmentFile *file, const char *subject, Exercise *exercise,
                         Error *error)
{
    const QuestionKind *kind = exercise->kind;
    if (!*subject) {
        return error_set(error, "say what to ask about, as in \"%s %s\"", kind->name,
                         kind->example);
    }
    if (kind->subject == SUBJECT_PEBBLES) {
        return read_number(subject, kind->least_pebbles, MOST_PEBBLES, &exercise->pebbles, error) ||
               error_locate(error, "the number of pebbles");
    }

    char *source = read_lesson_board_source(file->path, subject);
    if (kind->subject == SUBJECT_LESSON) {
        exercise->lesson =
            source_is_file(source) ? alloc_string(source) : file->find_lesson(subject, error);
    }
    bool is_read = kind->subject == SUBJECT_LESSON ? exercise->lesson != NULL
                                                   : load_board(source, exercise, error);
    free(source);
    return is_read;
}

static bool read_exercise(AssignmentFile *file, const char *name, char *rest, int line,
                          Error *error)
{
    Assignment *assignment = file->assignment;
    const QuestionKind *kind = find_kind(name, error);
    if (!kind) {
        return false;
    }
    RESERVE(assignment->exercises, assignment->count, file->capacity);
    Exercise *exercise = &assignment->exercises[assignment->count++];
    *exercise =
        (Exercise){kind, line, .count = 1, .points = 1, .holes = NONE, .moves = USUAL_MOVES};

    Text subject = {0};
    bool is_read = true;
    char *state = NULL;
    for (char *word = strtok_r(rest, " ", &state); word && is_read;
         word = strtok_r(NULL, " ", &state)) {
        is_read = read_word(word, exercise, &subject, error);
    }
    is_read = is_read && read_subject(file, text_string(&subject), exercise, error);
    exercise->topic = text_new("%s %s", kind->name, text_string(&subject));
    text_free(&subject);
    return is_read;
}

/* With single spaces between its words, in a new string that is safe to print. */
static char *tidy_line(const char *line, const char *end)
{
    const uint32_t no_break_space = 0xA0;
    Text text = {0};
    text_add(&text, "");
    for (bool has_gap = false; line < end;) {
        uint32_t character = unicode_next(&line);
        if (character == ' ' || character == '\t' || character == no_break_space) {
            has_gap = text.length > 0;
        } else {
            text_add(&text, has_gap ? " " : "");
            unicode_add(&text, unicode_is_safe(character) ? character : '?');
            has_gap = false;
        }
    }
    return text_take(&text);
}

static bool read_line(AssignmentFile *file, char *line, int number, Error *error)
{
    Assignment *assignment = file->assignment;
    if (!*line || *line == '#') {
        return true;
    }
    size_t length = strcspn(line, ": ");
    char *rest = line + length + strspn(line + length, ": ");
    line[length] = '\0';

    char **prose = strcasecmp(line, "title") == 0         ? &assignment->title
                   : strcasecmp(line, "description") == 0 ? &assignment->description
                                                          : NULL;
    char *comment = prose ? NULL : strstr(rest, " # ");
    if (comment) {
        *comment = '\0';
    }
    text_format(&file->wording, "%s %s\n", line, rest);
    if (prose) {
        if (*prose) {
            return error_set(error, "the %s comes twice", line);
        }
        *prose = *rest ? alloc_string(rest) : NULL;
        return true;
    }
    if (strcasecmp(line, "format") == 0) {
        int format = 0;
        return read_number(rest, 1, 1000, &format, error) &&
               (format <= ASSIGNMENT_FORMAT ||
                error_set(error, "format %d needs a newer pebbles; please upgrade", format));
    }
    return read_exercise(file, line, rest, number, error);
}

static bool read_lines(AssignmentFile *file, const char *text, Error *error)
{
    for (int number = 1; *text; number++) {
        const char *end = text + strcspn(text, "\n");
        char *line = tidy_line(text, end);
        bool is_read = read_line(file, line, number, error);
        free(line);
        if (!is_read) {
            return error_locate(error, "line %d", number);
        }
        text = *end ? end + 1 : end;
    }
    return file->assignment->count > 0 ||
           error_set(error, "it has no questions; add a line such as \"reachable grid:3x3\"");
}

static char *find_file(const char *source, Error *error)
{
    if (source_is_file(source)) {
        return alloc_string(source);
    }
    char *root = data_shipped_folder("puzzles");
    char *folder = root ? text_new("%s/homework", root) : NULL;
    Names names = data_list(folder, ".txt");
    Text known = {0};
    char *path = NULL;
    for (int i = 0; i < names_count(&names); i++) {
        text_format(&known, "%s%s", i > 0 ? ", " : "; these are built in: ", names_get(&names, i));
        if (!path && strcasecmp(names_get(&names, i), source) == 0) {
            path = text_new("%s/%s.txt", folder, names_get(&names, i));
        }
    }
    error_set(error, "there is no assignment or file \"%.200s\"%s", source, text_string(&known));
    text_free(&known);
    names_free(&names);
    free(folder);
    free(root);
    return path;
}

static char *name_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    const char *dot = strrchr(name, '.');
    return tidy_line(name, dot && dot > name ? dot : name + strlen(name));
}

Assignment *assignment_load(const char *source, LessonFinder *find_lesson, Error *error)
{
    char *path = find_file(source, error);
    char *text = path ? input_read(path, error) : NULL;
    AssignmentFile file = {path, find_lesson, NEW(Assignment), 0, {0}};
    Assignment *assignment = file.assignment;
    if (text && (read_lines(&file, text, error) || error_locate(error, "%s", path))) {
        assignment->name = name_of(path);
        assignment->title = assignment->title ? assignment->title : name_of(path);
        assignment->wording = text_take(&file.wording);
    } else {
        assignment_free(assignment);
        assignment = NULL;
    }
    text_free(&file.wording);
    free(text);
    free(path);
    return assignment;
}

void assignment_free(Assignment *assignment)
{
    if (!assignment) {
        return;
    }
    for (int i = 0; i < assignment->count; i++) {
        free(assignment->exercises[i].topic);
        free(assignment->exercises[i].lesson);
        puzzle_free(assignment->exercises[i].board);
    }
    free(assignment->exercises);
    free(assignment->name);
    free(assignment->title);
    free(assignment->description);
    free(assignment->wording);
    free(assignment);
}
