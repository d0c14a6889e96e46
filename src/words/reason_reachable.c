/* Words for why a goal can be reached, case by case. */
#include "words/labels.h"
#include "words/reason_internal.h"

static const char ANY_ARRANGEMENT[] = "Any two pebbles can swap, so any arrangement is reachable.";
static const char CAN_BE_SORTED[] = "The pebbles can be sorted.";

static void say(const Wording *wording, const char *headline, const char *detail)
{
    text_add(wording->headline, headline);
    text_add(wording->detail, detail);
}

/* The one component that holds pebbles, or NONE if several do. */
static int only_component(const Analysis *analysis)
{
    int only = analysis->forest.component[analysis->members[0]];
    const Component *component = &analysis->components[only];
    return component->vertices - component->holes == analysis->pebble_count ? only : NONE;
}

static bool has_junction(const Analysis *analysis, int component)
{
    const int *vertices = forest_vertices(&analysis->forest, component);

    for (int i = 0; i < forest_size(&analysis->forest, component); i++) {
        if (graph_degree(analysis->instance.graph, vertices[i]) > 2) {
            return true;
        }
    }
    return false;
}

static void word_wilson(const Wording *wording)
{
    if (wording->analysis->classes[0].group == GROUP_SYMMETRIC) {
        say(wording, ANY_ARRANGEMENT,
            "Wilson's theorem: no one place cuts the board in two, it holds a ring of odd length, "
            "and it is not just a ring or θ₀.");
    } else if (labels_repeat(wording->puzzle, wording->analysis, NONE)) {
        say(wording, "With identical pebbles here, every pattern can be reached.",
            "Wilson's theorem allows any even number of swaps here, and swapping two identical "
            "pebbles makes an odd number even.");
    } else {
        say(wording, CAN_BE_SORTED,
            "With the hole home, an even number of swaps sorts them. Wilson's theorem says that on "
            "this shape that is enough.");
    }
}

static void word_tree(const Wording *wording, int holes)
{
    int classes = wording->analysis->class_count;

    if (classes == 1) {
        say(wording, ANY_ARRANGEMENT, "");
        text_format(wording->detail,
                    "With %d holes, every pebble can get to one and the same junction with room to "
                    "let another by.",
                    holes);
    } else {
        say(wording, "No pebble has to go further than the holes allow.", "");
        text_format(wording->detail,
                    "With %d holes the pebbles fall into %d classes. Any two of a class can swap, "
                    "and the goal mixes no classes.",
                    holes, classes);
    }
}

static void word_case(const Wording *wording, const Component *component)
{
    switch (component->decided_by) {
    case CASE_CYCLE:
        say(wording, "The pebbles are in the right sequence round the ring.",
            "None can overtake, but none has to: they need only go round to their places.");
        break;
    case CASE_THETA0:
        say(wording, CAN_BE_SORTED,
            "On this shape, θ₀, one hole can make only 120 of the 720 arrangements of six pebbles. "
            "The goal is among them.");
        break;
    case CASE_WILSON:
        word_wilson(wording);
        break;
    case CASE_ONE_HOLE_BLOCKS:
        say(wording, "No pebble has to leave its own area.",
            "With one hole, each pebble keeps to one area of the board, and each area can be "
            "sorted by itself.");
        break;
    case CASE_TWO_EDGE_CONNECTED:
        say(wording, ANY_ARRANGEMENT, "");
        text_format(wording->detail,
                    "Every edge they use is on a ring, and there is more than one ring, so %d "
                    "holes give room to pass at a junction.",
                    component->holes);
        break;
    case CASE_FEW_PEBBLES:
        say(wording, ANY_ARRANGEMENT,
            "The board has a junction, and its rings could hold all the pebbles with three places "
            "to spare: room to pass anywhere.");
        break;
    case CASE_TREE:
    case CASE_CONTRACTED_TREE:
        word_tree(wording, component->holes);
        break;
    case CASE_NO_PEBBLE:
    case CASE_NO_HOLE:
        break; /* reachable only when solved */
    }
}

void reason_word_reachable(const Wording *wording)
{
    const Analysis *analysis = wording->analysis;
    int only = only_component(analysis);

    if (only == NONE) {
        say(wording, "Each part of the board can be sorted by itself.",
            "No path joins the parts, but each holds the pebbles that the goal wants there, in an "
            "arrangement that can be sorted.");
    } else if (analysis->pebble_count == 1) {
        say(wording, "The only pebble has a clear way home.",
            "A path leads to its place, and nothing can block it.");
    } else if (analysis->components[only].decided_by != CASE_CYCLE &&
               !has_junction(analysis, only)) {
        say(wording, "No pebble has to pass another.",
            "Pebbles cannot pass on a path, but these already stand in the goal's sequence.");
    } else {
        word_case(wording, &analysis->components[only]);
    }
}
