/* Input, as the screens see it. */
#ifndef PEBBLES_UI_EVENT_H
#define PEBBLES_UI_EVENT_H

/* A key is its Unicode character, or one of these. */
enum {
    PRESS_TAB = '\t',
    PRESS_ENTER = '\n',
    PRESS_ESCAPE = 27,
    PRESS_BACKSPACE = 127,
    PRESS_LEFT = 0x110000,
    PRESS_RIGHT,
    PRESS_UP,
    PRESS_DOWN,
    PRESS_SHIFT_LEFT,
    PRESS_SHIFT_RIGHT,
    PRESS_SHIFT_UP,
    PRESS_SHIFT_DOWN,
    PRESS_BACK_TAB,
    PRESS_HOME,
    PRESS_END,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_DELETE
};

#define PRESS_CONTROL(letter) ((letter)&0x1f)

typedef enum {
    EVENT_KEY,
    EVENT_CLICK, /* the main button goes down */
    EVENT_DRAG,  /* the pointer moves while it is down */
    EVENT_RELEASE,
    EVENT_OTHER_CLICK,
    EVENT_WHEEL, /* `key` is PRESS_UP or PRESS_DOWN */
    EVENT_HOVER  /* the pointer moves with no button down: see `wants_hover` in app.h */
} EventKind;

typedef struct {
    EventKind kind;
    int key;
    int x;
    int y;
} Event;

#endif
