#include "unit/harness.h"

#include "format/data.h"
#include "format/input.h"
#include "format/read/load.h"
#include "store/drafts.h"
#include "store/stored.h"

#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* Format 1, as the first editor stored it. Every later version must read this. */
static const char SAMPLE[] =
    "{\"format\": 1, \"path\": \"/levels/caf%C3%A9 100%25.json\"}\n"
    "{\"format\": 1, \"draft\": true, \"title\": \"Half\", \"graph\": \"grid:2x2\", "
    "\"start\": [1, 2, 0, 0], \"goal\": [0, 0, 0, 1]}\n";

static Puzzle *load(const char *source)
{
    Error error;
    Puzzle *puzzle =
        load_puzzle(source, &(LoadOptions){.holes = NONE, .for_editing = true}, &error);
    REQUIRE(puzzle, "%s", error.message);
    return puzzle;
}

static bool keep(Recovery *recovery, const char *source, const char *path, Error *error)
{
    Puzzle *puzzle = load(source);
    bool kept = recovery_keep(recovery, puzzle, path, error);
    puzzle_free(puzzle);
    return kept;
}

static Recovery *start_editor(const char *source, const char *path)
{
    Error error;
    Recovery *recovery = recovery_new();
    REQUIRE(keep(recovery, source, path, &error), "%s", error.message);
    return recovery;
}

static Recovery *expect_found(const char *wanted, const char *source, const char *path)
{
    Recovered found;
    Recovery *recovery = recovery_find(wanted, &found, NULL);
    Puzzle *puzzle = load(source);
    ck_assert(recovery && puzzle_equals(found.puzzle, puzzle));
    ck_assert_pstr_eq(found.path, path);

    puzzle_free(puzzle);
    puzzle_free(found.puzzle);
    free(found.path);
    return recovery;
}

/* An empty `note` stands for none. */
static void expect_nothing(const char *note)
{
    Recovered found;
    Text notes = {0};
    ck_assert(!recovery_find(NULL, &found, &notes));
    REQUIRE(*note ? strstr(text_string(&notes), note) != NULL : notes.length == 0, "noted: %s",
            text_string(&notes));
    text_free(&notes);
}

static void put(const char *name, const char *text)
{
    Error error;
    char *path = data_user_path(USER_STATE, name);
    ck_assert(atomic_file_save(path, text, &error));
    free(path);
}

static void expect_file(const char *name, const char *text)
{
    Error error;
    char *path = data_user_path(USER_STATE, name);
    char *found = input_read(path, &error);
    ck_assert_pstr_eq(found, text);
    free(found);
    free(path);
}

TEST(the_stored_format_still_reads)
{
    put("recovery/old.draft", SAMPLE);
    recovery_free(expect_found(NULL, strchr(SAMPLE, '\n') + 1, "/levels/café 100%.json"));
}

TEST(killed_work_is_offered_until_it_is_discarded)
{
    pid_t child = fork();
    if (child == 0) {
        start_editor("grid:2x2", "/odd\n\xff\"%41");
        raise(SIGKILL);
    }
    waitpid(child, NULL, 0);

    recovery_free(expect_found(NULL, "grid:2x2", "/odd\n\xff\"%41"));
    Recovery *recovery = expect_found(NULL, "grid:2x2", "/odd\n\xff\"%41");
    recovery_discard(recovery);
    recovery_free(recovery);
    expect_nothing("");

    char *folder = data_user_path(USER_STATE, "recovery");
    ck_assert_int_eq(rmdir(folder), 0);
    free(folder);
}

TEST(a_copy_keeps_gates_and_tools)
{
    static const char LEVEL[] =
        "{\"graph\": {\"family\": \"path:2\", \"edges\": [{\"from\": 1, \"to\": 0, \"uses\": 2}]},"
        "\"start\": [1, 0], \"goal\": [0, 1], \"tools\": {\"lift\": {\"at\": [1]}}}";
    recovery_free(start_editor(LEVEL, NULL));
    recovery_free(expect_found(NULL, LEVEL, NULL));
}

TEST(editors_never_take_each_others_work)
{
    Recovery *first = start_editor("grid:2x2", "/a");
    Recovery *second = start_editor("cycle:5", NULL);
    expect_nothing("");
    recovery_free(first);
    recovery_free(second);

    first = expect_found("/a", "grid:2x2", "/a");
    second = expect_found("/a", "cycle:5", NULL);
    expect_nothing("");
    recovery_free(first);
    recovery_free(second);
}

TEST(every_cut_copy_is_set_aside_whole)
{
    put("recovery/x.damaged", "earlier\n");
    for (int length = 0, number = 2; length < (int)strlen(SAMPLE) - 1; length += 13, number++) {
        char *cut = text_new("%.*s\n", length, SAMPLE);
        char *aside = text_new("recovery/x-%d.damaged", number);
        put("recovery/x.draft", cut);
        expect_nothing(aside);
        expect_nothing("");
        expect_file(aside, cut);
        free(aside);
        free(cut);
    }
    expect_file("recovery/x.damaged", "earlier\n");
}

TEST_EACH(a_later_versions_copy_is_left_alone, 2)
{
    const char *text = row ? "{\"format\": 3}\n" : "{\"format\": 1}\n{\"format\": 3}\n";
    put("recovery/x.draft", text);
    expect_nothing("upgrade");
    expect_file("recovery/x.draft", text);
}

static bool is_drawn(const char *path)
{
    char *text = input_read(path, &(Error){0});
    ck_assert_ptr_nonnull(text);
    bool has_drawing = strstr(text, "\nStart:") != NULL;
    free(text);
    return has_drawing;
}

static const struct {
    const char *name;
    const char *before; /* NULL for a new file */
    bool is_drawn;
} SAVED_FILES[] = {
    {"new.txt", NULL, true},
    {"new.level", NULL, false},
    {"drawn.level", "Start:\nA-.\nGoal:\n.-A\n", true},
    {"drawn.json", "Start:\nA-.\nGoal:\n.-A\n", false},
    {"json.txt", "{\"graph\": \"path:2\", \"start\": [1, 0], \"goal\": [0, 1]}", false},
};

TEST_EACH(a_level_is_saved_whole_in_the_form_of_its_file, COUNT_OF(SAVED_FILES))
{
    Error error;
    char *path = alloc_string(home_path(SAVED_FILES[row].name));
    ck_assert(!SAVED_FILES[row].before || atomic_file_save(path, SAVED_FILES[row].before, &error));
    Puzzle *puzzle = load(source_path("tests/stored/drawn-1.txt"));
    puzzle->shape.points[0].x -= 0.3; /* off the grid of characters */

    ck_assert(drafts_save(puzzle, path, &error));
    ck_assert_int_eq(is_drawn(path), SAVED_FILES[row].is_drawn);
    Puzzle *again = load(path);
    ck_assert(puzzle_equals(puzzle, again));
    puzzle_free(again);
    puzzle_free(puzzle);
    free(path);
}

/* The limit on a file's size stands in for a full disk. */
TEST(a_failed_write_loses_nothing)
{
    Error error;
    Error other;
    Puzzle *small = load("grid:2x2");
    Puzzle *big = load("grid:20x20");
    Recovery *recovery = start_editor("grid:2x2", NULL);
    ck_assert(drafts_save(small, home_path("level.json"), &error));

    struct rlimit limit;
    getrlimit(RLIMIT_FSIZE, &limit);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, limit.rlim_max});
    bool saved = drafts_save(big, home_path("level.json"), &error);
    bool kept = recovery_keep(recovery, big, NULL, &other);
    setrlimit(RLIMIT_FSIZE, &limit);
    ck_assert(!saved && strstr(error.message, "level.json: File too large"));
    ck_assert(!kept && strstr(other.message, "File too large"));

    recovery_free(recovery);
    recovery_free(expect_found(NULL, home_path("level.json"), NULL));
    puzzle_free(small);
    puzzle_free(big);
}

TEST(keeping_works_again_once_the_folder_does)
{
    Error error;
    Recovery *recovery = recovery_new();
    put("recovery", "a file in the way");
    ck_assert(!keep(recovery, "grid:2x2", NULL, &error) &&
              strstr(error.message, "Not a directory"));

    char *path = data_user_path(USER_STATE, "recovery");
    unlink(path);
    ck_assert(keep(recovery, "grid:2x2", NULL, &error));
    recovery_free(recovery);
    free(path);
}
