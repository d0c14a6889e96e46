/* Measuring the level on request, and the box that gives the results. */
#include "words/quality.h"
#include "ui/editor/editor.h"
#include "ui/widgets/dialog.h"

#include <string.h>

#define MEASURING "Measuring the level… Any key stops that."

enum {
    SEARCH_LIMIT = 5 * QUALITY_USUAL_SEARCH, /* one level, in the background, can afford more */
    SECONDS = 20
};

typedef struct {
    Editor *editor; /* for the box alone */
    Puzzle *puzzle;
    bool has_shortest;
    StepList shortest;
    Quality quality;
} QualityJob;

static void quality_job_run(void *argument, const atomic_bool *cancelled)
{
    QualityJob *job = argument;
    Effort effort = {.cancelled = cancelled, .deadline = clock_seconds() + SECONDS};
    job->quality =
        quality_measure(puzzle_position(job->puzzle), job->has_shortest ? &job->shortest : NULL,
                        SEARCH_LIMIT, &effort);
}

static void quality_job_free(void *argument)
{
    QualityJob *job = argument;
    quality_free(&job->quality);
    steps_free(&job->shortest);
    puzzle_free(job->puzzle);
    free(job);
}

const WorkerType EDITOR_MEASURER = {quality_job_run, quality_job_free};

void editor_measure(Editor *editor)
{
    if (editor->analysed.phase != PHASE_REACHABLE) {
        editor_say(editor, "Only a level that is known to be winnable can be measured.");
        return;
    }
    const HintPlan *plan = hint_search_plan(editor->hint_search);
    QualityJob *job = NEW(QualityJob);
    *job = (QualityJob){editor, puzzle_copy(editor->analysed.puzzle),
                        .has_shortest = hint_plan_distance(plan) != NONE,
                        .shortest = hint_plan_steps(plan)};
    worker_submit(editor->measurer, job);
    editor_say(editor, MEASURING);
}

/* The edges and pebbles that make no difference, from 1 on. NULL for any other number. */
static const LevelPart *shown_part(const QualityJob *job, int number)
{
    const Parts *parts = &job->quality.parts;
    for (int i = 0; i < parts->count; i++) {
        const LevelPart *part = &parts->items[i];
        if (part->difference == DIFFERENCE_NONE && part->kind != PART_TOOL && --number == 0) {
            return part;
        }
    }
    return NULL;
}

static void show_part(void *context, int choice)
{
    const QualityJob *job = context;
    const LevelPart *part = shown_part(job, choice);
    if (!part) {
        return;
    }
    Editor *editor = job->editor;
    list_add(&editor->changed, part->step.from);
    if (part->kind == PART_EDGE) {
        list_add(&editor->changed, part->step.to);
        editor_say(editor, "The edge between the two marked places makes no difference.");
    } else {
        editor->board = EDIT_START;
        editor_say(editor, "The marked pebble makes no difference.");
    }
}

/* Takes the job. */
static void open_box(Editor *editor, QualityJob *job)
{
    const Quality *quality = &job->quality;
    Text words = {0};
    quality_add_measures(&words, job->puzzle, quality);
    if (quality->is_measured) {
        text_add_char(&words, ' ');
        quality_add_parts(&words, job->puzzle, quality);
    }

    DialogChoice *choices = NEW_ARRAY(DialogChoice, 1 + quality->parts.count);
    char **labels = NEW_ARRAY(char *, 1 + quality->parts.count);
    int count = 0;
    choices[count++].label = "Go back to editing";
    for (const LevelPart *part; (part = shown_part(job, count)) != NULL; count++) {
        Text label = {0};
        text_format(&label, "Show the %s ", quality_part_noun(part->kind));
        quality_add_part_name(&label, job->puzzle, part);
        choices[count].label = labels[count] = text_take(&label);
    }
    dialog_choose(editor->screen.app, (ChoiceRequest){"Quality", text_string(&words), choices,
                                                      count, show_part, job, quality_job_free});
    for (int i = 1; i < count; i++) {
        free(labels[i]);
    }
    free((void *)labels);
    free(choices);
    text_free(&words);
}

/* The next key or click clears the message, and so withdraws the request. */
void editor_collect_quality(Editor *editor)
{
    if (!worker_is_busy(editor->measurer)) {
        return;
    }
    if (strcmp(text_string(&editor->message), MEASURING) != 0) {
        worker_submit(editor->measurer, NULL);
        return;
    }
    QualityJob *job = worker_collect(editor->measurer);
    if (job) {
        text_cut(&editor->message, 0);
        open_box(editor, job);
    }
}
