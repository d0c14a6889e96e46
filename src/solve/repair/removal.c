/*
 * The fewest pebbles to take off. Each component keeps as many as it can, whatever the others do:
 * what is left over then has the same labels in start and goal. Each pebble taken off leaves a hole
 * that changes the classes, so off a path or ring this is a search: first greedy, then through
 * every smaller choice while the work lasts.
 */
#include "graph/degree.h"
#include "graph/subgraph.h"
#include "group/labels.h"
#include "solve/repair/search.h"

/* Greed takes one more pebble for every few so far; in a hurry, several for each. */
enum {
    CALM_SHARE = 8,
    HURRIED_FACTOR = 15
};

/* A component, numbered afresh. Its boards need not hold the same pebbles. */
typedef struct {
    Graph graph;
    int *start;
    int *goal;
    int label_limit;
} Part;

static Instance part_instance(const Part *part)
{
    return (Instance){&part->graph, part->start, part->goal};
}

static int count_pebbles(const Part *part, const int *board)
{
    return part->graph.vertex_count - labels_count_holes(board, part->graph.vertex_count);
}

/* The same graph, with boards of its own. */
static Part part_fork(const Part *part)
{
    int count = part->graph.vertex_count;
    return (Part){part->graph, COPY_ARRAY(int, part->start, count),
                  COPY_ARRAY(int, part->goal, count), part->label_limit};
}

static void fork_free(Part *fork)
{
    free(fork->start);
    free(fork->goal);
}

/* Empties the vertices of `board` whose labels `other` has too few of. */
static void drop_surplus(const Part *part, int *board, const int *other)
{
    int *tally = NEW_ARRAY(int, part->label_limit);
    for (int vertex = 0; vertex < part->graph.vertex_count; vertex++) {
        tally[other[vertex]] += board[vertex] != other[vertex];
    }
    for (int vertex = 0; vertex < part->graph.vertex_count; vertex++) {
        if (board[vertex] != other[vertex] && tally[board[vertex]]-- <= 0) {
            board[vertex] = HOLE;
        }
    }
    free(tally);
}

/* Pebbles at fault and where they are wanted; in a hurry, any others after them. */
static void choose_batch(const Analysis *analysis, int size, bool is_hurried, EdgeList *batch)
{
    int count = analysis->instance.graph->vertex_count;
    int *bound_for = alloc_filled(count, NONE);
    const IntList *blamed = &analysis->fault.pebbles;

    for (int vertex = 0; vertex < count; vertex++) {
        if (analysis->origin[vertex] != NONE) {
            bound_for[analysis->origin[vertex]] = analysis->target[vertex];
        }
    }
    for (int i = 0; i < blamed->count + (is_hurried ? count : 0) && size > 0; i++) {
        int vertex = i < blamed->count ? blamed->items[i] : i - blamed->count;
        if (bound_for[vertex] != NONE) {
            edges_add(batch, vertex, bound_for[vertex]);
            bound_for[vertex] = NONE;
            size--;
        }
    }
    free(bound_for);
}

/* Takes pebbles off until the goal is reachable, then puts back those that it can. */
static void thin_greedily(Part *part, const Part *whole, RepairBudget *budget)
{
    long long price = repair_budget_price(&part->graph);
    EdgeList taken = {0};

    for (bool is_done = false; !is_done;) {
        bool is_hurried = !repair_budget_spend(budget, price);
        Analysis *analysis = analysis_new(part_instance(part));
        int size = 1 + (is_hurried ? taken.count * HURRIED_FACTOR : taken.count / CALM_SHARE);

        is_done = analysis_reachable(analysis);
        if (!is_done) {
            bool is_cancelled = effort_is_spent(budget->effort);
            choose_batch(analysis, is_cancelled ? analysis->pebble_count : size, is_hurried,
                         &taken);
        }
        analysis_free(analysis);
        repair_change_boards(REPAIR_REMOVAL, &taken, part->start, part->goal);
    }

    for (int i = 0; i < taken.count - 1 && repair_budget_spend(budget, price); i++) {
        Edge pebble = taken.items[i];
        part->start[pebble.from] = part->goal[pebble.to] = whole->start[pebble.from];
        if (!engine_reachable(part_instance(part))) {
            part->start[pebble.from] = part->goal[pebble.to] = HOLE;
        }
    }
    edges_free(&taken);
}

/* A walk through the ways to empty vertices: numbers below the vertex count stand for the start's,
 * and the rest for the goal's. */
typedef struct {
    const Part *whole;
    Part trial;
    int *surplus; /* by label: how many more the trial's goal has than its start */
    IntList chosen;
} Choice;

static void choice_set(Choice *choice, int number, bool is_taken)
{
    int count = choice->whole->graph.vertex_count;
    bool is_start = number < count;
    int vertex = number % count;
    int label = (is_start ? choice->whole->start : choice->whole->goal)[vertex];

    (is_start ? choice->trial.start : choice->trial.goal)[vertex] = is_taken ? HOLE : label;
    choice->surplus[label] += is_start == is_taken ? 1 : -1;
}

/* The engine takes only boards with the same labels, which a careless choice does not leave. */
static bool choice_works(const Choice *choice)
{
    for (int label = HOLE + 1; label < choice->whole->label_limit; label++) {
        if (choice->surplus[label] != 0) {
            return false;
        }
    }
    return engine_reachable(part_instance(&choice->trial));
}

/* Tries every way to take so many off the start, and what then matches off the goal. */
static RepairStatus choice_search(Choice *choice, int off_start, int off_goal, RepairBudget *budget)
{
    const Part *whole = choice->whole;
    int count = whole->graph.vertex_count;
    IntList *chosen = &choice->chosen;

    for (int next = 0; repair_budget_spend(budget, 1); next++) {
        bool is_start = chosen->count < off_start;
        bool is_full = chosen->count == off_start + off_goal;
        next = is_start ? next : max_int(next, count);

        if (is_full && repair_budget_spend(budget, repair_budget_price(&whole->graph)) &&
            choice_works(choice)) {
            return REPAIR_FOUND;
        }
        if (is_full || next >= (is_start ? count : 2 * count)) {
            if (chosen->count == 0) {
                return repair_budget_spend(budget, 0) ? REPAIR_IMPOSSIBLE : REPAIR_UNKNOWN;
            }
            next = chosen->items[--chosen->count];
            choice_set(choice, next, false);
        } else if (is_start ? whole->start[next] != HOLE
                            : choice->surplus[whole->goal[next - count]] > 0) {
            choice_set(choice, next, true);
            list_add(chosen, next);
        }
    }
    return REPAIR_UNKNOWN;
}

/* Looks for a way to keep exactly `kept` pebbles of the whole, and leaves it in `part`. */
static RepairStatus try_keeping(Part *part, const Part *whole, int kept, RepairBudget *budget)
{
    Choice choice = {whole, part_fork(whole), NEW_ARRAY(int, whole->label_limit), {0}};
    for (int vertex = 0; vertex < whole->graph.vertex_count; vertex++) {
        choice.surplus[whole->goal[vertex]]++;
        choice.surplus[whole->start[vertex]]--;
    }
    choice.surplus[HOLE] = 0;

    RepairStatus status = choice_search(&choice, count_pebbles(whole, whole->start) - kept,
                                        count_pebbles(whole, whole->goal) - kept, budget);
    if (status == REPAIR_FOUND) {
        fork_free(part);
        *part = choice.trial;
    } else {
        fork_free(&choice.trial);
    }
    free(choice.surplus);
    list_free(&choice.chosen);
    return status;
}

/* Returns whether no more can be kept. A ring needs a hole to turn, so a full one may be stuck. */
static bool thin_line(Part *part, const Part *whole, RepairBudget *budget)
{
    EdgeList kept = {0};
    bool is_exact = repair_keep_in_order(part_instance(whole), part->label_limit, budget, &kept);

    int count = part->graph.vertex_count;
    kept.count -= kept.count == count &&
                  !instance_is_solved(&(Instance){&whole->graph, whole->start, whole->goal});
    memset(part->start, 0, (size_t)count * sizeof *part->start);
    memset(part->goal, 0, (size_t)count * sizeof *part->goal);
    for (int i = 0; i < kept.count; i++) {
        Edge pebble = kept.items[i];
        part->start[pebble.from] = part->goal[pebble.to] = whole->start[pebble.from];
    }
    edges_free(&kept);
    return is_exact;
}

/* Empties vertices of both boards until the goal is reachable. Returns a lower bound on the number
 * of pebbles that the start must lose. */
static int part_thin(Part *part, RepairBudget *budget)
{
    Part whole = part_fork(part);
    drop_surplus(part, part->start, part->goal);
    drop_surplus(part, part->goal, part->start);

    int pebbles = count_pebbles(&whole, whole.start);
    int most_kept = count_pebbles(part, part->start);
    bool is_matched = most_kept == pebbles && most_kept == count_pebbles(&whole, whole.goal);

    if (graph_max_degree(&part->graph) > 2) {
        thin_greedily(part, &whole, budget);
        most_kept -= is_matched && count_pebbles(part, part->start) < pebbles;
    } else if (!engine_reachable(part_instance(part))) {
        bool is_exact = thin_line(part, &whole, budget);
        most_kept = is_exact ? count_pebbles(part, part->start) : most_kept - is_matched;
    }

    while (most_kept > count_pebbles(part, part->start) &&
           try_keeping(part, &whole, most_kept, budget) == REPAIR_IMPOSSIBLE) {
        most_kept--;
    }
    fork_free(&whole);
    return pebbles - most_kept;
}

typedef struct {
    Instance instance;
    Forest forest;
    int *start; /* the boards, thinned so far */
    int *goal;
    int *local_vertex;
    int *local_label; /* HOLE between components */
} Thinning;

static int local_label(Thinning *thinning, Part *part, int label)
{
    if (label != HOLE && thinning->local_label[label] == HOLE) {
        thinning->local_label[label] = part->label_limit++;
    }
    return thinning->local_label[label];
}

static Part part_cut_out(Thinning *thinning, const int *vertices, int count)
{
    Part part = {.start = NEW_ARRAY(int, count), .goal = NEW_ARRAY(int, count), .label_limit = 1};
    part.graph = subgraph_of(thinning->instance.graph, vertices, count, thinning->local_vertex);

    for (int i = 0; i < count; i++) {
        part.start[i] = local_label(thinning, &part, thinning->start[vertices[i]]);
        part.goal[i] = local_label(thinning, &part, thinning->goal[vertices[i]]);
    }
    for (int i = 0; i < count; i++) {
        thinning->local_label[thinning->start[vertices[i]]] = HOLE;
        thinning->local_label[thinning->goal[vertices[i]]] = HOLE;
    }
    return part;
}

/* Returns the lower bound. */
static int thin_component(Thinning *thinning, int component, RepairBudget *budget)
{
    const int *vertices = forest_vertices(&thinning->forest, component);
    int count = forest_size(&thinning->forest, component);
    bool is_solved = true;
    for (int i = 0; i < count && is_solved; i++) {
        is_solved = thinning->start[vertices[i]] == thinning->goal[vertices[i]];
    }
    if (is_solved) {
        return 0;
    }

    Part part = part_cut_out(thinning, vertices, count);
    int at_least = part_thin(&part, budget);
    for (int i = 0; i < count; i++) {
        thinning->start[vertices[i]] *= part.start[i] != HOLE;
        thinning->goal[vertices[i]] *= part.goal[i] != HOLE;
    }
    graph_free(&part.graph);
    free(part.start);
    free(part.goal);
    return at_least;
}

/* Pairs each emptied vertex of the start with one of the goal that had the same label. */
static EdgeList list_removals(const Thinning *thinning, int label_limit)
{
    const Instance *instance = &thinning->instance;
    int count = instance->graph->vertex_count;
    int *first = NEW_ARRAY(int, label_limit);
    int *next = NEW_ARRAY(int, count);
    EdgeList steps = {0};

    for (int vertex = count - 1; vertex >= 0; vertex--) {
        if (thinning->goal[vertex] != instance->goal[vertex]) {
            next[vertex] = first[instance->goal[vertex]];
            first[instance->goal[vertex]] = vertex;
        }
    }
    for (int vertex = 0; vertex < count; vertex++) {
        if (thinning->start[vertex] != instance->start[vertex]) {
            int *wanted = &first[instance->start[vertex]];
            edges_add(&steps, vertex, *wanted);
            *wanted = next[*wanted];
        }
    }
    free(first);
    free(next);
    return steps;
}

Repair repair_search_removal(Instance instance, RepairBudget *budget)
{
    int count = instance.graph->vertex_count;
    int label_limit = labels_limit(instance.start, instance.graph->vertex_count);
    Thinning thinning = {
        .instance = instance,
        .forest = forest_grow(instance.graph, &(IntList){0}),
        .start = COPY_ARRAY(int, instance.start, count),
        .goal = COPY_ARRAY(int, instance.goal, count),
        .local_vertex = NEW_ARRAY(int, count),
        .local_label = NEW_ARRAY(int, label_limit),
    };
    Repair repair = {.kind = REPAIR_REMOVAL};

    int done = 0;
    while (done < thinning.forest.component_count && !effort_is_spent(budget->effort)) {
        repair.at_least += thin_component(&thinning, done++, budget);
    }
    if (done == thinning.forest.component_count) {
        repair.status = REPAIR_FOUND;
        repair.steps = list_removals(&thinning, label_limit);
    }
    repair.at_least = max_int(1, repair.at_least);

    forest_free(&thinning.forest);
    free(thinning.start);
    free(thinning.goal);
    free(thinning.local_vertex);
    free(thinning.local_label);
    return repair;
}
