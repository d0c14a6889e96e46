/* The optimal solver's ball, grown round the goal until it has no more boards to find. */
#include "solve/distance_layers.h"

#include "group/group.h"
#include "solve/optimal/breadth_first.h"

#include <limits.h>
#include <math.h>

enum {
    WORK_BETWEEN_LOOKS = 1 << 16
};

struct Atlas {
    Problem problem;
    Ball ball;
};

Atlas *atlas_new(const Graph *graph, const int *goal)
{
    Atlas *atlas = NEW(Atlas);
    atlas->problem = problem_new((Instance){graph, goal, goal});
    ball_start(&atlas->ball, &atlas->problem, atlas->problem.goal);
    return atlas;
}

void atlas_free(Atlas *atlas)
{
    if (atlas) {
        ball_free(&atlas->ball);
        problem_free(&atlas->problem);
        free(atlas);
    }
}

void atlas_extend(Atlas *atlas, int distance, int most, const Effort *effort)
{
    Ball *ball = &atlas->ball;
    long long work = 0;

    while (!atlas_is_whole(atlas) && ball_radius(ball) < distance && ball->count <= most) {
        work += 1 + ball_grow(ball, SIZE_MAX);
        if (work > WORK_BETWEEN_LOOKS) {
            if (effort_is_spent(effort)) {
                break;
            }
            work = 0;
        }
    }
    while (!ball_is_indexed(ball)) {
        ball_grow(ball, SIZE_MAX);
    }
}

int atlas_room(const Atlas *atlas, int words)
{
    return words / max_int(1, atlas->problem.words);
}

/* Distinct pebbles have a board for each group element and each choice of holes. Identical ones
 * can merge no more of those than they have orders among themselves. */
bool atlas_may_fit(const Atlas *atlas, int most)
{
    const Problem *problem = &atlas->problem;
    Analysis *analysis = analysis_new((Instance){&problem->graph, problem->goal, problem->goal});
    double digits = group_order_log10(analysis);

    for (int i = 0; i < analysis->forest.component_count; i++) {
        const Component *component = &analysis->components[i];
        for (int hole = 0; hole < component->holes; hole++) {
            digits += log10(component->vertices - hole) - log10(hole + 1);
        }
    }

    int *met = NEW_ARRAY(int, problem->label_count + 1);
    for (int vertex = 0; vertex < problem->graph.vertex_count; vertex++) {
        if (problem->goal[vertex] != HOLE) {
            digits -= log10(++met[problem->goal[vertex]]);
        }
    }
    free(met);
    analysis_free(analysis);
    return digits < log10(most + 0.5); /* the half keeps rounding out of it */
}

bool atlas_is_whole(const Atlas *atlas)
{
    return atlas->ball.expanded == atlas->ball.count;
}

int atlas_count(const Atlas *atlas)
{
    return atlas->ball.ends.items[ball_radius(&atlas->ball)];
}

/* The ball of a whole space ends with an empty layer. */
int atlas_farthest(const Atlas *atlas)
{
    return ball_radius(&atlas->ball) - atlas_is_whole(atlas);
}

Layer atlas_layer(const Atlas *atlas, int distance)
{
    if (distance > atlas_farthest(atlas)) {
        return (Layer){atlas_count(atlas), 0};
    }
    const int *ends = atlas->ball.ends.items;
    int first = distance > 0 ? ends[distance - 1] : 0;
    return (Layer){first, ends[distance] - first};
}

void atlas_board(const Atlas *atlas, int number, int *board)
{
    const Problem *problem = &atlas->problem;
    problem_unpack(problem, ball_board(&atlas->ball, number), board);
    for (int vertex = 0; vertex < problem->graph.vertex_count; vertex++) {
        board[vertex] = problem->labels.items[board[vertex]];
    }
}

int atlas_distance(const Atlas *atlas, int number)
{
    return ball_distance(&atlas->ball, ball_board(&atlas->ball, number));
}

int atlas_find(const Atlas *atlas, const int *board)
{
    int *own = problem_board(&atlas->problem, board);
    uint64_t *packed = NEW_ARRAY(uint64_t, atlas->problem.words);
    problem_pack(&atlas->problem, own, packed);

    int number = ball_find(&atlas->ball, packed);
    free(packed);
    free(own);
    return number < atlas_count(atlas) ? number : NONE;
}
