#include "format/code.h"
#include "store/stored.h"
#include "ui/play/play.h"
#include "ui/widgets/dialog.h"

enum {
    LONGEST_SHOWN = 44 /* it stays on one line, to be copied */
};

static char *describe(const char *code)
{
    if (strlen(code) <= LONGEST_SHOWN) {
        return text_new("A friend gets this very puzzle with \"Enter a code\" in the menu:\n\n%s",
                        code);
    }

    Error error;
    char *path = stored_keep_line("code.txt", code);
    if (path && stored_delivers_downloads()) {
        error_set(&error, "This puzzle's code is long, so it comes as the download code.txt. A "
                          "friend opens that with \"Open a file\" in the menu.");
    } else if (path) {
        error_set(&error, "This puzzle's code is long, so it is in the file %s", path);
    } else {
        error_set(&error, "This puzzle's code is too long to show, and cannot be saved.");
    }
    free(path);
    return alloc_string(error.message);
}

void play_show_code(Play *play)
{
    char *code = code_write(play->widget.game->puzzle);
    char *text = code ? describe(code) : alloc_string(CODE_FAILURE);
    dialog_choose(play->screen.app,
                  (ChoiceRequest){.title = "Share this puzzle",
                                  .text = text,
                                  .choices = &(DialogChoice){0, "Back to the game"},
                                  .count = 1});
    free(text);
    free(code);
}
