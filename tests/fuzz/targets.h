/*
 * A target gives any bytes to a group of readers, and aborts if one of them breaks a promise. The
 * fuzzer and the unit tests run the same targets. CONTRIBUTING.md says how.
 */
#ifndef PEBBLES_FUZZ_TARGETS_H
#define PEBBLES_FUZZ_TARGETS_H

#include "format/data.h"
#include "format/read/load.h"

/* The name of a file in the working folder, which holds the bytes too. */
#define SAMPLE_FILE "sample"

typedef struct {
    const char *bytes;
    size_t size;
    const char *text; /* as input_read gives it; NULL if it is none */
} Sample;

typedef struct {
    const char *name;
    bool (*run)(const Sample *sample); /* true if some reader took it */
} Target;

enum {
    TARGET_COUNT = 12
};

extern const Target TARGETS[TARGET_COUNT];

/* The working folder and the home must be the caller's to spoil. */
bool target_run(const Target *target, const char *bytes, size_t size);

bool fuzz_puzzles(const Sample *sample);
bool fuzz_boards(const Sample *sample);
bool fuzz_graphs(const Sample *sample);
bool fuzz_maps(const Sample *sample);
bool fuzz_plans(const Sample *sample);
bool fuzz_themes(const Sample *sample);
bool fuzz_lessons(const Sample *sample);
bool fuzz_saves(const Sample *sample);
bool fuzz_packs(const Sample *sample);
bool fuzz_assignments(const Sample *sample);
bool fuzz_students(const Sample *sample);
bool fuzz_hand_ins(const Sample *sample);

/* sample.c */

/* Two inputs share a sample, with a line "%%" between. Gives the first in a new string, and points
 * `second` at the other, or at NULL. */
char *sample_split(const char *text, const char **second);

/* False for a source that could name a file outside the working folder. No target opens one. */
bool sample_stays_inside(const char *source);

void sample_write(const char *path, const char *bytes, size_t size);

/* Makes the sample the only file of one of the user's folders, such as "records" or ".". */
char *sample_store(const Sample *sample, UserFolder kind, const char *folder, const char *name);

/* Frees the path that sample_store gave. False if the file has been set aside as damaged. */
bool sample_is_kept(char *path);

/* promises.c */

#define PROMISE(condition, ...) ((condition) ? (void)0 : promise_broken(__VA_ARGS__))
_Noreturn void promise_broken(const char *format, ...) PRINTF_LIKE(1, 2);

/* Safe to print. The first takes NULL; the second allows line breaks, and frees the text. */
void promise_safe(const char *string);
void promise_safe_lines(Text *lines);

/* The error, which began empty, says why. */
void promise_cause(const Error *error);

static inline bool promise_outcome(bool is_done, const Error *error)
{
    if (!is_done) {
        promise_cause(error);
    }
    return is_done;
}

/* It can be analysed and explained, and its JSON loads back the same. */
void promise_sound_puzzle(const Puzzle *puzzle);

#endif
