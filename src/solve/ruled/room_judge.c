#include "solve/ruled/room_judge.h"

#include "solve/ruled/refinement.h"
#include "solve/ruled/two_way_search.h"

enum {
    FIRST_SHARE = 50, /* of the limit, before refinement */
    REFINEMENT_SHARE = 3
};

SearchEnd rooms_judge(Position position, long long limit, const Effort *effort, StepList *win,
                      long long *boards)
{
    TwoWaySearch *search = two_way_search_new(position, effort);
    long long refining = 0;
    SearchEnd end = two_way_search_run(search, limit / FIRST_SHARE, win);
    if (end == SEARCH_GAVE_UP) {
        end = refinement_judge(position, limit / REFINEMENT_SHARE, effort, win, &refining);
    }
    if (end == SEARCH_GAVE_UP) {
        end = two_way_search_run(search, limit - refining, win);
    }
    *boards += refining + two_way_search_boards(search);
    two_way_search_free(search);
    return end;
}
