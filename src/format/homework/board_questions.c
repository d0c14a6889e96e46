/* The questions about a board that the teacher names. */
#include "format/homework/assignment.h"
#include "format/homework/tree.h"
#include "format/write/json.h"
#include "group/labels.h"
#include "teach/quiz.h"

/* The board is written out whole, so that no later release has to deal it again. */
static void put_board(cJSON *step, const Puzzle *puzzle)
{
    Text text = {0};
    write_json_line(puzzle, &text);
    tree_put(step, "board", cJSON_Parse(text.chars));
    text_free(&text);
}

static bool draw_reachable(const Draw *draw, Error *error)
{
    QuizRequest request = {1, random_next(draw->random), draw->exercise->is_near};
    Quiz *quiz = quiz_new(draw->exercise->board, request, error);
    if (!quiz) {
        return false;
    }
    tree_put_text(draw->step, "text", "Can sliding turn this board into the goal?");
    tree_put_text(draw->step, "task", "reachable");
    put_board(draw->step, quiz->questions[0]);
    quiz_free(quiz);
    return true;
}

/* From the goal, by slides of which none undoes the one before. False at a dead end. */
static bool walk_from_goal(Puzzle *puzzle, int moves, Random *random)
{
    const Graph *graph = &puzzle->graph;
    Move last = {NONE, NONE};
    memcpy(puzzle->start, puzzle->goal, (size_t)graph->vertex_count * sizeof(int));
    for (; moves > 0; moves--) {
        Move next = last;
        int ways = 0;
        for (int hole = 0; hole < graph->vertex_count; hole++) {
            FOR_EACH_NEIGHBOUR (other, graph, hole) {
                if (puzzle->start[hole] == HOLE && puzzle->start[other] != HOLE &&
                    (other != last.to || hole != last.from) && random_below(random, ++ways) == 0) {
                    next = (Move){other, hole};
                }
            }
        }
        if (ways == 0) {
            return false;
        }
        swap_ints(&puzzle->start[next.from], &puzzle->start[next.to]);
        last = next;
    }
    return true;
}

static bool needs_all_moves(Puzzle *puzzle, int moves)
{
    RuledSolution ruled = lesson_search(&(LessonStep){.puzzle = puzzle}, puzzle->goal);
    steps_free(&ruled.steps);
    return ruled.has_plan && ruled.lower_bound == moves;
}

/* Every student's shortest plan has the same length. */
static bool draw_solve(const Draw *draw, Error *error)
{
    const int most_walks = 200;
    const Exercise *exercise = draw->exercise;
    Puzzle *puzzle = puzzle_copy(exercise->board);
    bool is_found = false;
    for (int left = most_walks; left > 0 && !is_found; left--) {
        is_found = walk_from_goal(puzzle, exercise->moves, draw->random) &&
                   needs_all_moves(puzzle, exercise->moves);
    }
    int within = exercise->moves + exercise->spare;
    tree_put_text(draw->step, "text", "Reach the goal in at most %d move%s.", within,
                  plural(within));
    tree_put_text(draw->step, "task", "solve");
    tree_put_number(draw->step, "within", within);
    put_board(draw->step, puzzle);
    puzzle_free(puzzle);
    return is_found || error_set(error, "found no board here that needs %d moves; ask for fewer",
                                 exercise->moves);
}

/* Puts the goal's pebbles in a random arrangement, and names one or two of them. */
static bool draw_about_pebbles(const Draw *draw, bool is_pair, Error *error)
{
    Puzzle *puzzle = puzzle_copy(draw->exercise->board);
    int count = puzzle->graph.vertex_count;
    IntList places = labels_find_vertices(puzzle->goal, count, false);
    IntList shuffled = list_copy(&places);
    random_shuffle(draw->random, shuffled.items, shuffled.count);
    memcpy(puzzle->start, puzzle->goal, (size_t)count * sizeof(int));
    for (int i = 0; i < places.count; i++) {
        puzzle->start[places.items[i]] = puzzle->goal[shuffled.items[i]];
    }
    memcpy(puzzle->goal, puzzle->start, (size_t)count * sizeof(int));

    bool has_two = places.count >= 2;
    if (has_two) {
        random_shuffle(draw->random, places.items, places.count);
        const char *first = puzzle_label(puzzle, puzzle->start[places.items[0]]);
        const char *second = puzzle_label(puzzle, puzzle->start[places.items[1]]);
        cJSON *pebbles = tree_put(draw->step, "pebbles", cJSON_CreateArray());
        tree_put_text(pebbles, NULL, "%s", first);
        if (is_pair) {
            tree_put_text(pebbles, NULL, "%s", second);
            tree_put_text(draw->step, "text",
                          "Can sliding make %s and %s trade places, with everything else back "
                          "where it is now?",
                          first, second);
        } else {
            tree_put_text(draw->step, "text",
                          "Which pebbles can take the place of %s, with every hole back where it "
                          "is now? Give its whole class, %s included.",
                          first, first);
        }
        tree_put_text(draw->step, "task", is_pair ? "can_swap" : "class");
        put_board(draw->step, puzzle);
    }
    list_free(&shuffled);
    list_free(&places);
    puzzle_free(puzzle);
    return has_two || error_set(error, "the board needs at least two pebbles");
}

static bool draw_swap(const Draw *draw, Error *error)
{
    return draw_about_pebbles(draw, true, error);
}

static bool draw_class(const Draw *draw, Error *error)
{
    return draw_about_pebbles(draw, false, error);
}

static bool has_company(const Draw *draw, const LessonStep *step)
{
    (void)draw;
    return strchr(step->answer, ' ') != NULL;
}

#define OPTIONS " count points holes "

const QuestionKind BOARD_QUESTIONS[] = {
    {"reachable", SUBJECT_BOARD, 0, OPTIONS "near why ", "grid:3x3", draw_reachable,
     question_has_due_answer},
    {"solve", SUBJECT_BOARD, 0, OPTIONS "moves spare ", "grid:3x3 moves=8", draw_solve, NULL},
    {"swap", SUBJECT_BOARD, 0, OPTIONS, "islands:3,2,3 holes=2", draw_swap,
     question_has_due_answer},
    {"class", SUBJECT_BOARD, 0, OPTIONS, "islands:3,2,3 holes=2", draw_class, has_company},
    {0},
};

#define ONE_AT_A_TIME "Yes: each pebble alone can get home, and that is always enough."
#define EVEN_IS_ENOUGH "Yes: an even permutation can be made on any board."
#define ODD_IS_NEVER "No: an odd permutation cannot be made on any board."
#define STRANDED "No: some pebble can never get to its place in the goal."

/* The reason for yes, the reason for no, and three that are false whatever the verdict. So the
 * choices give nothing away, and exactly one is right. */
static const char *const WILSON_REASONS[LESSON_MOST_CHOICES] = {
    "Yes: with the hole home its permutation is even, which suffices here.",
    "No: with the hole home its permutation is odd, and all loops are even.", ONE_AT_A_TIME,
    STRANDED, ODD_IS_NEVER};
static const char *const RING_REASONS[LESSON_MOST_CHOICES] = {
    "Yes: the sequence round the ring is the same as in the goal.",
    "No: the sequence round the ring differs from the goal's.", ONE_AT_A_TIME, STRANDED,
    EVEN_IS_ENOUGH};
static const char *const THETA0_REASONS[LESSON_MOST_CHOICES] = {
    "Yes: its permutation is among the 120 that the loops make.",
    "No: its permutation is not among the 120 that the loops make.",
    "Yes: with a ring of odd length, every permutation can be made.", STRANDED, ODD_IS_NEVER};
static const char *const CLASS_REASONS[LESSON_MOST_CHOICES] = {
    "Yes: no pebble must leave its class, and each class mixes freely.", STRANDED,
    "Yes: on a connected board, any pebble can go anywhere.", EVEN_IS_ENOUGH, ODD_IS_NEVER};

/* NULL where more than one rule may be at fault. */
static const char *const *reasons_for(const Puzzle *puzzle, const Analysis *analysis)
{
    if (analysis->forest.component_count > 1 ||
        names_count(&puzzle->labels) - 1 != analysis->pebble_count) {
        return NULL;
    }
    switch (analysis_case(analysis)) {
    case CASE_WILSON:
        return WILSON_REASONS;
    case CASE_CYCLE:
        return RING_REASONS;
    case CASE_THETA0:
        return THETA0_REASONS;
    default:
        for (int i = 0; i < analysis->class_count; i++) {
            if (analysis->classes[i].group != GROUP_SYMMETRIC && analysis->classes[i].size > 2) {
                return NULL;
            }
        }
        return CLASS_REASONS;
    }
}

const char *question_why(const Puzzle *puzzle, Random *random, cJSON *step, Error *error)
{
    Analysis *analysis = analysis_new(puzzle_instance(puzzle));
    const char *const *reasons = reasons_for(puzzle, analysis);
    bool is_reachable = analysis_reachable(analysis);
    analysis_free(analysis);
    if (!reasons) {
        error_set(error, "\"why\" needs a connected board with distinct pebbles, on which one rule "
                         "decides: a tray, a ring, theta0, or a board with several holes");
        return NULL;
    }

    int places[LESSON_MOST_CHOICES] = {0, 1, 2, 3, 4};
    random_shuffle(random, places, LESSON_MOST_CHOICES);
    tree_put_text(step, "text",
                  "Why can the previous question's board reach the goal, or why not?");
    tree_put(step, "abstract", cJSON_CreateTrue());
    tree_put_text(step, "task", "choice");
    tree_put_text(tree_put(step, "show", cJSON_CreateArray()), NULL, "goal");
    cJSON *choices = tree_put(step, "choices", cJSON_CreateArray());
    for (int i = 0; i < LESSON_MOST_CHOICES; i++) {
        tree_put_text(choices, NULL, "%s", reasons[places[i]]);
    }
    return reasons[is_reachable ? 0 : 1];
}
