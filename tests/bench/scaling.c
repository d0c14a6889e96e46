/*
 * Usage: scaling KIND VERTICES HOLES. Shuffles a board, decides it, and decides one with the
 * pebbles anywhere, which is mostly out of reach. Then it builds that board's tree instance.
 * scaling.sh counts what these cost.
 */
#include "bench/subject.h"
#include "engine/contraction.h"

int main(int argc, char **argv)
{
    Subject subject = subject_from_arguments(argc, argv);
    Instance instance = {&subject.graph, subject.start, subject.goal};

    bool reachable = engine_reachable(instance);
    random_shuffle(&subject.random, subject.start, subject.graph.vertex_count);
    engine_reachable(instance);

    Analysis *analysis = analysis_new(instance);
    Contraction contraction = contraction_new(analysis);
    contraction_free(&contraction);
    analysis_free(analysis);

    subject_free(&subject);
    return reachable ? EXIT_SUCCESS : EXIT_FAILURE;
}
