// Fingers and pens. A tap is a click, a long press is the other button, and a moving finger drags
// on a board and scrolls elsewhere. Nothing is sent until it is clear which of these is meant.

const LONG_PRESS_MILLISECONDS = 550;
const SWIPE_MILLISECONDS = 400; // a longer drag must end on its target
const LEAST_SWIPE = 30; // in CSS pixels
const TAP_SLACK = 10; // CSS pixels that a finger may move in a tap
const BUTTON_REACH = 24; // CSS pixels by which a tap may miss a button

/**
 * The cell that a tap means: that of a button close by, if it could have meant nothing else.
 * @param {Game} game
 * @param {Place} cell
 */
function tappedCell({ frame, grid }, cell) {
    if (!frame) {
        return cell;
    }

    /** @param {Button} button */
    const hasNoRival = (button) => {
        const row = cell.y * frame.columns;
        const beside = frame.text.slice(row + button.x, row + button.x + button.width).join("");
        const isBlank = frame.text[row + cell.x] === " ";
        const isInFooter = button.y === frame.rows - 1;
        return distanceTo(button, cell) === 0 || (isInFooter && cell.y >= button.y - 1) ||
               (isBlank && (cell.y === button.y || beside.trim() === ""));
    };
    const reach = BUTTON_REACH * grid.ratio / grid.cellWidth;
    const [button] = frame.buttons
        .filter((button) => distanceTo(button, cell) <= reach && hasNoRival(button))
        .sort((a, b) => distanceTo(a, cell) - distanceTo(b, cell));
    return button ? nearestCell(button, cell) : cell;
}

/** What one finger does, from when it lands until it lifts. */
class Gesture {
    /**
     * @param {Game} game
     * @param {TouchEvent} event
     */
    constructor(game, event) {
        const touch = event.touches[0];
        this.startTime = event.timeStamp;
        this.game = game;
        this.start = { clientX: touch.clientX, clientY: touch.clientY };
        this.cell = game.grid.cellAt(touch);
        this.scrolledRows = 0;
        /** @type {"tap" | "drag" | "scroll" | "over"} */
        this.kind = "tap";
        setTimeout(() => this.pressLong(), LONG_PRESS_MILLISECONDS);
    }

    /** A slow tap on a button, or where there is no board, is still a tap. */
    pressLong() {
        const frame = this.game.frame;
        const cell = tappedCell(this.game, this.cell);
        const isOnButton = frame?.buttons.some((button) => distanceTo(button, cell) === 0);
        if (this.kind === "tap" && frame?.wantsDrags && !isOnButton) {
            this.kind = "over";
            this.game.send(EVENT.otherClick, this.cell);
        }
    }

    /** @param {Touch} touch */
    move(touch) {
        const { game, start } = this;
        const down = touch.clientY - start.clientY;
        if (this.kind === "tap" && Math.hypot(touch.clientX - start.clientX, down) > TAP_SLACK) {
            this.kind = game.frame?.wantsDrags ? "drag" : "scroll";
            if (this.kind === "drag") {
                game.send(EVENT.click, this.cell);
            }
        }

        if (this.kind === "drag") {
            const cell = game.grid.cellAt(touch);
            game.drag(this.cell, cell);
            this.cell = cell;
        } else if (this.kind === "scroll") {
            const rows = Math.trunc(down * game.grid.ratio / game.grid.cellHeight);
            while (this.scrolledRows !== rows) {
                const step = Math.sign(rows - this.scrolledRows);
                game.send(EVENT.wheel, this.cell, step > 0 ? KEY.ArrowUp : KEY.ArrowDown);
                this.scrolledRows += step;
            }
        }
    }

    /**
     * The arrow that points the way the finger went, or 0 if it was too slow or went too little.
     * @param {TouchEvent} event
     */
    swipeArrow(event) {
        const across = event.changedTouches[0].clientX - this.start.clientX;
        const down = event.changedTouches[0].clientY - this.start.clientY;
        const isQuick = event.timeStamp - this.startTime <= SWIPE_MILLISECONDS;
        if (!isQuick || Math.hypot(across, down) < LEAST_SWIPE) {
            return 0;
        }
        if (Math.abs(across) > Math.abs(down)) {
            return across < 0 ? KEY.ArrowLeft : KEY.ArrowRight;
        }
        return down < 0 ? KEY.ArrowUp : KEY.ArrowDown;
    }

    /** @param {TouchEvent} event */
    lift(event) {
        if (this.kind === "tap") {
            const cell = tappedCell(this.game, this.cell);
            this.game.send(EVENT.click, cell);
            this.game.send(EVENT.release, cell);
        } else if (this.kind === "drag") {
            this.game.send(EVENT.release, this.cell, this.swipeArrow(event));
        }
        this.kind = "over";
    }

    stop() {
        if (this.kind === "drag") {
            this.game.send(EVENT.release, this.cell);
        }
        this.kind = "over";
    }
}

/**
 * @param {Game} game
 * @param {KeyInput} input
 */
function listenToTouch(game, input) {
    /** @type {Gesture | undefined} */
    let gesture;

    /** @param {TouchEvent} event */
    const move = (event) => gesture?.move(event.changedTouches[0]);
    const cancel = () => gesture?.stop();
    /** @param {TouchEvent} event */
    const lift = (event) => {
        if (gesture) {
            if (event.cancelable) {
                event.preventDefault(); // or the browser would follow it with a click of the mouse
            }
            input.sendField();
            gesture.lift(event);
            gesture = undefined;
            input.afterTap();
        }
    };

    element("stage").addEventListener("touchstart", (event) => {
        // Two fingers are left to the browser, which zooms.
        cancel();
        const isOurs = event.touches.length === 1 && !isSelecting();
        gesture = isOurs ? new Gesture(game, event) : undefined;

        // A touch keeps to the element on which it began, even once a drawing has replaced that.
        const target = /** @type {HTMLElement} */ (event.target);
        target.addEventListener("touchmove", move, { passive: true });
        target.addEventListener("touchcancel", cancel);
        target.addEventListener("touchend", lift);
    }, { passive: true });
}
