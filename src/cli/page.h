/* Text for people on standard output: wrapped, in colour on a terminal, ASCII outside UTF-8. */
#ifndef PEBBLES_CLI_PAGE_H
#define PEBBLES_CLI_PAGE_H

#include "cli/appearance.h"

extern const Option color_option;
extern const Option width_option;

#define PAGE_OPTIONS &color_option, &width_option, APPEARANCE_OPTIONS

typedef struct {
    Theme theme; /* reduced to the terminal's colours */
    bool is_styled;
    bool ascii;
    int width;
    int text_width; /* narrower on a wide terminal, for the reader's sake */
} Page;

Page page_new(const Arguments *arguments, const Theme *theme);

/* In the chosen theme. False, after saying why, if that cannot be loaded. */
bool page_open(const Arguments *arguments, Page *page);

Canvas page_canvas(const Page *page, int width, int height);

/* Prints the canvas, and frees it. */
void page_print(const Page *page, Canvas *canvas);

void page_paragraph(const Page *page, Role role, const char *text);

/* A blank line, then the heading. */
void page_heading(const Page *page, const char *heading);

/* A term, and its text wrapped from `column` on: beside the term if there is room, else below. */
void page_entry(const Page *page, int column, const char *term, const char *text);

/* The same, with the term as a badge at the margin. */
void page_badge(const Page *page, Role role, const char *badge, const char *text);

#endif
