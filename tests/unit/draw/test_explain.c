/* The numbers, lists and pictures of an explanation, read back and held to brute force. */
#include "draw/explain/explain.h"
#include "support/named.h"
#include "support/oracle.h"
#include "support/samples.h"
#include "unit/harness.h"

#include <limits.h>
#include <string.h>

enum {
    ROUNDS = 2500,
    MOST_VERTICES = 9,
    MOST_BOARDS = 6000
};

typedef struct {
    const Puzzle *puzzle;
    const Explanation *explanation;
    const ExplainStage *stage;
    const char *working;
    const char *result;
    const Space *space;   /* from the start */
    const Oracle *oracle; /* on the goal's vertices */
    int count;
    bool is_reachable;
    bool has_twins;
} Trial;

static int number_after(const char *text, const char *phrase)
{
    const char *found = strstr(text, phrase);
    REQUIRE(found, "no '%s' in '%s'", phrase, text);
    return (int)strtol(found + strlen(phrase), NULL, 10);
}

/* The labels whose names are the numbers in the first line of the text. */
static IntList labels_in(const Trial *trial, const char *text)
{
    IntList labels = {0};
    while (*(text += strcspn(text, "0123456789\n")) && *text != '\n') {
        char *end;
        char *name = text_new("%ld", strtol(text, &end, 10));
        list_add(&labels, names_find(&trial->puzzle->labels, name));
        free(name);
        text = end;
    }
    return labels;
}

static int vertex_with(const int *board, int label)
{
    int vertex = 0;
    while (board[vertex] != label) {
        vertex++;
    }
    return vertex;
}

/* The set of vertices that a walk from `vertex` finds, if it may not take the edge `cut`. */
static int flood(const Graph *graph, int vertex, Edge cut, int seen)
{
    seen |= 1 << vertex;
    FOR_EACH_NEIGHBOUR (other, graph, vertex) {
        bool is_cut =
            (vertex == cut.from && other == cut.to) || (vertex == cut.to && other == cut.from);
        if (!is_cut && !set_has(seen, other)) {
            seen = flood(graph, other, cut, seen);
        }
    }
    return seen;
}

static int part_of(const Trial *trial, int vertex)
{
    return flood(&trial->puzzle->graph, vertex, (Edge){NONE, NONE}, 0);
}

static const char *tile(const Trial *trial, int vertex)
{
    const Puzzle *shown = &trial->stage->picture.puzzle;
    return puzzle_label(shown, shown->start[vertex]);
}

static bool parts_hold(const Trial *trial)
{
    int parts = 0;
    for (int vertex = 0; vertex < trial->count; vertex++) {
        parts += (part_of(trial, vertex) & ((1 << vertex) - 1)) == 0;
    }
    return number_after(text_string(&trial->stage->idea), "is in ") == parts &&
           (strstr(trial->result, "Each does") ||
            (!trial->is_reachable &&
             number_after(trial->result, "holds ") > number_after(trial->result, "wants ")));
}

/* The heavy edges are those whose loss parts their ends, and a dot is on no other edge. */
static bool bridges_hold(const Trial *trial)
{
    const Graph *graph = &trial->puzzle->graph;
    bool holds = true;
    int ends = 0;
    for (int vertex = 0; vertex < trial->count; vertex++) {
        bool is_on_ring = false;
        FOR_EACH_NEIGHBOUR (other, graph, vertex) {
            bool is_bridge = !set_has(flood(graph, vertex, (Edge){vertex, other}, 0), other);
            holds &= is_bridge == graph_has_edge(&trial->stage->picture.heavy, vertex, other);
            if (trial->stage->kind == EXPLAIN_ISLANDS && strcmp(tile(trial, vertex), "·") != 0) {
                holds &= is_bridge == (strcmp(tile(trial, vertex), tile(trial, other)) != 0);
            }
            holds &= (trial->stage->picture.marks[vertex] & MARK_NAME) != 0;
            is_on_ring |= !is_bridge;
            ends += is_bridge;
        }
        holds &= is_on_ring == (strcmp(tile(trial, vertex), "·") != 0);
    }
    return holds && (trial->stage->kind == EXPLAIN_ISLANDS ||
                     number_after(trial->working, "rings, ") == ends / 2);
}

/* Whether the cycles on the first line of the text turn one board into the other. */
static bool cycles_lead(const Trial *trial, const char *text, const int *from, const int *to)
{
    const char *end = text + strcspn(text, "\n");
    int board[MOST_VERTICES];
    memcpy(board, from, sizeof *board * trial->count);

    for (const char *at = text; (at = strchr(at, '(')) && at < end; at++) {
        char *bracket = text_new("%.*s", (int)strcspn(at, ")"), at);
        IntList cycle = labels_in(trial, bracket);
        for (int i = 0; i < cycle.count; i++) {
            board[vertex_with(from, cycle.items[(i + 1) % cycle.count])] = cycle.items[i];
        }
        list_free(&cycle);
        free(bracket);
    }
    return memcmp(board, to, sizeof *board * trial->count) == 0;
}

/* Slides lead to the drawn board. Its permutation leads there from the goal, and Π leads back. */
static bool carry_holds(const Trial *trial)
{
    const int *carried = trial->stage->picture.puzzle.start;
    const int *goal = trial->puzzle->goal;
    const char *left = strstr(trial->working, "Left to do");

    return space_find(trial->space, carried) != NONE &&
           set_filled_by(carried, trial->count) == trial->oracle->frame &&
           (trial->has_twins || (cycles_lead(trial, trial->working, goal, carried) &&
                                 cycles_lead(trial, left ? left : "", carried, goal)));
}

static bool case_holds(const Trial *trial)
{
    bool holds = true;
    for (int first = 0; first < trial->count; first++) {
        for (int second = 0; second < first; second++) {
            if (!set_has(trial->oracle->frame, first) || !set_has(trial->oracle->frame, second) ||
                (trial->stage->picture.marks[first] | trial->stage->picture.marks[second])) {
                continue;
            }
            bool swaps = oracle_can_swap(trial->oracle, first, second);
            holds &= swaps || !strstr(trial->result, "every arrangement");
            holds &= !swaps ||
                     !(strstr(trial->result, "even number") || strstr(trial->result, "exception"));
        }
    }
    return holds;
}

static const Illustration *tree_picture(const Trial *trial)
{
    const ExplainStage *stage = trial->stage;
    return illustration_exists(&stage->second) ? &stage->second : &stage->picture;
}

/* Moves lead to the board that is drawn. */
static bool filling_holds(const Trial *trial)
{
    return space_find(trial->space, trial->stage->second.puzzle.start) != NONE;
}

/* The counts in the caption are those of the picture, which has lost rings but no hole. */
static bool fold_holds(const Trial *trial)
{
    const Puzzle *before = &trial->stage->unfolded.puzzle;
    const Puzzle *after = &trial->stage->second.puzzle;
    const char *caption = text_string(&trial->stage->second.caption);
    int pebbles = set_size(set_filled_by(after->start, after->graph.vertex_count));
    int holes = before->graph.vertex_count -
                set_size(set_filled_by(before->start, before->graph.vertex_count));
    return number_after(caption, ": ") == pebbles && number_after(caption, ", ") == holes &&
           pebbles + holes == after->graph.vertex_count &&
           after->graph.edge_count - after->graph.vertex_count <
               before->graph.edge_count - before->graph.vertex_count;
}

/* The colours that came back from the tree are the classes of the board that is drawn. */
static bool opening_holds(const Trial *trial)
{
    const Illustration *picture = &trial->stage->picture;
    Oracle *oracle = oracle_new(&trial->puzzle->graph, picture->puzzle.start, INT_MAX);
    bool holds = true;
    for (int first = 0; first < trial->count; first++) {
        for (int second = 0; second < first; second++) {
            int colour = picture->colours[first];
            holds &= !set_has(oracle->frame, first) || picture->marks[first] & MARK_FADED ||
                     set_has(oracle->class_of[first], second) ==
                         (colour != NONE && colour == picture->colours[second]);
        }
    }
    oracle_free(oracle);
    return holds;
}

static bool tree_holds(const Trial *trial)
{
    const Graph *tree = &tree_picture(trial)->puzzle.graph;
    return tree->edge_count == tree->vertex_count - 1 &&
           set_size(flood(tree, 0, (Edge){NONE, NONE}, 0)) == tree->vertex_count;
}

static bool classes_hold(const Trial *trial)
{
    const int *colours = trial->stage->picture.colours;
    bool holds = true;
    for (int first = 0; first < trial->count; first++) {
        for (int second = 0; set_has(trial->oracle->frame, first) && second < first; second++) {
            holds &= set_has(trial->oracle->class_of[first], second) ==
                     (colours[first] != NONE && colours[first] == colours[second]);
        }
    }
    return holds && (trial->is_reachable || !strstr(trial->result, "all it takes"));
}

static bool stray_holds(const Trial *trial)
{
    const Illustration *picture = &trial->stage->picture;
    int held = 0;
    int wanted = 0;
    for (int vertex = 0; vertex < trial->count; vertex++) {
        if (set_has(trial->oracle->class_of[picture->focus], vertex)) {
            held += picture->puzzle.start[vertex] == picture->puzzle.start[picture->focus];
            wanted += trial->puzzle->goal[vertex] == picture->puzzle.start[picture->focus];
        }
    }
    return held > wanted && held == number_after(trial->working, "class has ") &&
           wanted == number_after(trial->working, "goal wants ");
}

/* Whether some pebble can stand beyond each end of the corridor, with this many holes in its part.
 */
static bool can_go_through(const Trial *trial, int corridor, int holes)
{
    const Graph *graph = &trial->puzzle->graph;
    int part = part_of(trial, __builtin_ctz((unsigned)corridor));
    int board[MOST_VERTICES] = {0};
    int beyond[2] = {0};
    int ends = 0;
    for (int vertex = 0; vertex < trial->count; vertex++) {
        board[vertex] = set_has(part, vertex) && holes-- <= 0;
        if (set_has(corridor, vertex) && graph_degree(graph, vertex) > 2) {
            beyond[ends++] = flood(graph, vertex, (Edge){NONE, NONE}, corridor) & ~corridor;
        }
    }

    Oracle *oracle = oracle_new(graph, board, INT_MAX);
    bool can = false;
    for (int vertex = 0; vertex < trial->count; vertex++) {
        can |= board[vertex] && oracle->zone_of[vertex] & beyond[0] &&
               oracle->zone_of[vertex] & beyond[1];
    }
    oracle_free(oracle);
    return can;
}

static bool holes_hold(const Trial *trial)
{
    int holes = set_size(part_of(trial, trial->stage->picture.focus) & ~trial->oracle->frame);
    int corridor = 0;
    for (int vertex = 0; vertex < trial->count; vertex++) {
        corridor |= (trial->stage->picture.marks[vertex] != 0) << vertex;
    }
    if (trial->is_reachable || number_after(trial->working, "here: ") != holes) {
        return false;
    }
    if (strstr(text_string(&trial->stage->idea), "trade places")) {
        int needed = number_after(trial->working, "= ");
        return needed > holes && can_go_through(trial, corridor, needed) &&
               !can_go_through(trial, corridor, holes);
    }
    if (strstr(text_string(&trial->stage->idea), "trapped")) {
        bool is_one_alone = false;
        for (int vertex = 0; vertex < trial->count; vertex++) {
            is_one_alone |= trial->oracle->class_of[vertex] == 1 << vertex &&
                            (trial->oracle->zone_of[vertex] & ~corridor) == 0;
        }
        return is_one_alone;
    }
    return !strstr(trial->working, "needed") || number_after(trial->working, "= ") > holes;
}

/* The vertices of the part that the case is about. */
static int main_part(const Trial *trial)
{
    const ExplainStage *stage = trial->explanation->stages;
    while (stage->kind != EXPLAIN_CASE) {
        stage++;
    }
    return part_of(trial, stage->picture.focus);
}

static bool corridors_hold(const Trial *trial)
{
    const Puzzle *tree = &tree_picture(trial)->puzzle;
    Trial on_tree = {tree, .count = tree->graph.vertex_count};
    int holes = set_size(main_part(trial) & ~trial->oracle->frame);
    int open = 0;

    const Explanation *explanation = trial->explanation;
    int component =
        explanation->findings.analysis->forest.component[__builtin_ctz((unsigned)main_part(trial))];
    const Sites *sites = &contraction_tree(&explanation->contraction, component)->analysis->sites;
    for (int i = 0; i < sites->corridor_count; i++) {
        int corridor = 0;
        for (int step = 0; step <= sites->corridors[i].length; step++) {
            corridor |= 1 << corridor_path(sites, i)[step];
        }
        open += can_go_through(&on_tree, corridor, holes);
    }
    return number_after(trial->result, "are ") == holes &&
           number_after(trial->result, "corridors: ") == open;
}

/* The tree has as many classes as its part of the board. */
static bool homes_hold(const Trial *trial)
{
    int left = number_after(trial->result, "has ");
    for (int vertex = 0; vertex < trial->count; vertex++) {
        left -= set_has(main_part(trial) & trial->oracle->frame, vertex) &&
                (trial->oracle->class_of[vertex] & ((1 << vertex) - 1)) == 0;
    }
    return left == 0;
}

static bool ring_holds(const Trial *trial)
{
    IntList here = labels_in(trial, trial->working);
    IntList goal = labels_in(trial, strstr(trial->working, "Goal:"));
    bool agree = memcmp(here.items, goal.items, sizeof *here.items * here.count) == 0;
    bool holds = here.items[0] == goal.items[0] && agree == trial->is_reachable &&
                 agree == (strstr(trial->result, "agree") != NULL);
    list_free(&here);
    list_free(&goal);
    return holds;
}

static bool colouring_holds(const Trial *trial)
{
    const int *colours = trial->stage->picture.colours;
    bool holds = *tile(trial, trial->stage->picture.focus) == 'X';
    for (int vertex = 0; vertex < trial->count; vertex++) {
        FOR_EACH_NEIGHBOUR (other, &trial->puzzle->graph, vertex) {
            holds &= colours[vertex] == NONE || colours[vertex] != colours[other];
        }
    }
    return holds;
}

/* The swaps that are listed sort the class, and their count decides. */
static bool swaps_hold(const Trial *trial)
{
    const Illustration *picture = &trial->stage->picture;
    if (trial->has_twins) {
        return trial->is_reachable == !strstr(trial->result, "odd");
    }

    int board[MOST_VERTICES];
    memcpy(board, picture->puzzle.start, sizeof *board * trial->count);
    IntList pairs = labels_in(trial, trial->working);
    int swaps = pairs.count / 2;
    for (int i = 0; i < pairs.count; i += 2) {
        swap_ints(&board[vertex_with(board, pairs.items[i])],
                  &board[vertex_with(board, pairs.items[i + 1])]);
    }
    list_free(&pairs);

    bool holds =
        number_after(trial->result, "") == swaps && trial->is_reachable == (swaps % 2 == 0);
    for (int vertex = 0; vertex < trial->count; vertex++) {
        holds &=
            picture->marks[vertex] & MARK_FADED || board[vertex] == trial->puzzle->goal[vertex];
    }
    return holds;
}

/* Sliding can make both trips. */
static bool trips_hold(const Trial *trial)
{
    const Illustration *picture = &trial->stage->picture;
    bool holds = trial->oracle->class_order[picture->focus] == number_after(trial->result, "at ");
    for (const char *at = trial->working; !trial->has_twins && (at = strchr(at, '(')); at++) {
        int board[MOST_VERTICES];
        memcpy(board, picture->puzzle.start, sizeof *board * trial->count);
        IntList cycle = labels_in(trial, at);
        for (int i = 0; i < cycle.count; i++) {
            board[vertex_with(picture->puzzle.start, cycle.items[(i + 1) % cycle.count])] =
                cycle.items[i];
        }
        holds &= cycle.count > 1 && space_find(trial->space, board) != NONE;
        list_free(&cycle);
    }
    return holds;
}

/* The board that is drawn can be reached, and no other has those three pebbles home. */
static bool three_hold(const Trial *trial)
{
    const Illustration *picture = &trial->stage->picture;
    int alike = 0;
    for (int state = 0; state < trial->space->count; state++) {
        int board[MOST_VERTICES];
        space_board(trial->space, state, board);
        bool matches = set_filled_by(board, trial->count) == trial->oracle->frame;
        for (int vertex = 0; vertex < trial->count; vertex++) {
            matches &= picture->marks[vertex] != MARK_PICKED ||
                       board[vertex] == trial->puzzle->goal[vertex];
            matches &= picture->marks[vertex] != MARK_FADED ||
                       board[vertex] == picture->puzzle.start[vertex];
        }
        alike += matches;
    }
    return space_find(trial->space, picture->puzzle.start) != NONE &&
           (trial->has_twins ? alike > 0 : alike == 1) &&
           trial->is_reachable == (strstr(trial->result, "home too") != NULL);
}

static bool (*const CHECKS[EXPLAIN_KINDS])(const Trial *trial) = {
    [EXPLAIN_PARTS] = parts_hold,         [EXPLAIN_BLOCKS] = bridges_hold,
    [EXPLAIN_ISLANDS] = bridges_hold,     [EXPLAIN_CARRY] = carry_holds,
    [EXPLAIN_CASE] = case_holds,          [EXPLAIN_TREE] = tree_holds,
    [EXPLAIN_CORRIDORS] = corridors_hold, [EXPLAIN_TREE_CLASSES] = homes_hold,
    [EXPLAIN_FILL] = filling_holds,       [EXPLAIN_FOLD] = fold_holds,
    [EXPLAIN_OPENED] = opening_holds,     [EXPLAIN_CLASSES] = classes_hold,
    [EXPLAIN_STRAY] = stray_holds,        [EXPLAIN_HOLES] = holes_hold,
    [EXPLAIN_RING] = ring_holds,          [EXPLAIN_COLOURING] = colouring_holds,
    [EXPLAIN_SWAPS] = swaps_hold,         [EXPLAIN_THETA0_TRIPS] = trips_hold,
    [EXPLAIN_THETA0_THREE] = three_hold,
};

static Puzzle *random_puzzle(Random *random, bool has_twins)
{
    static const char *const rare[] = {"theta0", "grid:3x2", "0-1 1-2 2-0 2-3 3-4 4-5 5-6 6-4"};
    int choice = (int)random_below(random, 24);
    Graph graph = choice < COUNT_OF(rare)
                      ? sample_named(rare[choice])
                      : sample_glued(random, 4 + (int)random_below(random, MOST_VERTICES - 3),
                                     choice % 4 == 0 ? 2 : 1);
    int count = graph.vertex_count;
    int *goal = sample_board(random, count, (int)random_below(random, 5), has_twins ? 3 : count);
    int *start = COPY_ARRAY(int, goal, count);

    for (int swaps = (int)random_below(random, 4); swaps > 0; swaps--) {
        int first = (int)random_below(random, count);
        swap_ints(&start[first], &start[random_below(random, count)]);
    }
    sample_walk(random, &graph, start, 10 * count);
    return named_by_number(graph, start, goal, "");
}

static void check_stages(Trial trial, int round, int *checked)
{
    Analysis *analysis = analysis_new(puzzle_instance(trial.puzzle));
    Explanation *explanation = explanation_new(trial.puzzle, analysis);
    trial.explanation = explanation;
    for (int i = 0; i < explanation->count; i++) {
        trial.stage = &explanation->stages[i];
        trial.working = text_string(&trial.stage->working);
        trial.result = text_string(&trial.stage->result);
        ExplainKind kind = trial.stage->kind;
        REQUIRE(!CHECKS[kind] || CHECKS[kind](&trial), "round %d, %s:\n%s\n%s", round,
                trial.stage->title, trial.working, trial.result);
        checked[kind]++;
    }
    explanation_free(explanation);
    analysis_free(analysis);
}

TEST(every_stage_agrees_with_brute_force)
{
    Random random = {6};
    int checked[EXPLAIN_KINDS] = {0};

    for (int round = 0; round < ROUNDS; round++) {
        bool has_twins = round % 4 == 0;
        Puzzle *puzzle = random_puzzle(&random, has_twins);
        Oracle *oracle = oracle_new(&puzzle->graph, puzzle->goal, MOST_BOARDS);
        Space *space = oracle ? space_explore(&puzzle->graph, puzzle->start, MOST_BOARDS) : NULL;
        if (space) {
            check_stages((Trial){puzzle, .space = space, .oracle = oracle,
                                 .count = puzzle->graph.vertex_count,
                                 .is_reachable = space_find(space, puzzle->goal) != NONE,
                                 .has_twins = has_twins},
                         round, checked);
            space_free(space);
        }
        if (oracle) {
            oracle_free(oracle);
        }
        puzzle_free(puzzle);
    }
    for (int kind = 0; kind < EXPLAIN_KINDS; kind++) {
        bool is_for_other_rules = kind == EXPLAIN_MATTER || kind == EXPLAIN_TURNS ||
                                  kind == EXPLAIN_GROUP || kind == EXPLAIN_MEMBER;
        ck_assert_msg(is_for_other_rules || checked[kind] >= 10, "stage %d came up %d times", kind,
                      checked[kind]);
    }
}
