/* Replays tests/fuzz/cases. Some reader must take each good-*, and none may take a bad-*. */
#include "fuzz/targets.h"
#include "unit/harness.h"

#include <stdio.h>
#include <unistd.h>

static void replay(const Target *target, const char *folder, const char *name)
{
    char bytes[BUFSIZ];
    char *path = text_new("%s/%s", folder, name);
    FILE *file = fopen(path, "rb");
    ck_assert_ptr_nonnull(file);
    size_t size = fread(bytes, 1, sizeof bytes, file);
    ck_assert_msg(feof(file), "%s is too long", path);
    fclose(file);

    bool is_good = strncmp(name, "good-", strlen("good-")) == 0;
#ifndef HAVE_CGRAPH
    is_good &= !strstr(name, ".dot");
#endif
    ck_assert_msg(target_run(target, bytes, size) == is_good, "%s is %s", path,
                  is_good ? "refused" : "taken");
    free(path);
}

TEST_EACH(cases_keep_every_promise, TARGET_COUNT)
{
    char *cases = realpath(source_path("tests/fuzz/cases"), NULL);
    ck_assert_ptr_nonnull(cases);
    char *folder = text_new("%s/%s", cases, TARGETS[row].name);
    Names names = data_list(folder, "");
    ck_assert_int_gt(names_count(&names), 0);

    ck_assert_int_eq(chdir(home_path(".")), 0);
    for (int i = 0; i < names_count(&names); i++) {
        replay(&TARGETS[row], folder, names_get(&names, i));
    }
    names_free(&names);
    free(folder);
    free(cases);
}
