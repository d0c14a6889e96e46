#include "fuzz/targets.h"

#include "format/input.h"

const Target TARGETS[TARGET_COUNT] = {
    {"puzzles", fuzz_puzzles},   {"boards", fuzz_boards},
    {"graphs", fuzz_graphs},     {"maps", fuzz_maps},
    {"plans", fuzz_plans},       {"themes", fuzz_themes},
    {"lessons", fuzz_lessons},   {"saves", fuzz_saves},
    {"packs", fuzz_packs},       {"assignments", fuzz_assignments},
    {"students", fuzz_students}, {"hand-ins", fuzz_hand_ins},
};

bool target_run(const Target *target, const char *bytes, size_t size)
{
    Error error = {0};
    sample_write(SAMPLE_FILE, bytes, size);
    char *text = input_read(SAMPLE_FILE, &error);
    promise_outcome(text != NULL, &error);

    /* With no room to spare, so that a sanitizer sees a read past the end. */
    char *exact = alloc_string(text);
    bool is_taken = target->run(&(Sample){bytes, size, exact});
    free(exact);
    free(text);
    return is_taken;
}
