#include "format/write/svg.h"

#include "base/unicode.h"

void xml_add_text(Text *out, const char *string)
{
    while (*string) {
        uint32_t character = unicode_next(&string);
        if (character == '&' || character == '<' || character == '>') {
            text_format(out, "&#%d;", (int)character);
        } else {
            bool is_xml = unicode_is_safe(character) && character != 0xFFFE && character != 0xFFFF;
            unicode_add(out, is_xml ? character : '?');
        }
    }
}

static void add_colour(Text *out, const char *name, int colour)
{
    if (colour == NONE) {
        text_format(out, " %s=\"none\"", name);
    } else {
        text_format(out, " %s=\"#%06x\"", name, (unsigned)colour);
    }
}

static void add_mark(Text *out, const FigureMark *mark)
{
    if (mark->kind == FIGURE_TEXT) {
        text_format(out, "<text x=\"%.2f\" y=\"%.2f\" font-size=\"%.2f\"%s%s", mark->at.x,
                    mark->at.y, mark->size.y, mark->is_bold ? " font-weight=\"bold\"" : "",
                    mark->is_centred ? " text-anchor=\"middle\"" : "");
        add_colour(out, "fill", mark->ink);
        text_add(out, ">");
        xml_add_text(out, mark->text);
        text_add(out, "</text>\n");
        return;
    }

    if (mark->kind == FIGURE_LINE) {
        text_format(out, "<path d=\"M%.2f %.2fl%.2f %.2f\"", mark->at.x, mark->at.y, mark->size.x,
                    mark->size.y);
    } else if (mark->kind == FIGURE_ARROWHEAD) {
        Point at[3];
        figure_corners(mark, at);
        text_format(out, "<path d=\"M%.2f %.2fL%.2f %.2fL%.2f %.2fz\"", at[0].x, at[0].y, at[1].x,
                    at[1].y, at[2].x, at[2].y);
        add_colour(out, "fill", mark->fill);
    } else {
        text_format(out, "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" rx=\"%.2f\"",
                    mark->at.x, mark->at.y, mark->size.x, mark->size.y, mark->radius);
        add_colour(out, "fill", mark->fill);
    }
    if (mark->ink != NONE) {
        add_colour(out, "stroke", mark->ink);
        text_format(out, " stroke-width=\"%.2f\"", mark->weight);
    }
    if (mark->is_dashed) {
        text_format(out, " stroke-dasharray=\"%.2f %.2f\"", FIGURE_DASH * mark->weight,
                    FIGURE_DASH_GAP * mark->weight);
    }
    text_add(out, "/>\n");
}

void write_svg_element(const Figure *figure, const char *title, Text *out)
{
    Point size = figure->size;
    text_format(out,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.2fpt\" height=\"%.2fpt\" "
                "viewBox=\"0 0 %.2f %.2f\"\n"
                "  font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\">\n<title>",
                size.x, size.y, size.x, size.y);
    xml_add_text(out, title);
    text_add(out, "</title>\n");

    add_mark(out, &(FigureMark){FIGURE_BOX, .size = size, .ink = NONE, .fill = FIGURE_PAPER});
    for (int i = 0; i < figure->count; i++) {
        add_mark(out, &figure->marks[i]);
    }
    text_add(out, "</svg>\n");
}

void write_svg(const Figure *figure, const char *title, Text *out)
{
    text_add(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    write_svg_element(figure, title, out);
}
