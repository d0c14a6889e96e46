/* The theme format, which pebbles(5) describes. */
#ifndef PEBBLES_FORMAT_THEME_FILE_H
#define PEBBLES_FORMAT_THEME_FILE_H

#include "draw/theme.h"
#include "format/json/json.h"

/* Changes what the text mentions, and leaves the rest of the theme as it is. */
bool theme_file_parse(const char *text, Theme *theme, const Warnings *warnings, Error *error);

#endif
