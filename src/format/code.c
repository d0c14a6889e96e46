/* The writer tries each short kind of code, and keeps the first that reads back as the puzzle. */
#include "format/code.h"

#include "design/generate/daily.h"
#include "format/code_bits.h"
#include "format/levels/match.h"
#include "format/read/json.h"
#include "format/read/load_internal.h"
#include "format/read/reader_common.h"
#include "format/write/json.h"
#include "graph/family/family.h"
#include "graph/layout/layout.h"

#include <strings.h>

#define PREFIX "pb"

typedef enum {
    CODE_LEVEL,
    CODE_DAILY,
    CODE_SHUFFLE,
    CODE_WHOLE
} CodeKind;

enum {
    KIND_BITS = 3,
    LEVEL_DIGITS = 5, /* of the fingerprint */
    LEVEL_BITS = 4 * LEVEL_DIGITS,
    DAY_BITS = 16,
    SHORT_SEED_BITS = 30,
    LONG_SEED_BITS = 64
};

bool code_recognises(const char *text)
{
    text += strspn(text, " \t\n");
    return strncasecmp(text, PREFIX "-", strlen(PREFIX "-")) == 0 && !strpbrk(text, "./,:");
}

static Puzzle *get_level(Bits *bits, Error *error)
{
    char *digits = text_new("%0*x", LEVEL_DIGITS, (unsigned)bits_get(bits, LEVEL_BITS));
    Levels levels = levels_list_built_in();
    Puzzle *puzzle = NULL;
    int level = level_match(&levels, digits, &puzzle);

    if (level == NONE) {
        error_set(error, "it is for a level that this version of pebbles does not have");
    }
    levels_free(&levels);
    free(digits);
    return puzzle;
}

static bool get_shuffle(Bits *bits, Puzzle *puzzle, Error *error)
{
    char *spec = bits_get_text(bits);
    LoadOptions options = {.holes = bits_get_count(bits) - 1, .may_deal_solved = true};
    options.seed = bits_get(bits, bits_get(bits, 1) ? LONG_SEED_BITS : SHORT_SEED_BITS);

    bool is_read = reader_draw_family(puzzle, spec, options.seed, error) &&
                   load_deal(&(Load){.puzzle = puzzle, .options = &options}, error);
    if (is_read && puzzle->family) {
        reader_set_title(puzzle, puzzle->family);
    }
    free(spec);
    return is_read;
}

static bool get_whole(Bits *bits, Puzzle *puzzle, Error *error)
{
    char *json = bits_get_text(bits);
    bool is_read = read_json_puzzle(json, false, puzzle, NULL, error);
    free(json);
    return is_read;
}

static Puzzle *get_puzzle(Bits *bits, Error *error)
{
    uint64_t kind = bits_get(bits, KIND_BITS);
    if (kind == CODE_LEVEL) {
        return get_level(bits, error);
    }
    if (kind == CODE_DAILY) {
        return daily_puzzle((int)bits_get(bits, DAY_BITS));
    }

    Puzzle *puzzle = puzzle_new();
    bool is_read = kind == CODE_SHUFFLE ? get_shuffle(bits, puzzle, error)
                   : kind == CODE_WHOLE ? get_whole(bits, puzzle, error)
                                        : error_set(error, "it needs a newer version of pebbles");
    if (!is_read) {
        puzzle_free(puzzle);
        return NULL;
    }
    return puzzle;
}

Puzzle *code_read(const char *code, Error *error)
{
    Bits bits = {0};
    const char *spelling = strchr(code, '-');
    Puzzle *puzzle =
        bits_read(spelling ? spelling : "", &bits, error) ? get_puzzle(&bits, error) : NULL;
    if (bits.is_bad) {
        error_set(error, "a part is missing");
        puzzle_free(puzzle);
        puzzle = NULL;
    }

    if (!puzzle) {
        error_locate(error, "the code %.24s%s", code, strlen(code) > 24 ? "..." : "");
    }
    text_free(&bits.digits);
    return puzzle;
}

static bool put_level(Bits *bits, const Puzzle *puzzle)
{
    Fingerprint fingerprint = fingerprint_of(puzzle);
    fingerprint.digits[LEVEL_DIGITS] = '\0';
    bits_put(bits, strtoul(fingerprint.digits, NULL, 16), LEVEL_BITS);
    return true;
}

static bool put_daily(Bits *bits, const Puzzle *puzzle)
{
    int day = daily_read_title(puzzle->title);
    bits_put(bits, (uint64_t)day, DAY_BITS);
    return day != NONE;
}

static bool put_shuffle(Bits *bits, const Puzzle *puzzle)
{
    int holes = 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        holes += puzzle->goal[vertex] == HOLE;
    }
    bool is_long = puzzle->seed >> SHORT_SEED_BITS != 0;

    bits_put_text(bits, puzzle->family ? puzzle->family : puzzle->title);
    bits_put_count(bits, holes + 1);
    bits_put(bits, is_long, 1);
    bits_put(bits, puzzle->seed, is_long ? LONG_SEED_BITS : SHORT_SEED_BITS);
    return puzzle->family || family_is_random(puzzle->title);
}

/* Drops the prose, and positions that the friend's program would choose anyway. */
static void strip(Puzzle *puzzle)
{
    free(puzzle->description);
    free(puzzle->closing);
    free(puzzle->author);
    free(puzzle->solution);
    puzzle->description = puzzle->closing = puzzle->author = puzzle->solution = NULL;
    guidance_clear(&puzzle->guidance);
    unknown_keys_free(&puzzle->unknown_keys);
    puzzle->unknown_keys = (UnknownKeys){0};

    if (puzzle->shape.points && puzzle->shape.kind == SHAPE_FREE && !puzzle->family) {
        Point *usual = layout_graph(&puzzle->graph);
        bool is_usual = true;
        for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
            Point point = puzzle->shape.points[vertex];
            is_usual &= point.x == usual[vertex].x && point.y == usual[vertex].y;
        }
        if (is_usual) {
            free(puzzle->shape.points);
            puzzle->shape.points = NULL;
        }
        free(usual);
    }
}

/* Drops the space outside strings. cJSON_Minify misses the end of one that ends in a backslash. */
static void minify(char *json)
{
    char *write = json;
    bool in_string = false;
    for (const char *read = json; *read; read++) {
        in_string ^= *read == '"';
        if (*read == '\\') {
            *write++ = *read++;
        }
        if (in_string || (*read != ' ' && *read != '\n')) {
            *write++ = *read;
        }
    }
    *write = '\0';
}

static bool put_whole(Bits *bits, const Puzzle *puzzle)
{
    Puzzle *bare = puzzle_copy(puzzle);
    Text json = {0};
    strip(bare);
    write_json_line(bare, &json);
    minify(json.chars);
    bits_put_text(bits, json.chars);
    text_free(&json);
    puzzle_free(bare);
    return true;
}

/* The labels and ids count too, though a fingerprint is blind to them. */
static bool reads_back(const char *code, const Puzzle *puzzle)
{
    Error error;
    Text id = {0};
    Puzzle *read = code_read(code, &error);
    bool is_same = read && fingerprint_equals(fingerprint_of(read), fingerprint_of(puzzle));
    for (int vertex = 0; is_same && vertex < puzzle->graph.vertex_count; vertex++) {
        text_cut(&id, 0);
        puzzle_add_vertex_id(puzzle, vertex, &id);
        is_same = puzzle_find_vertex(read, text_string(&id)) == vertex &&
                  strcmp(puzzle_label(read, read->start[vertex]),
                         puzzle_label(puzzle, puzzle->start[vertex])) == 0;
    }
    text_free(&id);
    puzzle_free(read);
    return is_same;
}

char *code_write(const Puzzle *puzzle)
{
    static bool (*const WRITERS[])(Bits *, const Puzzle *) = {[CODE_LEVEL] = put_level,
                                                              [CODE_DAILY] = put_daily,
                                                              [CODE_SHUFFLE] = put_shuffle,
                                                              [CODE_WHOLE] = put_whole};
    Text code = {0};
    bool is_done = false;
    for (int kind = 0; kind <= CODE_WHOLE && !is_done; kind++) {
        Bits bits = {0};
        bits_put(&bits, (uint64_t)kind, KIND_BITS);
        if (WRITERS[kind](&bits, puzzle)) {
            text_cut(&code, 0);
            text_add(&code, PREFIX);
            bits_spell(&bits, &code);
            is_done = reads_back(code.chars, puzzle);
        }
        text_free(&bits.digits);
    }
    if (!is_done) {
        text_free(&code);
        return NULL;
    }
    return text_take(&code);
}
