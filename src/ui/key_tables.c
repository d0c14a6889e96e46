/* Each screen keeps its keys beside its code; this lists them all. */
#include "ui/board/widget.h"
#include "ui/classroom/classroom.h"
#include "ui/classroom/vote_view.h"
#include "ui/daily/calendar.h"
#include "ui/editor/editor.h"
#include "ui/keys.h"
#include "ui/lab/lab.h"
#include "ui/lesson/sheet.h"
#include "ui/menu/screens.h"
#include "ui/play/play.h"
#include "ui/race/race.h"
#include "ui/why/why.h"
#include "ui/widgets/list_box.h"

const KeyTable *const ALL_KEY_TABLES[] = {
    &COMMON_KEYS,   //
    &LIST_KEYS,     //
    &BOARD_KEYS,    //
    &TURN_KEYS,     //
    &PLAY_KEYS,     //
    &WATCH_KEYS,    //
    &RACE_KEYS,     //
    &LAB_KEYS,      //
    &VOTE_KEYS,     //
    &QUIZ_KEYS,     //
    &WHY_KEYS,      //
    &LESSON_KEYS,   //
    &SHEET_KEYS,    //
    &CURSOR_KEYS,   //
    &COMMAND_KEYS,  //
    &BROWSER_KEYS,  //
    &GAMES_KEYS,    //
    &CALENDAR_KEYS, //
    &REBIND_KEYS,   //
    NULL,
};
