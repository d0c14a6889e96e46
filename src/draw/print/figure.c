#include "draw/print/figure.h"

#include "base/unicode.h"
#include "graph/geometry.h"

enum {
    FIRST_WIDE_CHARACTER = 0x2E80,
    PLAIN_PEBBLE = 0xE6E4DF
};

void figure_add(Figure *figure, FigureMark mark)
{
    if (mark.kind == FIGURE_TEXT) {
        if (mark.text[0] == '\0') {
            return;
        }
        mark.text = alloc_string(mark.text);
        mark.size.y = fmin(mark.size.y, mark.size.x / figure_text_width(mark.text));
    }
    RESERVE(figure->marks, figure->count, figure->capacity);
    figure->marks[figure->count++] = mark;
}

void figure_place(Figure *figure, const Figure *part, Point at, double scale)
{
    for (int i = 0; i < part->count; i++) {
        FigureMark mark = part->marks[i];
        mark.at = point_plus(at, point_times(mark.at, scale));
        mark.size = point_times(mark.size, scale);
        mark.weight *= scale;
        mark.radius *= scale;
        figure_add(figure, mark);
    }
}

void figure_free(Figure *figure)
{
    for (int i = 0; i < figure->count; i++) {
        free(figure->marks[i].text);
    }
    free(figure->marks);
    *figure = (Figure){0};
}

void figure_corners(const FigureMark *arrowhead, Point corners[3])
{
    const double spread = 0.45;
    Point aside = point_times((Point){-arrowhead->size.y, arrowhead->size.x}, spread);
    corners[0] = point_plus(arrowhead->at, arrowhead->size);
    corners[1] = point_plus(arrowhead->at, aside);
    corners[2] = point_minus(arrowhead->at, aside);
}

double figure_character_width(uint32_t character)
{
    if (character > '~') {
        return character >= FIRST_WIDE_CHARACTER || character == 0x2026 ? 1.05 : 0.72;
    }
    if (strchr(" !'(),.:;Ifijlrt", (int)character)) {
        return 0.36;
    }
    if (strchr("%@MWmw", (int)character)) {
        return 0.98;
    }
    return (character >= 'A' && character <= 'Z') || strchr("#&+<=>", (int)character) ? 0.78 : 0.6;
}

double figure_text_width(const char *string)
{
    double width = 0;
    while (*string) {
        width += figure_character_width(unicode_next(&string));
    }
    return width;
}

/* The hues of the default theme, in its order. */
int figure_class_colour(int colour)
{
    static const int colours[] = {0x8EC5FC, 0xFFC46B, 0x93DB9A, 0xFFA8C5, 0xC3ADFA,
                                  0x74DCCB, 0xFFA585, 0xCFE37F, 0xE7A9F5, 0xDDC09A};
    return colour == NONE ? PLAIN_PEBBLE : colours[colour % COUNT_OF(colours)];
}
