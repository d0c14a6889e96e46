// The compiled program, as the page sees it. The page's scripts share one scope, in the order in
// which index.html includes them.

interface Place {
    x: number;
    y: number;
}

/** Cells in which a click presses a key. */
interface Button extends Place {
    width: number;
    height: number;
    key: number;
}

/** One drawing of the screen. A cell's index is `y * columns + x`. */
interface Frame {
    /** Milliseconds until the next frame is due, or Infinity. */
    delay: number;
    wantsHover: boolean;
    wantsText: boolean;
    /** Whether a moving finger drags. Otherwise it scrolls. */
    wantsDrags: boolean;
    theme: string;
    buttons: Button[];
    columns: number;
    rows: number;
    /** A character with its marks, or "" to the right of a wide one. */
    text: string[];
    /** Numbers in the palette, or -1 for the page's own colour. */
    ink: ArrayLike<number>;
    paper: ArrayLike<number>;
    flags: ArrayLike<number>;
}

/** What the program asks of the page. None of these may call the program. */
interface Host {
    wake(): void;
    store(path: string, bytes: Uint8Array | null): boolean;
    download(name: string, bytes: Uint8Array): void;
    pick(): void;
    showCode(code: string): void;
    fail(message: string): void;
}

interface Program {
    /** False if this tab is using the file, which then stays as it is. */
    restore(path: string, bytes: Uint8Array | null, seconds: number): boolean;
    start(options: { light: boolean; opening?: { name: string; bytes: Uint8Array } }): void;
    setLight(light: boolean): void;
    open(name: string, bytes: Uint8Array): void;
    openCode(code: string): void;
    event(kind: number, key: number, x: number, y: number): void;
    frame(columns: number, rows: number): Frame;
    colour(index: number): number;
}

declare function loadPebbles(host: Host): Promise<Program>;
