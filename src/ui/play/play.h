/* The play screen's state, shared by its files. */
#ifndef PEBBLES_UI_PLAY_PLAY_H
#define PEBBLES_UI_PLAY_PLAY_H

#include "ui/board/hint_view.h"
#include "ui/play/progress.h"

enum {
    PLAY_RESTART,
    PLAY_SHUFFLE,
    PLAY_SWAP, /* the three tools are in the order of StepKind */
    PLAY_LIFT,
    PLAY_LINK,
    PLAY_REWIND,
    PLAY_CLAIM,
    PLAY_HINT,
    PLAY_WATCH,
    PLAY_DISTANCE,
    PLAY_HIDE,
    PLAY_LAB,
    PLAY_MAP,
    PLAY_PROJECTOR,
    PLAY_WHY,
    PLAY_CODE,
    PLAY_EDIT,
    PLAY_PANELS, /* from here on last, so that an older setting that uses the key comes first */
    PLAY_GOAL
};
extern const KeyTable PLAY_KEYS;

typedef struct Play {
    Screen screen;
    BoardWidget widget;
    HintView hints;
    BoardView *goal_view;
    long long goal_revision; /* the game's, when that view was made */
    Game *before_shuffle;    /* one more undo brings it back; or NULL */
    char *pack;              /* the path of the pack that it was opened from, or NULL */
    int level;               /* its place in that pack or else in levels_list, or NONE */
    bool has_next_level;
    bool hides_verdict;
    bool shows_goal;    /* in the board's place */
    Panels panels;      /* the level's, which outlast a shuffle */
    int sentences_read; /* of the level's hints */
    bool shows_sentence;

    double seconds;           /* spent playing */
    double seconds_set_aside; /* by a restart, for as long as its moves can be redone */
    double last_tick;
    long long last_push_count; /* the app's, at that tick */
    PlayProgress progress;
    bool is_claimed; /* won by a right claim, and not by reaching the goal */
    bool is_won;
    double won_at;
} Play;

/* Takes the game. */
Play *play_push(App *app, Game *game, int level, bool has_next);
/* impossible_claim.c */
void play_claim_impossible(Play *play);

/* Each marks the game as assisted where it gives away a verdict that the player is to find. */
void play_ask_solver(Play *play);
void play_toggle_verdict(Play *play);
void play_explain(Play *play);

/* clock.c. The first returns when the clock next needs a tick. */
double play_run_clock(Play *play, double now);
void play_restart(Play *play);

/* After each event: moves that are redone after a restart bring their time back with them. */
void play_settle_restart(Play *play, const Event *event);

/* solution.c */
void play_offer_solution(Play *play);

/* hints.c. The hint is drawn over the words of the strip. */
void play_hint(Play *play);
const char *play_hint_label(const Play *play);
void play_draw_hint(Play *play, Canvas *canvas, Rect strip);

/* shown.c */
Panels play_panels(const Play *play);
bool play_keeps_reason_secret(const Play *play);
void play_toggle_panels(Play *play);
void play_keep_taught_keys(const Play *play, Footer *footer);
void play_trim_footer(const Play *play, Footer *footer);

/* The first level shows only sliding and undo, until it is won or its par is missed. */
bool play_is_bare(const Play *play);

/* A level, or any puzzle with a par. There, whatever tells the distance to the goal is help. */
bool play_is_for_stars(const Play *play);
int play_shown_distance(const Play *play); /* or NONE */
void play_count_distance_as_help(Play *play);
void play_toggle_distance(Play *play);
bool play_has_stars_to_lose(const Play *play);

/* The choice is 0 to go ahead. */
void play_ask_before_help(Play *play, const char *title, const char *text,
                          void (*chosen)(void *play, int choice));

/* goal.c. The small goal takes more than its usual rows if it must, and is whole or left out. It
 * returns the rows used. */
int play_draw_small_goal(Play *play, Canvas *canvas, Rect area, int usual_rows);
void play_draw_large_goal(Play *play, Canvas *canvas, Rect area);
void play_draw_goal_strip(const Play *play, Canvas *canvas, Rect area);

/* While the large goal shows, a key or a click only brings the board back. True if it did. */
bool play_flip_back(Play *play, const Event *event);

/* code.c */
void play_show_code(Play *play);

/* verdict.c */
bool play_can_rewind(Play *play);
void play_rewind(Play *play);
void play_draw_verdict(Play *play, Canvas *canvas, Rect area);

/* The tools that are left, one a row. Returns the rows used. */
int play_draw_tools(Play *play, Canvas *canvas, Rect area);

/* draw.c */
void play_draw(Screen *screen, Canvas *canvas);

/* The keys that matter now, taught or not. */
void play_add_keys(Play *play, Footer *footer);

/* How far the celebration has got, from 0; it is over at 1. */
double play_celebration(const Play *play);

/* A trial or a pack's last level, once won, leads back to the screen that opened it. */
bool play_ends_by_going_back(const Play *play);

#endif
