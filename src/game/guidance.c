#include "game/guidance.h"

#include <string.h>

const char *const PANEL_NAMES[PANEL_COUNT] = {[PANEL_REASON] = "reason",
                                              [PANEL_CLASSES] = "classes",
                                              [PANEL_GROUP] = "group",
                                              [PANEL_LEFT_TO_DO] = "left-to-do"};

bool panels_hide_any(Panels panels)
{
    return memchr(panels.hides, true, sizeof panels.hides) != NULL;
}

bool panels_hide_reason_alone(Panels panels)
{
    bool hides = panels.hides[PANEL_REASON];
    panels.hides[PANEL_REASON] = false;
    return hides && !panels_hide_any(panels);
}

Guidance guidance_copy(const Guidance *guidance)
{
    return (Guidance){names_copy(&guidance->hints), guidance->panels};
}

bool guidance_equals(const Guidance *a, const Guidance *b)
{
    bool same = names_count(&a->hints) == names_count(&b->hints) &&
                memcmp(a->panels.hides, b->panels.hides, sizeof a->panels.hides) == 0;
    for (int i = 0; same && i < names_count(&a->hints); i++) {
        same = strcmp(names_get(&a->hints, i), names_get(&b->hints, i)) == 0;
    }
    return same;
}

void guidance_clear(Guidance *guidance)
{
    names_free(&guidance->hints);
    *guidance = (Guidance){0};
}
