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
 * @param {Frame} frame
 * @param {number} cell
 * @param {Frame} otherFrame
 * @param {number} other
 */
function haveSameStyle(frame, cell, otherFrame, other) {
    return frame.ink[cell] === otherFrame.ink[other] &&
           frame.paper[cell] === otherFrame.paper[other] &&
           frame.flags[cell] === otherFrame.flags[other];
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
        for (const y of changed) {
            const runs = [];
            const rowEnd = (y + 1) * frame.columns;
            for (let cell = y * frame.columns; cell < rowEnd;) {
                const end = this.runEnd(frame, cell, rowEnd);
                runs.push(this.run(frame, cell, end));
                cell = end;
            }
            this.rows[y].replaceChildren(...runs);
        }
    }

    /**
     * @param {Frame} frame
     * @param {number} first
     * @param {number} rowEnd
     */
    runEnd(frame, first, rowEnd) {
        const kind = cellKind(frame.text[first]);
        /** @param {number} cell */
        const belongs = (cell) => kind === "single"
            ? frame.text[cell] === ""
            : cellKind(frame.text[cell]) === kind &&
              (kind === "drawn" || haveSameStyle(frame, first, frame, cell));

        let end = first + 1;
        while (end < rowEnd && belongs(end)) {
            end++;
        }
        return end;
    }

    /**
     * @param {Frame} frame
     * @param {number} first
     * @param {number} end
     */
    run(frame, first, end) {
        const span = document.createElement("span");
        span.textContent = frame.text.slice(first, end).join("");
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
