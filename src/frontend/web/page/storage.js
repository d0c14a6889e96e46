// Keeps the program's files in the browser. Each file is one item of localStorage, so tabs that
// write different files cannot undo each other's work, and each tab takes in what the others write.

const FILE_PREFIX = "pebbles:";
const ITEM_FORMAT = 1;

const STORAGE_REFUSED = "This browser does not let the page store anything. " +
    "You can play, but your progress will be lost when you close or reload the page.";
const STORAGE_FULL = "The browser's storage is full. " +
    "You can play, but your latest progress will be lost when you close or reload the page.";
const STORAGE_UNREADABLE = "Some of your progress is damaged, or was stored by a later version " +
    "of Pebbles. This page leaves that part as it is, and cannot add to it.";

/** Null where the browser refuses it, as in a sandboxed frame. */
function browserStorage() {
    try {
        return window.localStorage;
    } catch {
        return null;
    }
}

/**
 * Null if the item is damaged or of a later format.
 * @param {string} item
 */
function fileFromItem(item) {
    try {
        const { format, seconds, base64 } = JSON.parse(item);
        const isKnown = format === ITEM_FORMAT && Number.isFinite(seconds);
        return isKnown ? { seconds: Number(seconds), bytes: bytesFromBase64(base64) } : null;
    } catch {
        return null;
    }
}

class FileStorage {
    constructor() {
        this.storage = browserStorage();
        /** @type {Map<string, string>} The items as this tab last read or wrote them. */
        this.known = new Map();
        /** @type {Map<string, string>} Items for which there has been no room yet. */
        this.waiting = new Map();
        /** @type {Set<string>} The keys of items that must not be overwritten. */
        this.unreadable = new Set();
        if (!this.storage) {
            showNotice(STORAGE_REFUSED);
        }
    }

    /**
     * Gives the program every file that has changed since the last call.
     * @param {Program} program
     */
    restoreChanged(program) {
        const keys = new Set([...Object.keys(this.storage ?? {}), ...this.known.keys()]);
        for (const key of keys) {
            if (key.startsWith(FILE_PREFIX)) {
                this.restore(program, key);
            }
        }
    }

    /**
     * @param {Program} program
     * @param {string} key
     */
    restore(program, key) {
        const path = key.slice(FILE_PREFIX.length);
        const item = this.storage?.getItem(key) ?? undefined;
        if (item === this.known.get(key)) {
            return;
        }

        this.unreadable.delete(key);
        if (item === undefined) {
            if (program.restore(path, null, 0)) {
                this.known.delete(key);
            }
            return;
        }

        const file = fileFromItem(item);
        if (!file) {
            this.unreadable.add(key);
            showNotice(STORAGE_UNREADABLE);
        }
        if (!file || program.restore(path, file.bytes, file.seconds)) {
            this.known.set(key, item);
        }
    }

    /**
     * A file that cannot be kept still lasts as long as the page, and the player is told.
     * @param {string} path
     * @param {Uint8Array | null} bytes null removes the file
     */
    store(path, bytes) {
        const key = FILE_PREFIX + path;
        if (!this.storage || this.unreadable.has(key)) {
            return;
        }

        const wasFull = this.waiting.size > 0;
        if (bytes) {
            const seconds = Date.now() / 1000;
            const base64 = base64FromBytes(bytes);
            this.waiting.set(key, JSON.stringify({ format: ITEM_FORMAT, seconds, base64 }));
        } else {
            this.storage.removeItem(key);
            this.known.delete(key);
            this.waiting.delete(key);
        }

        this.writeWaiting(this.storage, wasFull);
        if (this.waiting.size === 0) {
            withdrawNotice(STORAGE_FULL);
        }
    }

    /**
     * @param {Storage} storage
     * @param {boolean} hasTold whether the player already knows that writes fail
     */
    writeWaiting(storage, hasTold) {
        for (const [key, item] of this.waiting) {
            try {
                storage.setItem(key, item);
                this.known.set(key, item);
                this.waiting.delete(key);
            } catch (error) {
                const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
                if (!hasTold) {
                    showNotice(isFull ? STORAGE_FULL : STORAGE_REFUSED);
                }
            }
        }
    }
}
