/* Giving the player tools, and marking where they work. */
#include "ui/editor/editor.h"
#include "ui/widgets/dialog.h"

typedef enum {
    OFFER_COUNT,
    OFFER_MARKING,
    OFFER_ANYWHERE
} OfferKind;

/* A row of the box. */
typedef struct {
    OfferKind kind;
    StepKind tool;
} Offer;

enum {
    MOST_OFFERS = (OFFER_ANYWHERE + 1) * TOOL_COUNT
};

static const struct {
    int key;
    const char *title;
    const char *purpose;
} TOOLS[TOOL_COUNT] = {
    [STEP_SWAP] = {'s', "Swaps", "How often may the player swap two pebbles?"},
    [STEP_LIFT] = {'x', "Lifts", "How many pebbles may the player lift off the board?"},
    [STEP_LINK] = {'c', "Links", "How many edges may the player add?"},
};

static const Tool *tool_of(const Editor *editor, StepKind kind)
{
    return &editor->analysed.puzzle->rules.tools[kind];
}

static int list_offers(const Editor *editor, Offer offers[MOST_OFFERS])
{
    int count = 0;
    for (StepKind kind = 0; kind < TOOL_COUNT; kind++) {
        const Tool *tool = tool_of(editor, kind);
        offers[count++] = (Offer){OFFER_COUNT, kind};
        if (tool->count > 0) {
            offers[count++] = (Offer){OFFER_MARKING, kind};
        }
        if (tool->count > 0 && tool->at.count + tool->between.count > 0) {
            offers[count++] = (Offer){OFFER_ANYWHERE, kind};
        }
    }
    return count;
}

static bool take_count(void *context, const char *line, Error *error)
{
    Editor *editor = context;
    int count = 0;
    if (!editor_read_count(line, MAX_TOOL_USES, &count, error)) {
        return false;
    }
    edit_set_tool(editor->edit, editor->tool, count);
    editor_refresh(editor);
    return true;
}

static void take_offer(void *context, int choice)
{
    Editor *editor = context;
    Offer offers[MOST_OFFERS];
    list_offers(editor, offers);
    StepKind kind = editor->tool = offers[choice].tool;

    if (offers[choice].kind == OFFER_COUNT) {
        char *initial = text_new("%d", max_int(1, tool_of(editor, kind)->count));
        dialog_ask(editor->screen.app, (TextRequest){TOOLS[kind].title, TOOLS[kind].purpose,
                                                     initial, take_count, editor});
        free(initial);
    } else if (offers[choice].kind == OFFER_MARKING) {
        editor->marking = MARKING_TOOL;
    } else {
        edit_clear_tool_places(editor->edit, kind);
        editor_refresh(editor);
    }
}

void editor_open_tools(Editor *editor)
{
    Offer offers[MOST_OFFERS];
    DialogChoice choices[MOST_OFFERS];
    char *labels[MOST_OFFERS];
    int count = list_offers(editor, offers);

    for (int i = 0; i < count; i++) {
        StepKind kind = offers[i].tool;
        bool is_count = offers[i].kind == OFFER_COUNT;
        labels[i] = is_count ? text_new("%s: %d", TOOLS[kind].title, tool_of(editor, kind)->count)
                    : offers[i].kind == OFFER_MARKING
                        ? text_new("  Mark where a %s works", step_name(kind))
                        : text_new("  Let a %s work anywhere", step_name(kind));
        choices[i] = (DialogChoice){is_count ? TOOLS[kind].key : 0, labels[i]};
    }

    dialog_choose(editor->screen.app,
                  (ChoiceRequest){"Tools", NULL, choices, count, take_offer, editor, NULL});
    for (int i = 0; i < count; i++) {
        free(labels[i]);
    }
}

void editor_mark(Editor *editor, int vertex, int other)
{
    if (vertex == NONE) {
        editor_say(editor, "Put the cursor on a vertex first.");
    } else if (other == NONE) {
        edit_toggle_tool_at(editor->edit, editor->tool, vertex);
    } else if (!edit_toggle_tool_between(editor->edit, editor->tool, vertex, other)) {
        editor_say(editor, "A %s cannot have that pair.", step_name(editor->tool));
    }
}

EdgeList editor_show_tools(const Editor *editor, unsigned char *marks)
{
    EdgeList pairs = {0};
    for (StepKind kind = 0; kind < TOOL_COUNT; kind++) {
        const Tool *tool = tool_of(editor, kind);
        if (tool->count == 0 || (editor->marking != MARKING_NOTHING &&
                                 (editor->marking != MARKING_TOOL || kind != editor->tool))) {
            continue;
        }

        for (int i = 0; i < tool->at.count; i++) {
            marks[tool->at.items[i]] |= MARK_TOOL;
        }
        for (int i = 0; i < tool->between.count; i++) {
            Edge pair = tool->between.items[i];
            edges_add(&pairs, pair.from, pair.to);

            /* An edge would hide the pair's line. */
            if (graph_has_edge(&editor->analysed.puzzle->graph, pair.from, pair.to)) {
                marks[pair.from] |= MARK_TOOL;
                marks[pair.to] |= MARK_TOOL;
            }
        }
    }
    return pairs;
}
