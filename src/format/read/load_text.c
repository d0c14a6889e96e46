/* From a text in any format to a puzzle with both its boards. */
#include "format/read/load_internal.h"

#include "format/input.h"
#include "format/read/formats.h"
#include "format/read/movingai.h"
#include "format/read/positions.h"

#include <string.h>

static bool read_scenario(Load *load, Error *error)
{
    const char *path = load->options->scenario;
    int agents = load->options->agents > 0 ? load->options->agents : NONE;
    char *text = input_read(path, error);
    if (!text) {
        return error_locate(error, "--scen");
    }

    bool read = movingai_read_scenario(text, agents, load->puzzle, &load->warnings, error);
    free(text);
    return read ? load_apply_options(load, error)
                : error_locate(error, "--scen %s", input_name(path));
}

/* A scenario names the size of the whole map, so the outer walls go only after it is read. */
static bool fill_map(Load *load, Error *error)
{
    load->reading.goal = load->options->scenario ? GOAL_OWN : GOAL_ASSUMED;
    bool is_filled = load->options->scenario ? read_scenario(load, error) : load_deal(load, error);
    if (is_filled) {
        positions_trim_tray(&load->puzzle->shape, load->puzzle->graph.vertex_count);
    }
    return is_filled;
}

bool load_read_text(Load *load, const char *text, Error *error)
{
    const LoadOptions *options = load->options;
    const Format *forced = options->from ? formats_find(options->from) : NULL;
    InputText input = {.text = text,
                       .warnings = &load->warnings,
                       .is_forced = forced != NULL,
                       .is_for_editing = options->for_editing,
                       .has_other_goal = options->goal != NULL};
    const Format *format = forced ? forced : formats_choose(&input, error);
    bool read = format && formats_read(format, &input, load->puzzle, error);
    input_text_free(&input);
    if (!read) {
        return false;
    }

    load->reading = (Reading){.format = format->name, .noun = format->noun, .goal = input.goal};
    if (format->takes_scenario) {
        return fill_map(load, error);
    }
    return load_refuse_scenario(options, error) &&
           (input.is_bare ? load_deal(load, error) : load_apply_options(load, error));
}
