#include "format/write/tex.h"

#include "base/unicode.h"

#include <stdlib.h>
#include <string.h>

/* The combining marks that TeX's usual fonts have. */
static const struct {
    uint32_t mark;
    char command;
} accents[] = {{0x300, '`'}, {0x301, '\''}, {0x302, '^'}, {0x303, '~'}, {0x304, '='}, {0x306, 'u'},
               {0x307, '.'}, {0x308, '"'},  {0x30A, 'r'}, {0x30B, 'H'}, {0x30C, 'v'}, {0x327, 'c'}};

/* Each character of `characters` is set as the command, applied to its letter in `bases`. */
static const struct {
    const char *command;
    const char *characters;
    const char *bases;
} variants[] = {
    {"\\textsubscript", "₀₁₂₃₄₅₆₇₈₉", "0123456789"},
    {"\\textsuperscript", "⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789"},
    {"", "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο‘’−\u00A0", "ABEZHIKMNOPTYXo`'- "},
};

/* Each character is followed by its TeX and a space. */
static const char symbols[] =
    "ß\\ss æ\\ae Æ\\AE œ\\oe Œ\\OE ø\\o Ø\\O ł\\l Ł\\L ı\\i ¡!` ¿?` –-- —--- “`` ”'' …\\dots "
    "⁻\\textsuperscript{$-$} ÷$\\div$ "
    "×$\\times$ ·$\\cdot$ °$^\\circ$ ±$\\pm$ →$\\to$ ←$\\gets$ ↑$\\uparrow$ ↓$\\downarrow$ "
    "≤$\\le$ ≥$\\ge$ ∞$\\infty$ ♠$\\spadesuit$ ♥$\\heartsuit$ ♦$\\diamondsuit$ ♣$\\clubsuit$ "
    "◆$\\diamondsuit$ ○$\\circ$ ▲$\\bigtriangleup$ ■\\rule{1.2ex}{1.2ex} "
    "★$\\star$ α$\\alpha$ β$\\beta$ γ$\\gamma$ δ$\\delta$ ε$\\varepsilon$ ζ$\\zeta$ η$\\eta$ "
    "θ$\\theta$ ι$\\iota$ κ$\\kappa$ λ$\\lambda$ μ$\\mu$ ν$\\nu$ ξ$\\xi$ π$\\pi$ ρ$\\rho$ "
    "ς$\\varsigma$ σ$\\sigma$ τ$\\tau$ υ$\\upsilon$ φ$\\varphi$ χ$\\chi$ ψ$\\psi$ ω$\\omega$ "
    "Γ$\\Gamma$ Δ$\\Delta$ Θ$\\Theta$ Λ$\\Lambda$ Ξ$\\Xi$ Π$\\Pi$ Σ$\\Sigma$ Φ$\\Phi$ Ψ$\\Psi$ "
    "Ω$\\Omega$ ";

/* Only the typewriter face has all of ASCII in its usual places. */
static void add_ascii(Text *out, char character, char next)
{
    if (strchr("\"<>\\^_`{|}~", character)) {
        text_format(out, "\\texttt{\\char%d}", character);
    } else if (strchr("#$%&", character)) {
        text_format(out, "{\\char%d}", character);
    } else {
        bool would_join = character == next && strchr("-',", character);
        text_format(out, "%c%s", character, would_join ? "{}" : "");
    }
}

/* Takes a Latin letter with one accent. */
static bool add_accented(Text *out, uint32_t character)
{
    Text whole = {0};
    unicode_add(&whole, character);
    char *parts = unicode_decompose(text_string(&whole));
    const char *cursor = parts;
    uint32_t base = unicode_next(&cursor);
    uint32_t mark = unicode_next(&cursor);

    bool is_added = false;
    for (int i = 0; base >= 'A' && base <= 'z' && !*cursor && i < COUNT_OF(accents); i++) {
        if (accents[i].mark == mark) {
            text_format(out, "\\%c{%c}", accents[i].command, (char)base);
            is_added = true;
        }
    }
    free(parts);
    text_free(&whole);
    return is_added;
}

static bool add_variant(Text *out, uint32_t character)
{
    for (int i = 0; i < COUNT_OF(variants); i++) {
        const char *cursor = variants[i].characters;
        for (const char *base = variants[i].bases; *base; base++) {
            if (unicode_next(&cursor) == character) {
                text_format(out, "%s{%c}", variants[i].command, *base);
                return true;
            }
        }
    }
    return false;
}

static bool add_symbol(Text *out, uint32_t character)
{
    for (const char *cursor = symbols; *cursor; cursor += strcspn(cursor, " ") + 1) {
        if (unicode_next(&cursor) == character) {
            text_format(out, "{%.*s}", (int)strcspn(cursor, " "), cursor);
            return true;
        }
    }
    return false;
}

int tex_add_text(Text *out, const char *string)
{
    int spelled = 0;
    char *composed = unicode_compose(string);
    for (const char *at = composed; *at;) {
        uint32_t character = unicode_next(&at);
        if (character >= ' ' && character <= '~') {
            add_ascii(out, (char)character, *at);
        } else if (!add_accented(out, character) && !add_variant(out, character) &&
                   !add_symbol(out, character)) {
            text_format(out, "[U+%04X]", (unsigned)character);
            spelled++;
        }
    }
    free(composed);
    return spelled;
}
