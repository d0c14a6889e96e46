/* A stack of screens. It knows nothing of curses, so tests can feed it events and read its cells.
 */
#ifndef PEBBLES_UI_APP_H
#define PEBBLES_UI_APP_H

#include "draw/canvas.h"
#include "ui/event.h"

#include <math.h>

typedef struct App App;
typedef struct Screen Screen;

/* What `tick` returns when time alone changes nothing. */
#define NEVER INFINITY

typedef struct {
    void (*draw)(Screen *screen, Canvas *canvas);
    void (*handle)(Screen *screen, const Event *event);

    /* Optional. Runs on the top screen before each drawing; returns the time to run again. */
    double (*tick)(Screen *screen);
    void (*free)(Screen *screen); /* optional: frees what it holds, and not the screen itself */
    bool is_overlay;              /* the screen below is drawn first */
} ScreenType;

/* The first member of each screen's own struct. */
struct Screen {
    const ScreenType *type;
    App *app;
    bool is_closed;

    /* Optional. False holds up a quit, as when there is unsaved work to ask about. */
    bool (*lets_quit)(Screen *screen);
};

/* A place on the screen where a click presses a key. */
typedef struct {
    Rect area;
    int key;
} Button;

enum {
    APP_MOST_BUTTONS = 48
};

struct App {
    Screen **screens;
    int screen_count;
    int screen_capacity;
    long long push_count; /* of all time: it changes when a new screen opens */
    Button buttons[APP_MOST_BUTTONS];
    int button_count;

    /* A screen sets it as it draws, to be sent EVENT_HOVER until the next drawing or screen. */
    bool wants_hover;

    /* The same for a screen that takes typed text, so that a tablet can show its keyboard. */
    bool wants_text;

    /* The same for a board on which a moving finger drags. Elsewhere it scrolls. */
    bool wants_drags;

    bool stays_open;     /* as a page does: a quit stops at the first screen */
    bool lacks_menu;     /* on a page of homework, whose first screen is its list */
    const char *opening; /* the file that such a page was made for, or NULL */

    double now;       /* in seconds; whoever drives the app sets it */
    Theme theme;      /* as chosen; each drawing reduces it to what the terminal has */
    int colour_count; /* 0, 8, 16 or 256 */
    bool ascii;

    /* Optional. Runs once app_free has freed the screens, and so before a signal ends the program.
     */
    void (*at_end)(App *app);
    bool has_lost_work; /* for at_end to set */
};

/* The app then owns the screen. */
void app_push(App *app, Screen *screen, const ScreenType *type);

/* A closed screen is freed once the event or tick in hand is over. */
void app_close(Screen *screen);

/* The user's quit: closes screens from the top, as far as they let it. */
void app_ask_to_quit(App *app);
bool app_is_running(const App *app);

/* For a screen to call as it draws. The button lasts until the next drawing. */
void app_add_button(App *app, Rect area, int key);

void app_handle(App *app, const Event *event);

/* Returns when the app next needs a tick, or NEVER. */
double app_tick(App *app);
void app_draw(App *app, Canvas *canvas);
void app_free(App *app);

#endif
