/* Showing a solution cannot be taken back, so it asks first. */
#include "ui/play/play.h"

#include "ui/widgets/dialog.h"

enum {
    CHOICE_PLAY_ON,
    CHOICE_SHOW
};

static void chosen(void *context, int choice)
{
    Play *play = context;
    if (choice == CHOICE_SHOW) {
        board_widget_tick(&play->widget, play->screen.app->now);
        play_ask_solver(play);
        hint_view_watch(&play->hints, &play->widget);
    }
}

void play_offer_solution(Play *play)
{
    static const DialogChoice choices[] = {
        [CHOICE_PLAY_ON] = {'n', "Keep playing"}, [CHOICE_SHOW] = {'y', "Show the solution"}};
    dialog_choose(play->screen.app,
                  (ChoiceRequest){.title = "Watch a solution?",
                                  .text = "The moves are played for you. The game then counts as "
                                          "assisted, and earns no stars.",
                                  .choices = choices,
                                  .count = COUNT_OF(choices),
                                  .chosen = chosen,
                                  .context = play});
}
