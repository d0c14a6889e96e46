/* The offer of work that an editor left behind when it was killed or hung up on. */
#include "base/unicode.h"
#include "ui/editor/editor.h"
#include "ui/start.h"
#include "ui/widgets/dialog.h"

enum {
    OFFER_TAKE,
    OFFER_LATER,
    OFFER_DISCARD
};

typedef struct {
    App *app;
    Screen *replaced; /* or NULL */
    Recovery *recovery;
    Recovered work;
} Offer;

static void answer(void *context, int choice)
{
    Offer *offer = context;
    if (choice == OFFER_DISCARD) {
        recovery_discard(offer->recovery);
    } else if (choice == OFFER_TAKE) {
        Editor *editor = editor_new(offer->app, offer->work.puzzle, offer->work.path);
        edit_mark_unsaved(editor->edit);
        recovery_free(editor->recovery);
        editor->recovery = offer->recovery;
        offer->recovery = NULL;
        if (offer->replaced) {
            app_close(offer->replaced);
        }
    }
}

static void offer_free(void *context)
{
    Offer *offer = context;
    recovery_free(offer->recovery);
    puzzle_free(offer->work.puzzle);
    free(offer->work.path);
    free(offer);
}

static char *describe(const Recovered *work)
{
    char when[64] = "";
    struct tm time;
    if (localtime_r(&work->when, &time)) {
        strftime(when, sizeof when, ", on %d %B at %H:%M", &time);
    }

    const char *title = work->puzzle->title;
    const char *name = work->path ? work->path : title;
    char *text = text_new("The editor stopped before %s was saved%s.",
                          name[0] != '\0' ? name : "a new level", when);
    unicode_make_safe(text);
    return text;
}

void editor_offer_unsaved(App *app, const char *path, bool replaces_screen, Text *notes)
{
    static const DialogChoice choices[] = {[OFFER_TAKE] = {'c', "Carry on with it"},
                                           [OFFER_LATER] = {'n', "Not now"},
                                           [OFFER_DISCARD] = {'d', "Discard it"}};
    Offer offer = {.app = app};
    offer.replaced = replaces_screen ? app->screens[app->screen_count - 1] : NULL;
    offer.recovery = recovery_find(path, &offer.work, notes);
    if (!offer.recovery) {
        return;
    }

    char *text = describe(&offer.work);
    dialog_choose(app, (ChoiceRequest){"Unsaved work", text, choices, COUNT_OF(choices), answer,
                                       COPY_ARRAY(Offer, &offer, 1), offer_free});
    free(text);
}
