#include "solve/ruled/refinement.h"

#include "group/labels.h"
#include "solve/ruled/two_way_search.h"

enum {
    TRIAL_SHARE = 60, /* of the limit, for each label alone */
    SEARCH_SHARE = 8  /* for each later search */
};

typedef struct {
    Position position;
    const Effort *effort;
    long long boards;

    int label_count;
    long long *difficulty; /* by label: the work of a search in which it alone is told apart */
    bool *is_sharp;        /* by label: told apart from the others */
    bool *is_kept;         /* by gate: not made a plain edge */
} Refinement;

static void sharpen_only(Refinement *refinement, int sharp)
{
    for (int label = HOLE; label < refinement->label_count; label++) {
        refinement->is_sharp[label] = label == HOLE || label == sharp;
    }
}

static void keep_gates(Refinement *refinement, bool keeps_all)
{
    const Gates *gates = &refinement->position.rules->gates;
    for (int i = 0; i < gates->count; i++) {
        refinement->is_kept[i] = keeps_all || gate_is_gone(&gates->items[i]);
    }
}

/* The puzzle with only the gates that are kept. */
static OwnedPosition relax(const Refinement *refinement)
{
    OwnedPosition relaxed = position_copy(refinement->position);
    Gates *gates = &relaxed.rules.gates;
    int kept = 0;
    for (int i = 0; i < gates->count; i++) {
        if (refinement->is_kept[i]) {
            gates->items[kept++] = gates->items[i];
        }
    }
    gates->count = kept;
    return relaxed;
}

static SearchEnd search_easier(Refinement *refinement, long long limit, StepList *win)
{
    OwnedPosition easier = relax(refinement);
    int blurred = HOLE;
    while (blurred < refinement->label_count && refinement->is_sharp[blurred]) {
        blurred++;
    }
    for (int vertex = 0; vertex < easier.graph.vertex_count; vertex++) {
        int *labels[] = {&easier.board[vertex], &easier.goal[vertex]};
        for (int i = 0; i < COUNT_OF(labels); i++) {
            *labels[i] = refinement->is_sharp[*labels[i]] ? *labels[i] : blurred;
        }
    }

    TwoWaySearch *search = two_way_search_new(position_view(&easier), refinement->effort);
    steps_free(win);
    SearchEnd end = two_way_search_run(search, limit, win);
    refinement->boards += 1 + two_way_search_boards(search);
    two_way_search_free(search);
    position_free(&easier);
    return end;
}

/* A measure of how far the steps overuse a gate, which is 0 if they do not. */
static int overuse(const Gate *gate, const StepList *steps)
{
    int crossings = 0;
    int worst = 0;
    for (const Step *step = steps->items; step < steps->items + steps->count; step++) {
        if (step->kind == STEP_SLIDE && ((step->from == gate->from && step->to == gate->to) ||
                                         (step->from == gate->to && step->to == gate->from))) {
            int bears = gate_crossings(gate, step->from);
            if (++crossings > bears) {
                worst = max_int(worst, 100 * crossings / (1 + bears));
            }
        }
    }
    return worst;
}

static bool restore_gate(Refinement *refinement, const StepList *steps)
{
    const Gates *gates = &refinement->position.rules->gates;
    int worst = NONE;
    int most = 0;
    for (int i = 0; i < gates->count; i++) {
        int excess = refinement->is_kept[i] ? 0 : overuse(&gates->items[i], steps);
        if (excess > most) {
            most = excess;
            worst = i;
        }
    }
    if (worst != NONE) {
        refinement->is_kept[worst] = true;
    }
    return worst != NONE;
}

/* Tells apart the most difficult label that the steps leave astray. Other gates may matter to
 * it, so they are chosen afresh. */
static bool restore_label(Refinement *refinement, const StepList *steps)
{
    OwnedPosition end = relax(refinement);
    position_follow(&end, steps);
    int worst = NONE;
    for (int vertex = 0; vertex < end.graph.vertex_count; vertex++) {
        int label = end.board[vertex];
        if (label != end.goal[vertex] && !refinement->is_sharp[label] &&
            (worst == NONE || refinement->difficulty[label] > refinement->difficulty[worst])) {
            worst = label;
        }
    }
    position_free(&end);
    if (worst != NONE) {
        refinement->is_sharp[worst] = true;
        keep_gates(refinement, false);
    }
    return worst != NONE;
}

static SearchEnd refine(Refinement *refinement, long long limit, StepList *win)
{
    while (refinement->boards < limit) {
        SearchEnd end = search_easier(refinement, limit / SEARCH_SHARE, win);
        if (end != SEARCH_FOUND || steps_win(refinement->position, win)) {
            return end;
        }
        if (!restore_gate(refinement, win) && !restore_label(refinement, win)) {
            break;
        }
    }
    return SEARCH_GAVE_UP;
}

/* Tries each label alone with all gates, which measures it. True if that rules out a win. */
static bool is_lost_for_one_label(Refinement *refinement, long long limit, StepList *win)
{
    for (int label = HOLE; label < refinement->label_count && refinement->boards < limit &&
                           !effort_is_spent(refinement->effort);
         label++) {
        long long before = refinement->boards;
        sharpen_only(refinement, label);
        keep_gates(refinement, true);
        if (search_easier(refinement, limit / TRIAL_SHARE, win) == SEARCH_EXHAUSTED) {
            return true;
        }
        refinement->difficulty[label] = refinement->boards - before;
    }
    return false;
}

/* Starts afresh from each label, the most difficult first. */
static SearchEnd refine_each(Refinement *refinement, long long limit, StepList *win)
{
    bool *is_tried = NEW_ARRAY(bool, refinement->label_count);
    SearchEnd end = SEARCH_GAVE_UP;
    for (int left = refinement->label_count;
         left > 0 && end == SEARCH_GAVE_UP && refinement->boards < limit &&
         !effort_is_spent(refinement->effort);
         left--) {
        int next = NONE;
        for (int label = HOLE; label < refinement->label_count; label++) {
            if (!is_tried[label] &&
                (next == NONE || refinement->difficulty[label] > refinement->difficulty[next])) {
                next = label;
            }
        }
        is_tried[next] = true;
        sharpen_only(refinement, next);
        keep_gates(refinement, false);
        end = refine(refinement, limit, win);
    }
    free(is_tried);
    return end;
}

SearchEnd refinement_judge(Position position, long long limit, const Effort *effort, StepList *win,
                           long long *boards)
{
    Instance instance = position.instance;
    int labels = max_int(labels_limit(instance.start, instance.graph->vertex_count),
                         labels_limit(instance.goal, instance.graph->vertex_count));
    Refinement refinement = {.position = position,
                             .effort = effort,
                             .label_count = labels,
                             .difficulty = NEW_ARRAY(long long, labels),
                             .is_sharp = NEW_ARRAY(bool, labels),
                             .is_kept = NEW_ARRAY(bool, position.rules->gates.count)};
    SearchEnd end = is_lost_for_one_label(&refinement, limit, win)
                        ? SEARCH_EXHAUSTED
                        : refine_each(&refinement, limit, win);
    if (end != SEARCH_FOUND) {
        steps_free(win);
    }
    *boards += refinement.boards;
    free(refinement.difficulty);
    free(refinement.is_sharp);
    free(refinement.is_kept);
    return end;
}
