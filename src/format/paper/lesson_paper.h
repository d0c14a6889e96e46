/* A lesson, or a student's version of an assignment, to print. */
#ifndef PEBBLES_FORMAT_PAPER_LESSON_PAPER_H
#define PEBBLES_FORMAT_PAPER_LESSON_PAPER_H

#include "format/write/document.h"
#include "teach/lesson.h"

/* A heading, and then each step with its board, its choices and room for an answer. */
void lesson_paper_add_steps(Document *document, const Lesson *lesson);

/* A heading, and then each step's `answer`, `moves` and `after`, as they stand. */
void lesson_paper_add_answers(Document *document, const Lesson *lesson);

/* The steps, and then the hints and the answers on pages of their own. Homework gets neither.
 * Returns how many characters TeX had to spell out: see tex_add_text. */
int write_lesson_paper(const Lesson *lesson, DocumentFormat format, Text *out);

#endif
