/* Why θ0 allows 120 arrangements of 720: its group can put any three pebbles anywhere, in one way.
 */
#include "engine/theta0.h"
#include "draw/explain/internal.h"
#include "words/labels.h"

enum {
    FREE_PEBBLES = 3
};

typedef struct {
    Explanation *explanation;
    const Analysis *analysis;
    int class_index;
    const int *members;
    Theta0Element elements[THETA0_ORDER];
} Theta;

/* The label on the class's member once the element has acted on the carried board. */
static int label_after(const Theta *theta, const Theta0Element *element, int member)
{
    return carried_label(theta->analysis, theta->members[element->from[member]]);
}

/* A trip round one ring is a single cycle. Following `from` reads the trip the other way round. */
static void add_trip(const Theta *theta, Text *text, const char *name, const Theta0Element *trip)
{
    int first = 0;
    while (trip->from[first] == first) {
        first++;
    }

    text_add(text, name);
    int member = first;
    do {
        explain_add_label(theta->explanation, text, member == first ? "(" : " ",
                          carried_label(theta->analysis, theta->members[member]));
        member = trip->from[member];
    } while (member != first);
    text_add(text, ")");
}

static void add_trips(const Theta *theta)
{
    ExplainStage *stage =
        explain_add_carried(theta->explanation, EXPLAIN_THETA0_TRIPS, "θ₀ makes 120 of 720");
    explain_single_out(theta->explanation, &stage->picture, theta->class_index);
    stage->picture.focus = theta->members[0];

    if (theta->analysis->blocks.count > 1) {
        text_add(&stage->idea,
                 "This block is θ₀, a hexagon with a centre joined to two opposite corners. ");
    }
    text_add(
        &stage->idea,
        "Six pebbles have 6×5×4×3×2×1 = 720 arrangements. When the hole goes round a ring of θ₀, "
        "the pebbles on it each move on to the next one's place. Every round trip of the "
        "hole is made of these two, forwards or backwards:");
    add_trip(theta, &stage->working, "One ring: ", &theta->elements[1]);
    add_trip(theta, &stage->working, "\nAnother: ", &theta->elements[2]);
    text_format(
        &stage->result,
        "Combine them until nothing new turns up, and the list stops at %d arrangements: one in "
        "six.",
        THETA0_ORDER);
}

/* How many members, from the first on, the element gives the goal's label. */
static int sorted_by(const Theta *theta, const Theta0Element *element)
{
    int count = 0;
    while (count < THETA0_PEBBLES &&
           label_after(theta, element, count) == theta->analysis->frame[theta->members[count]]) {
        count++;
    }
    return count;
}

static void add_forced(const Theta *theta, Text *text, const char *name, const int *board)
{
    text_add(text, name);
    for (int i = 0; i < THETA0_PEBBLES; i++) {
        explain_add_label(theta->explanation, text, i == FREE_PEBBLES ? " | " : " ",
                          board[theta->members[i]]);
    }
}

static void add_three(const Theta *theta)
{
    const int *goal = theta->analysis->frame;
    const Theta0Element *best = &theta->elements[0];
    for (int i = 1; i < THETA0_ORDER; i++) {
        if (sorted_by(theta, &theta->elements[i]) > sorted_by(theta, best)) {
            best = &theta->elements[i];
        }
    }

    ExplainStage *stage =
        explain_add_carried(theta->explanation, EXPLAIN_THETA0_THREE, "Three pebbles fix the rest");
    int *board = stage->picture.puzzle.start;
    explain_single_out(theta->explanation, &stage->picture, theta->class_index);
    stage->picture.shows_goal = true;
    for (int i = 0; i < THETA0_PEBBLES; i++) {
        int vertex = theta->members[i];
        board[vertex] = label_after(theta, best, i);
        if (i < FREE_PEBBLES || board[vertex] != goal[vertex]) {
            illustration_mark(&stage->picture, vertex, i < FREE_PEBBLES ? MARK_PICKED : MARK_FAULT);
        }
    }

    text_add(&stage->idea, "Any three pebbles can be moved to any three of the six places: 6×5×4 = "
                           "120 ways. That uses up all 120, so the other three have no choice.");
    if (labels_repeat(theta->explanation->findings.puzzle, theta->analysis, theta->class_index)) {
        text_add(
            &stage->idea,
            " Here three are moved home. Identical pebbles give several ways; this is the best.");
    } else {
        text_add(&stage->idea, " That is why no two can swap alone. Here three are moved home.");
    }
    add_forced(theta, &stage->working, "Here:", board);
    add_forced(theta, &stage->working, "\nGoal:", goal);

    bool is_sorted = sorted_by(theta, best) == THETA0_PEBBLES;
    stage->result_role = is_sorted ? ROLE_GOOD : ROLE_BAD;
    text_add(&stage->result, is_sorted ? "The other three land at home too."
                                       : "The other three do not all land at home.");
}

void explain_theta0(Explanation *explanation, int class_index)
{
    const Analysis *analysis = explanation->findings.analysis;
    Theta theta = {explanation, analysis, class_index,
                   .members = class_members(analysis, class_index)};
    theta0_elements(analysis, class_index, theta.elements);
    add_trips(&theta);
    add_three(&theta);
}
