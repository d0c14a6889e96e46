// Keys on the page, with which a player who has no keyboard can give every command.

const MAIN_KEYS = "Escape Tab Shift ArrowLeft ArrowUp ArrowDown ArrowRight Space Backspace Enter";

/** A pair is a key without and with Shift. Together they hold all of printable ASCII. */
const MORE_KEYS = [
    "`~ 1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0) -_ =+ Delete",
    "qQ wW eE rR tT yY uU iI oO pP [{ ]} \\| PageUp",
    "aA sS dD fF gG hH jJ kK lL ;: '\" Home End PageDown",
    "zZ xX cC vV bB nN mM ,< .> /? < > ? !",
];

/** @type {Record<string, string | undefined>} */
const KEY_CAPS = {
    Escape: "Esc",
    ArrowLeft: "←",
    ArrowUp: "↑",
    ArrowDown: "↓",
    ArrowRight: "→",
    Backspace: "⌫",
    Delete: "Del",
    PageUp: "PgUp",
    PageDown: "PgDn",
};

class Keypad {
    /**
     * @param {Game} game
     * @param {KeyInput} input
     */
    constructor(game, input) {
        this.game = game;
        this.input = input;
        this.isShifted = false;
        /** @type {Map<HTMLButtonElement, string>} */
        this.names = new Map();
        element("main-keys").append(this.row(MAIN_KEYS));
        element("more-keys").append(...MORE_KEYS.map((names) => this.row(names)));
        this.label();
    }

    /** @param {string} names */
    row(names) {
        const row = document.createElement("div");
        for (const name of names.split(" ")) {
            const button = document.createElement("button");
            button.type = "button";
            button.addEventListener("click", (event) => this.press(button, event));
            this.names.set(button, name);
            row.append(button);
        }
        return row;
    }

    label() {
        for (const [button, names] of this.names) {
            const name = names.length === 2 ? names[Number(this.isShifted)] : names;
            button.dataset.key = name;
            button.textContent = KEY_CAPS[name] ?? name;
            if (name === "Shift") {
                button.setAttribute("aria-pressed", String(this.isShifted));
            } else if (KEY_CAPS[name]) {
                button.setAttribute("aria-label", name.replace(/\B[A-Z]/g, " $&"));
            }
        }
    }

    /**
     * Shift stays down for a run of arrows, and comes up after any other key.
     * @param {HTMLButtonElement} button
     * @param {MouseEvent} event
     */
    press(button, event) {
        const name = button.dataset.key ?? "";
        const key = keyNumber(name === "Space" ? " " : name, this.isShifted);
        this.isShifted = name === "Shift" ? !this.isShifted
                                          : this.isShifted && name.startsWith("Arrow");
        this.label();
        if (key) {
            this.input.sendField();
            this.game.press(key);
        }

        // Whoever types on these keys needs no second keyboard.
        const isPointed = event.detail > 0;
        if (isPointed && element("more-keys").hidden) {
            this.input.afterTap();
        }
    }
}
