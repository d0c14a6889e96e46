// The buttons under the screen, which belong to the page and not to the game.

const TEXT_SIZE_ITEM = "pebbles-text-size";

function storedEnlargement() {
    return Math.trunc(Number(browserStorage()?.getItem(TEXT_SIZE_ITEM))) || 0;
}

/**
 * @param {string} id
 * @param {() => void} action
 */
function onClick(id, action) {
    element(id).addEventListener("click", action);
}

/**
 * Makes a button switch something on and off, and gives a function that does the same.
 * @param {string} id
 * @param {(isOn: boolean) => void} apply
 */
function makeSwitch(id, apply) {
    /** @param {boolean} isOn */
    const set = (isOn) => {
        element(id).setAttribute("aria-pressed", String(isOn));
        apply(isOn);
    };
    onClick(id, () => set(element(id).getAttribute("aria-pressed") !== "true"));
    return set;
}

/** @param {Game} game */
function offerTextSizes(game) {
    let enlargement = storedEnlargement();
    const refit = () => {
        game.useGrid(new Grid(enlargement));
        element("larger").setAttribute("aria-disabled", String(!game.grid.canGrow));
        element("smaller").setAttribute("aria-disabled", String(!game.grid.canShrink));
    };
    /** @param {number} steps */
    const enlarge = (steps) => {
        enlargement = game.grid.enlargement + steps;
        refit();
        try {
            browserStorage()?.setItem(TEXT_SIZE_ITEM, String(enlargement));
        } catch {
            // The size then lasts as long as the page.
        }
    };
    onClick("larger", () => enlarge(1));
    onClick("smaller", () => enlarge(-1));
    watchRoom(refit);
}

/**
 * A device that is mainly touched starts with the keys showing. Any other gets them after its first
 * touch, and not during it, when the screen must not move.
 * @param {KeyInput} input
 */
function offerKeys(input) {
    const showKeys = makeSwitch("show-keys", (isOn) => (element("main-keys").hidden = !isOn));
    makeSwitch("show-more-keys", (isOn) => {
        element("more-keys").hidden = !isOn;
        if (isOn) {
            showKeys(true);
        }
    });
    onClick("show-keyboard", () => input.raise());

    const adaptToTouch = () => {
        document.body.classList.add("touched");
        element("show-keyboard").hidden = false;
        showKeys(true);
    };
    if (matchMedia("(pointer: coarse)").matches) {
        adaptToTouch();
    } else {
        element("stage").addEventListener("touchend", adaptToTouch, { once: true });
    }
}

/**
 * @param {Game} game
 * @param {KeyInput} input
 */
function offerTools(game, input) {
    offerKeys(input);
    offerTextSizes(game);
    makeSwitch("select", (isOn) => {
        element("stage").classList.toggle("selecting", isOn);
        if (!isOn) {
            getSelection()?.removeAllRanges();
            input.field.blur();
            input.focus();
        }
    });

    element("full-screen").hidden = !document.fullscreenEnabled;
    onClick("full-screen", () => document.fullscreenElement
        ? document.exitFullscreen()
        : document.documentElement.requestFullscreen());

    const licences = /** @type {HTMLDialogElement} */ (element("licences"));
    onClick("show-licences", () => licences.showModal());
    onClick("licences-close", () => licences.close());
    const code = /** @type {HTMLDialogElement} */ (element("code"));
    onClick("code-copy", copyCode);
    onClick("code-close", () => code.close());
    code.addEventListener("close", () => input.focus());
    onClick("notice-close", () => {
        element("notice").hidden = true;
        input.focus();
    });

    // A click on a button must not take the keys away from the game.
    element("bar").addEventListener("mousedown", (event) => event.preventDefault());
}
