/* These are not held apart from the board's keys, which a player may already have changed to any
 * letter. In a clash the board's key wins, except over a choice that is on offer. */
#include "ui/lesson/lesson.h"

static const Binding BINDINGS[] = {
    [LESSON_NEXT] = {"next", {'>', PRESS_PAGE_DOWN}, "skip", "go to the next step"},
    [LESSON_PREVIOUS] = {"previous", {'<', PRESS_PAGE_UP}, "back", "go back a step"},
    [LESSON_CHOICE] = {"choice-1", {'a'}, "choose", "choose an answer"},
    {"choice-2", {'b'}, NULL, NULL},
    {"choice-3", {'c'}, NULL, NULL},
    {"choice-4", {'d'}, NULL, NULL},
    {"choice-5", {'e'}, NULL, NULL},
    [LESSON_HINT] = {"hint", {'t'}, "hint", "get a hint"},
    [LESSON_SHOW] = {"show", {'p'}, "show me", "be shown the answer"},
    [LESSON_RESTART] = {"restart", {'r'}, "reset", "put the board back"},
    [LESSON_SWAP] = {"swap", {'s'}, "swap", "swap, where allowed"},
    [LESSON_WORD] = {"word", {'o'}, "loops", "play loops by name"},
    [LESSON_WHY] = {"why", {'w'}, "why", "why, once answered"},
    [LESSON_MAP] = {"map", {'m'}, "map", "map, once answered"},
    [LESSON_YES] = {"yes", {'y'}, "yes", "answer yes, if asked"},
    [LESSON_NO] = {"no", {'n'}, "no", "answer no, if asked"},
};
const KeyTable LESSON_KEYS = {"lesson", "In a lesson", BINDINGS, COUNT_OF(BINDINGS), NULL};
