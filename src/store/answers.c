#include "store/answers.h"

#include "format/hand_in.h"
#include "format/input.h"
#include "store/stored.h"

enum {
    FORMAT = 1
};

typedef struct {
    Answers *answers;
    int changed; /* the step whose response is newer than the file's, or NONE */
} Update;

static bool read_file(const cJSON *root, void *state, Error *error)
{
    const Update *update = state;
    HandIn *own = &update->answers->hand_in;
    const char *code = NULL;
    HandIn stored;
    if (!json_string(json_require(root, "answers", error), &code, error) || !code ||
        !hand_in_read(code, &stored, error)) {
        return false;
    }

    for (int i = 0; i < min_int(own->count, stored.count); i++) {
        if (i != update->changed && !update->answers->is_unsaved) {
            Response stale = own->responses[i];
            own->responses[i] = stored.responses[i];
            stored.responses[i] = stale;
        }
    }
    hand_in_free(&stored);
    return true;
}

static void write_file(void *state, Text *out)
{
    char *code = hand_in_write(&((Update *)state)->answers->hand_in);
    text_format(out, "{\n  \"format\": %d,\n  \"answers\": \"%s\"\n}\n", FORMAT, code);
    free(code);
}

static void synchronise(Answers *answers, int changed)
{
    char *name = text_new("homework/%s.json", answers->hand_in.version);
    char *loss = text_new("your answers to version %s were not saved", answers->hand_in.version);
    StoredFile file = {USER_STATE, name, FORMAT, read_file, write_file};
    Update update = {answers, changed};
    if (changed == NONE) {
        stored_read(&file, &update);
    } else {
        answers->is_unsaved = !stored_update(&file, &update, (Loss){"homework", loss});
    }
    free(loss);
    free(name);
}

Answers answers_open(const Lesson *version)
{
    Answers answers = {.hand_in = {.responses = NEW_ARRAY(Response, version->step_count),
                                   .count = version->step_count}};
    memcpy(answers.hand_in.version, version->version.id, VERSION_ID_SIZE);
    answers_refresh(&answers);
    return answers;
}

void answers_refresh(Answers *answers)
{
    synchronise(answers, NONE);
}

static bool are_equal(const Response *a, const Response *b)
{
    return strcmp(a->typed ? a->typed : "", b->typed ? b->typed : "") == 0 &&
           a->moves.count == b->moves.count &&
           (a->moves.count == 0 ||
            memcmp(a->moves.items, b->moves.items, (size_t)a->moves.count * sizeof(Step)) == 0);
}

void answers_change(Answers *answers, int step, Response response)
{
    Response old = answers->hand_in.responses[step];
    answers->hand_in.responses[step] = response;
    if (!are_equal(&old, &response)) {
        synchronise(answers, step);
    }
    free(old.typed);
    steps_free(&old.moves);
}

/* The same answers may be saved over themselves, with a later time. */
static bool is_free_for(const char *name, const char *text, const char *code)
{
    FileStatus status = platform.storage->status(name);
    char *held = status.size == strlen(text) ? input_read(name, &(Error){0}) : NULL;
    bool is_free = !status.is_taken || (held && strstr(held, code));
    free(held);
    return is_free;
}

char *answers_deliver(const Answers *answers, const Lesson *version, Error *error)
{
    const char *id = version->version.id;
    char *code = hand_in_write(&answers->hand_in);
    char *text = hand_in_write_file(code, version, platform.date());
    char *name = text_new("hand-in-%s.txt", id);
    for (int number = 2; !is_free_for(name, text, code); number++) {
        free(name);
        name = text_new("hand-in-%s-%d.txt", id, number);
    }

    if (!atomic_file_deliver(name, text, error)) {
        free(name);
        name = NULL;
    }
    free(text);
    free(code);
    return name;
}

bool answers_offer_code(const Answers *answers)
{
    char *code = hand_in_write(&answers->hand_in);
    if (platform.offer_code) {
        platform.offer_code(code);
    }
    free(code);
    return platform.offer_code != NULL;
}
