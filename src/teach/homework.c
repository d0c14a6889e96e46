#include "teach/homework.h"

#include <string.h>

bool homework_is_version_id(const char *id)
{
    static const char digits[] = VERSION_ID_DIGITS;
    return strlen(id) == VERSION_ID_SIZE - 1 && strspn(id, digits) == 4 && id[4] == '-' &&
           strspn(id + 5, digits) == 4;
}

void hand_in_free(HandIn *hand_in)
{
    for (int i = 0; i < hand_in->count; i++) {
        free(hand_in->responses[i].typed);
        steps_free(&hand_in->responses[i].moves);
    }
    free(hand_in->responses);
    *hand_in = (HandIn){0};
}

const char *homework_typed(const LessonStep *step, const Response *response)
{
    const char *typed = response->typed ? response->typed : "";
    int index = typed[0] - 'a';
    bool is_letter =
        step->task == TASK_CHOICE && index >= 0 && index < names_count(&step->choices) && !typed[1];
    return is_letter ? names_get(&step->choices, index) : typed;
}

TaskState homework_replay(const LessonStep *step, const StepList *moves)
{
    Game *game = lesson_play(step, moves);
    bool is_legal = moves->count > 0 && game->done == moves->count;
    TaskState state = is_legal ? lesson_judge(step, game) : BOARD_TASK_UNDONE;
    game_free(game);
    return state;
}

/* The key's answer is spelled afresh, since another release may have stored it. */
bool homework_is_right(const LessonStep *step, const Response *response)
{
    if (lesson_reply(step) == REPLY_NONE) {
        return homework_replay(step, &response->moves) == BOARD_TASK_DONE;
    }
    Error error;
    const char *typed = homework_typed(step, response);
    char *given = *typed ? lesson_spell(step, typed, &error) : NULL;
    char *wanted = lesson_spell(step, step->answer, &error);
    bool is_right = given && wanted && strcmp(given, wanted) == 0;
    free(given);
    free(wanted);
    return is_right;
}
