/* What the play screen shows and holds back: panels, keys, and the moves to go. */
#include "ui/play/play.h"
#include "ui/preferences.h"
#include "ui/widgets/dialog.h"

bool play_keeps_reason_secret(const Play *play)
{
    return panels_hide_reason_alone(play->panels) && !play->is_won;
}

Panels play_panels(const Play *play)
{
    bool shows_all =
        panels_hide_reason_alone(play->panels) ? play->is_won : preferences.view.shows_all_panels;
    return shows_all ? (Panels){0} : play->panels;
}

void play_toggle_panels(Play *play)
{
    play->shows_sentence = false;
    if (play_keeps_reason_secret(play)) {
        board_widget_say(&play->widget, "This puzzle hides only its reason, until you have won.");
        return;
    }
    if (!panels_hide_any(play->panels) || panels_hide_reason_alone(play->panels)) {
        board_widget_say(&play->widget, "This puzzle shows every panel already.");
        return;
    }
    preferences.view.shows_all_panels = !preferences.view.shows_all_panels;
    preferences_keep(SETTING_PANELS);
}

bool play_is_bare(const Play *play)
{
    const Game *game = play->widget.game;
    return play->level == 0 && !play->pack && panels_hide_any(play_panels(play)) && !play->is_won &&
           game->moves < game->puzzle->par;
}

bool play_is_for_stars(const Play *play)
{
    return !play->progress.is_trial &&
           (play->level != NONE || play->widget.game->puzzle->par != NONE);
}

int play_shown_distance(const Play *play)
{
    bool is_on = play_is_for_stars(play) ? preferences.view.shows_distance_in_levels
                                         : !preferences.view.hides_distance;
    return is_on && !play->hides_verdict ? hint_view_distance(&play->hints, &play->widget) : NONE;
}

/* Before the first move it says no more than the par does. */
void play_count_distance_as_help(Play *play)
{
    Game *game = play->widget.game;
    game->was_helped |=
        play_is_for_stars(play) && game->done > 0 && play_shown_distance(play) != NONE;
}

bool play_has_stars_to_lose(const Play *play)
{
    return play_is_for_stars(play) && !play->is_won && !game_is_assisted(play->widget.game);
}

void play_ask_before_help(Play *play, const char *title, const char *text,
                          void (*chosen)(void *play, int choice))
{
    static const DialogChoice choices[] = {{'y', "Show it"}, {'n', "Play on without it"}};
    dialog_choose(play->screen.app, (ChoiceRequest){.title = title,
                                                    .text = text,
                                                    .choices = choices,
                                                    .count = COUNT_OF(choices),
                                                    .chosen = chosen,
                                                    .context = play});
}

static void switch_distance_in_levels(void *context, int choice)
{
    Play *play = context;
    bool *is_on = &preferences.view.shows_distance_in_levels;
    if (choice == 0) {
        *is_on = !*is_on;
        preferences_keep(SETTING_DISTANCE_IN_LEVELS);
        board_widget_say(&play->widget, *is_on
                                            ? "'To go' is on. Levels played with it earn no stars."
                                            : "'To go' is off.");
        play_count_distance_as_help(play);
    }
}

void play_toggle_distance(Play *play)
{
    if (!play_is_for_stars(play)) {
        preferences.view.hides_distance = !preferences.view.hides_distance;
        preferences_keep(SETTING_DISTANCE);
    } else if (!preferences.view.shows_distance_in_levels && play_has_stars_to_lose(play)) {
        play_ask_before_help(play, "Show the moves to go?",
                             "That counts as help, so levels earn no stars while it is on.",
                             switch_distance_in_levels);
    } else {
        switch_distance_in_levels(play, 0);
    }
}

static bool is_key(FooterKey key, const KeyTable *table, int command)
{
    return key.table == table && key.command == command;
}

static bool is_taught(const Play *play, FooterKey key)
{
    Panels panels = play_panels(play);
    bool is_cheat = is_key(key, &PLAY_KEYS, PLAY_SWAP) &&
                    play->widget.game->puzzle->rules.tools[STEP_SWAP].count == 0;
    if (is_cheat && play->level != NONE) {
        return preferences.view.shows_all_panels; /* no level teaches cheating */
    }
    if (is_cheat || is_key(key, &PLAY_KEYS, PLAY_SHUFFLE)) {
        return !panels_hide_any(panels);
    }
    if (is_key(key, &PLAY_KEYS, PLAY_LAB) || is_key(key, &PLAY_KEYS, PLAY_MAP)) {
        return !panels.hides[PANEL_GROUP];
    }
    return !is_key(key, &PLAY_KEYS, PLAY_WHY) || !panels.hides[PANEL_REASON];
}

static bool is_needed(const Play *play, FooterKey key)
{
    return is_taught(play, key) && (!play_is_bare(play) || is_key(key, &BOARD_KEYS, BOARD_LEFT) ||
                                    is_key(key, &BOARD_KEYS, BOARD_UNDO));
}

static void keep_keys(const Play *play, Footer *footer, bool (*is_kept)(const Play *, FooterKey))
{
    int count = 0;
    for (int i = 0; i < footer->count; i++) {
        if (is_kept(play, footer->keys[i])) {
            footer->keys[count++] = footer->keys[i];
        }
    }
    footer->count = count;
}

void play_trim_footer(const Play *play, Footer *footer)
{
    keep_keys(play, footer, is_needed);
}

void play_keep_taught_keys(const Play *play, Footer *footer)
{
    keep_keys(play, footer, is_taught);
}
