#include "solve/ruled/search.h"

#include "solve/ruled/frontier.h"
#include "solve/ruled/state_estimate.h"
#include "solve/ruled/proof.h"

enum {
    VERTICES_PER_BOARD = 64,
    WORDS_PER_BOARD = 4,
    PROOF_PRICE = 4,        /* in boards */
    BETWEEN_CHECKS = 32,    /* boards: few, as a search at a glance has about a millisecond */
    MOST_BOARDS = 30000000, /* whatever the limit */
    GREED = 3               /* how much more the way ahead counts than the way behind */
};

struct Quest {
    Maze maze;
    QuestAim aim;
    int *distances;
    Frontier frontier;
    Word *here; /* a copy, since the frontier moves as it grows */
    Word *next;
    int current;
    int found;
    int lower_bound;

    const Effort *effort;
    long long work_left;
    long long next_check;
    int price; /* of one board */
    bool has_given_up;
};

static void spend(Quest *quest, int boards)
{
    quest->work_left -= (long long)boards * quest->price;
    if (quest->work_left <= quest->next_check) {
        quest->next_check = quest->work_left - BETWEEN_CHECKS;
        quest->has_given_up |= effort_is_spent(quest->effort);
    }
    quest->has_given_up |= quest->work_left <= 0;
}

static Verdict prove(Quest *quest, const Word *state)
{
    Course course = maze_course(&quest->maze, state);
    Verdict verdict = proof_by_sliding(course_position(&course)).verdict;
    course_free(&course);
    spend(quest, PROOF_PRICE);
    return verdict;
}

/* Whether a tool is left that may be needed after a slide. */
static bool has_late_tools(const Maze *maze, const Word *state)
{
    bool any = false;
    for (int kind = 0; kind < TOOL_COUNT; kind++) {
        any |= !maze->is_early[kind] && slot_get(&maze->tools[kind], state) > 0;
    }
    return any;
}

static int rank_of(const Quest *quest, const Word *state, int slides)
{
    Reckoning reckoning = maze_reckon(&quest->maze, quest->distances, state);
    return slides + (quest->aim == QUEST_SHORTEST ? reckoning.at_least : GREED * reckoning.likely);
}

static void examine(Quest *quest, int index, const Word *state)
{
    bool is_stuck = !has_late_tools(&quest->maze, state);
    if (is_stuck || quest->aim == QUEST_ANY) {
        Verdict verdict = prove(quest, state);
        is_stuck &= verdict == VERDICT_UNREACHABLE;
        quest->found = verdict == VERDICT_REACHABLE && quest->aim == QUEST_ANY ? index : NONE;
    }
    quest->frontier.visits[index].is_stuck = is_stuck;
}

static bool meet(void *context, Step step, const Word *state, bool is_final)
{
    Quest *quest = context;
    Frontier *frontier = &quest->frontier;
    int known = frontier->count;
    int slides =
        known == 0 ? 0 : frontier->visits[quest->current].slides + (step.kind == STEP_SLIDE);
    int index = frontier_add(frontier, state);
    Visit *visit = &frontier->visits[index];

    if (index == known) {
        *visit = (Visit){.slides = INT_MAX};
        spend(quest, 1);
        if (is_final) {
            examine(quest, index, state);
        }
    }
    if (index == known || (quest->aim == QUEST_SHORTEST && slides < visit->slides)) {
        visit->parent = quest->current;
        visit->slides = slides;
        frontier_push(frontier, index, rank_of(quest, state, slides));
    }
    return quest->found == NONE && !quest->has_given_up;
}

Quest *quest_new(Position position, QuestAim aim, long long limit, const Effort *effort)
{
    Quest *quest = NEW(Quest);
    Maze *maze = &quest->maze;
    *maze = maze_new(position, &quest->here);

    quest->aim = aim;
    quest->distances = maze_distances(maze);
    quest->frontier.words = maze->words;
    quest->next = NEW_ARRAY(Word, maze->words);
    quest->current = quest->found = NONE;
    quest->effort = effort;
    quest->work_left = quest->next_check = limit < MOST_BOARDS ? limit : MOST_BOARDS;
    quest->price = 1 + max_int((maze->vertex_count - 1) / VERTICES_PER_BOARD,
                               (maze->words - 1) / WORDS_PER_BOARD);
    meet(quest, (Step){0}, quest->here, true);
    return quest;
}

void quest_free(Quest *quest)
{
    maze_free(&quest->maze);
    frontier_free(&quest->frontier);
    free(quest->distances);
    free(quest->here);
    free(quest->next);
    free(quest);
}

/* States keep no steps: the way back is found by offering them again. */
typedef struct {
    const Word *wanted;
    size_t size;
    Step step;
} Trail;

static bool follow(void *context, Step step, const Word *state, bool is_final)
{
    (void)is_final;
    Trail *trail = context;
    trail->step = step;
    return memcmp(state, trail->wanted, trail->size) != 0;
}

static void retrace(Quest *quest, int end, Steps *steps)
{
    const Frontier *frontier = &quest->frontier;
    IntList path = {0};
    for (int index = end; index != NONE; index = frontier->visits[index].parent) {
        list_add(&path, index);
    }

    steps->count = 0;
    for (int i = path.count - 1; i > 0; i--) {
        const Word *state = frontier_state(frontier, path.items[i]);
        Trail trail = {frontier_state(frontier, path.items[i - 1]),
                       (size_t)frontier->words * sizeof(Word),
                       {0}};
        Visitor visitor = {follow, &trail, quest->next};
        if (maze_slide(&quest->maze, state, &visitor)) {
            maze_use_tools(&quest->maze, state, &visitor);
        }
        steps_add(steps, trail.step);
    }
    list_free(&path);
}

/* Returns the state that the quest is after, if this is one or leads straight to one. */
static int expand(Quest *quest, int index)
{
    const Maze *maze = &quest->maze;
    bool is_stuck = quest->frontier.visits[index].is_stuck;
    Visitor visitor = {meet, quest, quest->next};
    quest->current = index;
    memcpy(quest->here, frontier_state(&quest->frontier, index),
           (size_t)maze->words * sizeof(Word));

    if (quest->aim == QUEST_SHORTEST) {
        quest->lower_bound = max_int(quest->lower_bound, quest->frontier.lowest);
        if (maze_reckon(maze, quest->distances, quest->here).is_solved) {
            return index;
        }
    }
    bool goes_on = maze_use_tools(maze, quest->here, &visitor);
    if (quest->aim == QUEST_OPENINGS) {
        return is_stuck ? NONE : index;
    }
    if (goes_on && !is_stuck) {
        maze_slide(maze, quest->here, &visitor);
    }
    return quest->found;
}

QuestEnd quest_run(Quest *quest, Steps *steps)
{
    int found = quest->found;
    while (found == NONE && !quest->has_given_up) {
        int index = frontier_pop(&quest->frontier);
        if (index == NONE) {
            return quest->maze.is_complete ? QUEST_EXHAUSTED : QUEST_GAVE_UP;
        }
        found = expand(quest, index);
    }
    if (found == NONE) {
        return QUEST_GAVE_UP;
    }
    retrace(quest, found, steps);
    return QUEST_FOUND;
}

bool quest_has_late_tools(const Quest *quest)
{
    return has_late_tools(&quest->maze, frontier_state(&quest->frontier, 0));
}

long long quest_boards(const Quest *quest)
{
    return quest->frontier.count;
}

int quest_lower_bound(const Quest *quest)
{
    return quest->maze.is_complete ? quest->lower_bound : 0;
}
