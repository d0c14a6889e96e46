/* Playing a plan out on the lab's board. */
#include "ui/lab/internal.h"

static const double SLOWEST_SLIDE = 0.25;
static const double LONGEST_SHOW = 12;
static const double SHORTEST_FRAME = 0.015;

void lab_show_clear(Lab *lab)
{
    plan_free(&lab->show.plan);
    text_free(&lab->show.caption);
    list_free(&lab->show.featured);
    lab->show = (Show){0};
}

void lab_show(Lab *lab, const Plan *plan, const char *caption)
{
    lab_show_clear(lab);
    plan_append(&lab->show.plan, plan);
    text_add(&lab->show.caption, caption);
    lab->show.began = lab->screen.app->now;
}

bool lab_is_showing(const Lab *lab)
{
    return lab->show.made < lab->show.plan.count;
}

/* Each slide glides by itself, and only then is joined to the one before. */
static void make_slides(Lab *lab, int until)
{
    Show *show = &lab->show;
    Game *game = lab->widget.game;
    for (; show->made < until; show->made++) {
        Step step = word_step(show->plan.moves[show->made]);
        if (board_widget_act(&lab->widget, (GameStep){step.kind, step.from, step.to, false})) {
            game->history[game->done - 1].is_joined = show->made > 0;
        }
    }
}

void lab_show_finish(Lab *lab)
{
    make_slides(lab, lab->show.plan.count);
}

double lab_show_tick(Lab *lab, double now)
{
    const Show *show = &lab->show;
    if (!lab_is_showing(lab)) {
        return NEVER;
    }

    double pace = fmin(SLOWEST_SLIDE, LONGEST_SHOW / show->plan.count);
    make_slides(lab, (int)fmin(show->plan.count, (now - show->began) / pace));
    double next = fmax(show->began + (show->made + 1) * pace, now + SHORTEST_FRAME);
    return lab_is_showing(lab) ? next : NEVER;
}
