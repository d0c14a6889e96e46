/* Setting up a quiz from the menu: a family, and then the kind of board. */
#include "ui/classroom/classroom.h"

#include "base/random.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/family_form.h"

typedef struct {
    App *app;
    Quiz *quizzes[2]; /* in the order of the choices; the one that is taken becomes NULL */
} Offer;

static void offer_taken(void *context, int choice)
{
    Offer *offer = context;
    if (offer->quizzes[choice]) {
        quiz_open(offer->app, offer->quizzes[choice], false);
        offer->quizzes[choice] = NULL;
    }
}

static void offer_free(void *context)
{
    Offer *offer = context;
    quiz_free(offer->quizzes[0]);
    quiz_free(offer->quizzes[1]);
    free(offer);
}

static void family_chosen(App *app, Puzzle *puzzle, void *context)
{
    static const DialogChoice KINDS[] = {{'1', "Nearly solved: work them out in your head"},
                                         {'2', "Fully shuffled: bring a pencil"}};
    static const DialogChoice BACK[] = {{0, "Choose again"}};
    (void)context;

    Offer *offer = NEW(Offer);
    Error error;
    QuizRequest request = {QUIZ_USUAL_COUNT, random_fresh_seed(), false};
    offer->app = app;
    offer->quizzes[1] = quiz_new(puzzle, request, &error);
    request.is_near = true;
    offer->quizzes[0] = offer->quizzes[1] ? quiz_new(puzzle, request, &error) : NULL;
    puzzle_free(puzzle);

    ChoiceRequest box = {"Which boards?", NULL, KINDS, 2, offer_taken, offer, offer_free};
    char *advice = offer->quizzes[0] ? NULL : text_new("No quiz: %s.", error.message);
    if (advice) {
        box = (ChoiceRequest){"Quiz", advice, BACK, 1, offer_taken, offer, offer_free};
    }
    dialog_choose(app, box);
    free(advice);
}

void quiz_open_form(App *app)
{
    family_form_open(app, (FamilyRequest){"Quiz", "start", family_chosen, NULL, true});
}
