#include "format/write/web_page.h"

#include "base/platform.h"
#include "format/data.h"
#include "format/input.h"
#include "format/write/svg.h"

#include <stdlib.h>
#include <string.h>

#define OPENING_TAG "<script id=\"opening\""
#define HOW_TO_BUILD                                                                               \
    "run \"./quickstart web\" in the source folder of pebbles, and then \"sudo make install\" if " \
    "you use an installed copy"

static void add_base64(Text *out, const Text *text)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < text->length; at += 3) {
        size_t count = text->length - at < 3 ? text->length - at : 3;
        unsigned bits = 0;
        for (size_t i = 0; i < 3; i++) {
            bits = bits << 8 | (i < count ? (unsigned char)text->chars[at + i] : 0U);
        }
        for (size_t i = 0; i < 4; i++) {
            text_add_char(out, (char)(i <= count ? digits[bits >> (18 - 6 * i) & 63] : '='));
        }
    }
}

/* From the start of an element to the start of its end tag; `end` is NULL if there is none. */
typedef struct {
    const char *start;
    const char *end;
} Element;

static Element find_element(const char *page, const char *start_tag, const char *end_tag)
{
    const char *start = page ? strstr(page, start_tag) : NULL;
    return (Element){start, start ? strstr(start, end_tag) : NULL};
}

static bool fill_in(const char *page, const WebOpening *opening, Text *out)
{
    Element title = find_element(page, "<title>", "</title>");
    Element script = find_element(title.end, OPENING_TAG, "</script>");
    if (!script.end || !strstr(script.end, "</html>")) {
        return false;
    }
    if (!opening) {
        text_add(out, page);
        return true;
    }

    text_add_bytes(out, page, (size_t)(title.start - page));
    text_add(out, "<title>");
    xml_add_text(out, opening->title);
    text_add_bytes(out, title.end, (size_t)(script.start - title.end));
    text_add(out, OPENING_TAG " type=\"application/octet-stream\" data-name=\"");
    xml_add_text(out, opening->name);
    text_add(out, "\">");
    add_base64(out, opening->bytes);
    text_add(out, script.end);
    return true;
}

bool write_web_page(const WebOpening *opening, Text *out, Error *error)
{
    char *folder = data_shipped_folder("web");
    char *path = folder ? text_new("%s/pebbles.html", folder) : NULL;
    char *page = NULL;
    if (path && platform.storage->status(path).exists) {
        page = input_read(path, error);
    } else {
        error_set(error, "the web page has not been built; " HOW_TO_BUILD);
    }

    bool is_written =
        page && (fill_in(page, opening, out) ||
                 error_set(error, "%.200s is damaged; delete it, " HOW_TO_BUILD, path));
    free(page);
    free(path);
    free(folder);
    return is_written;
}
