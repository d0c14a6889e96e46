// The screen as text in the page, with one element for each row. Every run of cells has a fixed
// width, so no font can push a character out of its column.

/**
 * How a cell is set: in a run of ASCII, unseen over its shape in the picture, or centred by itself.
 * @param {string} text
 */
function cellKind(text) {
    if (text.length === 1 && text <= "~") {
        return "ascii";
    }
    return hasGlyph(text) || isBraille(text) ? "drawn" : "single";
}

/**
 * Where the run that starts at a cell ends. Plain spaces join any run, whatever their colours.
 * @param {Frame} frame
 * @param {number} first
 */
function runEnd({ text, ink, paper, flags, columns }, first) {
    const kind = cellKind(text[first]);
    /** @param {number} cell */
    const belongs = (cell) => {
        if (kind === "single") {
            return text[cell] === "";
        }
        if (text[cell] === " " && !((flags[cell] | flags[first]) & STYLE.underline)) {
            return true;
        }
        const looksSame = ink[cell] === ink[first] && flags[cell] === flags[first] &&
                          (paper[cell] === paper[first] || !(flags[cell] & STYLE.reverse));
        return cellKind(text[cell]) === kind && (kind === "drawn" || looksSame);
    };

    let end = first + 1;
    while (end % columns !== 0 && belongs(end)) {
        end++;
    }
    return end;
}

class TextRows {
    /**
     * @param {Grid} grid
     * @param {Colours} colours
     */
    constructor(grid, colours) {
        this.colours = colours;
        this.cellWidth = grid.cellWidth / grid.ratio;
        this.rows = Array.from({ length: grid.rows }, () => document.createElement("div"));
        /** @type {Map<string, HTMLElement>[]} Each row's runs, by their place, style and text. */
        this.runs = this.rows.map(() => new Map());
        this.fitFont();
        element("screen").replaceChildren(...this.rows);
    }

    /** Monospace fonts differ in width, so the spacing makes up the difference to a cell. */
    fitFont() {
        const screen = element("screen");
        const sample = document.createElement("span");
        const length = 100;
        sample.textContent = "0".repeat(length);
        screen.style.fontSize = `${this.cellWidth / 0.61}px`;
        screen.style.letterSpacing = "0";
        screen.replaceChildren(sample);
        const advance = sample.getBoundingClientRect().width / length;
        screen.style.letterSpacing = `${this.cellWidth - advance}px`;
    }

    /**
     * @param {Frame} frame
     * @param {number[]} changed rows
     */
    show(frame, changed) {
        changed.forEach((y) => this.showRow(frame, y));
    }

    /**
     * Runs that have not changed stay in place, which saves laying them out and keeps a selection.
     * @param {Frame} frame
     * @param {number} y
     */
    showRow(frame, y) {
        const before = this.runs[y];
        /** @type {Map<string, HTMLElement>} */
        const runs = new Map();
        for (let first = y * frame.columns, end; first < (y + 1) * frame.columns; first = end) {
            end = runEnd(frame, first);
            const text = frame.text.slice(first, end).join("");
            const key = `${first} ${this.colours.ink(frame, first)} ${frame.flags[first]} ${text}`;
            runs.set(key, before.get(key) ?? this.newRun(frame, first, end, text));
        }

        before.forEach((span, key) => runs.has(key) || span.remove());
        let next = this.rows[y].firstChild;
        for (const span of runs.values()) {
            if (span === next) {
                next = span.nextSibling;
            } else {
                this.rows[y].insertBefore(span, next);
            }
        }
        this.runs[y] = runs;
    }

    /**
     * @param {Frame} frame
     * @param {number} first
     * @param {number} end
     * @param {string} text
     */
    newRun(frame, first, end, text) {
        const span = document.createElement("span");
        span.textContent = text;
        span.className = cellKind(frame.text[first]);
        span.style.left = `${first % frame.columns * this.cellWidth}px`;
        span.style.width = `${(end - first) * this.cellWidth}px`;
        span.style.marginRight = `-${span.style.width}`;
        if (span.className === "drawn") {
            span.setAttribute("aria-hidden", "true");
        } else {
            span.style.color = this.colours.ink(frame, first);
            span.classList.toggle("bold", !!(frame.flags[first] & STYLE.bold));
            span.classList.toggle("underlined", !!(frame.flags[first] & STYLE.underline));
        }
        return span;
    }
}
