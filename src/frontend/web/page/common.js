// The numbers of ui/event.h and draw/theme.h, and small helpers.

const EVENT = { key: 0, click: 1, drag: 2, release: 3, otherClick: 4, wheel: 5, hover: 6 };
const STYLE = { bold: 1, dim: 2, reverse: 4, underline: 8 };

/** By the browser's names for them. */
const KEY = {
    Tab: 9,
    Enter: 10,
    Escape: 27,
    Backspace: 127,
    ArrowLeft: 0x110000,
    ArrowRight: 0x110001,
    ArrowUp: 0x110002,
    ArrowDown: 0x110003,
    Home: 0x110009,
    End: 0x11000a,
    PageUp: 0x11000b,
    PageDown: 0x11000c,
    Delete: 0x11000d,
};

const SHIFTED_KEYS = new Map([
    [KEY.ArrowLeft, 0x110004],
    [KEY.ArrowRight, 0x110005],
    [KEY.ArrowUp, 0x110006],
    [KEY.ArrowDown, 0x110007],
    [KEY.Tab, 0x110008],
]);

/**
 * The program's number for a character or a named key, if it has one.
 * @param {string} name
 * @param {boolean} isShifted
 */
function keyNumber(name, isShifted) {
    if ([...name].length === 1) {
        return name.codePointAt(0);
    }
    const key = /** @type {Record<string, number | undefined>} */ (KEY)[name];
    return (key && isShifted && SHIFTED_KEYS.get(key)) || key;
}

/** @param {string} id */
function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
function clamp(value, least, most) {
    return Math.max(least, Math.min(value, most));
}

/** @param {string} base64 */
function bytesFromBase64(base64) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) {
        bytes[i] = text.charCodeAt(i);
    }
    return bytes;
}

/**
 * A saved game passes through here whole at each move, so a key waits for it.
 * @param {Uint8Array & {toBase64?: () => string}} bytes
 */
function base64FromBytes(bytes) {
    if (bytes.toBase64) {
        return bytes.toBase64();
    }

    // Spreading the arguments would go through an iterator, which is many times slower.
    const mostArguments = 8192;
    let text = "";
    for (let i = 0; i < bytes.length; i += mostArguments) {
        text += Reflect.apply(String.fromCharCode, null, bytes.subarray(i, i + mostArguments));
    }
    return btoa(text);
}
