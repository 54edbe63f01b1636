// Keeps the page's address at the window's scene.

/** Browsers refuse an address that changes more often than about this, in milliseconds. */
const addressPause = 350;

/** Firefox takes no longer address. */
const longestAddress = 1_000_000;

class AddressBar {
  /** @type {Address | undefined} */
  #waiting;
  #pausing = false;

  /** @param {(event: UserEvent) => void} pass */
  constructor(pass) {
    addEventListener("hashchange", () => {
      this.#waiting = undefined;
      pass({ kind: "visit", text: location.hash, returned: history.state === "farey" });
    });
  }

  /** @param {Address} address */
  show({ fragment, newPlace }) {
    this.#waiting = { fragment, newPlace: newPlace || Boolean(this.#waiting?.newPlace) };
    if (!this.#pausing) this.#write();
  }

  #write() {
    const address = this.#waiting;
    this.#waiting = undefined;
    this.#pausing = address !== undefined;
    if (!address) return;
    setTimeout(() => this.#write(), addressPause);
    const url = ownAddress() + (address.fragment.length < longestAddress ? address.fragment : "");
    try {
      // A frame would fill the history of the page that holds it.
      if (address.newPlace && !isFramed()) history.pushState("farey", "", url);
      else history.replaceState("farey", "", url);
    } catch {
      // The page has no address of its own, as in a notebook.
    }
  }
}
