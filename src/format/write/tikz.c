#include "format/write/tikz.h"

#include "format/write/tex.h"

#include <math.h>

/* Computer Modern comes in few sizes, so all text is set in one and scaled. */
#define TYPE_SIZE 10.0

/* Below this, pgf cannot invert a scaling. */
#define LEAST_SCALE 0.02

static void add_colour(Text *out, const char *key, int colour)
{
    if (colour != NONE) {
        text_format(out, "%s={rgb,255:red,%d;green,%d;blue,%d}, ", key, colour >> 16,
                    colour >> 8 & 0xFF, colour & 0xFF);
    }
}

static int add_text(Text *out, const FigureMark *mark)
{
    Text tex = {0};
    int spelled = tex_add_text(&tex, mark->text);
    double width = figure_text_width(mark->text) + spelled * figure_text_width("[U+000]");
    double size = fmin(mark->size.y, mark->size.x / width);

    text_add(out, "\\node[");
    add_colour(out, "text", mark->ink);
    text_format(out, "anchor=base%s, scale=%.3f] at (%.2f,%.2f) {%s%s};\n",
                mark->is_centred ? "" : " west", fmax(size / TYPE_SIZE, LEAST_SCALE), mark->at.x,
                mark->at.y, mark->is_bold ? "\\bfseries " : "", text_string(&tex));
    text_free(&tex);
    return spelled;
}

static void add_arrowhead(Text *out, const FigureMark *mark)
{
    Point at[3];
    figure_corners(mark, at);
    text_add(out, "\\path[");
    add_colour(out, "fill", mark->fill);
    text_format(out, "draw=none] (%.2f,%.2f) -- (%.2f,%.2f) -- (%.2f,%.2f) -- cycle;\n", at[0].x,
                at[0].y, at[1].x, at[1].y, at[2].x, at[2].y);
}

static void add_shape(Text *out, const FigureMark *mark)
{
    bool is_box = mark->kind == FIGURE_BOX;
    text_add(out, "\\path[");
    add_colour(out, "draw", mark->ink);
    if (is_box) {
        add_colour(out, "fill", mark->fill);
        text_format(out, "rounded corners=%.2fbp, ", mark->radius);
    }
    if (mark->is_dashed) {
        text_format(out, "dash pattern=on %.2fbp off %.2fbp, ", FIGURE_DASH * mark->weight,
                    FIGURE_DASH_GAP * mark->weight);
    }
    text_format(out, "line width=%.2fbp] (%.2f,%.2f) %s +(%.2f,%.2f);\n", mark->weight, mark->at.x,
                mark->at.y, is_box ? "rectangle" : "--", mark->size.x, mark->size.y);
}

int write_tikz_picture(const Figure *figure, Text *out)
{
    text_format(out,
                "\\begin{tikzpicture}[x=1bp, y=-1bp, inner sep=0pt, outer sep=0pt,\n"
                "  font=\\sffamily\\fontsize{%g}{%g}\\selectfont]\n"
                "\\useasboundingbox (0,0) rectangle (%.2f,%.2f);\n",
                TYPE_SIZE, TYPE_SIZE, figure->size.x, figure->size.y);
    int spelled = 0;
    for (int i = 0; i < figure->count; i++) {
        if (figure->marks[i].kind == FIGURE_TEXT) {
            spelled += add_text(out, &figure->marks[i]);
        } else if (figure->marks[i].kind == FIGURE_ARROWHEAD) {
            add_arrowhead(out, &figure->marks[i]);
        } else {
            add_shape(out, &figure->marks[i]);
        }
    }
    text_add(out, "\\end{tikzpicture}\n");
    return spelled;
}

int write_tikz(const Figure *figure, Text *out)
{
    text_format(out,
                "%% Compile this with pdflatex, or paste the tikzpicture into any document that\n"
                "%% has \\usepackage{tikz}.\n"
                "\\documentclass{article}\n"
                "\\usepackage[paperwidth=%.0fbp, paperheight=%.0fbp, margin=0pt]{geometry}\n"
                "\\usepackage{tikz}\n\\pagestyle{empty}\n\\begin{document}\n\\noindent\n",
                ceil(figure->size.x) + 1, ceil(figure->size.y) + 1);
    int spelled = write_tikz_picture(figure, out);
    text_add(out, "\\end{document}\n");
    return spelled;
}
