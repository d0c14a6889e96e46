#include "teach/quiz.h"

#include "design/generate/generate.h"
#include "engine/analysis.h"
#include "group/labels.h"

/* These decide which boards a seed deals. */
enum {
    MOST_SWAPS = 3,
    NEAR_DRAWS = 400
};

static const double SECONDS_FOR_A_BOARD = 5;

/* The most holes, fewer than now, that leave some board unreachable; or NONE. */
static int holes_for_a_question(const Puzzle *puzzle)
{
    int count = puzzle->graph.vertex_count;
    IntList holes = labels_find_vertices(puzzle->goal, puzzle->graph.vertex_count, true);
    int *goal = COPY_ARRAY(int, puzzle->goal, count);
    int found = NONE;

    for (int i = 0; i + 1 < holes.count && found == NONE; i++) {
        goal[holes.items[i]] = names_count(&puzzle->labels) + i;
        if (!generate_all_are_reachable(&puzzle->graph, goal)) {
            found = holes.count - i - 1;
        }
    }
    list_free(&holes);
    free(goal);
    return found;
}

static void advise(const Puzzle *puzzle, Error *error)
{
    static const char NOTHING[] = "every board here can reach the goal, so there is nothing to ask";
    int holes = holes_for_a_question(puzzle);
    if (holes != NONE) {
        error_set(error, "%s; try it with %d hole%s", NOTHING, holes, plural(holes));
    } else {
        error_set(error, "%s; try another shape, such as grid:3x3, cycle:6 or theta0", NOTHING);
    }
}

/* NULL for plain sliding. */
static const char *beyond_sliding(const Rules *rules)
{
    if (rules->turns.count > 0 || rules->has_no_slides) {
        return rules->turns.count > 0 ? "turns" : "no slides";
    }
    if (rules_have_partial_goal(rules)) {
        return "a partial goal";
    }
    if (rules_have_tools(rules) || !rules_engine_is_exact(rules)) {
        return "tools, or one-way or crumbling edges";
    }
    return NULL;
}

static bool can_be_asked(const Puzzle *puzzle, Error *error)
{
    const char *extra = beyond_sliding(&puzzle->rules);
    if (extra) {
        return error_set(error,
                         "questions are about plain sliding, and this puzzle has %s; try a board "
                         "such as grid:3x3",
                         extra);
    }
    if (puzzle->graph.vertex_count > QUIZ_MOST_VERTICES) {
        return error_set(error, "a question holds up to %d vertices, and this graph has %d",
                         QUIZ_MOST_VERTICES, puzzle->graph.vertex_count);
    }
    if (generate_all_are_reachable(&puzzle->graph, puzzle->goal)) {
        advise(puzzle, error);
        return false;
    }

    Puzzle *shuffled = generate_shuffled(puzzle, 1);
    Instance instance = puzzle_instance(shuffled);
    bool is_frozen = instance_is_solved(&instance);
    puzzle_free(shuffled);
    return !is_frozen || error_set(error, "no pebble can move here, so there is nothing to ask; "
                                          "the board needs a pebble next to a hole");
}

/* An exact half would let a class count its way to the last answers. */
static bool *choose_answers(int count, Random *random)
{
    bool *answers = NEW_ARRAY(bool, count);
    int leeway = count >= 6 ? 2 : 1;
    for (int lead = leeway + 1; abs(lead) > leeway;) {
        lead = 0;
        for (int i = 0; i < count; i++) {
            answers[i] = random_below(random, 2);
            lead += answers[i] ? 1 : -1;
        }
    }
    return answers;
}

/* Some hole wanders, turning back only where it must. */
static void slide_a_little(Puzzle *puzzle, Random *random)
{
    IntList holes = labels_find_vertices(puzzle->start, puzzle->graph.vertex_count, true);
    int hole = holes.items[random_below(random, holes.count)];
    int last = NONE;
    list_free(&holes);

    for (int left = 1 + random_below(random, puzzle->graph.vertex_count); left > 0; left--) {
        int next = last == NONE ? hole : last;
        int ways = 0;
        FOR_EACH_NEIGHBOUR (other, &puzzle->graph, hole) {
            next = other != last && random_below(random, ++ways) == 0 ? other : next;
        }
        swap_ints(&puzzle->start[hole], &puzzle->start[next]);
        last = hole;
        hole = next;
    }
}

/* The goal after a few swaps, and slides too if asked. False if none of the kind turns up. */
static bool draw_near(Puzzle *puzzle, bool is_reachable, bool slides, Random *random)
{
    IntList places = labels_find_vertices(puzzle->goal, puzzle->graph.vertex_count, false);
    Instance instance = puzzle_instance(puzzle);
    bool is_found = false;

    for (int draw = 0; draw < NEAR_DRAWS && !is_found; draw++) {
        memcpy(puzzle->start, puzzle->goal, (size_t)puzzle->graph.vertex_count * sizeof(int));
        for (int swaps = random_below(random, MOST_SWAPS + 1); swaps > 0; swaps--) {
            int first = places.items[random_below(random, places.count)];
            int second = places.items[random_below(random, places.count)];
            swap_ints(&puzzle->start[first], &puzzle->start[second]);
        }
        if (slides) {
            slide_a_little(puzzle, random);
        }
        is_found = !instance_is_solved(&instance) && engine_reachable(instance) == is_reachable;
    }
    list_free(&places);
    return is_found;
}

static bool is_another_question(const Quiz *quiz, int index, const Puzzle *trial)
{
    for (int i = 0; i < quiz->request.count; i++) {
        Instance pair = {&trial->graph, trial->start, quiz->questions[i]->start};
        if (i != index && instance_is_solved(&pair)) {
            return true;
        }
    }
    return false;
}

/* A question with no new near board keeps the one that it has, and then the result is false. */
static bool bring_near(Quiz *quiz, const bool *answers, bool slides, Random *random)
{
    const int tries = 8;
    Puzzle *trial = puzzle_copy(quiz->questions[0]);
    int brought = 0;

    for (int i = 0; i < quiz->request.count && (slides || brought == i); i++) {
        for (int left = tries; left > 0 && draw_near(trial, answers[i], slides, random); left--) {
            if (!is_another_question(quiz, i, trial)) {
                memcpy(quiz->questions[i]->start, trial->start,
                       (size_t)trial->graph.vertex_count * sizeof(int));
                brought++;
                break;
            }
        }
    }
    puzzle_free(trial);
    return brought == quiz->request.count;
}

static DealOutcome deal(Dealer *dealer, Puzzle **question, Error *error)
{
    return dealer_next(dealer, &(Effort){.deadline = clock_seconds() + SECONDS_FOR_A_BOARD},
                       question, error);
}

Quiz *quiz_new(const Puzzle *puzzle, QuizRequest request, Error *error)
{
    if (!can_be_asked(puzzle, error)) {
        return NULL;
    }

    /* Another shape with the same seed has other answers. */
    uint64_t shape =
        (uint64_t)puzzle->graph.vertex_count << 16 | (uint64_t)puzzle->graph.edge_count;
    Random random = {request.seed ^ shape << 32};
    Puzzle *model = puzzle_copy(puzzle);
    puzzle_lay_out(model);
    Dealer *yes = dealer_new(model, (DealRequest){.kind = DEAL_SHUFFLE}, random_next(&random));
    Dealer *no = dealer_new(model, (DealRequest){.kind = DEAL_UNREACHABLE}, random_next(&random));
    bool *answers = choose_answers(request.count, &random);
    Quiz *quiz = NEW(Quiz);
    *quiz = (Quiz){request, NEW_ARRAY(Puzzle *, request.count)};

    DealOutcome outcome = DEAL_DONE;
    for (int i = 0; i < request.count && outcome == DEAL_DONE; i++) {
        outcome = deal(answers[i] ? yes : no, &quiz->questions[i], error);
    }

    if (outcome != DEAL_DONE) {
        quiz_free(quiz);
        quiz = NULL;
    } else if (request.is_near && !bring_near(quiz, answers, false, &random)) {
        /* Swaps alone make too few boards, as on a ring. Both kinds then get slides, since a hole
         * away from home must not tell the answer. */
        bring_near(quiz, answers, true, &random);
    }
    dealer_free(yes);
    dealer_free(no);
    puzzle_free(model);
    free(answers);
    return quiz;
}

void quiz_free(Quiz *quiz)
{
    if (quiz) {
        for (int i = 0; i < quiz->request.count; i++) {
            puzzle_free(quiz->questions[i]);
        }
        free(quiz->questions);
        free(quiz);
    }
}
