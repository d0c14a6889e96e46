#include "ui/launch.h"

#include "store/settings.h"
#include "store/stored.h"
#include "store/themes.h"
#include "ui/preferences.h"
#include "ui/start.h"

/* A theme that has gone since it was chosen must not lock its user out. */
static bool load_usual_theme(Theme *theme, Text *warnings, Error *error)
{
    Settings settings = settings_read();
    bool loaded = settings.theme && themes_load(settings.theme, theme, warnings, error);
    if (settings.theme && !loaded) {
        text_format(warnings, "settings.json: %s\n", error->message);
    }
    settings_free(&settings);
    return loaded || themes_load(NULL, theme, warnings, error);
}

bool launch_load_theme(const char *name, Theme *theme, Text *warnings, Error *error)
{
    return name ? themes_load(name, theme, warnings, error)
                : load_usual_theme(theme, warnings, error);
}

bool launch_prepare(App *app, const char *theme, Text *warnings, Error *error)
{
    *app = (App){0};
    preferences_load(warnings);
    return launch_load_theme(theme, &app->theme, warnings, error);
}

void launch_menu(App *app, Text *warnings)
{
    menu_open(app);
    editor_offer_unsaved(app, NULL, false, warnings);
}

void launch_page(App *app, const char *opening)
{
    Text warnings = {0};
    app->stays_open = true;
    app->opening = opening;
    if (opening && launch_is_homework(opening) && launch_open(app, opening, &(Error){0})) {
        app->lacks_menu = true;
        return;
    }
    menu_open(app);
    if (opening) {
        launch_open_or_explain(app, opening);
    }
    editor_offer_unsaved(app, NULL, false, &warnings);
    if (warnings.length > 0) {
        stored_note("Unsaved work could not be read:", warnings.chars);
    }
    text_free(&warnings);
}
