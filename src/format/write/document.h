/* A document to print, written from the top down as HTML or as LaTeX. All text stays text. */
#ifndef PEBBLES_FORMAT_WRITE_DOCUMENT_H
#define PEBBLES_FORMAT_WRITE_DOCUMENT_H

#include "draw/print/figure.h"

typedef enum {
    DOCUMENT_HTML,
    DOCUMENT_TEX
} DocumentFormat;

/* In points. With its margins it suits both A4 and Letter. */
enum {
    DOCUMENT_WIDTH = 490
};

typedef enum {
    /* These hold other parts. */
    PART_COVER,   /* a centred page of its own */
    PART_SECTION, /* starts on a new page */
    PART_BLOCK,   /* stays on one page, if it fits on one */
    PART_LIST,    /* of numbered items */
    PART_ROW,     /* of figures: see document_add_figures */

    /* These hold a paragraph of text. */
    PART_TITLE,
    PART_BYLINE,
    PART_HEADING,
    PART_SUBHEADING,
    PART_PARAGRAPH,
    PART_NOTE,  /* smaller and quieter */
    PART_ENTRY, /* with a hanging indent, and on one page */
    PART_ITEM,

    /* These stand within a paragraph. */
    PART_STRONG,
    PART_EMPHASIS,
    PART_PHRASE, /* is not broken at the end of a line */

    /* These hold nothing. */
    PART_LINE_BREAK,
    PART_NAME_LINE,   /* for a name and a date */
    PART_ANSWER_LINE, /* a rule to write on */
    PART_COUNT
} Part;

typedef struct {
    const struct DocumentBackEnd *back_end;
    Text *out;
    int spelled; /* characters that TeX had to spell out: see tex_add_text */
} Document;

Document document_begin(DocumentFormat format, const char *title, bool numbers_pages, Text *out);
void document_end(Document *document);

void document_open(Document *document, Part part);
void document_close(Document *document, Part part);
void document_add_text(Document *document, const char *string);

/* A whole part: one that holds just this text, or one that holds nothing. */
void document_add(Document *document, Part part, const char *format, ...) PRINTF_LIKE(3, 4);
void document_add_empty(Document *document, Part part);

/* Sets figures side by side, in as many centred rows as they need, and uses them up. None may be
 * wider than the document. The description is for those who cannot see them. */
void document_add_figures(Document *document, Figure *figures, int count, const char *description);

#endif
