/* What a level's author offers the player, and holds back. It changes no rule. */
#ifndef PEBBLES_GAME_GUIDANCE_H
#define PEBBLES_GAME_GUIDANCE_H

#include "base/names.h"

typedef enum {
    PANEL_REASON,
    PANEL_CLASSES,
    PANEL_GROUP,
    PANEL_LEFT_TO_DO,
    PANEL_COUNT
} Panel;

/* As files spell them. */
extern const char *const PANEL_NAMES[PANEL_COUNT];

typedef struct {
    bool hides[PANEL_COUNT];
} Panels;

/* `Guidance guidance = {0}` has no hints, and shows every panel. */
typedef struct {
    Names hints; /* sentences, from a nudge to the idea */
    Panels panels;
} Guidance;

bool panels_hide_any(Panels panels);

/* Whether the reason is the one panel hidden. It is then the level's secret, and not merely
 * something that has yet to be taught. */
bool panels_hide_reason_alone(Panels panels);

Guidance guidance_copy(const Guidance *guidance);
bool guidance_equals(const Guidance *a, const Guidance *b);

/* Leaves it empty. */
void guidance_clear(Guidance *guidance);

#endif
