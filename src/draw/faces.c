#include "draw/faces.h"

#include "draw/palette.h"

#include <strings.h>

enum {
    BLACK_INK = 16,
    WHITE_INK = 231
};

enum {
    PALE,
    DEEP,
    BASIC
};

/* Pale, deep, and on a terminal of eight colours. */
static const short PAPERS[HUE_COUNT][3] = {
    [HUE_RED] = {203, 160, 1},   [HUE_ORANGE] = {214, 166, 3}, [HUE_YELLOW] = {227, 220, 3},
    [HUE_GREEN] = {77, 28, 2},   [HUE_CYAN] = {80, 30, 6},     [HUE_BLUE] = {75, 26, 4},
    [HUE_PURPLE] = {141, 92, 5}, [HUE_PINK] = {218, 162, 5},   [HUE_BROWN] = {137, 94, 3},
    [HUE_GREY] = {247, 242, 7},  [HUE_WHITE] = {255, 254, 7},  [HUE_BLACK] = {238, 235, 0}};

/* Neighbours differ most, and the first two differ for colour-blind eyes too. */
static const Hue SPARE_HUES[] = {HUE_ORANGE, HUE_BLUE, HUE_GREEN, HUE_PINK,  HUE_YELLOW,
                                 HUE_PURPLE, HUE_CYAN, HUE_RED,   HUE_WHITE, HUE_BROWN};

/* The hue that the label names in full or by its initial. Beside a "W", a "B" is black. */
static int hue_named(const Names *labels, const char *label)
{
    if (strcasecmp(label, "B") == 0 &&
        (names_find(labels, "W") != NONE || names_find(labels, "w") != NONE)) {
        return HUE_BLACK;
    }
    for (int hue = 0; hue < HUE_COUNT; hue++) {
        size_t length = label[1] == '\0' ? 1 : strlen(HUE_NAMES[hue]) + 1;
        if (strncasecmp(label, HUE_NAMES[hue], length) == 0) {
            return hue;
        }
    }
    return NONE;
}

static void give_spare_hues(const Names *labels, const int *counts, Face *faces)
{
    bool is_taken[HUE_COUNT] = {false};
    for (int label = 1; label < names_count(labels); label++) {
        if (faces[label].hue != NONE) {
            is_taken[faces[label].hue] = true;
        }
    }
    for (int label = 1; label < names_count(labels); label++) {
        int hue = hue_named(labels, names_get(labels, label));
        if (counts[label] > 0 && faces[label].hue == NONE && hue != NONE && !is_taken[hue]) {
            faces[label].hue = hue;
            is_taken[hue] = true;
        }
    }

    int next = 0;
    for (int label = 1; label < names_count(labels); label++) {
        if (counts[label] > 0 && faces[label].hue == NONE) {
            while (next < COUNT_OF(SPARE_HUES) && is_taken[SPARE_HUES[next]]) {
                next++;
            }
            faces[label].hue = (int)SPARE_HUES[next++ % COUNT_OF(SPARE_HUES)];
        }
    }
}

static bool has_hue(const Face *faces, int count, Hue hue)
{
    while (count > 0 && faces[count - 1].hue != (int)hue) {
        count--;
    }
    return count > 0;
}

/* The first pattern is blank and the second is a shade, so white and black take those. */
static void rank_hues(Face *faces, int count)
{
    int ranks[HUE_COUNT] = {0}; /* from 1 */
    int used = 0;
    if (has_hue(faces, count, HUE_WHITE) && has_hue(faces, count, HUE_BLACK)) {
        ranks[HUE_WHITE] = ++used;
        ranks[HUE_BLACK] = ++used;
    }
    for (Face *face = faces; face < faces + count; face++) {
        if (face->hue != NONE) {
            used += ranks[face->hue] == 0;
            ranks[face->hue] = ranks[face->hue] > 0 ? ranks[face->hue] : used;
            face->rank = ranks[face->hue] - 1;
        }
    }
}

Face *faces_new(const Puzzle *puzzle)
{
    int label_count = names_count(&puzzle->labels);
    int *counts = NEW_ARRAY(int, label_count);
    int pebbles = 0;
    int kinds = 0;
    for (int vertex = 0; vertex < puzzle->graph.vertex_count; vertex++) {
        int label = puzzle->start[vertex];
        pebbles += label != HOLE;
        kinds += label != HOLE && counts[label]++ == 0;
    }

    /* One pair of twins among many labels may be a level's secret, and hues would not help. */
    bool is_of_twins =
        kinds > 1 && kinds < pebbles && (kinds <= COUNT_OF(SPARE_HUES) || 2 * kinds <= pebbles);
    bool has_hues = is_of_twins || puzzle->colours.hues.count > 0;
    bool has_homes = !has_hues && kinds == pebbles &&
                     (puzzle->shape.kind == SHAPE_TRAY || puzzle->shape.kind == SHAPE_TORUS);
    if (!has_hues && !has_homes) {
        free(counts);
        return NULL;
    }

    Face *faces = NEW_ARRAY(Face, label_count);
    for (int label = 0; label < label_count; label++) {
        faces[label] =
            (Face){label_colours_get(&puzzle->colours, puzzle_label(puzzle, label)), 0, NONE};
    }
    for (int vertex = 0; has_homes && vertex < puzzle->graph.vertex_count; vertex++) {
        faces[puzzle_wanted(puzzle, vertex)].home = vertex;
    }
    if (is_of_twins) {
        give_spare_hues(&puzzle->labels, counts, faces);
    }
    if (has_hues) {
        rank_hues(faces, label_count);
    }
    free(counts);
    return faces;
}

static bool is_pale(int colour)
{
    return palette_contrast(palette_rgb(colour), 0) >
           palette_contrast(palette_rgb(colour), 0xFFFFFF);
}

Style face_style(const Theme *theme, Hue hue, bool is_inlay)
{
    Style sample = theme->classes[0];
    if (sample.paper == COLOUR_DEFAULT) {
        return sample;
    }
    if (sample.paper < PALETTE_BASIC) {
        short paper = PAPERS[hue][BASIC];
        return (Style){is_pale(paper) ? PALETTE_BLACK : PALETTE_WHITE, paper, 0};
    }
    short paper = PAPERS[hue][is_pale(sample.paper) == is_inlay ? DEEP : PALE];
    return (Style){is_pale(paper) ? BLACK_INK : WHITE_INK, paper, 0};
}

const char *face_pattern(const Theme *theme, int rank, bool ascii)
{
    static const char *const PATTERNS[][2] = {{" ", " "},  {"▒", "/"}, {"═", "="},
                                              {"║", "\\"}, {"╳", "~"}, {"·", "."}};
    bool has_colours = theme->classes[0].paper != COLOUR_DEFAULT;
    return has_colours ? NULL : PATTERNS[rank % COUNT_OF(PATTERNS)][ascii];
}
