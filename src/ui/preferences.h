/* The player's settings that any screen may need. Like the keys, they hold for the whole program.
 */
#ifndef PEBBLES_UI_PREFERENCES_H
#define PEBBLES_UI_PREFERENCES_H

#include "base/text.h"
#include "draw/board/board.h"
#include "store/settings.h"

typedef struct {
    bool arrows_move_hole; /* and not the pebble that slides into it */
    bool is_still;         /* no animation */
    ViewChoices view;
} Preferences;

extern Preferences preferences;

/* The faces that pebbles show in a game. */
FaceChoice preferences_faces(void);

/* Takes up the stored preferences and keys. `warnings` gains a line if the keys cannot be used. */
void preferences_load(Text *warnings);

/* Stores one setting, other than the theme, as it now stands. */
void preferences_keep(SettingKind which);

#endif
