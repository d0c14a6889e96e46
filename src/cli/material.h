/* The operand of an export that takes more than puzzles: one puzzle, a pack or a lesson. */
#ifndef PEBBLES_CLI_MATERIAL_H
#define PEBBLES_CLI_MATERIAL_H

#include "cli/source.h"
#include "format/levels/pack.h"
#include "teach/lesson.h"

/* It has one of the three. */
typedef struct {
    Source source;
    Pack *pack; /* with all its puzzles */
    Lesson *lesson;
    char *lesson_path;
} Material;

/* A name is a puzzle's before it is a pack's, and a lesson's comes last. Prints any warnings. There
 * is nothing to free after an error. */
bool material_load(const Arguments *arguments, Material *material, Error *error);
void material_free(Material *material);

#endif
