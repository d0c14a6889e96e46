#include "group/word.h"
#include "support/samples.h"
#include "unit/harness.h"

enum {
    VERTICES = 9,
    LOOPS = 3
};

/* Loops a, b and c, each a random walk that has been closed. */
typedef struct {
    Graph graph;
    int *home;
    Alphabet *alphabet;
} Bench;

static Plan wander(Random *random, const Bench *bench)
{
    int *board = COPY_ARRAY(int, bench->home, VERTICES);
    Plan path = {0};
    while (path.count < 40) {
        int from = random_below(random, VERTICES);
        int to = random_below(random, VERTICES);
        if (board[from] != HOLE && board[to] == HOLE && graph_has_edge(&bench->graph, from, to)) {
            plan_add(&path, from, to);
            swap_ints(&board[from], &board[to]);
        }
    }
    free(board);
    return path;
}

static Bench *bench_new(int holes)
{
    Random random = {66};
    Bench *bench = NEW(Bench);
    bench->graph = sample_named("grid:3x3");
    bench->home = sample_board(&random, VERTICES, holes, VERTICES);
    bench->alphabet = alphabet_new(&bench->graph, bench->home);

    while (bench->alphabet->count < LOOPS) {
        Plan path = wander(&random, bench);
        Word word;
        Error error;
        ck_assert(word_from_path(bench->alphabet, &path, &word, &error));
        if (permutation_moved(&word.permutation) > 2) {
            alphabet_define(bench->alphabet, alphabet_next_name(bench->alphabet), &word, &error);
        }
        word_free(&word);
        plan_free(&path);
    }
    return bench;
}

static void bench_free(Bench *bench)
{
    alphabet_free(bench->alphabet);
    free(bench->home);
    graph_free(&bench->graph);
    free(bench);
}

/* Plays the loops move by move; a capital letter plays its loop backwards. */
static void play_letters(const Bench *bench, const char *letters, int *board)
{
    for (; *letters; letters++) {
        bool backwards = *letters < 'a';
        const Plan *plan = &bench->alphabet->words[*letters - (backwards ? 'A' : 'a')].plan;
        for (int i = 0; i < plan->count; i++) {
            Move move = plan->moves[backwards ? plan->count - 1 - i : i];
            swap_ints(&board[move.from], &board[move.to]);
        }
    }
}

static const struct {
    const char *expression;
    const char *letters;
} meanings[] = {
    {"a", "a"},
    {" a b*c · a", "abca"},
    {"a b^-1 (ab)^3 [a,b] a^b", "aBabababABabBab"},
    {"ab'", "aB"},
    {"(ab)’", "BA"},
    {"a''", "a"},
    {"ab^2", "abb"},
    {"a⁻²b³", "AAbbb"},
    {"a^(-2) b ^ −1", "AAB"},
    {"a^bc", "Babc"},
    {"a^(bc)", "CBabc"},
    {"a^b^c", "CBabc"},
    {"a^b^2", "Baab"},
    {"a^b'", "BAb"},
    {"[ab, c']", "BAcabC"},
    {"[[a,b],c]", "BAbaCABabc"},
    {"a^[b,c]", "CBcbaBCbc"},
    {"a^0 ()", ""},
    {"abb'a'", ""},
};

TEST_EACH(expressions_mean_their_letters_played_in_turn, 3)
{
    Bench *bench = bench_new(1 + row);
    for (int i = 0; i < COUNT_OF(meanings); i++) {
        Word word;
        Error error;
        int *expected = COPY_ARRAY(int, bench->home, VERTICES);
        play_letters(bench, meanings[i].letters, expected);

        REQUIRE(word_parse(bench->alphabet, meanings[i].expression, &word, &error), "%s",
                error.message);
        REQUIRE(plan_solves(&word.plan, (Instance){&bench->graph, bench->home, expected}),
                "%s has the wrong moves", meanings[i].expression);
        REQUIRE(meanings[i].letters[0] || word.plan.count == 0, "moves were not cancelled");
        for (int vertex = 0; vertex < VERTICES; vertex++) {
            REQUIRE(expected[word.permutation.image[vertex]] == bench->home[vertex],
                    "%s has the wrong permutation", meanings[i].expression);
        }
        word_free(&word);
        free(expected);
    }
    bench_free(bench);
}

static const struct {
    const char *expression;
    const char *message;
} mistakes[] = {
    {"", "column 1: expected a loop's letter, but the expression ends"},
    {"a² x", "column 4: no loop is named x"},
    {"(ab", "column 4: expected \")\", but the expression ends"},
    {"ab)", "column 3: expected a loop's letter or the end, not \")\""},
    {"[a b]", "column 5: expected a comma, as in [a,b], not \"]\""},
    {"[a,b,c]", "column 5: expected \"]\", not \",\""},
    {"a*é", "column 3: expected a loop's letter, not \"é\""},
    {"a^", "column 3: expected a number or a loop after ^, but the expression ends"},
    {"a^-b", "column 4: expected a number after the minus sign, not \"b\""},
    {"a2", "column 2: a power needs ^, as in a^2 or a^-1"},
    {"a^1234567890", "column 3: a power has at most 9 digits"},
    {"(((((((((((((((((((((((((((((((((a", "column 33: brackets nest at most 32 deep"},
};

TEST(a_mistake_names_its_column_and_cause)
{
    Bench *bench = bench_new(1);
    Word word;
    Error error;
    for (int i = 0; i < COUNT_OF(mistakes); i++) {
        ck_assert(!word_parse(bench->alphabet, mistakes[i].expression, &word, &error));
        ck_assert_str_eq(error.message, mistakes[i].message);
    }
    ck_assert(!word_from_path(bench->alphabet, &(Plan){&(Move){0, 8}, .count = 1}, &word, &error));
    ck_assert_str_eq(error.message, "move 1 is not a legal slide");
    bench_free(bench);
}

/* The order of any permutation of 8 pebbles divides 840. */
TEST(a_word_too_long_to_play_keeps_its_permutation)
{
    Bench *bench = bench_new(1);
    Word word;
    Error error;

    ck_assert(word_parse(bench->alphabet, "a^840000000 b", &word, &error));
    ck_assert(word.is_too_long && word.plan.count == 0);
    const Permutation *b = &alphabet_find(bench->alphabet, 'b')->permutation;
    ck_assert_mem_eq(word.permutation.image, b->image, (size_t)b->size * sizeof *b->image);
    word_free(&word);
    bench_free(bench);
}

TEST(names_are_replaced_forgotten_and_reused)
{
    Bench *bench = bench_new(1);
    Alphabet *alphabet = bench->alphabet;
    Error error;

    alphabet_forget(alphabet, 'a');
    ck_assert_str_eq(alphabet->names, "bc");
    ck_assert_int_eq(alphabet_next_name(alphabet), 'a');

    Word word = word_identity(alphabet);
    ck_assert(!alphabet_define(alphabet, '1', &word, &error));
    word = word_identity(alphabet);
    ck_assert(alphabet_define(alphabet, 'b', &word, &error));
    ck_assert_int_eq(alphabet_find(alphabet, 'b')->plan.count, 0);

    while (alphabet_next_name(alphabet)) {
        word = word_identity(alphabet);
        ck_assert(alphabet_define(alphabet, alphabet_next_name(alphabet), &word, &error));
    }
    ck_assert_int_eq(alphabet->count, WORD_MOST_NAMES);

    Subgroup *subgroup = alphabet_subgroup(alphabet);
    mpz_t whole;
    mpz_t part;
    mpz_inits(whole, part, NULL);
    subgroup_order(subgroup, whole);
    permutation_order(&alphabet_find(alphabet, 'c')->permutation, part);
    ck_assert(mpz_cmp_ui(part, 1) > 0 && mpz_divisible_p(whole, part));
    mpz_clears(whole, part, NULL);
    subgroup_free(subgroup);
    bench_free(bench);
}
