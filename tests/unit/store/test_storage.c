/* Atomic files, and the cache of tables that is built on them. */
#include "base/random.h"
#include "format/data.h"
#include "format/input.h"
#include "store/stored.h"
#include "store/table_cache.h"
#include "unit/harness.h"

#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#define TABLE(digit) "pebbles/tables/000000000000000" #digit ".table"

enum {
    TABLE_SIZE = 300007 /* more than a chunk, and not whole words */
};

static char scratch[] = "/tmp/pebbles-storage-XXXXXX";
static unsigned char table[TABLE_SIZE];
static unsigned char loaded[TABLE_SIZE];

static void enter_scratch(void)
{
    ck_assert(mkdtemp(scratch) && chdir(scratch) == 0);
    setenv("XDG_CACHE_HOME", scratch, 1);

    Random random = {1};
    for (int i = 0; i < TABLE_SIZE; i++) {
        table[i] = (unsigned char)random_next(&random);
    }
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(path);
}

static void leave_scratch(void)
{
    ck_assert_int_eq(nftw(scratch, remove_entry, 8, FTW_DEPTH | FTW_PHYS), 0);
}

static void save(const char *path, const char *text)
{
    Error error;
    REQUIRE(atomic_file_save(path, text, &error), "%s", error.message);
}

static void expect_refusal(const char *path, const char *cause)
{
    Error error;
    ck_assert(!atomic_file_save(path, "new", &error));
    REQUIRE(strstr(error.message, path) && strstr(error.message, cause), "%s", error.message);
}

static void expect_text(const char *path, const char *expected)
{
    Error error;
    char *text = input_read(path, &error);
    ck_assert_pstr_eq(text, expected);
    free(text);
}

static void expect_entries(const char *folder, int count)
{
    Names names = data_list(folder, "");
    ck_assert_int_eq(names_count(&names), count);
    names_free(&names);
}

TEST(a_save_makes_folders_follows_links_and_keeps_the_mode)
{
    enter_scratch();
    save("a/b/other", "other");
    ck_assert_int_eq(symlink("b/file", "a/link"), 0);
    save("a/link", "first");

    umask(077);
    ck_assert_int_eq(chmod("a/b/file", 0664), 0);
    save("a/link", "second\n");

    struct stat status;
    expect_text("a/b/file", "second\n");
    ck_assert(stat("a/b/file", &status) == 0 && (status.st_mode & 0777) == 0664);
    ck_assert(lstat("a/link", &status) == 0 && S_ISLNK(status.st_mode));
    expect_entries("a/b", 2);
    leave_scratch();
}

TEST(a_save_that_fails_loses_nothing)
{
    enter_scratch();
    save("folder/file", "old\n");
    ck_assert(symlink("loop", "loop") == 0 && mkfifo("pipe", 0600) == 0);
    expect_refusal("folder", "directory");
    expect_refusal("folder/file/inner", "directory");
    expect_refusal("loop", "symbolic links");
    expect_refusal("pipe", "not supported");

    if (geteuid() != 0) {
        ck_assert_int_eq(chmod("folder", 0500), 0);
        expect_refusal("folder/file", "denied");
        ck_assert(chmod("folder", 0700) == 0 && chmod("folder/file", 0400) == 0);
        expect_refusal("folder/file", "denied");
        ck_assert_int_eq(chmod("folder/file", 0600), 0);
    }

    Error error;
    struct rlimit limit;
    getrlimit(RLIMIT_FSIZE, &limit);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){2, limit.rlim_max});
    bool saved = atomic_file_save("folder/file", "too long", &error);
    setrlimit(RLIMIT_FSIZE, &limit);
    ck_assert(!saved);

    expect_text("folder/file", "old\n");
    expect_entries("folder", 1);
    leave_scratch();
}

static void flip_bit(const char *path, off_t at)
{
    unsigned char byte = 0;
    int file = open(path, O_RDWR);
    ck_assert(file >= 0 && pread(file, &byte, 1, at) == 1);
    byte ^= 0x80;
    ck_assert(pwrite(file, &byte, 1, at) == 1 && close(file) == 0);
}

TEST(only_a_sound_table_loads)
{
    static const int PLACES[] = {0, 15, 16, 31, 262144, TABLE_SIZE - 1, TABLE_SIZE + 7};
    enter_scratch();
    ck_assert(!table_cache.load(1, loaded, TABLE_SIZE));
    table_cache.save(1, table, TABLE_SIZE);
    ck_assert(!table_cache.load(1, loaded, TABLE_SIZE - 1));

    for (int i = 0; i < COUNT_OF(PLACES); i++) {
        flip_bit(TABLE(1), PLACES[i]);
        ck_assert(!table_cache.load(1, loaded, TABLE_SIZE));
        flip_bit(TABLE(1), PLACES[i]);
    }
    ck_assert(table_cache.load(1, loaded, TABLE_SIZE));
    ck_assert(memcmp(loaded, table, TABLE_SIZE) == 0);

    ck_assert_int_eq(rename(TABLE(1), TABLE(2)), 0);
    ck_assert(!table_cache.load(2, loaded, TABLE_SIZE));
    leave_scratch();
}

static void set_age(const char *path, time_t when)
{
    ck_assert_int_eq(utimensat(AT_FDCWD, path, (struct timespec[]){{when, 0}, {when, 0}}, 0), 0);
}

TEST(the_table_used_longest_ago_makes_room)
{
    enter_scratch();
    table_cache.save(1, table, TABLE_SIZE);
    table_cache.save(2, table, TABLE_SIZE);
    save("pebbles/tables/notes", "not a table");
    ck_assert_int_eq(truncate(TABLE(2), TABLE_CACHE_BYTES - 3 * TABLE_SIZE / 2), 0);
    set_age("pebbles/tables/notes", 1);
    set_age(TABLE(1), 2);
    set_age(TABLE(2), 3);

    ck_assert(table_cache.load(1, loaded, TABLE_SIZE));
    table_cache.save(3, table, TABLE_SIZE);
    ck_assert(access(TABLE(2), F_OK) != 0);
    expect_entries("pebbles/tables", 3);
    leave_scratch();
}

TEST(a_cache_that_cannot_be_written_is_only_empty)
{
    enter_scratch();
    save("pebbles", "a file in the folder's place");
    table_cache.save(1, table, TABLE_SIZE);
    ck_assert(!table_cache.load(1, loaded, TABLE_SIZE));

    unsetenv("XDG_CACHE_HOME");
    unsetenv("HOME");
    table_cache.save(1, table, TABLE_SIZE);
    ck_assert(!table_cache.load(1, loaded, TABLE_SIZE));
    leave_scratch();
}
