/* What `check`, `show` and `explain` have in common: parts of a page, and the exit status. */
#ifndef PEBBLES_CLI_SUMMARY_H
#define PEBBLES_CLI_SUMMARY_H

#include "cli/page.h"
#include "cli/source.h"
#include "draw/legend.h"
#include "game/verdicts.h"

/* The title, the counts, and the seed of a shuffle. */
void summary_print_title(const Page *page, const Source *source, const Analysis *analysis);

/* Each of these starts with a blank line. */
void summary_print_verdict(const Page *page, const Findings *findings, const Verdicts *verdicts);

/* Names the option that may settle an undecided verdict. summary_print_verdict ends with it. */
void summary_print_limit(const Page *page, const Verdicts *verdicts);

void summary_print_classes(const Page *page, const Findings *findings);
void summary_print_group(const Page *page, const Findings *findings);

Status summary_status(Verdict verdict);

#endif
