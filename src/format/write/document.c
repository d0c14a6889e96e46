#include "format/write/document_internal.h"

Document document_begin(DocumentFormat format, const char *title, bool numbers_pages, Text *out)
{
    Document document = {format == DOCUMENT_HTML ? &HTML_BACK_END : &TEX_BACK_END, out, 0};
    document.back_end->begin(&document, title, numbers_pages);
    return document;
}

void document_end(Document *document)
{
    text_add(document->out, document->back_end->ending);
}

void document_open(Document *document, Part part)
{
    text_add(document->out, document->back_end->markup[part][0]);
}

void document_close(Document *document, Part part)
{
    text_add(document->out, document->back_end->markup[part][1]);
}

void document_add_text(Document *document, const char *string)
{
    document->back_end->add_text(document, string);
}

void document_add(Document *document, Part part, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&text, format, arguments);
    va_end(arguments);

    document_open(document, part);
    document_add_text(document, text_string(&text));
    document_close(document, part);
    text_free(&text);
}

void document_add_empty(Document *document, Part part)
{
    document_open(document, part);
    document_close(document, part);
}

void document_add_figures(Document *document, Figure *figures, int count, const char *description)
{
    const double rounding = 0.1;
    for (int i = 0; i < count;) {
        document_open(document, PART_ROW);
        double width = 0;
        do {
            width += figures[i].size.x;
            document->back_end->add_figure(document, &figures[i], description);
            figure_free(&figures[i++]);
        } while (i < count && width + figures[i].size.x <= DOCUMENT_WIDTH + rounding);
        document_close(document, PART_ROW);
    }
}
