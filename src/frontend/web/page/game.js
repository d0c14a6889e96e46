// The page's loop: events go to the program, and its frames go to the screen.

const systemIsLight = matchMedia("(prefers-color-scheme: light)");

/** The program picks one of these to suit the system, unless the player has chosen a theme. */
const THEME_IS_LIGHT = new Map([["light", true], ["default", false]]);

/**
 * @param {Frame} frame
 * @param {Frame | undefined} before of the same size
 */
function changedRows(frame, before) {
    const rows = [];
    for (let y = 0; y < frame.rows; y++) {
        let cell = y * frame.columns;
        const end = cell + frame.columns;
        while (before && cell < end && frame.text[cell] === before.text[cell] &&
               frame.ink[cell] === before.ink[cell] && frame.paper[cell] === before.paper[cell] &&
               frame.flags[cell] === before.flags[cell]) {
            cell++;
        }
        if (cell < end) {
            rows.push(y);
        }
    }
    return rows;
}

class Game {
    /**
     * @param {Program} program already started
     * @param {Grid} grid
     */
    constructor(program, grid) {
        this.program = program;
        this.grid = grid;
        this.colours = new Colours(program, systemIsLight.matches);
        /** @type {(Picture | TextRows)[]} Empty when they must be made afresh. */
        this.layers = [];
        /** @type {Frame | undefined} */
        this.frame = undefined;
        /** @type {((frame: Frame) => void)[]} Called after each drawing. */
        this.watchers = [];
        this.timer = 0;
        this.animationFrame = 0;
    }

    /**
     * Calls the program, unless it has stopped, and shows the result soon.
     * @param {(program: Program) => void} action
     */
    act(action) {
        if (!hasFailed) {
            action(this.program);
            this.drawSoon();
        }
    }

    /**
     * Events refer to the screen as it was last drawn, so each is followed by a drawing.
     * @param {number} kind
     * @param {Place} cell
     * @param {number} key
     */
    send(kind, cell, key = 0) {
        this.act((program) => program.event(kind, key, cell.x, cell.y));
        if (kind !== EVENT.drag && kind !== EVENT.hover && kind !== EVENT.wheel) {
            this.draw();
        }
    }

    /** @param {number} key */
    press(key) {
        this.send(EVENT.key, { x: 0, y: 0 }, key);
    }

    /**
     * A fast pointer skips cells, but a pebble must be led through each of them.
     * @param {Place} from
     * @param {Place} to
     */
    drag(from, to) {
        const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
        for (let i = 1; i <= steps; i++) {
            const x = Math.round(from.x + (to.x - from.x) * i / steps);
            const y = Math.round(from.y + (to.y - from.y) * i / steps);
            this.send(EVENT.drag, { x, y });
        }
    }

    /** @param {Grid} grid */
    useGrid(grid) {
        if (JSON.stringify(grid) !== JSON.stringify(this.grid)) {
            this.grid = grid;
            this.layers = [];
            this.draw();
        }
    }

    drawSoon() {
        if (!this.animationFrame) {
            this.animationFrame = requestAnimationFrame(() => this.draw());
        }
    }

    draw() {
        clearTimeout(this.timer);
        cancelAnimationFrame(this.animationFrame);
        this.animationFrame = 0;
        const frame = hasFailed ? undefined : this.program.frame(this.grid.columns, this.grid.rows);
        if (!frame || hasFailed) {
            return;
        }

        this.show(frame);
        this.watchers.forEach((watcher) => watcher(frame));
        if (Number.isFinite(frame.delay)) {
            this.timer = window.setTimeout(() => this.drawSoon(), frame.delay);
        }
    }

    /** @param {Frame} frame */
    show(frame) {
        const isLight = THEME_IS_LIGHT.get(frame.theme) ?? systemIsLight.matches;
        if (isLight !== this.colours.isLight) {
            this.colours = new Colours(this.program, isLight);
            this.layers = [];
        }
        if (this.layers.length === 0) {
            this.grid.apply();
            this.layers = [Picture, TextRows].map((Layer) => new Layer(this.grid, this.colours));
            this.frame = undefined;
        }

        const changed = changedRows(frame, this.frame);
        if (changed.length > 0) {
            this.layers.forEach((layer) => layer.show(frame, changed));
        }
        this.frame = frame;
    }
}
