/* The game as one HTML file: a copy of the built page, with a title and a file to open on. */
#ifndef PEBBLES_FORMAT_WRITE_WEB_PAGE_H
#define PEBBLES_FORMAT_WRITE_WEB_PAGE_H

#include "base/error.h"
#include "base/text.h"

typedef struct {
    const char *title; /* of the page */
    const char *name;  /* of the file, with no folder and no quotation mark */
    const Text *bytes;
} WebOpening;

/* Appends the page. For a NULL opening it is the whole game, which opens on the menu. False, with
 * nothing appended, if the page has not been built or is damaged. */
bool write_web_page(const WebOpening *opening, Text *out, Error *error);

#endif
