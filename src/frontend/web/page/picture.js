// The canvas under the text. It holds the cells' backgrounds and all that must join up.

class Picture {
    /**
     * @param {Grid} grid
     * @param {Colours} colours
     */
    constructor(grid, colours) {
        const canvas = /** @type {HTMLCanvasElement} */ (element("picture"));
        canvas.width = grid.columns * grid.cellWidth;
        canvas.height = grid.rows * grid.cellHeight;
        this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
        this.grid = grid;
        this.colours = colours;
        /** @type {Map<string, Glyph>} */
        this.glyphs = new Map();
        /** @type {Map<string, Path2D>} */
        this.lines = new Map();
        /** The Braille cells from which the lines were made. */
        this.linesSource = "";
    }

    /**
     * @param {Frame} frame
     * @param {number[]} changed rows
     */
    show(frame, changed) {
        const { context, grid } = this;

        // One dot can change the whole course of its line.
        const rows = this.updateLines(frame) ? [...Array(frame.rows).keys()] : changed;
        context.save();
        context.beginPath();
        for (const y of rows) {
            context.rect(0, y * grid.cellHeight, context.canvas.width, grid.cellHeight);
        }
        context.clip();

        rows.forEach((y) => this.drawPaper(frame, y));
        rows.forEach((y) => this.drawGlyphs(frame, y));
        this.drawLines();
        context.restore();
    }

    /**
     * Says whether they have changed.
     * @param {Frame} frame
     */
    updateLines(frame) {
        let source = "";
        frame.text.forEach((text, cell) => {
            if (isBraille(text)) {
                source += cell + text + this.colours.ink(frame, cell);
            }
        });
        if (source === this.linesSource) {
            return false;
        }
        this.linesSource = source;
        this.lines = brailleLines(frame, this.colours);
        return true;
    }

    drawLines() {
        const context = this.context;
        const spacing = this.grid.cellWidth / 2;
        context.setTransform(spacing, 0, 0, spacing, spacing / 2, spacing / 2);
        context.lineCap = context.lineJoin = "round";
        context.lineWidth = 0.36;
        for (const [colour, path] of this.lines) {
            context.strokeStyle = colour;
            context.stroke(path);
        }
    }

    /**
     * @param {Frame} frame
     * @param {number} y
     */
    drawPaper(frame, y) {
        const { cellWidth, cellHeight } = this.grid;
        const first = y * frame.columns;
        for (let x = 0, end = 0; x < frame.columns; x = end) {
            const colour = this.colours.paper(frame, first + x);
            while (end < frame.columns && this.colours.paper(frame, first + end) === colour) {
                end++;
            }
            this.context.fillStyle = colour;
            this.context.fillRect(x * cellWidth, y * cellHeight, (end - x) * cellWidth, cellHeight);
        }
    }

    /**
     * @param {Frame} frame
     * @param {number} y
     */
    drawGlyphs(frame, y) {
        const { context, grid } = this;
        for (let x = 0, cell = y * frame.columns; x < frame.columns; x++, cell++) {
            const text = frame.text[cell];
            if (hasGlyph(text)) {
                const glyph = this.glyphs.get(text) ?? new Glyph(text, grid);
                this.glyphs.set(text, glyph);
                context.setTransform(1, 0, 0, 1, x * grid.cellWidth, y * grid.cellHeight);
                glyph.draw(context, this.colours.ink(frame, cell));
            }
        }
    }
}
