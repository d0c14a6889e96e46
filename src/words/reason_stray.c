/*
 * Words for a pebble whose place lies outside its class. Two things limit what may be said. Zones
 * overlap, so it may be able to stand on its place, though never with the holes home. And if it has
 * identical twins, no one place is its own.
 */
#include "engine/zone.h"
#include "words/notation.h"
#include "words/reason_internal.h"

typedef struct {
    int vertex; /* where it starts */
    const PebbleClass *own;
    bool has_twins;
    bool can_visit; /* its zone holds its place */
} Stray;

static int count_label(const Analysis *analysis, const int *board, int label, int component)
{
    int count = 0;
    for (int vertex = 0; vertex < analysis->instance.graph->vertex_count; vertex++) {
        count += board[vertex] == label &&
                 (component == NONE || analysis->forest.component[vertex] == component);
    }
    return count;
}

/* Both lists are in increasing order. */
static bool lists_meet(const IntList *first, const IntList *second)
{
    for (int i = 0, j = 0; i < first->count && j < second->count;) {
        if (first->items[i] == second->items[j]) {
            return true;
        }
        first->items[i] < second->items[j] ? i++ : j++;
    }
    return false;
}

/* The rings round the wanted vertex; no vertices if it is on none. */
static NamedRegion place_wanted(const Analysis *analysis)
{
    const Blocks *blocks = &analysis->blocks;
    int wanted = analysis->fault.wanted;

    if (analysis->fault.kind == FAULT_CORRIDOR && blocks->island_of[wanted] != NONE) {
        return region_of_island(analysis, blocks->island_of[wanted]);
    }
    if (analysis->fault.kind == FAULT_BLOCK &&
        !block_is_bridge(&blocks->items[blocks->block_of[wanted]])) {
        return region_of_block(analysis, blocks->block_of[wanted]);
    }
    return (NamedRegion){0};
}

static void say_cannot_get(const Wording *wording, const Stray *stray, const IntList *zone)
{
    Text *headline = wording->headline;
    wording_add_pebble(wording, headline, "Pebble ", stray->vertex, " cannot get to ");

    if (wording->medium == REASON_IN_PRINT) {
        text_add(headline, "vertex ");
        puzzle_add_vertex_id(wording->puzzle, wording->analysis->fault.wanted, headline);
        text_add(headline, ".");
        return;
    }

    NamedRegion region = place_wanted(wording->analysis);
    if (region.vertices.count > 0 && !lists_meet(zone, &region.vertices)) {
        wording_add_region(wording, headline, "", &region, ".");
    } else {
        text_add(headline, "its place in the goal.");
    }
    named_region_free(&region);
}

static void word_component(const Wording *wording, const Stray *stray)
{
    const Analysis *analysis = wording->analysis;
    if (!stray->has_twins) {
        say_cannot_get(wording, stray, &(IntList){0});
        text_add(wording->detail, "The board is in separate parts, and no path leads there.");
        return;
    }

    int label = analysis->instance.start[stray->vertex];
    int component = analysis->forest.component[stray->vertex];
    NamedRegion region = region_of_component(analysis, component);

    wording_add_pebble(wording, wording->headline, "The pebbles marked ", stray->vertex,
                       " cannot all get home.");
    wording_add_region(wording, wording->detail, "No path leads out of ", &region, ". ");
    text_format(wording->detail, "It holds %d of them, and the goal wants %d there.",
                count_label(analysis, analysis->instance.start, label, component),
                count_label(analysis, analysis->instance.goal, label, component));
    named_region_free(&region);
}

static void word_no_hole(const Wording *wording, const Stray *stray)
{
    wording_add_pebble(wording, wording->headline,
                       stray->has_twins ? "A pebble marked " : "Pebble ", stray->vertex,
                       " is out of place and cannot move.");
    text_add(wording->detail,
             wording->analysis->forest.component_count == 1
                 ? "The board has no hole, so nothing can move."
                 : "Its part of the board has no hole, so nothing there can move.");
}

/* The zone of a block's class is the block, and only its head is a place of another class. */
static void explain_block(const Wording *wording, const Stray *stray)
{
    const Analysis *analysis = wording->analysis;
    Text *detail = wording->detail;

    if (stray->can_visit && !stray->has_twins) {
        text_add(detail, "Whenever it stands on its place, it blocks the hole's only way home.");
        return;
    }

    text_add(detail, "With only one hole to use, ");
    text_add(detail, stray->has_twins ? "one too many of them " : "it ");
    if (block_is_bridge(&analysis->blocks.items[stray->own->home])) {
        text_add(detail, "can do no more than step to and fro along one edge.");
        return;
    }
    NamedRegion region = region_of_block(analysis, stray->own->home);
    wording_add_region(wording, detail, "can never leave ", &region, ".");
    named_region_free(&region);
}

int reason_pebbles_behind(const Analysis *analysis, const NamedRegion *dead_end)
{
    const PebbleClass *own = &analysis->classes[analysis->fault.class_index];
    int confined =
        own->home_kind == HOME_CORRIDOR ? analysis->members[own->first] : analysis->fault.wanted;
    int behind = 0;
    for (const int *vertex = dead_end->vertices.items; *vertex != confined; vertex++) {
        behind += analysis->frame[*vertex] != HOLE;
    }
    return behind;
}

/*
 * A pebble with others packed behind it is furthest from the junction when it rests against them.
 * From there it needs a hole for each step back, and one more to let another pebble by. Returns
 * that number.
 */
static int explain_dead_end(const Wording *wording, const NamedRegion *dead_end)
{
    int behind = reason_pebbles_behind(wording->analysis, dead_end);

    text_add(wording->detail, "Replacing the ");
    if (behind > 0) {
        notation_add_ordinal(wording->detail, behind + 1);
        text_add(wording->detail, " ");
    }
    wording_add_region(wording, wording->detail, "deepest pebble in ", dead_end, "");
    return dead_end->vertices.count - behind;
}

bool reason_blames_trapped_pebble(const Analysis *analysis)
{
    const Fault *fault = &analysis->fault;
    return analysis->classes[fault->class_index].home_kind == HOME_CORRIDOR ||
           analysis->classes[analysis->class_of[fault->wanted]].home_kind == HOME_CORRIDOR;
}

/* The stray, or the pebble that has its place, never gets to an end with a hole to spare. */
static void explain_trapped(const Wording *wording, const Stray *stray, const NamedRegion *bridge)
{
    text_add(wording->detail, stray->own->home_kind != HOME_CORRIDOR ? "A pebble that must make way"
                              : stray->has_twins                     ? "One that is out of place"
                                                                     : "It");
    wording_add_region(wording, wording->detail, " is trapped on ", bridge,
                       ": the holes run out before it can pass another.");
}

static void explain_corridor(const Wording *wording, const Stray *stray)
{
    const Analysis *analysis = wording->analysis;
    int corridor = analysis->fault.corridor;
    int tips = corridor_dead_ends(analysis, corridor);
    NamedRegion region = region_of_corridor(analysis, corridor);
    int needed = analysis->sites.corridors[corridor].length + SPARE_HOLES_TO_CROSS;
    bool is_trapped = tips == 0 && reason_blames_trapped_pebble(analysis);

    if (is_trapped) {
        explain_trapped(wording, stray, &region);
    } else if (tips == 0) {
        wording_add_region(wording, wording->detail, "Mixing the two sides of ", &region, "");
    } else if (tips == 1) {
        needed = explain_dead_end(wording, &region);
    } else {
        wording_add_region(wording, wording->detail, "Pebbles cannot pass each other on ", &region,
                           ", however many holes there are.");
    }
    if (tips < 2 && !is_trapped) {
        text_format(wording->detail, " takes %d holes, and this %s has %d.", needed,
                    analysis->forest.component_count == 1 ? "board" : "part",
                    analysis->components[analysis->forest.component[stray->vertex]].holes);
    }
    named_region_free(&region);
}

static void word_too_few_holes(const Wording *wording, Stray *stray)
{
    const Analysis *analysis = wording->analysis;
    bool one_hole = analysis->fault.kind == FAULT_BLOCK;
    IntList zone = zone_of_class(analysis, analysis->fault.class_index);
    stray->can_visit = list_find(&zone, analysis->fault.wanted) != NONE;

    if (stray->has_twins) {
        wording_add_pebble(wording, wording->headline, "The pebbles marked ", stray->vertex,
                           one_hole ? " and the hole" : " and the holes");
        text_add(wording->headline, " cannot all get home.");
    } else if (stray->can_visit) {
        wording_add_pebble(wording, wording->headline, "Pebble ", stray->vertex,
                           one_hole ? " and the hole cannot both" : " and the holes cannot all");
        text_add(wording->headline, " be home at once.");
    } else {
        say_cannot_get(wording, stray, &zone);
    }
    list_free(&zone);

    if (one_hole) {
        explain_block(wording, stray);
    } else {
        explain_corridor(wording, stray);
    }
}

void reason_word_stray(const Wording *wording)
{
    const Analysis *analysis = wording->analysis;
    const int *start = analysis->instance.start;
    int vertex = analysis->fault.pebbles.items[0];
    Stray stray = {vertex, &analysis->classes[analysis->fault.class_index],
                   .has_twins = count_label(analysis, start, start[vertex], NONE) > 1};

    if (analysis->fault.kind == FAULT_COMPONENT) {
        word_component(wording, &stray);
    } else if (analysis->fault.kind == FAULT_NO_HOLE) {
        word_no_hole(wording, &stray);
    } else {
        word_too_few_holes(wording, &stray);
    }
}
