#include "format/code.h"
#include "format/data.h"
#include "store/atomic_file.h"
#include "ui/play/play.h"
#include "ui/widgets/dialog.h"

enum {
    LONGEST_SHOWN = 44 /* it stays on one line, to be copied */
};

static char *describe(const char *code)
{
    if (strlen(code) <= LONGEST_SHOWN) {
        return text_new("A friend gets this very puzzle with:\n\npebbles %s", code);
    }

    Error error;
    char *path = data_user_path(USER_STATE, "code.txt");
    char *line = text_new("%s\n", code);
    if (path && atomic_file_save(path, line, &error)) {
        error_set(&error, "This puzzle's code is long, so it is in the file %s", path);
    } else {
        error_set(&error, "This puzzle's code is too long to show, and cannot be saved.");
    }
    free(line);
    free(path);
    return alloc_string(error.message);
}

static void close_box(void *context, int choice)
{
    (void)context;
    (void)choice;
}

void play_show_code(Play *play)
{
    char *code = code_write(play->widget.game->puzzle);
    char *text = code ? describe(code) : alloc_string(CODE_FAILURE);
    dialog_choose(play->screen.app,
                  (ChoiceRequest){.title = "Share this puzzle",
                                  .text = text,
                                  .choices = &(DialogChoice){0, "Back to the game"},
                                  .count = 1,
                                  .chosen = close_box});
    free(text);
    free(code);
}
