/*
 * For each pattern of holes that the goal allows, carry the goal back to the start's pattern, and
 * ask whether an element of the group meets it. The cheap tests come first, and give the better
 * reasons: the labels in each class, then the signs. In a full group they decide. So does one sift
 * if the pebbles are distinct. What is left needs a backtrack search.
 */
#include "group/labels.h"
#include "group/turn_group.h"

enum {
    MOST_WORK = 200000000, /* in images of points, for all the backtracking of one verdict */
    WORK_PER_CHAIN = 2     /* times the cube of the number of points */
};

typedef struct {
    const TurnGroup *group;
    Position position;
    const int *board;
    int *wanted; /* by vertex of the start's pattern: a label, or NONE for any */
    int *place;  /* likewise: the vertex of the goal that it is carried to */

    Permutation source; /* takes each vertex to the one whose pebble is to go there */
    bool *is_taken;     /* by vertex: whether its pebble has somewhere to go */
    long long work;
} Matcher;

static TurnVerdict plain_verdict(TurnFinding finding)
{
    return (TurnVerdict){.finding = finding, .pebble = NONE, .place = NONE};
}

/* False if the goal does not allow the pattern. */
static bool carry_goal_back(Matcher *matcher, const int *origin)
{
    for (int vertex = 0; vertex < matcher->group->vertex_count; vertex++) {
        bool is_open = rules_leave_open(matcher->position.rules, vertex);
        int label = matcher->position.instance.goal[vertex];
        if (!is_open && (label == HOLE) != (origin[vertex] == NONE)) {
            return false;
        }
        if (origin[vertex] != NONE) {
            matcher->wanted[origin[vertex]] = is_open ? NONE : label;
            matcher->place[origin[vertex]] = vertex;
        }
    }
    return true;
}

/* Gives the vertex a pebble of its class that it wants, its own if that will do. */
static bool assign(Matcher *matcher, int vertex, bool is_own_only)
{
    const IntList *members = &matcher->group->classes[matcher->group->class_of[vertex]].vertices;
    int wanted = matcher->wanted[vertex];
    for (int i = 0; i < (is_own_only ? 1 : members->count); i++) {
        int from = is_own_only ? vertex : members->items[i];
        if (!matcher->is_taken[from] && (wanted == NONE || matcher->board[from] == wanted)) {
            matcher->is_taken[from] = true;
            matcher->source.image[vertex] = from;
            return true;
        }
    }
    return false;
}

/* Returns a vertex whose class has too few pebbles of the label that it wants, or NONE. */
static int assign_all(Matcher *matcher)
{
    int size = matcher->group->vertex_count;
    int *source = matcher->source.image;
    for (int vertex = 0; vertex < size; vertex++) {
        matcher->is_taken[vertex] = false;
        source[vertex] = matcher->board[vertex] == HOLE ? vertex : NONE;
    }

    int lacking = NONE;
    for (int pass = 0; pass < 4; pass++) {
        bool is_for_open = pass >= 2;
        bool is_own_only = pass % 2 == 0;
        for (int vertex = 0; vertex < size; vertex++) {
            if (source[vertex] == NONE && (matcher->wanted[vertex] == NONE) == is_for_open &&
                !assign(matcher, vertex, is_own_only) && !is_own_only && lacking == NONE) {
                lacking = vertex;
            }
        }
        if (lacking != NONE) {
            break;
        }
    }
    return lacking;
}

static TurnVerdict blame_pebble(const Matcher *matcher, int lacking)
{
    TurnVerdict verdict = plain_verdict(TURNS_PEBBLE);
    verdict.place = matcher->place[lacking];
    for (int vertex = matcher->group->vertex_count - 1; vertex >= 0; vertex--) {
        if (!matcher->is_taken[vertex] && matcher->board[vertex] == matcher->wanted[lacking]) {
            verdict.pebble = vertex;
        }
    }
    return verdict;
}

/* Finds two vertices of the orbit that could as well have each other's pebbles. */
static bool find_slack(const Matcher *matcher, const IntList *orbit, int pair[2])
{
    const int *source = matcher->source.image;
    for (int i = 0; i < orbit->count; i++) {
        for (int k = 0; k < i; k++) {
            int a = pair[0] = orbit->items[i];
            int b = pair[1] = orbit->items[k];
            if (matcher->board[source[a]] == matcher->board[source[b]] ||
                (matcher->wanted[a] == NONE && matcher->wanted[b] == NONE)) {
                return true;
            }
        }
    }
    return false;
}

/* Uses the slack to give `source` signs that the group has. If it cannot, no assignment has them.
 */
static TurnVerdict mend_signs(Matcher *matcher, bool *has_slack)
{
    const Orbits *orbits = subgroup_orbits(matcher->group->subgroup);
    SignSpace space = *subgroup_signs(matcher->group->subgroup);
    int group_rank = space.rank;
    int pairs[SIGNS_MOST_ORBITS + 1][2];

    for (int orbit = 0; orbit < orbits->count; orbit++) {
        if (find_slack(matcher, &orbits->points[orbit], pairs[space.rank])) {
            Signs swap = {0};
            signs_flip(&swap, orbit);
            sign_space_add(&space, swap);
            *has_slack = true;
        }
    }

    Signs answer;
    if (sign_space_holds(&space, signs_of(orbits, &matcher->source), &answer)) {
        for (int row = group_rank; row < space.rank; row++) {
            if (signs_has(answer, row)) {
                swap_ints(&matcher->source.image[pairs[row][0]],
                          &matcher->source.image[pairs[row][1]]);
            }
        }
        return plain_verdict(TURNS_REACHABLE);
    }
    TurnVerdict verdict = plain_verdict(TURNS_PARITY);
    for (int orbit = 0; orbit < orbits->count; orbit++) {
        if (signs_has(answer, orbit)) {
            verdict.odd_classes[verdict.odd_class_count++] = orbits->points[orbit].items[0];
        }
    }
    return verdict;
}

/* The moved vertices, by how many pebbles could go to each. The open ones come last. */
static IntList rarest_first(const Matcher *matcher)
{
    const IntList *moved = subgroup_base(matcher->group->subgroup);
    IntList base = {0};
    for (int i = 0; i < moved->count; i++) {
        int wanted = matcher->wanted[moved->items[i]];
        int choices = wanted == NONE ? moved->count + 1 : 0;
        for (int k = 0; k < moved->count; k++) {
            choices += matcher->board[moved->items[k]] == wanted;
        }
        list_add(&base, choices * moved->count + i);
    }
    list_sort(&base);
    for (int i = 0; i < base.count; i++) {
        base.items[i] = moved->items[base.items[i] % moved->count];
    }
    return base;
}

static TurnFinding search_group(Matcher *matcher)
{
    if (matcher->work < 0) {
        return TURNS_GAVE_UP;
    }
    IntList base = rarest_first(matcher);
    Subgroup *chain = subgroup_with_base(matcher->group->subgroup, &base);
    matcher->work -= (long long)WORK_PER_CHAIN * base.count * base.count * base.count;
    bool is_found =
        subgroup_find(chain, matcher->wanted, matcher->board, &matcher->work, &matcher->source);
    subgroup_free(chain);
    list_free(&base);
    return is_found ? TURNS_REACHABLE : matcher->work < 0 ? TURNS_GAVE_UP : TURNS_NOT_IN_GROUP;
}

static TurnVerdict match(Matcher *matcher)
{
    int lacking = assign_all(matcher);
    if (lacking != NONE) {
        return blame_pebble(matcher, lacking);
    }
    bool has_slack = false;
    TurnVerdict verdict = mend_signs(matcher, &has_slack);
    if (verdict.finding == TURNS_REACHABLE &&
        !subgroup_contains(matcher->group->subgroup, &matcher->source)) {
        verdict.finding = has_slack ? search_group(matcher) : TURNS_NOT_IN_GROUP;
    }
    return verdict;
}

/* A reason stands only if it holds for every pattern. */
static TurnVerdict combine(TurnVerdict so_far, TurnVerdict next)
{
    if (so_far.finding == TURNS_HOLES || !turn_verdict_is_unreachable(&next)) {
        return next;
    }
    bool is_same = so_far.finding == next.finding && so_far.pebble == next.pebble &&
                   memcmp(so_far.odd_classes, next.odd_classes, sizeof next.odd_classes) == 0 &&
                   so_far.odd_class_count == next.odd_class_count && so_far.place == next.place;
    return is_same || so_far.finding == TURNS_GAVE_UP ? so_far : plain_verdict(TURNS_NOT_IN_GROUP);
}

TurnVerdict turn_group_target(const TurnGroup *group, Position position, TurnTarget *target)
{
    int size = group->vertex_count;
    Matcher matcher = {.group = group,
                       .position = position,
                       .board = position.instance.start,
                       .wanted = alloc_filled(size, NONE),
                       .place = NEW_ARRAY(int, size),
                       .source = permutation_identity(size),
                       .is_taken = NEW_ARRAY(bool, size),
                       .work = MOST_WORK};

    TurnVerdict verdict = plain_verdict(TURNS_HOLES);
    for (int i = 0; i < group->patterns->count && verdict.finding != TURNS_REACHABLE; i++) {
        if (carry_goal_back(&matcher, group->patterns->items[i].origin)) {
            verdict = combine(verdict, match(&matcher));
        }
        if (verdict.finding == TURNS_REACHABLE) {
            *target = (TurnTarget){permutation_power(&matcher.source, -1), i};
        }
    }
    free(matcher.wanted);
    free(matcher.place);
    free(matcher.is_taken);
    permutation_free(&matcher.source);
    return verdict;
}

static TurnVerdict verdict_only(const TurnGroup *group, Position position)
{
    TurnTarget target = {0};
    TurnVerdict verdict =
        group ? turn_group_target(group, position, &target) : plain_verdict(TURNS_GAVE_UP);
    permutation_free(&target.element);
    return verdict;
}

static TurnVerdict verdict_with_holes_filled(Position position)
{
    OwnedPosition filled = turn_fill_holes(position);
    int size = filled.graph.vertex_count;
    bool has_changed =
        labels_count_holes(filled.board, size) != labels_count_holes(position.instance.start, size);
    TurnGroup *group = has_changed ? turn_group_new(position_view(&filled)) : NULL;
    TurnVerdict verdict = verdict_only(group, position_view(&filled));
    turn_group_free(group);
    position_free(&filled);

    if (verdict.finding == TURNS_PEBBLE && position.instance.start[verdict.pebble] == HOLE) {
        return plain_verdict(TURNS_HOLES);
    }
    /* The classes of that group are not the position's. */
    return verdict.finding == TURNS_PARITY ? plain_verdict(TURNS_NOT_IN_GROUP) : verdict;
}

TurnVerdict turn_group_verdict(const TurnGroup *group, Position position)
{
    TurnVerdict verdict = verdict_only(group, position);
    return verdict.finding == TURNS_GAVE_UP ? verdict_with_holes_filled(position) : verdict;
}

TurnVerdict turn_verdict(Position position)
{
    TurnGroup *group = turn_group_new(position);
    TurnVerdict verdict = turn_group_verdict(group, position);
    turn_group_free(group);
    return verdict;
}
