/* What is said and offered for a partial goal, on seeded puzzles small enough to list. */
#include "unit/harness.h"

#include "base/unicode.h"
#include "design/repairs.h"
#include "draw/explain/explain.h"
#include "game/impossible_claim.h"
#include "support/named.h"
#include "support/samples.h"
#include "support/space.h"
#include "words/verdict.h"

static Puzzle *random_puzzle(Random *random)
{
    int count = 4 + random_below(random, 4);
    Graph graph = sample_glued(random, count, 1 + random_below(random, 2));
    int *start = sample_board(random, count, random_below(random, 3), 2 + random_below(random, 6));
    int *goal = COPY_ARRAY(int, start, count);
    random_shuffle(random, goal, count);
    Puzzle *puzzle = named_by_number(graph, start, goal, "a rather long label ");
    for (int opened = random_below(random, count); opened > 0; opened--) {
        puzzle->goal[random_below(random, count)] = HOLE;
    }
    ck_assert(puzzle_open_goal(puzzle, &(Error){0}));
    return puzzle;
}

static bool can_meet(const Graph *graph, const int *start, const int *wanted)
{
    Space *space = space_explore(graph, start, 10000);
    bool meets = false;
    for (int i = 0; !meets && i < space->count; i++) {
        int board[SPACE_MOST_VERTICES];
        space_board(space, i, board);
        meets = true;
        for (int vertex = 0; vertex < graph->vertex_count; vertex++) {
            meets &= wanted[vertex] == HOLE || wanted[vertex] == board[vertex];
        }
    }
    space_free(space);
    return meets;
}

static bool mends(const Puzzle *puzzle, const Repair *repair)
{
    int start[SPACE_MOST_VERTICES] = {0};
    int wanted[SPACE_MOST_VERTICES] = {0};
    Graph graph = graph_copy(&puzzle->graph);
    for (int vertex = 0; vertex < graph.vertex_count; vertex++) {
        start[vertex] = puzzle->start[vertex];
        wanted[vertex] = puzzle_wanted(puzzle, vertex);
    }
    for (int i = 0; i < repair->steps.count; i++) {
        Edge step = repair->steps.items[i];
        if (repair->kind == REPAIR_SWAPS) {
            swap_ints(&start[step.from], &start[step.to]);
        } else if (repair->kind == REPAIR_EDGE) {
            graph_join(&graph, step.from, step.to);
        } else {
            REQUIRE(step.to == NONE || wanted[step.to] == start[step.from], "not its place");
            start[step.from] = HOLE;
            if (step.to != NONE) {
                wanted[step.to] = HOLE;
            }
        }
    }
    bool meets = can_meet(&graph, start, wanted);
    graph_free(&graph);
    return meets;
}

TEST(every_repair_that_is_found_works)
{
    Random random = {1};
    int found[REPAIR_KINDS] = {0};
    for (int round = 0; round < sample_size(90); round++) {
        Puzzle *puzzle = random_puzzle(&random);
        if (!mends(puzzle, &(Repair){0})) {
            Repairs repairs = repairs_find(puzzle, &(Effort){0});
            for (int kind = 0; kind < REPAIR_KINDS; kind++) {
                bool is_found = repairs.offers[kind].status == REPAIR_FOUND;
                REQUIRE(!is_found || mends(puzzle, &repairs.offers[kind]), "round %d", round);
                found[kind] += is_found;
            }
            repairs_free(&repairs);
        }
        puzzle_free(puzzle);
    }
    ck_assert(found[REPAIR_SWAPS] > 0 && found[REPAIR_EDGE] > 0 && found[REPAIR_REMOVAL] > 0);
}

TEST(the_reason_fits_the_screen_and_the_claims_and_the_explanation_agree_with_it)
{
    Random random = {2};
    for (int round = 0; round < sample_size(600); round++) {
        Puzzle *puzzle = random_puzzle(&random);
        Analysis *analysis = analysis_new(puzzle_instance(puzzle));
        GroundedVerdict grounded =
            judge_sliding(puzzle_position(puzzle), JUDGE_NO_SEARCH, &(Effort){0});
        bool is_lost = !mends(puzzle, &(Repair){0});
        REQUIRE(grounded.verdict == (is_lost ? VERDICT_UNREACHABLE : VERDICT_REACHABLE), "round %d",
                round);

        Reason reason = verdict_reason(puzzle, analysis, grounded, REASON_ON_SCREEN);
        REQUIRE(unicode_string_width(reason.headline.chars) <= 64 &&
                    unicode_string_width(reason.detail.chars) <= 118,
                "%s %s", reason.headline.chars, reason.detail.chars);
        REQUIRE((verdict_blamed(analysis, &grounded).count > 0) == is_lost, "round %d", round);

        ClaimChoices choices =
            claim_choices_for_partial_goal(puzzle, analysis, grounded.obstacle.kind, is_lost);
        REQUIRE((choices.right != NONE) == is_lost, "round %d", round);

        Explanation *explanation = explanation_new(puzzle, analysis);
        for (int i = 0; i < explanation->count; i++) {
            ExplainKind kind = explanation->stages[i].kind;
            REQUIRE(kind != EXPLAIN_CARRY && (kind <= EXPLAIN_MATTER || kind == EXPLAIN_VERDICT),
                    "round %d", round);
        }
        explanation_free(explanation);
        reason_free(&reason);
        analysis_free(analysis);
        puzzle_free(puzzle);
    }
}
