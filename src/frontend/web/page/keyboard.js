// Keys, composed characters and pasted text. They arrive at a text field that is normally unseen,
// because only a field gets dead keys, input methods and the device's on-screen keyboard.

const MOST_PASTED_CHARACTERS = 20000;

class KeyInput {
    /** @param {Game} game */
    constructor(game) {
        this.game = game;
        this.field = /** @type {HTMLInputElement} */ (element("keyboard"));
        this.wantsText = false;
        /** Whether a tap has brought up the on-screen keyboard. */
        this.isRaised = false;
        /** Tab is a key of the game, but not straight after Shift+Esc or after tabbing in. */
        this.tabLeaves = false;
        /** Whether the last Tab went to the game, and so did not bring the focus here. */
        this.tookTab = false;

        document.addEventListener("keydown", (event) => this.keyDown(event));
        document.addEventListener("paste", (event) => this.paste(event));
        this.field.addEventListener("keyup", (event) => {
            this.tabLeaves = this.tabLeaves || (event.key === "Tab" && !this.tookTab);
        });
        this.field.addEventListener("blur", () => (this.isRaised = this.tookTab = false));
        this.listenForText();
        game.watchers.push((frame) => this.follow(frame));
    }

    listenForText() {
        const field = this.field;
        field.addEventListener("compositionstart", () => field.classList.add("composing"));
        field.addEventListener("compositionend", () => this.sendField());
        field.addEventListener("input", (event) => {
            if (!(/** @type {InputEvent} */ (event).isComposing)) {
                this.sendField();
            }
        });

        // Some on-screen keyboards name no keys.
        field.addEventListener("beforeinput", (event) => {
            if (event.inputType === "deleteContentBackward" && field.value === "") {
                this.game.press(KEY.Backspace);
            }
        });
    }

    /** @param {Frame} frame */
    follow(frame) {
        if (frame.wantsText !== this.wantsText) {
            this.wantsText = frame.wantsText;
            this.field.inputMode = frame.wantsText ? "text" : "none";
            if (this.isRaised && !frame.wantsText) {
                this.field.blur();
                this.focus();
            }
        }
    }

    focus() {
        this.field.focus({ preventScroll: true });
        this.tabLeaves = false;
    }

    /** Safari shows its keyboard only for a field that gains the focus during a tap. */
    raise() {
        this.field.blur();
        this.field.inputMode = "text";
        this.focus();
        this.isRaised = true;
    }

    afterTap() {
        if (this.wantsText && !this.isRaised) {
            this.raise();
        } else if (!this.isRaised) {
            this.field.inputMode = "none";
            this.focus();
        }
    }

    /** Sends what the field holds, which ends any composition. */
    sendField() {
        const text = this.field.value;
        this.field.value = "";
        this.field.classList.remove("composing");
        this.type(text);
    }

    /** @param {string} text */
    type(text) {
        for (const character of text.normalize().replace(/\p{Cc}+/gu, " ")) {
            const key = character.codePointAt(0) ?? 0;
            this.game.act((program) => program.event(EVENT.key, key, 0, 0));
        }
    }

    /** @param {Event} event */
    isForGame(event) {
        const target = event.target;
        return !hasFailed && !(target instanceof Element && target.closest("button, dialog"));
    }

    /** @param {KeyboardEvent} event */
    keyDown(event) {
        // Safari ends a composition before it reports the key that ended it, under this code.
        const isComposing = event.isComposing || event.keyCode === 229;
        if (!this.isForGame(event) || isComposing) {
            return;
        }

        // Shortcuts are the browser's. A character typed with AltGr or Option reaches the field.
        if (event.ctrlKey || event.metaKey || event.altKey) {
            if (event.key === "a" && !event.altKey) {
                event.preventDefault();
                selectScreen();
            }
            return;
        }

        const key = keyNumber(event.key, event.shiftKey);
        if (key === KEY.Escape && event.shiftKey) {
            event.preventDefault();
            this.tabLeaves = true;
            announce("Tab now leaves the game.");
        } else if (key && !(event.key === "Tab" && this.tabLeaves)) {
            event.preventDefault();
            this.focus();
            this.tookTab = this.tookTab || event.key === "Tab";
            this.game.press(key);
        }
    }

    /**
     * Where nothing is being typed, pasted letters would run commands, so they are opened instead.
     * @param {ClipboardEvent} event
     */
    paste(event) {
        if (!this.isForGame(event) || !event.clipboardData) {
            return;
        }
        event.preventDefault();
        const text = event.clipboardData.getData("text/plain");
        const file = event.clipboardData.files[0];
        if (this.wantsText) {
            this.type(text.trim().slice(0, MOST_PASTED_CHARACTERS));
        } else if (file || /\s/.test(text.trim())) {
            openFile(this.game, file ?? new File([text], "pasted"));
        } else {
            openCode(this.game, text.trim());
        }
    }
}

function selectScreen() {
    element("screen").focus();
    getSelection()?.selectAllChildren(element("screen"));
}
