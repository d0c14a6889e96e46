/* The four targets whose readers give a puzzle. They differ in the way in, and in their seeds. */
#include "fuzz/targets.h"

#include "format/code_bits.h"
#include "format/write/dot.h"
#include "game/fingerprint.h"

#define SCENARIO_FILE "scenario"

enum {
    MOST_AS_DOT = 12, /* vertices: Graphviz is slow beside our own readers */
    BYTE_BITS = 8
};

static void promise_dot_loads_back(const Puzzle *puzzle)
{
#ifdef HAVE_CGRAPH
    Text dot = {0};
    Error error = {0};
    write_dot(puzzle, &dot);
    Puzzle *again = load_text(dot.chars, SAMPLE_FILE, &(LoadOptions){.holes = NONE}, &error);
    PROMISE(again, "its DOT is refused: %s: %s", error.message, dot.chars);
    PROMISE(fingerprint_equals(fingerprint_of(puzzle), fingerprint_of(again)),
            "its DOT is another puzzle: %s", dot.chars);
    puzzle_free(again);
    text_free(&dot);
#else
    (void)puzzle;
#endif
}

/* Takes what a reader gave: the puzzle or NULL, and the warnings. */
static bool examine(Puzzle *puzzle, const LoadOptions *options, const Error *error)
{
    promise_safe_lines(options->warnings);
    if (!puzzle) {
        promise_cause(error);
        return false;
    }

    promise_sound_puzzle(puzzle);
    if (!puzzle->is_draft && puzzle->graph.vertex_count <= MOST_AS_DOT) {
        promise_dot_loads_back(puzzle);
    }
    puzzle_free(puzzle);
    return true;
}

static bool try_file(const char *text, LoadOptions options)
{
    Text warnings = {0};
    Error error = {0};
    options.holes = NONE;
    options.warnings = &warnings;
    return text && examine(load_text(text, SAMPLE_FILE, &options, &error), &options, &error);
}

static bool try_line(const char *line, const char *goal)
{
    Text warnings = {0};
    Error error = {0};
    LoadOptions options = {.holes = NONE, .goal = goal, .warnings = &warnings};
    return sample_stays_inside(line) && (!goal || sample_stays_inside(goal)) &&
           examine(load_line(line, &options, &error), &options, &error);
}

/* No mutation of a code would pass its check. So these bytes are its bits, and get a true one. */
static bool try_as_bits(const char *bytes, size_t size)
{
    Bits bits = {0};
    Text code = {0};
    for (size_t i = 0; i < size; i++) {
        bits_put(&bits, (unsigned char)bytes[i], BYTE_BITS);
    }
    text_add(&code, "pb");
    bits_spell(&bits, &code);

    bool is_taken = try_line(code.chars, NULL);
    text_free(&code);
    text_free(&bits.digits);
    return is_taken;
}

/* A file, for play and for the editor. */
bool fuzz_puzzles(const Sample *sample)
{
    bool is_level = try_file(sample->text, (LoadOptions){0});
    bool is_draft = try_file(sample->text, (LoadOptions){.for_editing = true});
    PROMISE(is_draft || !is_level, "the editor refuses a level that can be played");
    return is_level;
}

/* A line and a file, either with a goal as second part; or "pb=" and the bits of a code. */
bool fuzz_boards(const Sample *sample)
{
    const size_t mark = strlen("pb=");
    if (sample->size >= mark && memcmp(sample->bytes, "pb=", mark) == 0) {
        return try_as_bits(sample->bytes + mark, sample->size - mark);
    }
    if (!sample->text) {
        return false;
    }

    const char *goal;
    char *source = sample_split(sample->text, &goal);
    bool is_taken =
        (!goal || sample_stays_inside(goal)) && try_file(source, (LoadOptions){.goal = goal});
    source[strcspn(source, "\n")] = '\0';
    is_taken |= try_line(source, goal);
    free(source);
    return is_taken;
}

bool fuzz_graphs(const Sample *sample)
{
    return try_file(sample->text, (LoadOptions){0});
}

/* A map, and perhaps a scenario. */
bool fuzz_maps(const Sample *sample)
{
    if (!sample->text) {
        return false;
    }

    const char *scenario;
    char *map = sample_split(sample->text, &scenario);
    if (scenario) {
        sample_write(SCENARIO_FILE, scenario, strlen(scenario));
        try_file(map, (LoadOptions){.scenario = SCENARIO_FILE, .agents = 2});
    }
    bool is_taken = try_file(map, (LoadOptions){.scenario = scenario ? SCENARIO_FILE : NULL});
    free(map);
    return is_taken;
}
