/* A board put to the vote: beside its goal, with nothing that tells the verdict until it is
 * revealed. The projector and the quiz each hold one. */
#ifndef PEBBLES_UI_CLASSROOM_VOTE_VIEW_H
#define PEBBLES_UI_CLASSROOM_VOTE_VIEW_H

#include "ui/chrome.h"
#include "ui/board/widget.h"

enum {
    PODIUM_HANDS,
    PODIUM_REVEAL,
    PODIUM_WHY,
    PODIUM_PROJECTOR
};
extern const KeyTable PODIUM_KEYS;

typedef struct {
    Field *field; /* borrowed; it says whether the view is large */
    bool is_revealed;
    int hands[2]; /* by Verdict: for reachable, and against */

    BoardView *goal_view; /* or NULL */
    long long goal_revision;
} Podium;

void podium_free(Podium *podium);

/* Hides the verdict, and forgets the hands. */
void podium_cover(Podium *podium);
void podium_ask_for_hands(Podium *podium, App *app);

/* Opens the whole argument, once the verdict is revealed. */
void podium_explain(Podium *podium, App *app);

/* `remark` is a line in its role's style, beneath a revealed verdict; or "". */
void podium_draw(Podium *podium, Canvas *canvas, Rect area, const char *remark, Role role);

/* The keys for the vote and its outcome. */
void podium_add_keys(const Podium *podium, Footer *footer);

#endif
