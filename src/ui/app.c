#include "ui/app.h"

#include "base/alloc.h"

#include <string.h>

void app_push(App *app, Screen *screen, const ScreenType *type)
{
    app->screens =
        alloc_reserve(app->screens, app->screen_count, &app->screen_capacity, sizeof(Screen *));
    app->screens[app->screen_count++] = screen;
    app->push_count++;
    app->wants_hover = false;
    screen->app = app;
    screen->type = type;
}

void app_close(Screen *screen)
{
    screen->is_closed = true;
}

void app_ask_to_quit(App *app)
{
    for (int i = app->screen_count - 1; i >= (app->stays_open ? 1 : 0); i--) {
        Screen *screen = app->screens[i];
        if (!screen->is_closed && screen->lets_quit && !screen->lets_quit(screen)) {
            return;
        }
        app_close(screen);
    }
}

static Screen *top_screen(const App *app)
{
    for (int i = app->screen_count - 1; i >= 0; i--) {
        if (!app->screens[i]->is_closed) {
            return app->screens[i];
        }
    }
    return NULL;
}

bool app_is_running(const App *app)
{
    return top_screen(app) != NULL;
}

/* From the top down, as a screen may borrow from those below it. Freeing one may close others. */
static void free_closed(App *app)
{
    for (int i = app->screen_count - 1; i >= 0; i--) {
        Screen *screen = app->screens[i];
        if (screen->is_closed) {
            app->wants_hover = false;
            app->screen_count--;
            memmove(&app->screens[i], &app->screens[i + 1],
                    (size_t)(app->screen_count - i) * sizeof(Screen *));
            if (screen->type->free) {
                screen->type->free(screen);
            }
            free(screen);
            i = app->screen_count;
        }
    }
}

void app_add_button(App *app, Rect area, int key)
{
    if (app->button_count < APP_MOST_BUTTONS) {
        app->buttons[app->button_count++] = (Button){area, key};
    }
}

static Event through_buttons(const App *app, const Event *event)
{
    for (int i = 0; event->kind == EVENT_CLICK && i < app->button_count; i++) {
        if (rect_contains(app->buttons[i].area, event->x, event->y)) {
            return (Event){
                .kind = EVENT_KEY, .key = app->buttons[i].key, .x = event->x, .y = event->y};
        }
    }
    return *event;
}

void app_handle(App *app, const Event *event)
{
    Screen *screen = top_screen(app);
    Event meant = through_buttons(app, event);
    if (screen && (event->kind != EVENT_HOVER || app->wants_hover)) {
        screen->type->handle(screen, &meant);
    }
    free_closed(app);
}

/* A tick may change which screen is on top. That one then needs its own tick before it is drawn. */
double app_tick(App *app)
{
    double next = NEVER;
    Screen *ticked = NULL;
    for (Screen *screen = top_screen(app); screen && screen != ticked; screen = top_screen(app)) {
        next = screen->type->tick ? screen->type->tick(screen) : NEVER;
        ticked = screen;
    }
    free_closed(app);
    return next;
}

/* Lets all but the title bar recede, so that nothing competes with an overlay. */
static void fade(Canvas *canvas)
{
    for (int i = canvas->width; i < canvas->width * canvas->height; i++) {
        canvas->cells[i].style = canvas_style(canvas, ROLE_RULE);
    }
}

void app_draw(App *app, Canvas *canvas)
{
    free_closed(app);

    int first = max_int(0, app->screen_count - 1);
    while (first > 0 && app->screens[first]->type->is_overlay) {
        first--;
    }
    for (int i = first; i < app->screen_count; i++) {
        canvas->clip = canvas_area(canvas);
        app->button_count = 0;
        app->wants_hover = false;
        app->wants_text = false;
        app->wants_drags = false;
        if (i > first) {
            fade(canvas);
        }
        app->screens[i]->type->draw(app->screens[i], canvas);
    }
}

void app_free(App *app)
{
    while (app->screen_count > 0) {
        for (int i = 0; i < app->screen_count; i++) {
            app_close(app->screens[i]);
        }
        free_closed(app);
    }
    free(app->screens);
    app->screens = NULL;
    app->screen_capacity = 0;
    if (app->at_end) {
        app->at_end(app);
    }
}
