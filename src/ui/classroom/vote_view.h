/* A board put to the vote: beside its goal, with nothing that tells the verdict until it is
 * revealed. The projector and the quiz each hold one. */
#ifndef PEBBLES_UI_CLASSROOM_VOTE_VIEW_H
#define PEBBLES_UI_CLASSROOM_VOTE_VIEW_H

#include "ui/board/widget.h"
#include "ui/chrome.h"

enum {
    VOTE_HANDS,
    VOTE_REVEAL,
    VOTE_WHY,
    VOTE_PROJECTOR
};
extern const KeyTable VOTE_KEYS;

typedef struct {
    BoardWidget *widget; /* borrowed; it says whether the view is large */
    bool is_revealed;
    int hands[2]; /* by Verdict: for reachable, and against */

    BoardView *goal_view; /* or NULL */
    long long goal_revision;
} VoteView;

void vote_view_free(VoteView *vote);

/* Hides the verdict, and forgets the hands. */
void vote_view_cover(VoteView *vote);
void vote_view_ask_for_hands(VoteView *vote, App *app);

/* Opens the whole argument, once the verdict is revealed. */
void vote_view_explain(VoteView *vote, App *app);

/* `remark` is a line in its role's style, beneath a revealed verdict; or "". */
void vote_view_draw(VoteView *vote, Canvas *canvas, Rect area, const char *remark, Role role);

/* The keys for the vote and its outcome. */
void vote_view_add_keys(const VoteView *vote, Footer *footer);

#endif
