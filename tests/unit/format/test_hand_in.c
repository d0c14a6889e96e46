#include "base/random.h"
#include "format/hand_in.h"
#include "format/input.h"
#include "unit/harness.h"

static HandIn sample(void)
{
    HandIn hand_in = {"K7M2-Q9XD", NEW_ARRAY(Response, 4), 4};
    hand_in.responses[0].typed = alloc_string("yes");
    hand_in.responses[2].typed = alloc_string("(1 ∞ 3)");
    steps_add(&hand_in.responses[3].moves, (Step){STEP_SLIDE, 7, 8});
    steps_add(&hand_in.responses[3].moves, (Step){STEP_SLIDE, 4, 7});
    steps_add(&hand_in.responses[3].moves, (Step){STEP_SWAP, 0, 199});
    steps_add(&hand_in.responses[3].moves, (Step){STEP_TURN, 2, 1});
    return hand_in;
}

static void expect_to_read(const char *text, const HandIn *wanted)
{
    Error error;
    HandIn read;
    REQUIRE(hand_in_read(hand_in_find(text), &read, &error), "%s: %s", text, error.message);
    REQUIRE(strcmp(read.version, wanted->version) == 0 && read.count == wanted->count, "%s", text);
    for (int i = 0; i < read.count; i++) {
        const Response *a = &read.responses[i];
        const Response *b = &wanted->responses[i];
        REQUIRE(a->typed && b->typed ? strcmp(a->typed, b->typed) == 0 : a->typed == b->typed,
                "answer %d", i);
        REQUIRE(a->moves.count == b->moves.count, "moves of %d", i);
        for (int j = 0; j < a->moves.count; j++) {
            REQUIRE(memcmp(&a->moves.items[j], &b->moves.items[j], sizeof(Step)) == 0, "move %d",
                    j);
        }
    }
    hand_in_free(&read);
}

TEST(any_moves_come_back)
{
    Random random = {1};
    for (int round = 0; round < 200; round++) {
        HandIn hand_in = sample();
        int places = 1 + random_below(&random, 200);
        for (int left = random_below(&random, 40); left > 0; left--) {
            steps_add(&hand_in.responses[1].moves,
                      (Step){(StepKind)random_below(&random, STEP_KINDS),
                             random_below(&random, places), random_below(&random, places)});
        }
        char *code = hand_in_write(&hand_in);
        expect_to_read(code, &hand_in);
        free(code);
        hand_in_free(&hand_in);
    }
}

TEST(a_code_may_be_broken_into_lines_amid_other_words)
{
    HandIn hand_in = sample();
    char *code = hand_in_write(&hand_in);
    for (int cut = (int)strlen("pbh1-"); code[cut]; cut++) {
        char *mail = text_new("Here it is: %.*s  \r\n%s\nthanks", cut, code, code + cut);
        expect_to_read(mail, &hand_in);
        free(mail);
    }
    free(code);
    hand_in_free(&hand_in);
}

TEST(a_wrong_letter_or_a_lost_end_is_refused)
{
    Error error;
    HandIn read;
    HandIn hand_in = sample();
    char *code = hand_in_write(&hand_in);
    for (size_t at = strlen(code) - 1; at > 0; at--) {
        char kept = code[at];
        code[at] = kept == '5' ? '6' : '5';
        REQUIRE(!hand_in_read(code, &read, &error), "%s", code);
        code[at] = '\0';
        REQUIRE(!hand_in_read(code, &read, &error), "%s", code);
        REQUIRE(at < strlen("pbh1-K7M2-Q9XD") || strcmp(read.version, "K7M2-Q9XD") == 0, "%s",
                code);
        code[at] = kept;
    }
    code[strlen("pbh")] = '2';
    ck_assert(!hand_in_read(code, &read, &error) && strstr(error.message, "newer version"));
    free(code);
    hand_in_free(&hand_in);
}

TEST(the_first_format_still_opens)
{
    HandIn hand_in = sample();
    char *text = input_read(source_path("tests/stored/hand-in-1.txt"), &(Error){0});
    ck_assert_ptr_nonnull(text);
    expect_to_read(text, &hand_in);
    free(text);
    hand_in_free(&hand_in);
}
