/* The parts of a screen that shows a board: where they go, the goal, and the verdict's strip. */
#ifndef PEBBLES_UI_SCREEN_LAYOUT_H
#define PEBBLES_UI_SCREEN_LAYOUT_H

#include "draw/board/board.h"
#include "draw/legend.h"
#include "solve/ruled/judge.h"

enum {
    SCREEN_BADGE_WIDTH = 15
};

typedef struct {
    Rect board;
    Rect panel; /* empty in a very narrow window */
    Rect strip;
} ScreenLayout;

/* Shares out the area, and draws the rule and the introduction, which may be NULL. */
ScreenLayout screen_divide(Canvas *canvas, Rect area, const char *introduction);

/* Takes rows, and a blank one after them, off the top of an area. */
void screen_use_rows(Rect *area, int rows);

/* Centres a line in the area's top row, and uses that row. */
void screen_centre_line(Canvas *canvas, Rect *area, Role role, const char *text);

/* A board under a heading, around the vertex in focus. Returns the rows used. */
int screen_draw_miniature(Canvas *canvas, Rect area, BoardView *miniature, const char *heading,
                          const Scene *scene, int focus);

/* The same for the goal. `findings` colours it, unless NULL. */
int screen_draw_goal(Canvas *canvas, Rect area, BoardView *miniature, const Puzzle *puzzle,
                     const Findings *findings, int focus);

/* Classes, group and what is left to do, as far as there is room. */
void screen_draw_findings(Canvas *canvas, Rect area, const Findings *findings, Panels panels);

typedef struct {
    Role role;
    const char *badge;
    const char *headline;
    const char *detail;
    const char *prompt; /* takes the detail's place, unless it is "" */
} Strip;

void screen_draw_badge(Canvas *canvas, Rect area, Role role, const char *text);
void screen_draw_strip(Canvas *canvas, Rect area, Strip strip);

/* The strip for a verdict by sliding alone, under any rules. */
void screen_draw_verdict(Canvas *canvas, Rect area, const Findings *findings,
                         GroundedVerdict grounded, const char *prompt);

/* The same with no reason given. */
void screen_draw_bare_verdict(Canvas *canvas, Rect area, Verdict verdict, const char *prompt);

/* Marks the places that the granted tools are kept to. False if there are none. */
bool screen_mark_tools(const Rules *rules, unsigned char *marks);

#endif
