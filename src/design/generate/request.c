/* What a request asks of a start. */
#include "design/generate/hunt.h"
#include "design/quality.h"

#include <limits.h>

enum {
    DECIMAL = 10,
    MOST_MOVES = 1000000,
    MOST_RATED_MOVES = 1 << 20
};

/* Passes over the digits. 0 if there are none, or they are out of range. */
static int read_count(const char **text)
{
    int count = 0;
    for (; **text >= '0' && **text <= '9'; ++*text) {
        count = min_int(count * DECIMAL + (**text - '0'), MOST_MOVES + 1);
    }
    return count <= MOST_MOVES ? count : 0;
}

bool deal_request_read_moves(DealRequest *request, const char *text, Error *error)
{
    const char *rest = text;
    int least = read_count(&rest);
    int most = least;
    if (*rest == '-') {
        rest++;
        most = read_count(&rest);
    }
    if (*rest != '\0' || least == 0 || most == 0) {
        return error_set(error,
                         "\"%s\" is not a whole number from 1 to %d, or a range such as 20-30",
                         text, MOST_MOVES);
    }
    if (most < least) {
        return error_set(error, "a range has the smaller number first, as in %d-%d", most, least);
    }
    request->moves = least;
    request->most_moves = most;
    return true;
}

static int grade_of(const char *name)
{
    int grade = 0;
    while (DIFFICULTY_NAMES[grade + 1] && strcmp(DIFFICULTY_NAMES[grade], name) != 0) {
        grade++;
    }
    return grade;
}

/* The fewest moves that earn this grade or a higher one; INT_MAX if none do. */
static int moves_for_grade(double most_bits, int grade)
{
    int low = 0;
    int high = MOST_RATED_MOVES;
    while (low < high) {
        int middle = (low + high) / 2;
        if (grade_of(difficulty_of_moves(most_bits, middle).name) >= grade) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low == MOST_RATED_MOVES ? INT_MAX : low;
}

MoveRange request_range(const DealRequest *request, const Puzzle *puzzle)
{
    MoveRange range = {request->kind == DEAL_HARDEST && !request->is_unique ? 0 : 1, INT_MAX};
    if (request->kind == DEAL_MOVES) {
        range = (MoveRange){request->moves, max_int(request->moves, request->most_moves)};
    }
    if (request->difficulty) {
        int grade = grade_of(request->difficulty);
        Position goal = {{&puzzle->graph, puzzle->goal, puzzle->goal}, &puzzle->rules};
        double most_bits = difficulty_most_bits(goal);
        int next = moves_for_grade(most_bits, grade + 1);
        range.least = max_int(range.least, moves_for_grade(most_bits, grade));
        range.most = min_int(range.most, next == INT_MAX ? next : next - 1);
    }
    return range.least == INT_MAX ? (MoveRange){1, 0} : range;
}

Suitability request_check_uniqueness(Hunt hunt, int moves)
{
    if (!hunt.request->is_unique) {
        return SUITS;
    }
    double count = quality_count_solutions(puzzle_position(hunt.level), moves, QUALITY_USUAL_SEARCH,
                                           hunt.effort);
    return count < 0 ? MAY_SUIT : count < 2 ? SUITS : DOES_NOT_SUIT;
}

void request_describe(const DealRequest *request, Text *text)
{
    if (request->most_moves > request->moves) {
        text_format(text, "is %d to %d moves from the goal", request->moves, request->most_moves);
    } else if (request->kind == DEAL_MOVES) {
        text_format(text, "is %d move%s from the goal", request->moves, plural(request->moves));
    }
    if (request->difficulty) {
        text_format(text, "%sis rated %s", text->length > 0 ? " and " : "", request->difficulty);
    }
    if (request->is_unique) {
        text_format(text, "%shas only one shortest solution", text->length > 0 ? " and " : "");
    }
    if (text->length == 0) {
        text_add(text, "is a move or more from the goal and can reach it");
    }
}
