// Turns a cell's style into CSS colours.

class Colours {
    /**
     * Also puts the page into its light or dark colours.
     * @param {Program} program
     * @param {boolean} isLight
     */
    constructor(program, isLight) {
        this.isLight = isLight;
        document.documentElement.dataset.scheme = isLight ? "light" : "dark";

        const page = getComputedStyle(document.documentElement);
        this.pageInk = page.getPropertyValue("--ink").trim();
        this.pagePaper = page.getPropertyValue("--paper").trim();
        this.palette = Array.from(
            { length: 256 }, (_, i) => `#${program.colour(i).toString(16).padStart(6, "0")}`);
    }

    /**
     * @param {Frame} frame
     * @param {number} cell
     */
    ink(frame, cell) {
        const colour = this.side(frame, cell, !(frame.flags[cell] & STYLE.reverse));
        return frame.flags[cell] & STYLE.dim ? `${colour}a8` : colour;
    }

    /**
     * @param {Frame} frame
     * @param {number} cell
     */
    paper(frame, cell) {
        return this.side(frame, cell, !!(frame.flags[cell] & STYLE.reverse));
    }

    /**
     * @param {Frame} frame
     * @param {number} cell
     * @param {boolean} isInk
     */
    side(frame, cell, isInk) {
        const index = isInk ? frame.ink[cell] : frame.paper[cell];
        return index >= 0 ? this.palette[index] : isInk ? this.pageInk : this.pagePaper;
    }
}
