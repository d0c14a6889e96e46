/* Keeps the engine's findings, the views and the background work in step with the edit. */
#include "game/verdicts.h"
#include "ui/editor/editor.h"
#include "ui/wake.h"

typedef struct {
    Puzzle *puzzle;
    Repairs repairs;
} RepairJob;

typedef struct {
    Puzzle *puzzle;
    Judgement sliding;
    Verdict with_tools;
} JudgeJob;

static void judge_job_run(void *argument, const atomic_bool *cancelled)
{
    JudgeJob *job = argument;
    Position position = puzzle_position(job->puzzle);
    Effort effort = {.cancelled = cancelled};
    job->sliding = judge_sliding(position, JUDGE_USUAL_SEARCH, &effort);
    job->with_tools = job->sliding.verdict;
    if (job->with_tools != VERDICT_REACHABLE && rules_have_tools(position.rules)) {
        job->with_tools = judge_with_tools(position, JUDGE_USUAL_SEARCH, &effort).verdict;
    }
}

static void judge_job_free(void *argument)
{
    JudgeJob *job = argument;
    puzzle_free(job->puzzle);
    free(job);
}

Worker *editor_new_judge(void)
{
    return worker_new((WorkerType){judge_job_run, judge_job_free, terminal_wake});
}

/* Repairs are found for plain sliding, so under other rules each has to prove itself. */
static bool repair_holds(const Repair *offer, const Puzzle *puzzle, const Effort *effort)
{
    if (offer->steps.count == 0) {
        return false;
    }
    Puzzle *repaired = puzzle_copy(puzzle);
    repair_apply(offer, repaired);
    Judgement judgement = judge_with_tools(puzzle_position(repaired), JUDGE_USUAL_SEARCH, effort);
    puzzle_free(repaired);
    return judgement.verdict == VERDICT_REACHABLE;
}

static void repair_job_run(void *argument, const atomic_bool *cancelled)
{
    RepairJob *job = argument;
    Effort effort = {.cancelled = cancelled};
    job->repairs = repairs_find(job->puzzle, &effort);
    for (int kind = 0; !rules_are_plain(&job->puzzle->rules) && kind < REPAIR_KINDS; kind++) {
        Repair *offer = &job->repairs.offers[kind];
        offer->status = repair_holds(offer, job->puzzle, &effort) ? REPAIR_FOUND : REPAIR_UNKNOWN;
    }
}

static void repair_job_free(void *argument)
{
    RepairJob *job = argument;
    repairs_free(&job->repairs);
    puzzle_free(job->puzzle);
    free(job);
}

Worker *editor_new_repairer(void)
{
    return worker_new((WorkerType){repair_job_run, repair_job_free, terminal_wake});
}

void study_free(Study *study)
{
    if (study->analysis) {
        legend_free(&study->legend);
        analysis_free(study->analysis);
    }
    board_view_free(study->view);
    board_view_free(study->miniature);
    repairs_free(&study->repairs);
    puzzle_free(study->puzzle);
    *study = (Study){0};
}

static Phase phase_of(const Study *study)
{
    const Puzzle *puzzle = study->puzzle;
    if (!study->analysis) {
        return PHASE_EMPTY;
    }
    if (puzzle->is_draft) {
        return PHASE_MISMATCHED;
    }
    if (study->analysis->pebble_count == 0) {
        return PHASE_NO_PEBBLES;
    }
    return instance_is_solved(&study->analysis->instance) ? PHASE_SOLVED : PHASE_JUDGING;
}

static void take_verdict(Editor *editor, Judgement sliding, Verdict with_tools)
{
    static const Phase PHASES[] = {[VERDICT_REACHABLE] = PHASE_REACHABLE,
                                   [VERDICT_UNREACHABLE] = PHASE_UNREACHABLE,
                                   [VERDICT_UNDECIDED] = PHASE_UNDECIDED};
    Study *study = &editor->study;
    study->sliding = sliding;
    study->phase = PHASES[with_tools];
    if (study->phase == PHASE_UNREACHABLE) {
        RepairJob *job = NEW(RepairJob);
        job->puzzle = puzzle_copy(study->puzzle);
        worker_submit(editor->repairer, job);
    }
}

/* Plain sliding is settled by the analysis in hand. Other rules may take a search. */
static void seek_verdict(Editor *editor)
{
    const Study *study = &editor->study;
    if (rules_are_plain(&study->puzzle->rules)) {
        Judgement sliding = appraisal_by_engine(study->analysis);
        take_verdict(editor, sliding, sliding.verdict);
    } else {
        JudgeJob *job = NEW(JudgeJob);
        job->puzzle = puzzle_copy(study->puzzle);
        worker_submit(editor->judge, job);
    }
}

static void study_afresh(Editor *editor)
{
    Study *study = &editor->study;
    study_free(study);
    Puzzle *puzzle = study->puzzle = puzzle_copy(edit_puzzle(editor->edit));
    study->revision = edit_revision(editor->edit);
    study->board = editor->board;
    study->view = board_view_new(puzzle, VIEW_BOARD);

    study->judged = *puzzle;
    if (puzzle->is_draft) {
        study->judged.start = study->judged.goal =
            editor->board == EDIT_START ? puzzle->start : puzzle->goal;
    }
    if (puzzle->graph.vertex_count > 0) {
        study->miniature = board_view_new(puzzle, VIEW_MINIATURE);
        study->analysis = analysis_new(puzzle_instance(&study->judged));
        study->legend = legend_new(&study->judged, study->analysis);
    }
    study->phase = phase_of(study);

    worker_submit(editor->judge, NULL);
    worker_submit(editor->repairer, NULL);
    if (study->phase == PHASE_JUDGING) {
        seek_verdict(editor);
    }
}

static void collect_verdict(Editor *editor)
{
    JudgeJob *job = worker_collect(editor->judge);
    if (job) {
        take_verdict(editor, job->sliding, job->with_tools);
        judge_job_free(job);
    }
}

void editor_collect(Editor *editor)
{
    collect_verdict(editor);
    Study *study = &editor->study;
    if (study->phase == PHASE_REACHABLE) {
        adviser_track(editor->adviser, puzzle_position(study->puzzle));
    }

    RepairJob *job = worker_collect(editor->repairer);
    if (job) {
        study->repairs = job->repairs;
        study->has_repairs = true;
        job->repairs = (Repairs){0};
        repair_job_free(job);
    }
}

/* The cursor stays with its vertex, whose position may have changed. */
static void settle_cursor(Editor *editor)
{
    const Puzzle *puzzle = editor->study.puzzle;
    int vertex = editor->cursor.vertex;
    editor->cursor = vertex != NONE && vertex < puzzle->graph.vertex_count
                         ? (Site){vertex, puzzle->shape.points[vertex]}
                         : editor_site_near(editor, editor->cursor.point);
    paper_place(&editor->paper, editor->study.view, editor->area, editor->cursor.point);
}

void editor_refresh(Editor *editor)
{
    Study *study = &editor->study;
    bool has_changed = study->revision != edit_revision(editor->edit);
    if (!has_changed && (study->board == editor->board || !study->puzzle->is_draft)) {
        return;
    }

    study_afresh(editor);
    if (study->puzzle->shape.kind != SHAPE_FREE) {
        editor->paper = paper_for(study->view);
    }
    settle_cursor(editor);
    editor_collect(editor);
    editor_keep_copy(editor);
}

void editor_refit(Editor *editor)
{
    study_afresh(editor);
    editor->paper = paper_for(editor->study.view);
    editor->cursor = (Site){0, editor->paper.origin};
    settle_cursor(editor);
    editor_collect(editor);
    editor_keep_copy(editor);
}
