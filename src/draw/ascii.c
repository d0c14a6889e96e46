#include "draw/ascii.h"

#include "base/unicode.h"

enum {
    FIRST_NON_ASCII = 0x80,
    BLANK_BRAILLE = 0x2800,
    LAST_BRAILLE = 0x28FF
};

#define SUPERSCRIPTS "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ"

/* Whatever a picture is built from takes one column, so that the picture keeps its shape. */
static const struct {
    const char *characters;
    const char *spelling;
} spellings[] = {
    {"─╌┄┈╴╶‐‑–—−⁻₋", "-"},
    {"━═╍┅┉╸╺≡", "="},
    {"│┃║╎╏┆┇┊┋╵╷╹╻▌▐▏▕", "|"},
    {"┌┐└┘╭╮╯╰├┤┬┴┼┏┓┗┛┣┫┳┻╋╔╗╚╝╠╣╦╩╬✓✔⁺₊", "+"},
    {"█▓■▪▮◼▖▗▘▝▙▛▜▟▚▞", "#"},
    {"░▒⋮", ":"},
    {"▄▁▂▃", "_"},
    {"▀▔“”„″", "\""},
    {"‘’′", "'"},
    {"╱", "/"},
    {"╲", "\\"},
    {"╳×✗✘✕", "x"},
    {"←⇐◀◂◄‹«⟨↖↙", "<"},
    {"→⇒▶▸►›»⟩↗↘↦", ">"},
    {"↑⇑▲▴", "^"},
    {"↓⇓▼▾", "v"},
    {"·⋅∙☆", "."},
    {"★✦✧✶•●◆◉", "*"},
    {"○◦◇□▫◌∘°", "o"},
    {"♣", "&"},
    {"♥", "@"},
    {"♠", "$"},
    {"≈∼≅", "~"},
    {"\u00a0\u2009\u202f\u2800", " "},
    {"…⋯", "..."},
    {"↔⇄⇔", "<>"},
    {"≤", "<="},
    {"≥", ">="},
    {"≠", "!="},
    {"±", "+-"},
    {"⏎↵", "Enter"},
    {"ö", "o"},
    {"θ", "theta"},
    {"Π", "Pi"},
    {"π", "pi"},
    {"σ", "sigma"},
    {"∞", "infinity"},
    {"₀⁰", "0"},
    {"₁¹", "1"},
    {"₂²", "2"},
    {"₃³", "3"},
    {"₄⁴", "4"},
    {"₅⁵", "5"},
    {"₆⁶", "6"},
    {"₇⁷", "7"},
    {"₈⁸", "8"},
    {"₉⁹", "9"},
    {"ₙⁿ", "n"},
};

static bool is_among(uint32_t character, const char *characters)
{
    while (*characters) {
        if (unicode_next(&characters) == character) {
            return true;
        }
    }
    return false;
}

static const char *spelling_of(uint32_t character)
{
    for (int i = 0; i < COUNT_OF(spellings); i++) {
        if (is_among(character, spellings[i].characters)) {
            return spellings[i].spelling;
        }
    }
    return character > BLANK_BRAILLE && character <= LAST_BRAILLE ? "." : "?";
}

void ascii_spell(Text *text, const char *string)
{
    bool was_raised = false;
    while (*string) {
        uint32_t character = unicode_next(&string);
        bool is_raised = character >= FIRST_NON_ASCII && is_among(character, SUPERSCRIPTS);
        if (is_raised && !was_raised) {
            text_add_char(text, '^');
        }
        was_raised = is_raised;

        if (character < FIRST_NON_ASCII) {
            text_add_char(text, (char)character);
        } else {
            text_add(text, spelling_of(character));
        }
    }
}
