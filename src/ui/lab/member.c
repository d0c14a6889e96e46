/* Whether a permutation is in the group, and a word for it to watch. */
#include "group/cycles_parse.h"
#include "teach/element.h"
#include "ui/lab/views.h"
#include "ui/widgets/dialog.h"

static const double MOST_SECONDS = 10;

typedef struct {
    OwnedPosition home;
    Permutation element;
    Permutation letters[WORD_MOST_NAMES];
    int letter_count;
    bool is_in_subgroup;

    bool has_word; /* in the letters; or else there may be steps */
    IntList word;
    Outcome outcome;
    StepList steps;
} Search;

static void search_run(void *job, const atomic_bool *cancelled)
{
    Search *search = job;
    Effort effort = {.cancelled = cancelled, .deadline = clock_seconds() + MOST_SECONDS};
    search->has_word =
        search->is_in_subgroup && element_find_word(search->letters, search->letter_count,
                                                    &search->element, &effort, &search->word);
    if (!search->has_word) {
        search->outcome = element_find_steps(position_view(&search->home), &search->element,
                                             &effort, &search->steps);
    }
}

static void search_free(void *job)
{
    Search *search = job;
    position_free(&search->home);
    permutation_free(&search->element);
    for (int i = 0; i < search->letter_count; i++) {
        permutation_free(&search->letters[i]);
    }
    list_free(&search->word);
    steps_free(&search->steps);
    free(search);
}

const WorkerType LAB_SPELLER = {search_run, search_free};

static void say_why_not(Lab *lab, const BoardGroup *whole, const Permutation *element)
{
    Text *caption = &lab->show.caption;
    lab_add_cycles(caption, lab, element);
    text_add(caption, " is not in the group.");
    for (int place = 0; whole->subgroup && place < element->size; place++) {
        IntList orbit = subgroup_orbit(whole->subgroup, place);
        bool stays = list_find(&orbit, element->image[place]) != NONE;
        list_free(&orbit);
        if (!stays) {
            text_format(caption, " No loop takes %s to place %s.",
                        puzzle_label(lab_now(lab), lab_home(lab)[place]),
                        puzzle_label(lab_now(lab), lab_home(lab)[element->image[place]]));
            return;
        }
    }
    bool all_are_even = whole->subgroup;
    for (int g = 0; g < whole->count; g++) {
        all_are_even &= permutation_sign(&whole->generators[g]) > 0;
    }
    text_add(caption, all_are_even && permutation_sign(element) < 0
                          ? " It is odd, and every loop is even."
                      : lab->views.has_line ? " It is no Möbius map."
                                            : "");
}

void lab_play_element(Lab *lab, const Permutation *element)
{
    const BoardGroup *whole = lab_whole_group(lab);
    lab_show_clear(lab);
    if (whole->subgroup && !subgroup_contains(whole->subgroup, element)) {
        say_why_not(lab, whole, element);
        return;
    }

    const Puzzle *now = lab_now(lab);
    Search *search = NEW(Search);
    search->home =
        position_copy((Position){{&now->graph, lab_home(lab), lab_home(lab)}, &now->rules});
    search->element = permutation_copy(element);
    search->is_in_subgroup = lab->kept && subgroup_contains(lab->kept, element);
    for (; search->letter_count < lab->loops->count; search->letter_count++) {
        int i = search->letter_count;
        search->letters[i] = permutation_copy(&lab->loops->words[i].permutation);
    }
    worker_submit(lab->speller, search);
}

Permutation lab_numbered_element(Lab *lab, const LabGroup *group, int number)
{
    return group->cayley
               ? cayley_element(group->cayley, number)
               : subgroup_element(group->subgroup, lab_now(lab)->graph.vertex_count, number);
}

void lab_play_numbered(Lab *lab, int number)
{
    Permutation element = lab_numbered_element(lab, lab_shown_group(lab), number);
    lab_play_element(lab, &element);
    permutation_free(&element);
}

static Word multiply_letters(const Lab *lab, const IntList *letters)
{
    Word word = word_identity(lab->loops);
    for (int i = 0; i < letters->count && !word.is_too_long; i++) {
        int letter = letters->items[i];
        Word factor = word_power(&lab->loops->words[letter / 2], letter % 2 ? -1 : 1);
        Word product = word_product(&word, &factor);
        word_free(&factor);
        word_free(&word);
        word = product;
    }
    return word;
}

static void watch(Lab *lab, const Search *search)
{
    Word word = search->has_word
                    ? multiply_letters(lab, &search->word)
                    : word_from_steps(lab->loops, &lab_now(lab)->rules.turns, &search->steps);
    Text caption = {0};
    lab_add_cycles(&caption, lab, &search->element);
    text_add(&caption, lab->loops->count == 0 || !lab->kept ? " is in the group"
                       : search->is_in_subgroup             ? " is in the group, and in H"
                                                            : " is in the group, but not in H");
    if (word.is_too_long || (!search->has_word && search->outcome != SOLVE_DONE)) {
        text_add(&caption, ". No word was found that is short enough to play.");
    } else {
        board_widget_restart(&lab->widget);
        text_format(&caption, ": %d move%s", word.plan.count, plural(word.plan.count));
        if (search->word.count > 0) {
            text_add(&caption, ", as ");
            lab_add_letters(&caption, lab, &search->word);
        }
        text_add(&caption, ".");
    }
    lab_show(lab, &word.plan, text_string(&caption));
    text_free(&caption);
    word_free(&word);
}

/* Any key drops the search, so one that comes back is about the loops as they stand. */
void lab_collect_word(Lab *lab)
{
    Search *search = worker_collect(lab->speller);
    if (!search) {
        return;
    }
    if (search->outcome == SOLVE_UNREACHABLE) {
        say_why_not(lab, lab_whole_group(lab), &search->element);
    } else if (search->outcome == SOLVE_DONE || lab_whole_group(lab)->subgroup) {
        watch(lab, search);
    } else {
        text_add(&lab->show.caption, "The search gave up before it found an answer.");
    }
    search_free(search);
}

static bool cycles_entered(void *context, const char *line, Error *error)
{
    Lab *lab = context;
    const Puzzle *now = lab_now(lab);
    Permutation element;
    if (!cycles_parse(line, &now->labels, lab_home(lab), now->graph.vertex_count, &element,
                      error)) {
        return false;
    }
    lab_play_element(lab, &element);
    permutation_free(&element);
    return true;
}

/* The box opens with its first bracket typed. */
void lab_ask_member(Lab *lab)
{
    App *app = lab->screen.app;
    dialog_ask(app, (TextRequest){"Is it in the group?",
                                  "Type cycles, such as (1 2)(3 4). The cycle (1 2 3) takes "
                                  "whatever is on place 1 to place 2.",
                                  NULL, cycles_entered, lab});
    Screen *box = app->screens[app->screen_count - 1];
    box->type->handle(box, &(Event){.kind = EVENT_KEY, .key = '('});
}
