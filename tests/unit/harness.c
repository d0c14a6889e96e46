/* Usage: tests/unit/run [PREFIX...] runs the tests whose SUITE.NAME starts with a prefix, or all.
 */
#include "unit/harness.h"

#include <ftw.h>
#include <limits.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

static TestEntry *first_entry;
static TestEntry **last_link = &first_entry;

void harness_register(TestEntry *entry)
{
    *last_link = entry;
    last_link = &entry->next;
}

static const char *folder_from(const char *variable, const char *fallback)
{
    const char *folder = getenv(variable);
    return folder && *folder ? folder : fallback;
}

const char *source_path(const char *relative)
{
    static char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/%s", folder_from("SOURCE_DIR", "."), relative);
    return path;
}

/* The test `order` in tests/unit/group/test_word.c is "word.order". */
static void name_test(const TestEntry *entry, char *name, size_t size)
{
    const char *slash = strrchr(entry->file, '/');
    const char *suite = (slash ? slash + 1 : entry->file) + strlen("test_");
    snprintf(name, size, "%.*s.%s", (int)strcspn(suite, "."), suite, entry->test->name);
}

static bool is_chosen(const char *name, char **prefixes)
{
    for (char **prefix = prefixes; *prefix; prefix++) {
        if (strncmp(name, *prefix, strlen(*prefix)) == 0) {
            return true;
        }
    }
    return !*prefixes;
}

/* Each row of each test gets an empty home, inside one folder that goes when the run ends. */
static char all_homes[PATH_MAX / 2];

static void make_home(void)
{
    char home[PATH_MAX];
    snprintf(home, sizeof home, "%s/XXXXXX", all_homes);
    ck_assert_ptr_nonnull(mkdtemp(home));
    setenv("HOME", home, 1);

    const char *overrides[] = {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME",
                               "XDG_CACHE_HOME"};
    for (int i = 0; i < COUNT_OF(overrides); i++) {
        unsetenv(overrides[i]);
    }
}

const char *home_path(const char *relative)
{
    static char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/%s", folder_from("HOME", "."), relative);
    return path;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

static bool run_test(const TestEntry *entry, const char *name)
{
    const double seconds_of_a_hang = 180;
    TCase *test_case = tcase_create(name);
    tcase_set_timeout(test_case, getenv("FULL_CENSUS") ? 0 : seconds_of_a_hang);
    tcase_add_checked_fixture(test_case, make_home, NULL);
    tcase_add_loop_test(test_case, entry->test, 0, entry->rows);

    Suite *suite = suite_create(name);
    suite_add_tcase(suite, test_case);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_SILENT);

    bool passed = srunner_ntests_failed(runner) == 0 && srunner_ntests_run(runner) > 0;
    if (!passed) {
        srunner_print(runner, CK_NORMAL);
    }
    srunner_free(runner);
    return passed;
}

/* Shared by the processes that run the tests, each of which takes the next that is left. */
typedef struct {
    atomic_int taken;
    atomic_int chosen;
    atomic_int failed;
} Tally;

static void run_share(Tally *tally, char **prefixes)
{
    int mine = tally->taken++;
    int index = 0;

    for (const TestEntry *entry = first_entry; entry; entry = entry->next) {
        char name[200];
        name_test(entry, name, sizeof name);
        if (!is_chosen(name, prefixes) || index++ != mine) {
            continue;
        }

        tally->chosen++;
        if (run_test(entry, name)) {
            printf("passed: %s\n", name);
        } else {
            printf("failed: %s\n", name);
            tally->failed++;
        }
        mine = tally->taken++;
    }
}

static void run_on_every_core(Tally *tally, char **prefixes)
{
    long cores = sysconf(_SC_NPROCESSORS_ONLN);
    for (long core = 0; core == 0 || core < cores; core++) {
        if (fork() == 0) {
            run_share(tally, prefixes);
            _exit(EXIT_SUCCESS);
        }
    }

    for (int status = 0; wait(&status) > 0;) {
        tally->failed += status != 0;
    }
}

int main(int argc __attribute__((unused)), char **argv)
{
    const int open_folders = 16;
    Tally *tally =
        mmap(NULL, sizeof *tally, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    setvbuf(stdout, NULL, _IOLBF, 0);
    snprintf(all_homes, sizeof all_homes, "%s/pebbles-XXXXXX", folder_from("TMPDIR", "/tmp"));
    if (tally == MAP_FAILED || !mkdtemp(all_homes)) {
        perror(all_homes);
        return EXIT_FAILURE;
    }

    run_on_every_core(tally, argv + 1);
    nftw(all_homes, remove_entry, open_folders, FTW_DEPTH | FTW_PHYS);
    if (tally->chosen == 0) {
        fputs("No test has such a name.\n", stderr);
    }
    return tally->chosen > 0 && tally->failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
