/* A quiz as a whole document to print: the questions, and on a new page the answer key. */
#ifndef PEBBLES_FORMAT_WRITE_WORKSHEET_H
#define PEBBLES_FORMAT_WRITE_WORKSHEET_H

#include "format/write/document.h"
#include "teach/quiz.h"

/* Unless `key` is NULL, the key goes there as a document of its own, and both name their version.
 * Returns how many characters TeX had to spell out: see tex_add_text. */
int write_worksheet(const Quiz *quiz, DocumentFormat format, Text *out, Text *key);

#endif
