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
    }

    /**
     * @param {Frame} frame
     * @param {number[]} changed rows
     */
    show(frame, changed) {
        const { context, grid } = this;

        // Lines of dots reach into the rows above and below.
        const near = new Set(changed.flatMap((y) => [y - 1, y, y + 1]));
        const rows = [...near].filter((y) => y >= 0 && y < frame.rows);
        context.save();
        context.beginPath();
        for (const y of rows) {
            context.rect(0, y * grid.cellHeight, context.canvas.width, grid.cellHeight);
        }
        context.clip();

        rows.forEach((y) => this.drawPaper(frame, y));
        rows.forEach((y) => this.drawGlyphs(frame, y));
        context.resetTransform();
        drawBraille(context, frame, grid, this.colours);
        context.restore();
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
