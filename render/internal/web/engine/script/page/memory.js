// What outlasts the page, in the browser's local storage. Where that is full or forbidden, nothing is kept.

const memoryPrefix = "farey memory ";
const abandonedPrefix = "farey abandoned ";

/** @param {(storage: Storage) => void} use */
function withStorage(use) {
  try {
    use(localStorage);
  } catch {
    // The window works without it.
  }
}

class Memory {
  /** This page's unsaved edits. They are stored when it goes, so that no other page offers them before. */
  #unsaved = "";
  #ownKey = "";
  #offeredKey = "";

  constructor() {
    addEventListener("pagehide", () => this.abandon());
    addEventListener("pageshow", () => withStorage((storage) => storage.removeItem(this.#ownKey)));
  }

  abandon() {
    this.#ownKey = abandonedPrefix + Date.now();
    if (this.#unsaved) withStorage((storage) => storage.setItem(this.#ownKey, this.#unsaved));
  }

  /**
   * Returns all that is kept, with the edits that were abandoned last.
   * @returns {Pick<Start, "memory" | "abandoned">}
   */
  read() {
    /** @type {Pick<Start, "memory" | "abandoned">} */
    const kept = { memory: {}, abandoned: "" };
    withStorage((storage) => {
      for (const key of Object.keys(storage).sort()) {
        const text = storage.getItem(key) ?? "";
        if (key.startsWith(memoryPrefix)) kept.memory[key.slice(memoryPrefix.length)] = text;
        if (key.startsWith(abandonedPrefix)) [this.#offeredKey, kept.abandoned] = [key, text];
      }
    });
    return kept;
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  write(name, text) {
    withStorage((storage) => storage.setItem(memoryPrefix + name, text));
  }

  /** @param {string} text */
  keepUnsaved(text) {
    this.#unsaved = text;
  }

  discardAbandoned() {
    withStorage((storage) => storage.removeItem(this.#offeredKey));
  }
}
