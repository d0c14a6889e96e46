/* A figure for LaTeX. Both return how many characters had to be spelled out: see tex_add_text. */
#ifndef PEBBLES_FORMAT_WRITE_TIKZ_H
#define PEBBLES_FORMAT_WRITE_TIKZ_H

#include "draw/print/figure.h"

/* A picture this long takes about half of pdflatex's memory. */
enum {
    TIKZ_MOST_BYTES = 550000
};

/* A tikzpicture that needs nothing but \usepackage{tikz}. */
int write_tikz_picture(const Figure *figure, Text *out);

/* A whole document, whose one page is the size of the picture. */
int write_tikz(const Figure *figure, Text *out);

#endif
