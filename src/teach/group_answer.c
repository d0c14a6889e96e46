/* Answers that come from a step's subgroup: what "of" generates, or else the board's group, cut
 * down to the elements that fix the pebbles of "fixes". They hold for turns as for slides. */
#include "group/big_number.h"
#include "group/board_group.h"
#include "teach/lesson.h"

static char *spell_orbit(const LessonStep *step, const Subgroup *subgroup)
{
    bool is_member[LESSON_MOST_VERTICES] = {false};
    IntList orbit = subgroup_orbit(subgroup, step->pebbles[0]);
    for (int i = 0; i < orbit.count; i++) {
        for (int home = 0; home < step->puzzle->graph.vertex_count; home++) {
            is_member[home] |= lesson_home(step)[home] == step->puzzle->start[orbit.items[i]];
        }
    }
    list_free(&orbit);
    return lesson_spell_pebbles(step, is_member);
}

static char *spell_order(const Subgroup *subgroup)
{
    mpz_t order;
    mpz_init(order);
    subgroup_order(subgroup, order);
    char *digits = big_number_spell(order);
    mpz_clear(order);
    return digits;
}

static char *spell_index(const LessonStep *step, const Subgroup *whole, const Subgroup *subgroup,
                         Error *error)
{
    for (int i = 0; i < step->generator_count; i++) {
        if (!subgroup_contains(whole, &step->generators[i])) {
            error_set(error, "item %d of \"of\" is not in the board's group", i + 1);
            return NULL;
        }
    }

    mpz_t index;
    mpz_init(index);
    subgroup_index(subgroup, whole, index);
    char *digits = big_number_spell(index);
    mpz_clear(index);
    return digits;
}

static bool holds_swap(const LessonStep *step, const Subgroup *subgroup)
{
    Permutation swap = permutation_identity(step->puzzle->graph.vertex_count);
    swap_ints(&swap.image[step->pebbles[0]], &swap.image[step->pebbles[1]]);
    bool holds = subgroup_contains(subgroup, &swap);
    permutation_free(&swap);
    return holds;
}

static bool is_so(const LessonStep *step, const Subgroup *subgroup)
{
    if (step->task == TASK_SAME_COSET) {
        return subgroup_same_coset(subgroup, step->side, &step->operands[0], &step->operands[1]);
    }
    return step->task == TASK_MEMBER ? subgroup_contains(subgroup, &step->word.permutation)
                                     : holds_swap(step, subgroup);
}

static char *answer_in(const LessonStep *step, const Subgroup *whole, const Subgroup *subgroup,
                       Error *error)
{
    switch (step->task) {
    case TASK_ORBIT:
    case TASK_CLASS:
        return spell_orbit(step, subgroup);
    case TASK_GROUP_ORDER:
        return spell_order(subgroup);
    case TASK_COSETS:
        return spell_index(step, whole, subgroup, error);
    default:
        return alloc_string(is_so(step, subgroup) ? "yes" : "no");
    }
}

char *lesson_answer_by_group(const LessonStep *step, Error *error)
{
    bool needs_whole = !step->generators || step->task == TASK_COSETS;
    BoardGroup whole =
        needs_whole ? board_group_new(puzzle_position(step->puzzle)) : (BoardGroup){0};
    Subgroup *generated =
        step->generators ? subgroup_new(step->generators, step->generator_count) : NULL;
    char *answer = NULL;

    if (step->generators && !generated) {
        error_set(error, "the words of \"of\" move too many pebbles");
    } else if (needs_whole && !whole.subgroup) {
        error_set(error, "the board's group is too large for this task");
    } else {
        const Subgroup *group = generated ? generated : whole.subgroup;
        Subgroup *stabilizer =
            step->fixes.count > 0 ? subgroup_stabilizer(group, &step->fixes) : NULL;
        answer = answer_in(step, whole.subgroup, stabilizer ? stabilizer : group, error);
        subgroup_free(stabilizer);
    }
    subgroup_free(generated);
    board_group_free(&whole);
    return answer;
}
