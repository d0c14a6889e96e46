#include "frontend/loop.h"

#include "base/clock.h"

double loop_tick(App *app)
{
    app->now = clock_seconds();
    return app_tick(app);
}

Canvas loop_draw(App *app, int width, int height)
{
    Theme theme = theme_reduced(&app->theme, app->colour_count);
    Canvas canvas = canvas_new(width, height, &theme, app->ascii);
    app_draw(app, &canvas);
    canvas.theme = NULL;
    return canvas;
}

bool loop_handle(App *app, const Event *event)
{
    long long pushed = app->push_count;
    app->now = clock_seconds();
    app_handle(app, event);
    return app->push_count != pushed;
}
