// Fits a grid of cells to the window. A cell is a whole number of device pixels wide and twice as
// high, so that lines are sharp and neighbours meet exactly.

const LEAST_CELLS = { columns: 80, rows: 24 };
const USUAL_CELLS = { columns: 110, rows: 30 };
const MOST_CELLS = { columns: 320, rows: 120 };
const READABLE_CELL_WIDTH = 10; // in CSS pixels

class Grid {
    /** @param {number} enlargement how many steps the player has made the text larger */
    constructor(enlargement) {
        const stage = element("stage").getBoundingClientRect();
        this.ratio = devicePixelRatio;
        const width = Math.floor(stage.width * this.ratio);
        const height = Math.floor(stage.height * this.ratio);

        /** @param {{columns: number, rows: number}} cells */
        const widthFor = (cells) => Math.min(width / cells.columns, height / cells.rows / 2);
        const widest = Math.max(2, Math.floor(widthFor(LEAST_CELLS)));
        const narrowest = Math.min(widest, Math.ceil(READABLE_CELL_WIDTH * this.ratio * 0.6));
        const readable = Math.max(widthFor(USUAL_CELLS), READABLE_CELL_WIDTH * this.ratio);
        const usual = Math.min(widest, Math.floor(readable));
        const step = Math.max(1, Math.round(usual / 10));

        // These four are in device pixels.
        this.cellWidth = clamp(usual + enlargement * step, narrowest, widest);
        this.cellHeight = 2 * this.cellWidth;
        const columns = Math.floor(width / this.cellWidth);
        const rows = Math.floor(height / this.cellHeight);
        this.columns = clamp(columns, LEAST_CELLS.columns, MOST_CELLS.columns);
        this.rows = clamp(rows, LEAST_CELLS.rows, MOST_CELLS.rows);
        this.left = Math.max(0, (width - this.columns * this.cellWidth) >> 1);
        this.top = Math.max(0, (height - this.rows * this.cellHeight) >> 1);

        /** The steps that had an effect. */
        this.enlargement = Math.round((this.cellWidth - usual) / step);
        this.canGrow = this.cellWidth < widest;
        this.canShrink = this.cellWidth > narrowest;
    }

    /** Gives the style sheet the grid's measures. */
    apply() {
        const measures = {
            "--cell-width": this.cellWidth,
            "--cell-height": this.cellHeight,
            "--grid-left": this.left,
            "--grid-top": this.top,
            "--grid-width": this.columns * this.cellWidth,
            "--grid-height": this.rows * this.cellHeight,
        };
        for (const [name, pixels] of Object.entries(measures)) {
            element("stage").style.setProperty(name, `${pixels / this.ratio}px`);
        }
        element("screen").dataset.columns = String(this.columns);
        element("screen").dataset.rows = String(this.rows);
    }

    /**
     * The cell under a pointer, or the nearest.
     * @param {{clientX: number, clientY: number}} pointer
     * @returns {Place}
     */
    cellAt(pointer) {
        const box = element("screen").getBoundingClientRect();
        const x = Math.floor((pointer.clientX - box.left) / box.width * this.columns);
        const y = Math.floor((pointer.clientY - box.top) / box.height * this.rows);
        return { x: clamp(x, 0, this.columns - 1), y: clamp(y, 0, this.rows - 1) };
    }
}

/**
 * Calls back when the room for the grid or the size of a pixel changes. The page keeps to the part
 * of the window that an on-screen keyboard leaves free.
 * @param {() => void} refit
 */
function watchRoom(refit) {
    new ResizeObserver(refit).observe(element("stage"));

    const watchRatio = () => {
        matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => {
            refit();
            watchRatio();
        }, { once: true });
    };
    watchRatio();

    const view = window.visualViewport;
    for (const type of ["resize", "scroll"]) {
        view?.addEventListener(type, () => {
            const isPinched = view.scale > 1.01;
            document.body.style.height = `${Math.round(view.height * view.scale)}px`;
            document.body.style.top = `${isPinched ? 0 : Math.round(view.offsetTop)}px`;
        });
    }
}
