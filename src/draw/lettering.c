#include "draw/lettering.h"

#include "draw/board/internal.h"

/* Each is its five rows of dots, from the top. */
static const char *const GLYPHS['Z' + 1] = {
    ['0'] = "### #.# #.# #.# ###",           ['1'] = ".# ## .# .# .#",
    ['2'] = "### ..# ### #.. ###",           ['3'] = "### ..# ### ..# ###",
    ['4'] = "#.# #.# ### ..# ..#",           ['5'] = "### #.. ### ..# ###",
    ['6'] = "### #.. ### #.# ###",           ['7'] = "### ..# ..# ..# ..#",
    ['8'] = "### #.# ### #.# ###",           ['9'] = "### #.# ### ..# ###",
    ['A'] = ".#. #.# ### #.# #.#",           ['B'] = "##. #.# ##. #.# ##.",
    ['C'] = ".## #.. #.. #.. .##",           ['D'] = "##. #.# #.# #.# ##.",
    ['E'] = "### #.. ##. #.. ###",           ['F'] = "### #.. ##. #.. #..",
    ['G'] = ".### #... #.## #..# .###",      ['H'] = "#.# #.# ### #.# #.#",
    ['I'] = "### .#. .#. .#. ###",           ['J'] = "..# ..# ..# #.# .#.",
    ['K'] = "#..# #.#. ##.. #.#. #..#",      ['L'] = "#.. #.. #.. #.. ###",
    ['M'] = "#...# ##.## #.#.# #...# #...#", ['N'] = "#..# ##.# #.## #..# #..#",
    ['O'] = ".##. #..# #..# #..# .##.",      ['P'] = "##. #.# ##. #.. #..",
    ['Q'] = ".##. #..# #..# #.#. .#.#",      ['R'] = "##. #.# ##. #.# #.#",
    ['S'] = ".## #.. .#. ..# ##.",           ['T'] = "### .#. .#. .#. .#.",
    ['U'] = "#.# #.# #.# #.# ###",           ['V'] = "#.# #.# #.# #.# .#.",
    ['W'] = "#...# #...# #.#.# ##.## #...#", ['X'] = "#.# #.# .#. #.# #.#",
    ['Y'] = "#.# #.# .#. .#. .#.",           ['Z'] = "### ..# .#. #.. ###",
};

static const struct {
    const char *sign;
    const char *glyph;
} SIGNS[] = {
    {" ", ". . . . ."},           {"(", ".# #. #. #. .#"},
    {")", "#. .# .# .# #."},      {"+", "... .#. ### .#. ..."},
    {"×", "... #.# .#. #.# ..."}, {"=", "... ### ... ### ..."},
    {"/", "..# ..# .#. #.. #.."}, {"∞", "..... ##.## #.#.# ##.## ....."},
};

/* Moves on past the character. NULL if it has no glyph. */
static const char *next_glyph(const char **word)
{
    for (int i = 0; i < COUNT_OF(SIGNS); i++) {
        if (strncmp(*word, SIGNS[i].sign, strlen(SIGNS[i].sign)) == 0) {
            *word += strlen(SIGNS[i].sign);
            return SIGNS[i].glyph;
        }
    }
    int code = (unsigned char)*(*word)++;
    code += code >= 'a' && code <= 'z' ? 'A' - 'a' : 0;
    return code < COUNT_OF(GLYPHS) ? GLYPHS[code] : NULL;
}

static int dots_wide(const char *glyph)
{
    return (int)strcspn(glyph, " ");
}

static int letter_gap(int size)
{
    return (size + 1) / 2;
}

int lettering_width(const char *word, int size)
{
    int width = 0;
    while (*word) {
        const char *glyph = next_glyph(&word);
        if (!glyph) {
            return 0;
        }
        width += dots_wide(glyph) * size + (*word ? letter_gap(size) : 0);
    }
    return width;
}

/* ASCII has no half blocks, so there a dot takes whole rows. */
static int dot_height(const Canvas *canvas, int size)
{
    return canvas->ascii ? size + size % 2 : size;
}

int lettering_size(const Canvas *canvas, const char *word, Rect blocks)
{
    int size = lettering_width(word, 1) > 0 ? max_int(0, blocks.height / LETTERING_DOTS_HIGH) : 0;
    while (size > 0 && (lettering_width(word, size) > blocks.width ||
                        LETTERING_DOTS_HIGH * dot_height(canvas, size) > blocks.height)) {
        size--;
    }
    return size;
}

static void draw_dot(Canvas *canvas, Rect dot, Style fill)
{
    if (canvas->ascii) {
        canvas_fill(canvas, (Rect){dot.x, dot.y / 2, dot.width, dot.height / 2}, fill);
    } else {
        paint_blocks(canvas, dot, paint_of(fill));
    }
}

void lettering_draw(Canvas *canvas, Rect blocks, const char *word, int size, Style fill)
{
    int height = dot_height(canvas, size);
    Rect place = rect_centred(blocks, lettering_width(word, size), LETTERING_DOTS_HIGH * height);

    while (*word) {
        const char *glyph = next_glyph(&word);
        int pitch = dots_wide(glyph) + 1;
        for (int i = 0; glyph[i]; i++) {
            if (glyph[i] == '#') {
                Rect dot = {place.x + i % pitch * size, place.y + i / pitch * height, size, height};
                draw_dot(canvas, dot, fill);
            }
        }
        place.x += dots_wide(glyph) * size + letter_gap(size);
    }
}
