/* A document as one web page, with its style and its pictures inside it. */
#include "format/write/document_internal.h"
#include "format/write/svg.h"

static const char STYLE[] =
    "@page { margin: 13mm }\n"
    "body { margin: auto; color: #1f2430; background: white; overflow-wrap: anywhere;\n"
    "  font: 10.5pt/1.35 Helvetica, Arial, 'Liberation Sans', sans-serif }\n"
    "h1, h2 { break-after: avoid }\n"
    "h1 { font-size: 17pt; margin: 10pt 0 4pt }\n"
    "h2 { font-size: 13pt; margin: 12pt 0 4pt; padding-top: 6pt; border-top: 0.5pt solid }\n"
    "p, ol { margin: 0 0 6pt }\n"
    "ol { padding-left: 24pt }\n"
    "section { break-before: page }\n"
    "header { break-after: page; padding-top: 40pt; text-align: center }\n"
    "header ol { display: table; margin: 18pt auto; text-align: left }\n"
    "header p { margin: 0 50pt 18pt }\n"
    ".title { font-size: 30pt; line-height: 1.15; margin-bottom: 12pt }\n"
    ".byline { font-size: 14pt }\n"
    ".note { font-size: 9pt; color: rgb(70, 75, 85) }\n"
    ".note b { color: #1f2430 }\n"
    ".block, .entry, .row { break-inside: avoid }\n"
    ".entry { padding-left: 18pt; text-indent: -18pt; margin-bottom: 9pt }\n"
    ".phrase { display: inline-block }\n"
    ".row { display: flex; justify-content: center; align-items: start }\n"
    ".name { display: flex; gap: 6pt; padding-top: 10pt }\n"
    ".name span { flex: 1; border-bottom: 0.5pt solid }\n"
    ".name span:first-child { flex: 3 }\n"
    ".answer-line { height: 22pt; border-bottom: 0.5pt solid #b4b8bf }\n"
    "@media screen { section { margin-top: 100vh } header + section { margin-top: 60pt } }\n";

static const char PAGE_NUMBERS[] = "@page { margin-bottom: 16mm; @bottom-center { content: "
                                   "counter(page); font: 9pt sans-serif } }\n"
                                   "@page :first { @bottom-center { content: none } }\n";

static void begin(Document *document, const char *title, bool numbers_pages)
{
    text_add(document->out,
             "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<title>");
    xml_add_text(document->out, title);
    text_format(document->out,
                "</title>\n<style>\nbody { width: %dpt }\n%s%s</style>\n</head>\n<body>\n",
                DOCUMENT_WIDTH, STYLE, numbers_pages ? PAGE_NUMBERS : "");
}

static void add_text(Document *document, const char *string)
{
    xml_add_text(document->out, string);
}

static void add_figure(Document *document, const Figure *figure, const char *description)
{
    write_svg_element(figure, description, document->out);
}

const DocumentBackEnd HTML_BACK_END = {
    begin,
    add_text,
    add_figure,
    "</body>\n</html>\n",
    {
        [PART_COVER] = {"<header>\n", "</header>\n"},
        [PART_SECTION] = {"<section>\n", "</section>\n"},
        [PART_BLOCK] = {"<div class=\"block\">\n", "</div>\n"},
        [PART_LIST] = {"<ol>\n", "</ol>\n"},
        [PART_ROW] = {"<div class=\"row\">\n", "</div>\n"},
        [PART_TITLE] = {"<h1 class=\"title\">", "</h1>\n"},
        [PART_BYLINE] = {"<p class=\"byline\">", "</p>\n"},
        [PART_HEADING] = {"<h1>", "</h1>\n"},
        [PART_SUBHEADING] = {"<h2>", "</h2>\n"},
        [PART_PARAGRAPH] = {"<p>", "</p>\n"},
        [PART_NOTE] = {"<p class=\"note\">", "</p>\n"},
        [PART_ENTRY] = {"<p class=\"entry\">", "</p>\n"},
        [PART_ITEM] = {"<li>", "</li>\n"},
        [PART_STRONG] = {"<b>", "</b>"},
        [PART_EMPHASIS] = {"<i>", "</i>"},
        [PART_PHRASE] = {"<span class=\"phrase\">", "</span>"},
        [PART_LINE_BREAK] = {"<br>", ""},
        [PART_NAME_LINE] = {"<div class=\"name\">Name <span></span> Date <span></span>",
                            "</div>\n"},
        [PART_ANSWER_LINE] = {"<div class=\"answer-line\">", "</div>\n"},
    },
};
