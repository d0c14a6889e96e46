// The mouse. As in a terminal, it works the game, and selects text while Shift is held.

function isSelecting() {
    return element("stage").classList.contains("selecting");
}

/**
 * @param {Game} game
 * @param {KeyInput} input
 */
function listenToMouse(game, input) {
    const stage = element("stage");
    /** @type {Place | undefined} Where the pointer last was, while the main button is down. */
    let held;

    stage.addEventListener("mousedown", (event) => {
        if (isSelecting() || event.shiftKey) {
            // With Shift, the browser would extend whatever was selected before.
            if (!isSelecting() && event.button === 0) {
                getSelection()?.removeAllRanges();
            }
            return;
        }
        event.preventDefault();
        input.sendField();
        input.focus();
        const cell = game.grid.cellAt(event);
        if (event.button === 2 || (event.button === 0 && event.ctrlKey)) {
            game.send(EVENT.otherClick, cell);
        } else if (event.button === 0) {
            held = cell;
            game.send(EVENT.click, cell);
        }
    });

    addEventListener("mousemove", (event) => {
        const cell = game.grid.cellAt(event);
        if (held) {
            game.drag(held, cell);
            held = cell;
        } else if (game.frame?.wantsHover) {
            game.send(EVENT.hover, cell);
        }
        const isOnButton = game.frame?.buttons.some((button) => distanceTo(button, cell) === 0);
        stage.classList.toggle("on-button", !!isOnButton);
    });

    addEventListener("mouseup", (event) => {
        if (held && event.button === 0) {
            held = undefined;
            game.send(EVENT.release, game.grid.cellAt(event));
        }
    });

    stage.addEventListener("contextmenu", (event) => {
        if (!isSelecting() && !event.shiftKey) {
            event.preventDefault();
        }
    });
    listenToWheel(game);
}

/**
 * A wheel's notch is one step. A touchpad's many small movements add up to steps.
 * @param {Game} game
 */
function listenToWheel(game) {
    const stepPixels = 40;
    let rolled = 0;
    element("stage").addEventListener("wheel", (event) => {
        if (event.ctrlKey || event.metaKey) {
            return;
        }
        event.preventDefault();
        rolled += event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : stepPixels);
        if (Math.abs(rolled) >= stepPixels) {
            const key = rolled < 0 ? KEY.ArrowUp : KEY.ArrowDown;
            game.send(EVENT.wheel, game.grid.cellAt(event), key);
            rolled = 0;
        }
    }, { passive: false });
}

/**
 * @param {Button} button
 * @param {Place} cell
 * @returns {Place}
 */
function nearestCell(button, cell) {
    return {
        x: clamp(cell.x, button.x, button.x + button.width - 1),
        y: clamp(cell.y, button.y, button.y + button.height - 1),
    };
}

/**
 * In widths of a cell.
 * @param {Button} button
 * @param {Place} cell
 */
function distanceTo(button, cell) {
    const nearest = nearestCell(button, cell);
    return Math.hypot(nearest.x - cell.x, 2 * (nearest.y - cell.y));
}
