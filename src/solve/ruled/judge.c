#include "solve/ruled/proof.h"
#include "solve/ruled/search.h"
#include "solve/repair/search.h"

/* The limit is shared out: a glance, the blurred puzzles, and what is left for the search proper.
 */
enum {
    GLANCE_SHARE = 1000,
    BLUR_SHARE = 40,
    MOST_BLURS = 20
};

static void search(Position position, long long limit, const Effort *effort, Steps *opening,
                   Judgement *judgement)
{
    Quest *quest = quest_new(position, QUEST_ANY, limit, effort);
    QuestEnd end = quest_run(quest, opening);
    judgement->boards += quest_boards(quest);
    quest_free(quest);

    if (end != QUEST_GAVE_UP) {
        judgement->verdict = end == QUEST_FOUND ? VERDICT_REACHABLE : VERDICT_UNREACHABLE;
        judgement->grounds = GROUNDS_SEARCH;
    }
}

/* With all pebbles alike but those of one label, there are far fewer boards, and no fewer wins. */
static bool is_lost_when_blurred(Position position, int sharp, long long limit,
                                 const Effort *effort, long long *boards)
{
    Course blurred = course_new(position);
    for (int vertex = 0; vertex < blurred.graph.vertex_count; vertex++) {
        int *labels[] = {&blurred.board[vertex], &blurred.goal[vertex]};
        for (int i = 0; i < COUNT_OF(labels); i++) {
            *labels[i] = *labels[i] == HOLE ? HOLE : 1 + (*labels[i] == sharp);
        }
    }

    Steps steps = {0};
    Judgement judgement = judgement_of(VERDICT_UNDECIDED, GROUNDS_NONE);
    search(course_position(&blurred), limit, effort, &steps, &judgement);
    *boards += judgement.boards;
    steps_free(&steps);
    course_free(&blurred);
    return judgement.verdict == VERDICT_UNREACHABLE;
}

static void search_in_stages(Position position, long long limit, const Effort *effort,
                             Steps *opening, Judgement *judgement)
{
    search(position, limit / GLANCE_SHARE, effort, opening, judgement);

    int blurs = min_int(MOST_BLURS, repair_label_limit(position.instance));
    for (int sharp = HOLE;
         sharp < blurs && judgement->verdict == VERDICT_UNDECIDED && !effort_is_spent(effort);
         sharp++) {
        if (is_lost_when_blurred(position, sharp, limit / BLUR_SHARE, effort, &judgement->boards)) {
            judgement->verdict = VERDICT_UNREACHABLE;
            judgement->grounds = GROUNDS_SEARCH;
        }
    }
    if (judgement->verdict == VERDICT_UNDECIDED && !effort_is_spent(effort)) {
        search(position, limit - judgement->boards, effort, opening, judgement);
    }
}

Judgement judge_opening(Position position, long long search_limit, const Effort *effort,
                        Steps *opening)
{
    Judgement judgement = proof_by_sliding(position);
    if (judgement.verdict != VERDICT_REACHABLE && rules_have_tools(position.rules)) {
        judgement = proof_by_tools(position, search_limit == JUDGE_NO_SEARCH, effort, opening);
    }
    if (judgement.verdict == VERDICT_UNDECIDED && search_limit > 0) {
        search_in_stages(position, search_limit, effort, opening, &judgement);
    }
    return judgement;
}

Judgement judge_with_tools(Position position, long long search_limit, const Effort *effort)
{
    Steps opening = {0};
    Judgement judgement = judge_opening(position, search_limit, effort, &opening);
    steps_free(&opening);
    return judgement;
}

Judgement judge_sliding(Position position, long long search_limit, const Effort *effort)
{
    Rules gates_alone = {.gates = position.rules->gates};
    return judge_with_tools((Position){position.instance, &gates_alone}, search_limit, effort);
}
