/* A document for pdflatex, which needs only the packages geometry and tikz. */
#include "format/write/document_internal.h"
#include "format/write/tex.h"
#include "format/write/tikz.h"

/* A block is set in a box, which is opened again if no page could hold it. A phrase that is wider
 * than a line is likewise left free to break. */
static const char PREAMBLE[] =
    "\\usepackage{tikz}\n"
    "\\renewcommand{\\familydefault}{\\sfdefault}\n"
    "\\newcommand{\\listindent}{24bp}\n"
    "\\newsavebox{\\blockbox}\n"
    "\\newenvironment{block}{\\par\\global\\setbox\\blockbox\\vbox\\bgroup}{\\par\\egroup\n"
    "  \\ifdim\\ht\\blockbox>0.95\\textheight \\newpage\\unvbox\\blockbox \\else \\box\\blockbox "
    "\\fi}\n"
    "\\newcommand{\\phrase}[1]{\\leavevmode\\sbox0{#1}%\n"
    "  \\ifdim\\wd0>\\linewidth #1\\else \\box0 \\fi}\n"
    "\\raggedbottom\n"
    "\\begin{document}\n\\raggedright\n";

static void begin(Document *document, const char *title, bool numbers_pages)
{
    (void)title;
    text_format(document->out,
                "%% Compile this with pdflatex. It also fits letterpaper.\n"
                "\\documentclass[a4paper]{article}\n"
                "\\usepackage[textwidth=%dbp, vmargin=15mm, footskip=7mm]{geometry}\n"
                "\\pagestyle{%s}\n%s",
                DOCUMENT_WIDTH + 1, numbers_pages ? "plain" : "empty", PREAMBLE);
}

static void add_text(Document *document, const char *string)
{
    document->spelled += tex_add_text(document->out, string);
}

static void add_figure(Document *document, const Figure *figure, const char *description)
{
    (void)description;
    document->spelled += write_tikz_picture(figure, document->out);
    text_add(document->out, "\\unskip\n");
}

const DocumentBackEnd TEX_BACK_END = {
    begin,
    add_text,
    add_figure,
    "\\end{document}\n",
    {
        [PART_COVER] = {"{\\thispagestyle{empty}\\vspace*{60bp}\\centering\n"
                        "\\leftskip=50bp plus 1fil \\rightskip=\\leftskip\n"
                        "\\parskip=10bp \\def\\listindent{190bp}\n",
                        "\\clearpage}\n"},
        [PART_SECTION] = {"\\clearpage\n", ""},
        [PART_BLOCK] = {"\\begin{block}\n", "\\end{block}\n"},
        [PART_LIST] =
            {"\\begin{list}{\\arabic{enumi}.}{\\usecounter{enumi}\\leftmargin=\\listindent\n"
             "\\topsep=0bp \\partopsep=0bp \\parsep=0bp \\itemsep=1bp}\\raggedright\n",
             "\\end{list}\n"},
        [PART_ROW] = {"\\hbox to\\hsize{\\hss\n", "\\hss}\n"},
        [PART_TITLE] = {"{\\Huge\\bfseries ", "\\par}\\medskip\n"},
        [PART_BYLINE] = {"{\\Large ", "\\par}\\medskip\n"},
        [PART_HEADING] = {"{\\Large\\bfseries ", "\\par}\\nobreak\\medskip\n"},
        [PART_SUBHEADING] = {"\\vskip 9bp\\hrule\\nobreak\\vskip 7bp{\\large\\bfseries ",
                             "\\par}\\nobreak\\smallskip\n"},
        [PART_PARAGRAPH] = {"", "\\par\\medskip\n"},
        [PART_NOTE] = {"{\\small\\leavevmode\\color{black!80}", "\\par}\\medskip\n"},
        [PART_ENTRY] = {"{\\interlinepenalty=9999 \\hangindent=18bp ", "\\par}\\medskip\n"},
        [PART_ITEM] = {"\\item{}", "\n"},
        [PART_STRONG] = {"\\textbf{", "}"},
        [PART_EMPHASIS] = {"\\textsl{", "}"},
        [PART_PHRASE] = {"\\phrase{", "}%\n{}"},
        [PART_LINE_BREAK] = {"\\newline{}", ""},
        [PART_NAME_LINE] = {"Name \\rule{280bp}{0.4pt}\\hfill Date \\rule{130bp}{0.4pt}",
                            "\\par\\bigskip\n"},
        [PART_ANSWER_LINE] = {"\\rule{0bp}{20bp}\\textcolor{black!30}{\\rule{\\linewidth}{0.5bp}}",
                              "\\par\n"},
    },
};
