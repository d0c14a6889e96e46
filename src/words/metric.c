#include "words/metric.h"

const char *metric_unit(Metric metric)
{
    static const char *const UNITS[METRIC_COUNT] = {
        [METRIC_SLIDES] = "move", [METRIC_RUNS] = "run", [METRIC_LINES] = "line"};
    return UNITS[metric];
}

const char *metric_note(Metric metric)
{
    static const char *const NOTES[METRIC_COUNT] = {
        [METRIC_RUNS] = "A run lasts until another pebble slides.",
        [METRIC_LINES] = "Shifting a row or column counts as one line."};
    return NOTES[metric];
}
