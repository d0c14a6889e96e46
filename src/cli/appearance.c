#include "cli/appearance.h"

#include "base/alloc.h"
#include "base/unsaved.h"
#include "cli/output.h"
#include "draw/ascii.h"
#include "frontend/curses/terminal.h"
#include "store/stored.h"
#include "ui/daily/result.h"
#include "ui/launch.h"

#include <langinfo.h>
#include <string.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

const Option theme_option = {.name = "--theme",
                             .kind = OPTION_TEXT,
                             .value = "NAME",
                             .help = "Use a theme from \"pebbles list\", or a theme file."};

const Option ascii_option = {.name = "--ascii", .help = "Draw with ASCII characters only."};

const Option projector_option = {.name = "--projector",
                                 .help = "Draw large for a class. A verdict waits for the vote."};

bool appearance_is_ascii(const Arguments *arguments)
{
    return arguments_has(arguments, &ascii_option) || strcmp(nl_langinfo(CODESET), "UTF-8") != 0;
}

static bool report_start(bool is_ready, Text *warnings, const Error *error)
{
    output_warn(warnings);
    text_free(warnings);
    if (!is_ready) {
        output_complain("%s", error->message);
    }
    return is_ready;
}

bool appearance_load_theme(const Arguments *arguments, Theme *theme)
{
    Text warnings = {0};
    Error error;
    const char *name = arguments_text(arguments, &theme_option);
    return report_start(launch_load_theme(name, theme, &warnings, &error), &warnings, &error);
}

/* Each frame frees what the next one needs again. Left to itself, glibc hands that memory back to
 * the system, and on a large board the page faults then cost as much as the engine. */
static void keep_freed_memory(void)
{
#ifdef __GLIBC__
    const int kept_bytes = 16 << 20;
    mallopt(M_TRIM_THRESHOLD, kept_bytes);
    mallopt(M_MMAP_THRESHOLD, kept_bytes / 4);
#endif
}

bool appearance_prepare_app(const Arguments *arguments, App *app)
{
    keep_freed_memory();
    Text warnings = {0};
    Error error;
    bool is_ready =
        launch_prepare(app, arguments_text(arguments, &theme_option), &warnings, &error);
    app->ascii = appearance_is_ascii(arguments);
    return report_start(is_ready, &warnings, &error);
}

void appearance_print_notices(void)
{
    for (char *notice = stored_take_notice(); notice; notice = stored_take_notice()) {
        output_complain("%s", notice);
        free(notice);
    }
}

static void print_daily_results(const App *app)
{
    Text lines = {0};
    Text spelled = {0};
    daily_take_shared(&lines);
    ascii_spell(&spelled, text_string(&lines));
    output_print(text_string(app->ascii ? &spelled : &lines));
    output_flush();
    text_free(&spelled);
    text_free(&lines);
}

static void report_at_end(App *app)
{
    print_daily_results(app);
    appearance_print_notices();
    for (char *loss = unsaved_take(); loss; loss = unsaved_take()) {
        output_complain("%s", loss);
        free(loss);
        app->has_lost_work = true;
    }
}

Status appearance_run_app(App *app)
{
    Error error;
    app->at_end = report_at_end;
    if (!terminal_run(app, &error)) {
        return output_complain("%s", error.message);
    }
    return app->has_lost_work ? STATUS_TROUBLE : STATUS_YES;
}
