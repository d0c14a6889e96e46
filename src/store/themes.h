/* Theme files: the shipped ones, the user's own, or any by its path. */
#ifndef PEBBLES_STORE_THEMES_H
#define PEBBLES_STORE_THEMES_H

#include "base/error.h"
#include "base/names.h"
#include "draw/theme.h"

/* A NULL name gives the default, or the plain theme if the shipped files are missing. */
bool themes_load(const char *name, Theme *theme, Text *warnings, Error *error);

/* The default comes first. */
Names themes_list(void);

#endif
