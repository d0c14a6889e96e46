/* Records and saved games. The files in tests/stored must be read by every later version. */
#include "base/random.h"
#include "base/unsaved.h"
#include "format/input.h"
#include "store/records.h"
#include "store/saves.h"
#include "store/stored.h"
#include "support/pilot.h"
#include "ui/start.h"
#include "unit/harness.h"

#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define BOARD "1 2 3/4 5 6/0 7 8"
#define DIGITS "cce22aeee2d72fdd"
#define RECORD ".local/share/pebbles/records/" DIGITS ".json"
#define GAMES ".local/state/pebbles/games"
#define SAVE GAMES "/sample.game"

static void put_file(const char *name, const char *text)
{
    Error error;
    ck_assert(atomic_file_save(home_path(name), text, &error));
}

static void put_sample(const char *name, const char *sample)
{
    Error error;
    char *text = input_read(source_path(sample), &error);
    put_file(name, text);
    free(text);
}

static void assert_file(const char *name, const char *expected)
{
    Error error;
    char *text = input_read(home_path(name), &error);
    ck_assert_pstr_eq(text, expected);
    free(text);
}

static void assert_one_notice(const char *part)
{
    char *notice = stored_take_notice();
    ck_assert_msg(notice && strstr(notice, part), "the notice is %s", notice ? notice : "missing");
    ck_assert_ptr_null(stored_take_notice());
    free(notice);
}

static Fingerprint fingerprint_of_line(const char *line)
{
    Puzzle *puzzle = pilot_puzzle(line, NONE);
    Fingerprint fingerprint = fingerprint_of(puzzle);
    puzzle_free(puzzle);
    return fingerprint;
}

static Record find(const char *line)
{
    Puzzle *puzzle = pilot_puzzle(line, NONE);
    Record record = record_find(puzzle);
    puzzle_free(puzzle);
    return record;
}

static void add_win(int moves, double seconds)
{
    Puzzle *puzzle = pilot_puzzle(BOARD, NONE);
    Record before =
        record_add(puzzle, &(Record){moves, seconds, NONE, NULL, 0}, true, &(bool){false});
    record_free(&before);
    puzzle_free(puzzle);
}

static int count_files(const char *folder, const char *ending)
{
    Names names = data_list(home_path(folder), ending);
    int count = names_count(&names);
    names_free(&names);
    return count;
}

#define PATH(edge, rest)                                                                           \
    "{\"graph\": {\"vertices\": 3, \"edges\": [[0, 1], " edge "]}, \"goal\": [0, 1, 2], " rest "}"

TEST(a_fingerprint_follows_the_play_and_nothing_else)
{
    Fingerprint known = fingerprint_of_line(BOARD);
    ck_assert_str_eq(known.digits, DIGITS);
    ck_assert(fingerprint_equals(
        fingerprint_of_line(PATH("[1, 2]", "\"start\": [1, 2, 0]")),
        fingerprint_of_line(
            "{\"title\": \"t\", \"graph\": \"path:3\", \"start\": [\"b\", \"a\", 0],"
            "\"goal\": [0, \"b\", \"a\"]}")));

    const char *const lines[] = {
        PATH("[1, 2]", "\"start\": [1, 2, 0]"),
        PATH("[0, 2]", "\"start\": [1, 2, 0]"),
        PATH("[1, 2]", "\"start\": [2, 1, 0]"),
        PATH("[1, 2]", "\"start\": [1, 2, 0], \"tools\": {\"swap\": 1}"),
        PATH("[1, 2]", "\"start\": [1, 2, 0], \"tools\": {\"lift\": 1}"),
        PATH("[1, 2]", "\"start\": [1, 2, 0], \"tools\": {\"lift\": {\"count\": 1, \"at\": [0]}}"),
        PATH("{\"from\": 1, \"to\": 2, \"one_way\": true}", "\"start\": [1, 2, 0]"),
        PATH("{\"from\": 2, \"to\": 1, \"one_way\": true}", "\"start\": [1, 2, 0]"),
        PATH("{\"from\": 1, \"to\": 2, \"uses\": 2}", "\"start\": [1, 2, 0]"),
    };
    Names seen = {0};
    for (int i = 0; i < COUNT_OF(lines); i++) {
        Fingerprint fingerprint = fingerprint_of_line(lines[i]);
        ck_assert_int_eq(names_add(&seen, fingerprint.digits), i);
    }
    names_free(&seen);
}

TEST(stars_follow_the_scale)
{
    const int rows[][3] = {{NONE, NONE, 0}, {10, NONE, 3}, {11, NONE, 2}, {15, NONE, 2},
                           {16, NONE, 1},   {NONE, 0, 3},  {NONE, 1, 2},  {NONE, 5, 1}};
    for (int i = 0; i < COUNT_OF(rows); i++) {
        ck_assert_int_eq(record_stars(&(Record){rows[i][0], 1, rows[i][1], NULL, 0}, 10),
                         rows[i][2]);
    }
}

TEST(sample_records_are_read_and_merged)
{
    put_sample(RECORD, "tests/stored/record-1.json");
    add_win(8, 3);
    Record record = find(BOARD);
    ck_assert(record.moves == 2 && record.seconds == 3 && record.history_count == 2);
    ck_assert(record.history[1].from == 8 && record.history[1].is_joined);
    record_free(&record);

    put_sample(RECORD, "tests/stored/call-1.json");
    record = find(BOARD);
    ck_assert(record.moves == NONE && record.wrong_claims == 1);
}

TEST(a_damaged_record_is_set_aside_each_time)
{
    put_file(RECORD, "{\"format\": 1, \"mov\n");
    add_win(4, 1);
    assert_one_notice("set aside");
    put_file(RECORD, "{\"format\": 1, \"moves\": -3}\n");
    ck_assert_int_eq(find(BOARD).moves, NONE);

    assert_file(RECORD ".damaged", "{\"format\": 1, \"mov\n");
    assert_file(RECORD "-2.damaged", "{\"format\": 1, \"moves\": -3}\n");
}

TEST(newer_files_are_left_alone)
{
    put_file(RECORD, "{\"format\": 2}\n");
    add_win(4, 1);
    assert_one_notice("newer version");
    assert_file(RECORD, "{\"format\": 2}\n");

    put_file(SAVE, "{\"format\": 2}\n");
    ck_assert_int_eq(saves_list().count, 0);
    assert_one_notice("newer version");
    assert_file(SAVE, "{\"format\": 2}\n");
}

static bool read_counter(const cJSON *root, void *state, Error *error)
{
    return json_int(json_get(root, "count"), 0, INT_MAX, state, error);
}

static void write_counter(void *state, Text *out)
{
    text_format(out, "{\"format\": 1, \"count\": %d}", ++*(int *)state);
}

TEST(two_processes_lose_no_change)
{
    const int rounds = 25;
    const StoredFile file = {USER_DATA, "counter.json", 1, read_counter, write_counter};
    pid_t child = fork();
    int count = 0;
    for (int i = 0; i < rounds; i++) {
        stored_update(&file, &count, (Loss){"count", "the count was not saved"});
        add_win(child ? 100 - i : 500, child ? 500 : 100 - i);
    }
    if (child == 0) {
        _exit(0);
    }

    waitpid(child, NULL, 0);
    ck_assert(stored_read(&file, &count));
    ck_assert_int_eq(count, rounds + rounds);
    Record record = find(BOARD);
    ck_assert(record.moves == 101 - rounds && record.seconds == 101 - rounds);
}

TEST(shuffles_do_not_pile_up)
{
    for (int i = 0; i < MOST_PASSING_RECORDS; i++) {
        char *name = text_new(".local/share/pebbles/records/shuffles/%d.json", i);
        char *path = alloc_string(home_path(name));
        Error error;
        ck_assert(atomic_file_write(path, "", WRITE_QUICK, &error));
        free(path);
        free(name);
    }
    Puzzle *puzzle = pilot_puzzle("grid:3x3", NONE);
    record_add(puzzle, &(Record){30, 1, NONE, NULL, 0}, false, &(bool){false});

    ck_assert_int_eq(count_files(".local/share/pebbles/records/shuffles", ""),
                     MOST_PASSING_RECORDS);
    ck_assert_int_eq(record_find(puzzle).moves, 30);
    puzzle_free(puzzle);
}

TEST(the_sample_game_resumes_despite_a_torn_line)
{
    Error error;
    put_sample(SAVE, "tests/stored/saved-1.game");
    ck_assert(atomic_file_write(home_path(SAVE), "{\"cou", WRITE_APPEND, &error));
    SavedGames saves = saves_list();
    ck_assert(saves.count == 1 && saves.items[0].moves == 3);
    ck_assert_str_eq(saves.items[0].title, "Sample");
    saves_free(&saves);

    Game *game;
    Game *second;
    Tally tally;
    Save *save = save_resume("sample", &game, &tally);
    ck_assert(game->done == 3 && game->history_count == 4 && game_is_assisted(game));
    ck_assert(tally.seconds == 62.5 && tally.wrong_claims == 1 && game->now->start[5] == HOLE);
    ck_assert_int_eq(saves_list().count, 0);
    ck_assert_ptr_null(save_resume("sample", &second, &tally));
    save_free(save);
    game_free(game);
}

TEST(the_sample_game_with_turns_resumes)
{
    static const char *const BOARD_NOW[] = {"2", "red", "", "4", "", "3"};
    Game *game;
    Tally tally;
    put_sample(SAVE, "tests/stored/saved-2.game");
    Save *save = save_resume("sample", &game, &tally);
    ck_assert(save && game->done == 3 && tally.seconds == 6);

    const Puzzle *now = game->now;
    ck_assert(now->rules.metric == METRIC_RUNS && rules_leave_open(&now->rules, 1));
    for (int vertex = 0; vertex < COUNT_OF(BOARD_NOW); vertex++) {
        ck_assert_str_eq(puzzle_label(now, now->start[vertex]), BOARD_NOW[vertex]);
    }
    save_free(save);
    game_free(game);
}

static void append(const char *bytes, size_t size)
{
    ck_assert(
        platform.storage->write(home_path(SAVE), &(FilePiece){bytes, size}, 1, WRITE_APPEND) == 0);
}

#define PIECE(bytes)                                                                               \
    {                                                                                              \
        bytes, sizeof(bytes) - 1                                                                   \
    }

TEST_EACH(a_game_goes_on_from_its_last_good_line, 8)
{
    static const FilePiece tails[] = {
        PIECE("\0\0\0\0\0\0\0\0"), PIECE("{\"count\": 4, \0\0\0\0"),
        PIECE("\xff\xfe\x80 junk\nmore junk\n"), PIECE("\n\n"),
        /* These hold whole entries, so a copy is kept. */
        PIECE("\0\0\0\n{\"count\": 4, \"done\": 1}\n"), PIECE("{\"count\": 9}\n"),
        PIECE("{\"count\": 5, \"kept\": 4, \"actions\": \"0>99\"}\n{\"count\": 5}\n"),
        PIECE("{\"count\": 3, \"kept\": 1, \"actions\": \"0>1 ?\"}\n")};
    put_sample(SAVE, "tests/stored/saved-1.game");
    append(tails[row].bytes, tails[row].size);
    SavedGames saves = saves_list();
    ck_assert_int_eq(saves.count, 1);
    saves_free(&saves);

    Game *game;
    Tally tally;
    Save *save = save_resume("sample", &game, &tally);
    ck_assert(save && game->done == 3 && game->history_count == 4 && tally.seconds == 62.5);
    assert_one_notice("last good move: Sample");
    save_keep(save, game, tally);
    ck_assert_int_eq(count_files(GAMES, ".damaged"), row >= 4);
    save_free(save);
    game_free(game);

    Error error;
    char *mended = input_read(home_path(SAVE), &error);
    ck_assert(mended && strstr(mended, "\"count\": 4, \"done\": 3"));
    free(mended);
}

TEST(a_game_with_no_good_line_is_set_aside)
{
    put_file(SAVE, "");
    append("\0\0\0\0", 4);
    ck_assert_int_eq(saves_list().count, 0);
    assert_one_notice("set aside");
    ck_assert_int_eq(count_files(GAMES, ".damaged"), 1);
}

static Game *resume_newest(Save **save)
{
    Game *game = NULL;
    SavedGames saves = saves_list();
    ck_assert_int_gt(saves.count, 0);
    *save = save_resume(saves.items[0].name, &game, &(Tally){0});
    ck_assert_ptr_nonnull(*save);
    saves_free(&saves);
    return game;
}

TEST(any_play_comes_back_as_it_was)
{
    Random random = {5};
    Save *save = save_new();
    Game *game = game_new(pilot_puzzle(
        PATH("{\"from\": 1, \"to\": 2, \"uses\": 9}",
             "\"start\": [1, 2, 0], \"tools\": {\"swap\": 1, \"lift\": 1, \"link\": 1}"),
        NONE));

    for (int turn = 1; turn <= 2000; turn++) {
        int kind = random_below(&random, 24);
        if (kind < 2) {
            kind == 0 ? game_undo(game) : game_redo(game);
        } else {
            game_act(game,
                     (GameStep){(StepKind)min_int(kind - 2, STEP_SLIDE), random_below(&random, 3),
                                random_below(&random, 3), kind == 9});
        }
        save_keep(save, game, (Tally){0});

        if (turn % 100 == 0) {
            save_free(save);
            Game *back = resume_newest(&save);
            ck_assert(back->done == game->done && back->history_count == game->history_count);
            ck_assert(puzzle_equals(back->now, game->now) && back->swaps == game->swaps);
            game_free(game);
            game = back;
        }
    }
    save_free(save);
    game_free(game);
}

static void shuttle(Game *game, int moves)
{
    for (int i = 0; i < moves; i++) {
        int hole = game->now->start[6] == HOLE ? 6 : 3;
        REQUIRE(game_act(game, (GameStep){STEP_SLIDE, 9 - hole, hole, false}), "no move");
    }
}

TEST(a_move_adds_one_short_line_to_a_long_game)
{
    Game *game;
    struct stat before;
    struct stat after;
    put_sample(SAVE, "tests/stored/saved-1.game");
    Save *save = save_resume("sample", &game, &(Tally){0});
    game_restart(game);
    shuttle(game, 100000);
    save_keep(save, game, (Tally){0});
    stat(home_path(SAVE), &before);

    shuttle(game, 1);
    save_keep(save, game, (Tally){0});
    stat(home_path(SAVE), &after);
    ck_assert(after.st_ino == before.st_ino && after.st_size > before.st_size);
    ck_assert_int_lt(after.st_size - before.st_size, 120);
    save_free(save);
    game_free(game);
}

TEST(every_unfinished_game_can_be_reached_from_the_menu)
{
    enum {
        GAME_COUNT = 30
    };
    for (int i = 0; i < GAME_COUNT; i++) {
        Pilot *pilot = pilot_new();
        play_open(&pilot->app, pilot_puzzle(BOARD, NONE));
        pilot_press(pilot, i == 0 ? "↓ ↓ ←" : "↓");
        pilot_free(pilot);
    }

    Pilot *pilot = pilot_new();
    menu_open(&pilot->app);
    pilot_press(pilot, "↓ Enter");
    ASSERT_SEES(pilot, "30 games");
    for (int i = 0; i < GAME_COUNT && !pilot_sees(pilot, "3 moves so far"); i++) {
        pilot_press(pilot, "↓");
    }
    pilot_press(pilot, "Enter");
    ASSERT_SEES(pilot, "moves 3");
    pilot_free(pilot);
}

TEST(a_game_is_deleted_only_after_asking)
{
    put_sample(SAVE, "tests/stored/saved-1.game");
    Pilot *pilot = pilot_new();
    menu_open(&pilot->app);
    pilot_press(pilot, "↓ Enter Del Enter");
    ck_assert_int_eq(count_files(GAMES, ".game"), 1);
    pilot_press(pilot, "Del d");
    ASSERT_SEES(pilot, "No game is left");
    ck_assert_int_eq(count_files(GAMES, ""), 0);
    pilot_press(pilot, "Esc");
    ASSERT_SEES(pilot, "› Start playing");
    pilot_free(pilot);
}

TEST(a_resumed_game_has_the_words_of_the_puzzle_that_was_opened)
{
    put_sample(SAVE, "tests/stored/saved-1.game");
    Pilot *pilot = pilot_new();
    play_open_or_resume(&pilot->app,
                        pilot_puzzle("{\"title\": \"Renamed\", \"graph\": \"grid:3x3\", \"start\": "
                                     "[1,2,3,4,5,6,0,7,88], \"goal\": [1,2,3,4,5,6,7,88,0]}",
                                     NONE));
    ASSERT_SEES(pilot, "moves 3");
    ASSERT_SEES(pilot, "Renamed");
    ASSERT_SEES(pilot, "88");
    pilot_free(pilot);
}

static Pilot *open_board(void (*open)(App *, Puzzle *))
{
    Pilot *pilot = pilot_new();
    open(&pilot->app,
         pilot_puzzle("{\"graph\": \"grid:3x3\", \"par\": 2, \"start\": [1,2,3,4,5,6,0,7,8],"
                      "\"goal\": [1,2,3,4,5,6,7,8,0]}",
                      NONE));
    return pilot;
}

TEST(wins_earn_stars_and_beat_records)
{
    Pilot *pilot = open_board(play_open);
    pilot_press(pilot, "← → ← ←");
    ASSERT_SEES(pilot, "★ · ·");
    pilot_free(pilot);

    pilot = open_board(play_open);
    ASSERT_SEES(pilot, "best 4   par 2");
    pilot_press(pilot, "← ←");
    ASSERT_SEES(pilot, "★ ★ ★   New best!");
    pilot_free(pilot);
    ck_assert_int_eq(count_files(GAMES, ""), 0);
}

TEST(an_assisted_game_sets_no_record_even_after_a_save)
{
    put_sample(SAVE, "tests/stored/saved-1.game");
    Pilot *pilot = open_board(play_open_or_resume);
    ASSERT_SEES(pilot, "1:02");
    pilot_press(pilot, "u u ← ←");
    ASSERT_SEES(pilot, "SOLVED");
    ck_assert_int_eq(find(BOARD).moves, NONE);
    pilot_free(pilot);
}

TEST(a_shuffle_and_its_undoing_leave_one_game)
{
    Pilot *pilot = open_board(play_open);
    pilot_press(pilot, "↓ n u ↓");
    pilot_free(pilot);

    ck_assert_int_eq(count_files(GAMES, ".game"), 1);
    pilot = open_board(play_open_or_resume);
    ASSERT_SEES(pilot, "moves 2");
    pilot_free(pilot);
}

TEST(a_play_test_stores_nothing)
{
    Pilot *pilot = open_board(play_open_trial);
    pilot_press(pilot, "← ← u");
    pilot_free(pilot);
    ck_assert(count_files(GAMES, "") == 0 && find(BOARD).moves == NONE);
}

/* A file in the folder's place stops even the superuser, and a size limit is a full disk. */
TEST_EACH(play_goes_on_where_nothing_can_be_written, 2)
{
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    if (row == 0) {
        put_file(".local", "");
    }
    Pilot *pilot = open_board(play_open);

    setrlimit(RLIMIT_FSIZE, &(struct rlimit){row == 0 ? usual.rlim_cur : 10, usual.rlim_max});
    pilot_press(pilot, "←");
    bool is_told = pilot_sees(pilot, "nothing is being saved");
    pilot_press(pilot, "←");
    setrlimit(RLIMIT_FSIZE, &usual);

    ck_assert(is_told);
    ASSERT_SEES(pilot, "best 2");
    ASSERT_LACKS(pilot, "nothing is being saved");
    ASSERT_SEES(pilot, "win not saved");
    pilot_free(pilot);
}

TEST(a_win_that_cannot_be_recorded_keeps_its_game)
{
    put_file(".local/share", "");
    Pilot *pilot = open_board(play_open);
    pilot_press(pilot, "← ←");
    pilot_free(pilot);

    char *loss = unsaved_take();
    ck_assert(loss && strstr(loss, "in 2 moves was not saved"));
    free(loss);
    pilot = open_board(play_open_or_resume);
    ASSERT_SEES(pilot, "moves 1");
    pilot_free(pilot);
}

TEST(own_levels_go_by_name_and_follow_each_other)
{
    put_file(".local/share/pebbles/levels/1-mine.json", BOARD);
    put_file(".local/share/pebbles/levels/2-more.json",
             PATH("[1, 2]", "\"start\": [1, 2, 0], \"title\": \"My second\""));
    Pilot *pilot = pilot_new();
    play_open(&pilot->app, pilot_puzzle("mine", NONE));
    pilot_press(pilot, "← ← Enter");
    ASSERT_SEES(pilot, "My second");
    pilot_free(pilot);
}
