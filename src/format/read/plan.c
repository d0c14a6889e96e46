/* Text is read a line at a time, so a plan of any length takes little memory. */
#include "format/read/plan.h"

#include "base/collate.h"
#include "base/limits.h"
#include "base/unicode.h"
#include "format/input.h"
#include "format/json/json.h"
#include "format/read/plan_json.h"
#include "format/read/source.h"
#include "rules/step.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>

#define SPACE " \t\r\n"
#define LETTERS "RLDUrldu"
#define ARROW "->"
#define SPELLINGS                                                                                  \
    "a pebble's label, or a move such as \"R2\", \"4 -> 7\" or \"slide 5 from 4 to 7\""

struct PlanReader {
    const char *source; /* as the user gave it; NULL for moves that could not have been a file */
    LineReader *lines;  /* NULL if the source is the moves themselves */
    const char *at;     /* in the current line; NULL at the end */
    bool has_begun;     /* a move has been read */

    Text json; /* the whole text, if it is JSON */
    JsonPlan json_plan;

    const Names *labels; /* or NULL */
    bool prefers_labels;
    const char *doubtful_label;

    Text seed;
    WrittenStep step;
    const char *letters_end; /* of the word of letters that `at` is in; or NULL */
    long long repeats;       /* of the last letter, still to come */
};

static bool is_arrow(const char *text)
{
    return text[0] == ARROW[0] && text[1] == ARROW[1];
}

/* A comma ends a word only before a space, since a map's ids have one inside. */
size_t read_plan_word_length(const char *text)
{
    size_t length = 0;
    while (!strchr(SPACE ";#\"", text[length]) && !is_arrow(text + length) &&
           !(text[length] == ',' && (length == 0 || strchr(SPACE, text[length + 1])))) {
        length++;
    }
    return length;
}

char *read_plan_as_line(const char *plan)
{
    Text line = {0};
    bool is_json = false;
    while (*(plan += strspn(plan, SPACE))) {
        const char *end = plan;
        while (*end && !strchr("\r\n#", *end)) {
            end += *end == '"' ? max_int((int)read_plan_string_length(end), 1) : 1;
        }
        if (end > plan) {
            is_json |= line.length == 0 && strchr("[{", *plan);
            text_add(&line, line.length == 0 ? "" : is_json ? " " : "; ");
            text_add_bytes(&line, plan, (size_t)(end - plan));
        }
        plan = end + strcspn(end, "\r\n");
    }

    char *safe = text_take(&line);
    for (char *tab = safe; (tab = strchr(tab, '\t')) != NULL;) {
        *tab = ' ';
    }
    unicode_make_safe(safe);
    return safe;
}

static bool locate(const PlanReader *reader, Error *error)
{
    if (!reader->lines) {
        bool may_be_name = reader->source && !reader->has_begun && !strpbrk(reader->source, "[{>");
        return error_locate(error, "%s",
                            may_be_name ? "the plan is neither a file nor moves" : "the plan");
    }
    if (reader->json.length == 0) {
        error_locate(error, "line %lld", input_line_number(reader->lines));
    }
    return error_locate(error, "%s", input_name(reader->source));
}

static bool next_line(PlanReader *reader, Error *error)
{
    LineStatus status =
        reader->lines ? input_next_line(reader->lines, &reader->at, error) : LINE_END;
    if (status != LINE_READ) {
        reader->at = NULL;
    } else if (input_line_number(reader->lines) > MAX_READ_STEPS) {
        error_set(error, "the plan is longer than the limit of %d lines", MAX_READ_STEPS);
        return locate(reader, error);
    }
    return status == LINE_BAD ? locate(reader, error) : status != LINE_FAILED;
}

/* Goes to the next move, past spaces, separators and comments. */
static bool skip_to_move(PlanReader *reader, Error *error)
{
    while (reader->at) {
        reader->at += strspn(reader->at, SPACE ",;");
        if (*reader->at == '#') {
            size_t length = strlen(PLAN_SEED_COMMENT);
            if (strncmp(reader->at, PLAN_SEED_COMMENT, length) == 0) {
                text_cut(&reader->seed, 0);
                text_add_bytes(&reader->seed, reader->at + length,
                               strspn(reader->at + length, DIGITS));
            }
            reader->at += strcspn(reader->at, "\n");
        } else if (*reader->at) {
            break;
        } else if (!next_line(reader, error)) {
            return false;
        }
    }
    return true;
}

static bool expected(const PlanReader *reader, const char *wanted, Error *error)
{
    int length = min_int((int)strcspn(reader->at, SPACE), 60);
    if (length == 0) {
        return error_set(error, "expected %s, but the line ends", wanted);
    }
    return error_set(error, "expected %s, not \"%.*s\"", wanted, length, reader->at);
}

static void advance(PlanReader *reader, size_t length)
{
    reader->at += length + strspn(reader->at + length, " \t");
}

static bool take_keyword(PlanReader *reader, const char *keyword)
{
    size_t length = strlen(keyword);
    bool matches = strncasecmp(reader->at, keyword, length) == 0 &&
                   (is_arrow(keyword) || read_plan_word_length(reader->at) == length);
    if (matches) {
        advance(reader, length);
    }
    return matches;
}

static size_t name_length(const char *text)
{
    return *text == '"' ? read_plan_string_length(text) : read_plan_word_length(text);
}

/* A name in quotes is a JSON string. */
static bool take_name(PlanReader *reader, const char *wanted, Text *name, Error *error)
{
    size_t length = name_length(reader->at);
    if (length == 0) {
        return expected(reader, wanted, error);
    }
    text_cut(name, 0);
    text_add_bytes(name, reader->at, length);

    if (*reader->at == '"') {
        cJSON *string = json_parse(name->chars, error);
        if (!string) {
            return expected(reader, "a name with escapes as in JSON", error);
        }
        text_cut(name, 0);
        text_add(name, string->valuestring);
        cJSON_Delete(string);
    }
    advance(reader, length);
    return true;
}

static bool need_keyword(PlanReader *reader, const char *keyword, Error *error)
{
    if (take_keyword(reader, keyword)) {
        return true;
    }
    char *quoted = text_new("\"%s\"", keyword);
    expected(reader, quoted, error);
    free(quoted);
    return false;
}

static bool take_ends(PlanReader *reader, const char *between, Error *error)
{
    reader->step.kind = WRITTEN_STEP;
    return take_name(reader, "a vertex", &reader->step.from, error) &&
           need_keyword(reader, between, error) &&
           take_name(reader, "a vertex", &reader->step.to, error);
}

/* What follows the verb. */
static bool take_phrase(PlanReader *reader, StepKind step_kind, Error *error)
{
    const StepType *type = STEP_TYPES[step_kind];
    reader->step.step_kind = step_kind;
    if (type->names_turn) {
        reader->step.kind = WRITTEN_STEP;
        bool has_name = take_name(reader, "the name of a turn", &reader->step.from, error);
        reader->step.is_back = has_name && take_keyword(reader, "back");
        return has_name;
    }
    return (take_keyword(reader, type->before) ||
            ((!type->names_pebble || take_name(reader, "a pebble", &reader->step.label, error)) &&
             need_keyword(reader, type->before, error))) &&
           take_ends(reader, type->between, error);
}

/* A count too large to hold is as illegal as the largest. */
static bool take_letter(PlanReader *reader, Error *error)
{
    const char *count = reader->at + 1;
    reader->repeats = is_digit(*count) ? strtoll(count, NULL, 10) - 1 : 0;
    if (reader->repeats < 0) {
        return expected(reader, "a count of 1 or more", error);
    }

    reader->step.kind = WRITTEN_LETTER;
    reader->step.letter = LETTERS[(strchr(LETTERS, *reader->at) - LETTERS) % 4];
    reader->at = count + strspn(count, DIGITS ",");
    if (reader->at >= reader->letters_end) {
        reader->letters_end = NULL;
    }
    return true;
}

/* The label that the next `length` bytes spell, or NULL. */
static const char *find_label(PlanReader *reader, size_t length)
{
    Text *word = &reader->step.label;
    text_add_bytes(word, reader->at, length);
    int label = reader->labels && length > 0 ? names_find(reader->labels, word->chars) : NONE;
    text_cut(word, 0);
    return label == NONE ? NULL : names_get(reader->labels, label);
}

/* A label, or letters. Labels may have only a comma between them, as in "5,8". */
static bool take_word(PlanReader *reader, Error *error)
{
    size_t length = read_plan_word_length(reader->at);
    bool is_letters =
        length > 0 && !is_digit(*reader->at) && strspn(reader->at, LETTERS DIGITS ",") >= length;
    const char *label = find_label(reader, length);
    size_t label_length = label ? length : strcspn(reader->at, SPACE ",;#");
    if (!label && label_length < length) {
        label = find_label(reader, label_length);
    }

    if (label && (!is_letters || reader->prefers_labels)) {
        reader->step.kind = WRITTEN_LABEL;
        reader->prefers_labels = true;
        text_add(&reader->step.label, label);
        advance(reader, label_length);
        return true;
    }
    if (!is_letters) {
        return expected(reader, SPELLINGS, error);
    }
    reader->doubtful_label = reader->doubtful_label ? reader->doubtful_label : label;
    reader->letters_end = reader->at + length;
    return take_letter(reader, error);
}

static bool is_before_arrow(const char *text)
{
    text += name_length(text);
    return is_arrow(text + strspn(text, " \t"));
}

/* Each kind of step but the short spellings of a slide starts with its own verb. */
static bool take_move(PlanReader *reader, Error *error)
{
    if (reader->letters_end) {
        return take_letter(reader, error);
    }

    size_t digits = strspn(reader->at, DIGITS);
    if (digits > 0 && strncmp(reader->at + digits, ". ", 2) == 0 && !is_before_arrow(reader->at)) {
        advance(reader, digits + 1);
    }
    if (is_before_arrow(reader->at)) {
        return take_ends(reader, ARROW, error);
    }
    for (int step_kind = STEP_KINDS - 1; step_kind >= 0; step_kind--) {
        if (take_keyword(reader, step_name((StepKind)step_kind))) {
            return take_phrase(reader, (StepKind)step_kind, error);
        }
    }

    if (*reader->at == '"') {
        reader->step.kind = WRITTEN_LABEL;
        return take_name(reader, SPELLINGS, &reader->step.label, error);
    }
    return take_word(reader, error);
}

void read_plan_allow_labels(PlanReader *reader, const Names *labels, bool prefers_labels)
{
    reader->labels = labels;
    reader->prefers_labels = prefers_labels;
}

const char *read_plan_doubtful_label(const PlanReader *reader)
{
    return reader->doubtful_label;
}

const WrittenStep *read_plan_next(PlanReader *reader, Error *error)
{
    WrittenStep *step = &reader->step;
    if (reader->json.length > 0) {
        return read_plan_json_next(&reader->json_plan, step, error) || locate(reader, error) ? step
                                                                                             : NULL;
    }
    if (reader->repeats > 0) {
        reader->repeats--;
        return step;
    }
    if (!skip_to_move(reader, error)) {
        return NULL;
    }

    step->kind = WRITTEN_END;
    step->step_kind = STEP_SLIDE;
    step->line = reader->lines ? input_line_number(reader->lines) : 0;
    text_cut(&step->label, 0);
    if (reader->at && !take_move(reader, error)) {
        locate(reader, error);
        return NULL;
    }
    reader->has_begun = true;
    return step;
}

/* Blank lines stand for those already read, so that errors give the right line. */
static bool open_json(PlanReader *reader, Error *error)
{
    for (long long line = 1; reader->lines && line < input_line_number(reader->lines); line++) {
        text_add_char(&reader->json, '\n');
    }
    while (reader->at) {
        if (reader->json.length + strlen(reader->at) > INPUT_MAX_BYTES) {
            error_set(error, "this is larger than the limit of %d MiB", INPUT_MAX_BYTES >> 20);
            return locate(reader, error);
        }
        text_add(&reader->json, reader->at);
        text_add_char(&reader->json, '\n');
        if (!next_line(reader, error)) {
            return false;
        }
    }
    return read_plan_json_open(reader->json.chars, &reader->json_plan, &reader->seed, error) ||
           locate(reader, error);
}

static PlanReader *open_reader(const char *source, bool is_file, const char *name, Error *error)
{
    PlanReader *reader = NEW(PlanReader);
    reader->source = name;
    reader->at = is_file ? "" : source;
    reader->lines = is_file ? input_open(source, error) : NULL;

    bool opened = (!is_file || reader->lines) && skip_to_move(reader, error);
    if (opened && reader->at && (*reader->at == '{' || *reader->at == '[')) {
        opened = open_json(reader, error);
    }
    if (!opened) {
        read_plan_close(reader);
    }
    return opened ? reader : NULL;
}

PlanReader *read_plan_open(const char *source, Error *error)
{
    bool is_file = strcmp(source, "-") == 0 || source_is_file(source);
    return open_reader(source, is_file, source, error);
}

PlanReader *read_plan_open_text(const char *moves, Error *error)
{
    return open_reader(moves, false, NULL, error);
}

void read_plan_close(PlanReader *reader)
{
    if (reader->lines) {
        input_close(reader->lines);
    }
    text_free(&reader->json);
    text_free(&reader->seed);
    text_free(&reader->step.label);
    text_free(&reader->step.from);
    text_free(&reader->step.to);
    free(reader);
}

bool read_plan_seed(const PlanReader *reader, uint64_t *seed)
{
    const char *digits = text_string(&reader->seed);
    errno = 0;
    *seed = strtoumax(digits, NULL, 10);
    return *digits && digits[strspn(digits, DIGITS)] == '\0' && errno == 0;
}
