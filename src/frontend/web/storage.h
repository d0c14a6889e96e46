/* Files in memory, with each change passed on for the browser to keep. */
#ifndef PEBBLES_FRONTEND_WEB_STORAGE_H
#define PEBBLES_FRONTEND_WEB_STORAGE_H

#include "base/platform.h"

extern const Storage BROWSER_STORAGE;

#endif
