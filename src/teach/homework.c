#include "teach/homework.h"

void hand_in_free(HandIn *hand_in)
{
    for (int i = 0; i < hand_in->count; i++) {
        free(hand_in->responses[i].typed);
        steps_free(&hand_in->responses[i].moves);
    }
    free(hand_in->responses);
    *hand_in = (HandIn){0};
}
