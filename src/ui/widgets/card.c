#include "ui/widgets/card.h"

#include "ui/chrome.h"
#include "words/metric.h"

enum {
    CAPTION_ROWS = 3,
    LEAST_PICTURE_ROWS = 5,
    LEAST_WIDTH = 12
};

void card_clear(Card *card)
{
    preview_set(&card->preview, NULL);
    text_free(&card->title);
    text_free(&card->facts);
    text_free(&card->caption);
    text_free(&card->problem);
    *card = (Card){0};
}

Text *card_next_fact(Card *card)
{
    text_add(&card->facts, card->facts.length > 0 ? " · " : "");
    return &card->facts;
}

void card_show(Card *card, Puzzle *puzzle)
{
    card_clear(card);
    preview_set(&card->preview, puzzle);
    text_add(&card->title, puzzle->title);
    keys_add_prose(&card->caption, puzzle->description ? puzzle->description : "");
    for (int tool = 0; tool < TOOL_COUNT; tool++) {
        int count = puzzle->rules.tools[tool].count;
        if (count > 0) {
            text_format(card_next_fact(card), "%d %s%s", count, step_name((StepKind)tool),
                        plural(count));
        }
    }
}

void card_show_saved(Card *card, const SavedGame *saved)
{
    Game *game;
    Tally tally;
    save_free(save_resume(saved->name, &game, &tally));
    if (!game) {
        card_clear(card);
        text_add(&card->problem, "That game can no longer be continued.");
        return;
    }

    card_show(card, puzzle_copy(game->now));
    text_format(card_next_fact(card), "%d %s%s so far", game->moves,
                metric_unit(game->puzzle->rules.metric), plural(game->moves));
    chrome_add_time(card_next_fact(card), tally.seconds);
    game_free(game);

    struct tm day;
    char date[sizeof "2000-01-31"];
    if (localtime_r(&(time_t){(time_t)saved->when}, &day) &&
        strftime(date, sizeof date, "%Y-%m-%d", &day) > 0) {
        text_add(card_next_fact(card), date);
    }
}

void card_add_record(Card *card, const Record *record)
{
    const Puzzle *puzzle = card->preview.puzzle;
    if (puzzle->par > 0 && (!puzzle->hides_verdict || record_is_won(record))) {
        text_format(card_next_fact(card), "par %d", puzzle->par);
        if (puzzle->rules.metric != METRIC_SLIDES) {
            text_format(&card->facts, " %s%s", metric_unit(puzzle->rules.metric),
                        plural(puzzle->par));
        }
    }

    if (record->moves > 0) {
        text_format(card_next_fact(card), "best %d", record->moves);
    }
    if (record->moves != NONE) {
        text_add(card_next_fact(card), "fastest ");
        chrome_add_time(&card->facts, record->seconds);
    } else if (record_is_won(record)) {
        text_add(card_next_fact(card), "shown to be impossible");
    }
}

void card_draw(Card *card, Canvas *canvas, Rect area)
{
    if (area.width < LEAST_WIDTH || area.height < LEAST_PICTURE_ROWS) {
        return;
    }

    Rect frame = area;
    frame.height -= area.height > 2 * LEAST_PICTURE_ROWS ? CAPTION_ROWS : 0;
    canvas_box(canvas, frame, canvas_style(canvas, ROLE_RULE),
               card->title.length > 0 ? text_string(&card->title) : NULL);
    if (card->problem.length > 0) {
        canvas_wrap(canvas, rect_inset(frame, 2, 2), canvas_style(canvas, ROLE_BAD),
                    text_string(&card->problem));
    } else {
        preview_draw(&card->preview, canvas, rect_inset(frame, 1, 1));
    }

    if (card->facts.length > 0) {
        char *facts = text_new(" %s ", text_string(&card->facts));
        canvas_centre(canvas, (Rect){frame.x + 1, frame.y + frame.height - 1, frame.width - 2, 1},
                      canvas_style(canvas, ROLE_KEY), facts);
        free(facts);
    }
    canvas_wrap(
        canvas,
        (Rect){area.x + 1, frame.y + frame.height, area.width - 2, area.height - frame.height},
        canvas_style(canvas, ROLE_TEXT), text_string(&card->caption));
}
