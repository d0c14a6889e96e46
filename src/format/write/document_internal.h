/* What each format supplies to a document. */
#ifndef PEBBLES_FORMAT_WRITE_DOCUMENT_INTERNAL_H
#define PEBBLES_FORMAT_WRITE_DOCUMENT_INTERNAL_H

#include "format/write/document.h"

typedef struct DocumentBackEnd {
    void (*begin)(Document *document, const char *title, bool numbers_pages);
    void (*add_text)(Document *document, const char *string);
    void (*add_figure)(Document *document, const Figure *figure, const char *description);
    const char *ending;
    const char *markup[PART_COUNT][2]; /* before and after each part */
} DocumentBackEnd;

extern const DocumentBackEnd HTML_BACK_END;
extern const DocumentBackEnd TEX_BACK_END;

#endif
