#include "format/data.h"
#include "format/levels/levels.h"
#include "unit/harness.h"

static void expect_path(char *path, const char *expected)
{
    ck_assert_pstr_eq(path, expected);
    free(path);
}

TEST(user_folders_follow_the_xdg_rules)
{
    setenv("HOME", "/home/player", 1);
    setenv("XDG_CONFIG_HOME", "/config", 1);
    setenv("XDG_STATE_HOME", "relative", 1);
    expect_path(data_user_path(USER_CONFIG, "themes"), "/config/pebbles/themes");
    expect_path(data_user_path(USER_STATE, "save"), "/home/player/.local/state/pebbles/save");

    unsetenv("HOME");
    expect_path(data_user_path(USER_STATE, "save"), NULL);
}

TEST(the_build_tree_leads_to_the_shipped_files)
{
    unsetenv("PEBBLES_DATA");
    char *expected = realpath(source_path("themes"), NULL);
    ck_assert_ptr_nonnull(expected);
    expect_path(data_shipped_folder("themes"), expected);
    free(expected);
}

TEST(a_chosen_data_folder_has_no_fallback)
{
    setenv("PEBBLES_DATA", source_path("src"), 1);
    expect_path(data_shipped_folder("themes"), NULL);

    Levels levels = levels_list();
    ck_assert_int_eq(levels.count, 0);
    levels_free(&levels);
}
