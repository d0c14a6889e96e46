#include "format/read/formats.h"

#include <string.h>
#include <strings.h>

#define ADDRESS_OF(format) &(format),
static const Format *const FORMATS[] = {EACH_FORMAT(ADDRESS_OF)};

const Format *formats_find(const char *name)
{
    for (int i = 0; i < COUNT_OF(FORMATS); i++) {
        if (FORMATS[i]->name && strcasecmp(FORMATS[i]->name, name) == 0) {
            return FORMATS[i];
        }
    }
    return NULL;
}

const char *formats_name(int index)
{
    for (int i = 0; i < COUNT_OF(FORMATS); i++) {
        if (FORMATS[i]->name && index-- == 0) {
            return FORMATS[i]->name;
        }
    }
    return NULL;
}

static void add_choice(Text *message, const Format *format)
{
    bool is_first = message->length == 0;
    text_format(message, is_first ? "this looks like %s; " : "; to read it as %s, ", format->noun);
    if (format->name) {
        text_format(message, "%sadd --from %s", is_first ? "if it is, " : "", format->name);
    } else {
        text_add(message, format->advice);
    }
}

static Fit fit_of(const Format *format, InputText *input)
{
    if (format->bears_mark) {
        return format->bears_mark(input->text) ? FIT_CERTAIN : FIT_NONE;
    }
    return format->fit(input);
}

static void warn_of_faint_fits(const Fit *fits, int best, const InputText *input)
{
    for (int i = 0; i < COUNT_OF(FORMATS); i++) {
        if (fits[i] == FIT_FAINT) {
            Text choice = {0};
            add_choice(&choice, FORMATS[i]);
            json_warn(input->warnings, "it is read as %s, but %s", FORMATS[best]->noun,
                      choice.chars);
            text_free(&choice);
        }
    }
}

static const Format *best_fit(InputText *input, Error *error)
{
    Fit fits[COUNT_OF(FORMATS)] = {FIT_NONE};
    int best = 0;
    int rivals = 0;
    for (int i = 0; i < COUNT_OF(FORMATS) && fits[best] != FIT_CERTAIN; i++) {
        fits[i] = fit_of(FORMATS[i], input);
        rivals = fits[i] > fits[best] ? 0 : rivals + (i != best && fits[i] == fits[best]);
        best = fits[i] > fits[best] ? i : best;
    }
    if (FORMATS[best]->name && (rivals == 0 || fits[best] == FIT_FAULTY)) {
        warn_of_faint_fits(fits, best, input);
        return FORMATS[best];
    }

    Text message = {0};
    for (int i = best; i < COUNT_OF(FORMATS); i++) {
        if (fits[i] == fits[best]) {
            add_choice(&message, FORMATS[i]);
        }
    }
    error_set(error, "%s", message.chars);
    text_free(&message);
    return NULL;
}

const Format *formats_choose(InputText *input, Error *error)
{
    const Format *best = best_fit(input, error);
    return best != &drawn_format && drawn_format.outranks(best, input) ? &drawn_format : best;
}

bool formats_read(const Format *format, InputText *input, Puzzle *puzzle, Error *error)
{
    input->goal = GOAL_ASSUMED;
    input->is_bare = format->read_graph != NULL;
    return format->read_graph ? format->read_graph(input->text, puzzle, input->warnings, error)
                              : format->read(input, puzzle, error);
}
