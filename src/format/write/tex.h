/* Any text as ASCII that pdflatex can set with the Computer Modern fonts alone. */
#ifndef PEBBLES_FORMAT_WRITE_TEX_H
#define PEBBLES_FORMAT_WRITE_TEX_H

#include "base/text.h"

/* A character that those fonts lack is spelled out, as "[U+4E2D]". Returns how many were. */
int tex_add_text(Text *out, const char *string);

#endif
