/* Keeps the engine's findings, the views and the background work in step with the edit. */
#include "game/verdicts.h"
#include "ui/editor/editor.h"

typedef struct {
    Puzzle *puzzle;
    Repairs repairs;
} RepairJob;

typedef struct {
    Puzzle *puzzle;
    GroundedVerdict sliding;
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

const WorkerType EDITOR_JUDGE = {judge_job_run, judge_job_free};

/* The metric changes no verdict. */
static bool needs_judge(const Rules *rules)
{
    return rules_have_tools(rules) || !rules_engine_is_exact(rules);
}

/* Repairs are found for plain sliding, so under other rules each has to prove itself. */
static bool repair_holds(const Repair *offer, const Puzzle *puzzle, const Effort *effort)
{
    if (offer->steps.count == 0) {
        return false;
    }
    Puzzle *repaired = puzzle_copy(puzzle);
    repair_apply(offer, repaired);
    GroundedVerdict grounded =
        judge_with_tools(puzzle_position(repaired), JUDGE_USUAL_SEARCH, effort);
    puzzle_free(repaired);
    return grounded.verdict == VERDICT_REACHABLE;
}

static void repair_job_run(void *argument, const atomic_bool *cancelled)
{
    RepairJob *job = argument;
    Effort effort = {.cancelled = cancelled};
    job->repairs = repairs_find(job->puzzle, &effort);
    for (int kind = 0; needs_judge(&job->puzzle->rules) && kind < REPAIR_KINDS; kind++) {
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

const WorkerType EDITOR_REPAIRER = {repair_job_run, repair_job_free};

void analysed_level_free(AnalysedLevel *analysed)
{
    if (analysed->analysis) {
        legend_free(&analysed->legend);
        analysis_free(analysed->analysis);
    }
    board_view_free(analysed->view);
    board_view_free(analysed->miniature);
    repairs_free(&analysed->repairs);
    puzzle_free(analysed->puzzle);
    *analysed = (AnalysedLevel){0};
}

static Phase phase_of(const AnalysedLevel *analysed)
{
    const Puzzle *puzzle = analysed->puzzle;
    if (!analysed->analysis) {
        return PHASE_EMPTY;
    }
    if (puzzle->is_draft) {
        return PHASE_MISMATCHED;
    }
    if (analysed->analysis->pebble_count == 0) {
        return PHASE_NO_PEBBLES;
    }
    return position_is_solved(puzzle_position(analysed->puzzle)) ? PHASE_SOLVED : PHASE_JUDGING;
}

static void take_verdict(Editor *editor, GroundedVerdict sliding, Verdict with_tools)
{
    static const Phase PHASES[] = {[VERDICT_REACHABLE] = PHASE_REACHABLE,
                                   [VERDICT_UNREACHABLE] = PHASE_UNREACHABLE,
                                   [VERDICT_UNDECIDED] = PHASE_UNDECIDED};
    AnalysedLevel *analysed = &editor->analysed;
    analysed->sliding = sliding;
    analysed->phase = PHASES[with_tools];
    if (analysed->phase == PHASE_UNREACHABLE && repairs_are_offered(&analysed->puzzle->rules)) {
        RepairJob *job = NEW(RepairJob);
        job->puzzle = puzzle_copy(analysed->puzzle);
        worker_submit(editor->repairer, job);
    }
}

/* Plain sliding is settled by the analysis in hand. Other rules may take a search. */
static void seek_verdict(Editor *editor)
{
    const AnalysedLevel *analysed = &editor->analysed;
    if (!needs_judge(&analysed->puzzle->rules)) {
        GroundedVerdict sliding = verdict_by_engine(analysed->analysis);
        take_verdict(editor, sliding, sliding.verdict);
    } else {
        JudgeJob *job = NEW(JudgeJob);
        job->puzzle = puzzle_copy(analysed->puzzle);
        worker_submit(editor->judge, job);
    }
}

static void analyse_afresh(Editor *editor)
{
    AnalysedLevel *analysed = &editor->analysed;
    analysed_level_free(analysed);
    Puzzle *puzzle = analysed->puzzle = puzzle_copy(edit_puzzle(editor->edit));
    analysed->revision = edit_revision(editor->edit);
    analysed->board = editor->board;
    analysed->view = board_view_new(puzzle, VIEW_BOARD);

    analysed->judged = *puzzle;
    if (puzzle->is_draft) {
        analysed->judged.start = analysed->judged.goal =
            editor->board == EDIT_START ? puzzle->start : puzzle->goal;
    }
    if (puzzle->graph.vertex_count > 0) {
        analysed->miniature = board_view_new(puzzle, VIEW_MINIATURE);
        analysed->analysis = analysis_new(puzzle_instance(&analysed->judged));
        analysed->legend = legend_new(&analysed->judged, analysed->analysis);
    }
    analysed->phase = phase_of(analysed);

    worker_submit(editor->judge, NULL);
    worker_submit(editor->repairer, NULL);
    if (analysed->phase == PHASE_JUDGING) {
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
    AnalysedLevel *analysed = &editor->analysed;
    if (analysed->phase == PHASE_REACHABLE) {
        hint_search_track(editor->hint_search, puzzle_position(analysed->puzzle));
    }

    RepairJob *job = worker_collect(editor->repairer);
    if (job) {
        analysed->repairs = job->repairs;
        analysed->has_repairs = true;
        job->repairs = (Repairs){0};
        repair_job_free(job);
    }
}

/* The cursor stays with its vertex, whose position may have changed. */
static void settle_cursor(Editor *editor)
{
    const Puzzle *puzzle = editor->analysed.puzzle;
    int vertex = editor->cursor.vertex;
    editor->cursor = vertex != NONE && vertex < puzzle->graph.vertex_count
                         ? (Site){vertex, puzzle->shape.points[vertex]}
                         : editor_site_near(editor, editor->cursor.point);
    editor_grid_place(&editor->grid, editor->analysed.view, editor->area, editor->cursor.point);
}

/* Says what the last edit took from the rules besides what was asked. */
static void report_losses(Editor *editor, const Puzzle *before)
{
    const Puzzle *puzzle = edit_puzzle(editor->edit);
    int lost = before->rules.turns.count - puzzle->rules.turns.count;
    if (before->rules.metric == METRIC_LINES && puzzle->shape.kind != SHAPE_TRAY) {
        editor_say(editor, "This is no tray now, so par counts slides. Undo brings back lines.");
    } else if (lost > 0 && puzzle->graph.vertex_count < before->graph.vertex_count) {
        editor_say(editor, "%d turn%s needed that vertex and went with it. Undo takes that back.",
                   lost, plural(lost));
    }
}

void editor_refresh(Editor *editor)
{
    AnalysedLevel *analysed = &editor->analysed;
    bool has_changed = analysed->revision != edit_revision(editor->edit);
    if (!has_changed && (analysed->board == editor->board || !analysed->puzzle->is_draft)) {
        return;
    }

    report_losses(editor, analysed->puzzle);
    analyse_afresh(editor);
    if (analysed->puzzle->shape.kind != SHAPE_FREE) {
        editor->grid = editor_grid_for(analysed->view);
    }
    settle_cursor(editor);
    editor_collect(editor);
    editor_keep_copy(editor);
}

void editor_refit(Editor *editor)
{
    analyse_afresh(editor);
    editor->grid = editor_grid_for(editor->analysed.view);
    editor->cursor = (Site){0, editor->grid.origin};
    settle_cursor(editor);
    editor_collect(editor);
    editor_keep_copy(editor);
}
