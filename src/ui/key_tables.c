/* Each screen keeps its keys beside its code; this lists them all. */
#include "tui/classroom.h"
#include "tui/editor.h"
#include "tui/field.h"
#include "tui/keys.h"
#include "tui/lab.h"
#include "tui/lesson.h"
#include "tui/list_box.h"
#include "tui/menus.h"
#include "tui/play.h"
#include "tui/podium.h"
#include "tui/why.h"

const KeyTable *const ALL_KEY_TABLES[] = {
    &COMMON_KEYS,  //
    &LIST_KEYS,    //
    &FIELD_KEYS,   //
    &PLAY_KEYS,    //
    &WATCH_KEYS,   //
    &LAB_KEYS,     //
    &PODIUM_KEYS,  //
    &QUIZ_KEYS,    //
    &WHY_KEYS,     //
    &LESSON_KEYS,  //
    &PEN_KEYS,     //
    &DESK_KEYS,    //
    &BROWSER_KEYS, //
    &GAMES_KEYS,   //
    &REBIND_KEYS,  //
    NULL,
};

/* Tables that one screen listens to at once, beside the common keys. */
static const KeyTable *const PAIRS[][2] = {
    {&FIELD_KEYS, &PLAY_KEYS},   {&FIELD_KEYS, &PODIUM_KEYS}, {&QUIZ_KEYS, &PODIUM_KEYS},
    {&LIST_KEYS, &BROWSER_KEYS}, {&LIST_KEYS, &REBIND_KEYS},  {&PEN_KEYS, &DESK_KEYS},
    {&FIELD_KEYS, &LAB_KEYS},    {&LIST_KEYS, &GAMES_KEYS},
};

bool keys_work_together(const KeyTable *a, const KeyTable *b)
{
    for (int i = 0; i < COUNT_OF(PAIRS); i++) {
        if ((PAIRS[i][0] == a && PAIRS[i][1] == b) || (PAIRS[i][0] == b && PAIRS[i][1] == a)) {
            return true;
        }
    }
    return a == b || a == &COMMON_KEYS || b == &COMMON_KEYS;
}
