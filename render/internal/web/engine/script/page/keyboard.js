// Passes on keys, typed text and pastes. Every key that is not listed here stays the browser's.

/**
 * The window's names for keys.
 * @type {Record<string, string | undefined>}
 */
const namedKeys = {
  Enter: "Enter",
  Escape: "Esc",
  Tab: "Tab",
  Backspace: "Backspace",
  Delete: "Delete",
  Home: "Home",
  End: "End",
  ArrowLeft: "Left",
  ArrowRight: "Right",
  ArrowUp: "Up",
  ArrowDown: "Down",
};

/** The letters that the window takes with Ctrl or Cmd. V comes as a paste. */
const shortcutLetters = ["A", "C", "E", "O", "S", "X", "Y", "Z"];

/** Some on-screen keyboards tell of Backspace only if there is something to delete. */
const padding = "    ";

class Keyboard {
  #stage;
  #pass;
  /** @type {Pick<State, "typing" | "modal" | "fields">} */
  #state = { typing: false, modal: false, fields: [] };
  #byFinger = false;
  #seen = padding; // what the text area had when it was last passed on

  /**
   * @param {Stage} stage
   * @param {(event: UserEvent) => void} pass
   */
  constructor(stage, pass) {
    this.#stage = stage;
    this.#pass = pass;
    const { area, typing } = stage;
    area.addEventListener("keydown", (event) => this.#keyDown(event));
    typing.addEventListener("focus", () => this.#clear());
    typing.addEventListener("input", (event) => this.#edited(event instanceof InputEvent && event.isComposing));
    typing.addEventListener("compositionend", () => this.#edited(false));
    document.addEventListener("paste", (event) => {
      event.preventDefault();
      pass({ kind: "paste", text: event.clipboardData?.getData("text/plain") ?? "" });
    });
  }

  /**
   * Moves the focus with the window's caret. A finger gets the on-screen keyboard only by tapping a field.
   * @param {State} state
   */
  follow(state) {
    const { area, typing } = this.#stage;
    const left = this.#state.typing && !state.typing;
    this.#state = state;
    if (state.typing && !this.#byFinger && document.activeElement === area) typing.focus({ preventScroll: true });
    if (left && document.activeElement === typing) area.focus({ preventScroll: true });
  }

  /** @param {boolean} byFinger */
  pressed(byFinger) {
    const { area } = this.#stage;
    this.#byFinger = byFinger;
    if (!document.hasFocus() || !area.contains(document.activeElement)) area.focus({ preventScroll: true });
  }

  /**
   * Phones show their keyboard only during a tap, so this cannot wait for the engine.
   * @param {{x: number, y: number}} place
   */
  clicked({ x, y }) {
    const { typing } = this.#stage;
    const box = this.#state.fields.find(([left, top, right, bottom]) => left <= x && x < right && top <= y && y < bottom);
    if (!box) return;
    typing.style.translate = `${box[0]}px ${box[3] - 1}px`; // the phone keeps this place in view
    typing.focus();
  }

  /** @param {KeyboardEvent} event */
  #keyDown(event) {
    if (event.isComposing) return;
    const command = isMac() ? event.metaKey : event.ctrlKey && !event.altKey; // Ctrl with Alt is AltGr
    const key = command && !namedKeys[event.key] ? shortcutOf(event) : this.#namedKeyOf(event);
    const isCharacter = [...event.key].length === 1;
    const types = isMac() ? !event.ctrlKey : event.ctrlKey === event.altKey || event.getModifierState("AltGraph");
    if (key) {
      this.#pass({ kind: "key", text: key, shift: event.shiftKey, word: isMac() ? event.altKey : command });
    } else if (isCharacter && types && !event.metaKey) {
      this.#pass({ kind: "text", text: event.key, shift: event.shiftKey });
    } else {
      return;
    }
    event.preventDefault();
    this.#clear();
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {string | undefined}
   */
  #namedKeyOf(event) {
    const { typing, modal } = this.#state;
    const key = namedKeys[event.key];
    // Tab leaves the canvas unless it is in use, so that the keyboard is never trapped.
    if (key === "Tab") return (typing || modal) && !event.ctrlKey && !event.altKey && !event.metaKey ? key : undefined;
    if (isMac() && event.metaKey) return typing ? { ArrowLeft: "Home", ArrowRight: "End" }[event.key] : undefined;
    return event.metaKey || (event.altKey && !isMac()) ? undefined : key;
  }

  /**
   * Passes on what has changed in the text area, as the keys that would do it.
   * @param {boolean} composing
   */
  #edited(composing) {
    const [before, now] = [[...this.#seen], [...this.#stage.typing.value]];
    this.#seen = now.join("");
    let same = 0;
    while (same < before.length && before[same] === now[same]) same++;
    for (let i = same; i < before.length; i++) this.#pass({ kind: "key", text: "Backspace" });
    now.slice(same).join("").split("\n").forEach((text, line) => {
      if (line > 0) this.#pass({ kind: "key", text: "Enter" });
      if (text) this.#pass({ kind: "text", text });
    });
    if (!composing) this.#clear();
  }

  #clear() {
    this.#seen = padding;
    this.#stage.typing.value = padding;
  }
}

/**
 * @param {KeyboardEvent} event
 * @returns {string | undefined}
 */
function shortcutOf(event) {
  // In a layout without Latin letters, a key has its letter of a US keyboard.
  const letter = /^[ -~]$/.test(event.key) ? event.key.toUpperCase() : event.code.replace(/^Key/, "");
  const withShift = letter === "S" || letter === "Z";
  const taken = shortcutLetters.includes(letter) && !event.altKey && (withShift || !event.shiftKey);
  return taken ? `Ctrl+${letter}` : undefined;
}
