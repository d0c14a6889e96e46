#include "solve/improve/score.h"

#include "base/random.h"

#include <math.h>

static double vary(Random *random, double middle, double range)
{
    enum {
        STEPS = 100
    };
    return middle + range * (random_below(random, 2 * STEPS + 1) - STEPS) / STEPS;
}

/* The numbers were fitted to random grids. A conflict costs about as much as a typical step. */
Weights weights_choose(double mean_distance, uint64_t variant)
{
    Random random = {variant};
    Weights weights = {.choice = 0.15, .outskirt = 0.45, .rim = 1.35};
    weights.power = vary(&random, fmin(1.25 + 0.07 * mean_distance, 1.8), 0.05);
    weights.conflict =
        vary(&random, 0.9, 0.1) * weights.power * pow(fmax(mean_distance, 2), weights.power - 1);
    weights.spread = vary(&random, mean_distance > 5.5 ? 0.5 : 0.22, 0.1);
    return weights;
}

/* By vertex, from 0 to 1: how far it is from the nearest hole of the goal. */
static void measure_remoteness(Instance instance, const Geodesics *geodesics, double *remoteness)
{
    int size = geodesics->size;
    double farthest = 1;
    for (int vertex = 0; vertex < size; vertex++) {
        int nearest = size;
        for (int hole = 0; hole < size; hole++) {
            if (instance.goal[hole] == HOLE) {
                nearest = min_int(nearest, geodesics->distance[vertex * size + hole]);
            }
        }
        remoteness[vertex] = nearest;
        farthest = fmax(farthest, nearest);
    }
    for (int vertex = 0; vertex < size; vertex++) {
        remoteness[vertex] /= farthest;
    }
}

/* By vertex: a factor that is above 1 where the other vertices are farther off than is usual. */
static void weigh_rim(const Geodesics *geodesics, double rim, double *factor)
{
    int size = geodesics->size;
    double mean = 0;
    for (int vertex = 0; vertex < size; vertex++) {
        factor[vertex] = 0;
        for (int other = 0; other < size; other++) {
            factor[vertex] += geodesics->distance[vertex * size + other];
        }
        mean += factor[vertex] / size;
    }
    for (int vertex = 0; vertex < size; vertex++) {
        factor[vertex] = exp(rim * fmin(factor[vertex] / mean - 1, 0.5));
    }
}

Standing *standings_new(Instance instance, const Geodesics *geodesics, Weights weights)
{
    int size = geodesics->size;
    Standing *standings = NEW_ARRAY(Standing, size * size);
    double remoteness[MOST_BEAM_VERTICES];
    double rim[MOST_BEAM_VERTICES];
    measure_remoteness(instance, geodesics, remoteness);
    weigh_rim(geodesics, weights.rim, rim);

    for (int home = 0; home < size; home++) {
        double weight = SCORE_UNIT * rim[home] * (1 + weights.outskirt * (remoteness[home] - 0.5));
        for (int i = home * size; i < (home + 1) * size; i++) {
            int distance = geodesics->distance[i];
            double eased = distance - weights.choice * log2f(fmaxf(1, geodesics->path_count[i]));
            double cost = weight * rim[i - home * size] * powf((float)eased, (float)weights.power);
            standings[i] = (Standing){(int)lround(cost), distance};
        }
    }
    return standings;
}
