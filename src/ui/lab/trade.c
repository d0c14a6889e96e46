/* Two pebbles trade places by sliding alone, or the lab says why they cannot. */
#include "teach/trade.h"
#include "ui/lab/internal.h"
#include "ui/widgets/dialog.h"

typedef struct {
    Lab *lab; /* not for the worker's thread */
    Graph graph;
    int *board;
    int first;
    int second;
    Trade trade;
} Errand;

static void errand_run(void *job, const atomic_bool *cancelled)
{
    Errand *errand = job;
    errand->trade = trade_find(&errand->graph, errand->board, errand->first, errand->second,
                               &(Effort){.cancelled = cancelled});
}

static void errand_free(void *job)
{
    Errand *errand = job;
    trade_free(&errand->trade);
    graph_free(&errand->graph);
    free(errand->board);
    free(errand);
}

const WorkerType LAB_TRADER = {errand_run, errand_free};

static void pair_picked(void *context, const int *vertices)
{
    Lab *lab = context;
    const Puzzle *now = lab_now(lab);
    Errand *errand = NEW(Errand);
    *errand = (Errand){.lab = lab,
                       .graph = graph_copy(&now->graph),
                       .board = COPY_ARRAY(int, now->start, now->graph.vertex_count),
                       .first = vertices[0],
                       .second = vertices[1]};
    worker_submit(lab->trader, errand);
}

void lab_ask_trade(Lab *lab)
{
    board_widget_ask(
        &lab->widget,
        (Question){.count = 2,
                   .prompts = {"Can two pebbles trade places by moving, with all others put "
                               "back? Click the first, type it, or move to it and pick it.",
                               "Trade it with which pebble?"},
                   .done = pair_picked,
                   .context = lab});
}

/* With no third, it is the trade itself. In words, as the lab's cycles are of places. */
static void add_cycle(Text *text, const Errand *errand, int third)
{
    text_format(text, "of %s%s%s", lab_label_on(errand->lab, errand->first),
                third == NONE ? " and " : ", ", lab_label_on(errand->lab, errand->second));
    if (third != NONE) {
        text_format(text, " and %s", lab_label_on(errand->lab, third));
    }
}

static void watch(const Errand *errand, const Plan *plan, int third)
{
    Lab *lab = errand->lab;
    Text caption = {0};
    text_add(&caption, third == NONE ? "The trade " : "The 3-cycle ");
    add_cycle(&caption, errand, third);
    text_format(&caption, ": %d moves, all else put back.", plan->count);
    lab_show(lab, plan, text_string(&caption));
    text_free(&caption);

    list_add(&lab->show.featured, errand->board[errand->first]);
    list_add(&lab->show.featured, errand->board[errand->second]);
    if (third != NONE) {
        list_add(&lab->show.featured, errand->board[third]);
    }
}

static void answer_chosen(void *context, int choice)
{
    const Errand *errand = context;
    if (choice == 0 && errand->trade.cycle.has_plan) {
        watch(errand, &errand->trade.cycle.plan, errand->trade.third);
    }
}

/* Takes the errand. */
static void explain(Errand *errand)
{
    Lab *lab = errand->lab;
    const Trade *trade = &errand->trade;
    bool is_possible = trade->verdict == TRADE_POSSIBLE;
    Text reason = {0};
    Text offer = {0};
    DialogChoice choices[2];
    int count = 0;

    trade_add_reason(&reason, trade, lab_label_on(lab, errand->first),
                     lab_label_on(lab, errand->second));
    text_add(&reason, is_possible ? " The moves are too many to show." : "");
    if (trade->cycle.has_plan) {
        text_add(&offer, "Watch the 3-cycle ");
        add_cycle(&offer, errand, trade->third);
        choices[count++] = (DialogChoice){0, text_string(&offer)};
    }
    choices[count++] = (DialogChoice){0, "Back to the board"};

    dialog_choose(lab->screen.app,
                  (ChoiceRequest){is_possible ? "They can trade" : "No trade", text_string(&reason),
                                  choices, count, answer_chosen, errand, errand_free});
    text_free(&reason);
    text_free(&offer);
}

/* Any key drops the errand, so one that comes back is about the board as it stands. */
void lab_collect_trade(Lab *lab)
{
    Errand *errand = worker_collect(lab->trader);
    if (errand && errand->trade.swap.has_plan) {
        watch(errand, &errand->trade.swap.plan, NONE);
        errand_free(errand);
    } else if (errand) {
        explain(errand);
    }
}
