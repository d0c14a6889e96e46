/* A figure as an SVG file, on white, measured in points. */
#ifndef PEBBLES_FORMAT_WRITE_SVG_H
#define PEBBLES_FORMAT_WRITE_SVG_H

#include "draw/print/figure.h"

void write_svg(const Figure *figure, const char *title, Text *out);

/* The element alone, for a web page. */
void write_svg_element(const Figure *figure, const char *title, Text *out);

/* Appends any string as the text of an XML or HTML element. */
void xml_add_text(Text *out, const char *string);

#endif
