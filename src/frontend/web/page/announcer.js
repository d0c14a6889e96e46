// Tells a screen reader what is new on the screen: a verdict, a message, the chosen row of a list.
// It compares phrases, so it needs to know no screen and words nothing itself.

const SETTLING_MILLISECONDS = 250;
const MOST_ANNOUNCED_CHARACTERS = 600;

/**
 * The phrases of a frame, which wide gaps, lines and changes of background divide. Each is keyed by
 * its words and its background, so that a row counts as new when it becomes the chosen one.
 * Numbers in the title bar are left out of the key, because its clock never stops.
 * @param {Frame} frame
 */
function phrasesOf(frame) {
    /** @type {Map<string, {words: string, isFilled: boolean}>} */
    const phrases = new Map();
    /** @param {number} cell */
    const isFilled = (cell) => frame.paper[cell] >= 0 || !!(frame.flags[cell] & STYLE.reverse);

    for (let first = 0, end = 1; first < frame.text.length; first = end++) {
        while (end % frame.columns !== 0 && isFilled(end) === isFilled(first)) {
            end++;
        }
        const run = frame.text.slice(first, end).join("");
        for (const part of run.split(/ {2,}|[\u2500-\u259f\u2800-\u28ff]+/)) {
            const words = part.trim();
            const isTitle = first < frame.columns;
            if (/\p{L}{2}/u.test(words) || (!isTitle && isFilled(first) && words.length > 3)) {
                const key = isTitle ? words.replace(/\d+/g, "") : words;
                const phrase = { words, isFilled: isFilled(first) };
                phrases.set(phrase.isFilled ? `\n${key}` : key, phrase);
            }
        }
    }
    return phrases;
}

class Announcer {
    constructor() {
        /** @type {ReturnType<typeof phrasesOf>} */
        this.heard = new Map();
        /** @type {Frame | undefined} The latest, while it waits for its turn. */
        this.waiting = undefined;
    }

    /** @param {Frame} frame */
    show(frame) {
        if (!this.waiting) {
            setTimeout(() => this.announceChanges(), SETTLING_MILLISECONDS);
        }
        this.waiting = frame;
    }

    announceChanges() {
        const phrases = this.waiting ? phrasesOf(this.waiting) : this.heard;
        const fresh = [...phrases]
            .filter(([key]) => !this.heard.has(key) && !this.heard.has(`\n${key}`))
            .map(([, phrase]) => phrase);
        this.heard = phrases;
        this.waiting = undefined;

        // When there is too much, titles, badges and chosen rows are kept.
        let room = MOST_ANNOUNCED_CHARACTERS;
        const spoken = fresh.filter(({ words, isFilled }) => (room -= words.length) > 0 || isFilled);
        if (spoken.length > 0) {
            announce(spoken.map((phrase) => phrase.words).join("\n"));
        }
    }
}

/** @param {string} words */
function announce(words) {
    element("announcer").textContent = words;
}
