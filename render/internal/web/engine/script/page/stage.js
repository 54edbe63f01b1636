// The page's elements: the canvas, and the little that must work while the engine does not answer.

const stageStyle = `
#farey { position: relative; overflow: hidden; font: 14px/1.4 system-ui, sans-serif; color: #222 }
#farey .stage { position: absolute; inset: 0; outline: none; opacity: 0; pointer-events: none; touch-action: none;
  user-select: none; -webkit-user-select: none; -webkit-touch-callout: none; -webkit-tap-highlight-color: transparent }
#farey.figure .stage { transition: opacity 0.3s }
#farey.alive .stage { opacity: 1; pointer-events: auto }
#farey.waiting .stage { touch-action: pan-y }
#farey canvas { position: absolute; left: 0; top: 0 }
#farey textarea { position: absolute; left: 0; top: 0; width: 1px; height: 1px; padding: 0; border: 0; opacity: 0;
  resize: none; pointer-events: none; font-size: 16px; user-select: text; -webkit-user-select: text }
#farey button { font: inherit; padding: 4px 10px; color: #222; background: #fff; border: 1px solid #ccc;
  border-radius: 6px; cursor: pointer }
#farey button:hover { background: #f0f0f0 }
#farey .notice { position: absolute; left: 50%; top: 40%; transform: translateX(-50%); box-sizing: border-box;
  width: min(380px, 92%); padding: 12px 14px; background: #fff; border: 1px solid #ddd; border-radius: 8px;
  overflow-wrap: anywhere }
#farey.figure:not(.alive) .notice { left: 8px; top: auto; bottom: 8px; transform: none; width: auto; max-width: 92%;
  padding: 4px 8px; font-size: 12px; color: #666 }
#farey .notice button { float: right; margin: -4px 0 6px 12px }
#farey progress { display: block; width: 100%; height: 8px; margin-top: 6px; accent-color: #0072b2 }
#farey [hidden] { display: none !important }
`;

/**
 * Makes an element at the end of another.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Element} parent
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function addElement(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

class Stage {
  #notice;
  #text;
  #progress;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.own = addElement(root, "div", { className: "own" });
    addElement(this.own, "style", { textContent: stageStyle });
    /** It takes the pointer, and the keys while no field has the caret. */
    this.area = addElement(this.own, "div", { className: "stage", tabIndex: 0, role: "application" });
    this.area.ariaLabel = document.title;
    this.canvas = addElement(this.area, "canvas");
    /** It has the focus while a field has the caret, for the sake of on-screen keyboards and of accents. */
    this.typing = addElement(this.area, "textarea", { tabIndex: -1, autocomplete: "off", spellcheck: false });
    this.typing.setAttribute("autocapitalize", "off");
    this.typing.setAttribute("autocorrect", "off");
    this.#notice = addElement(this.own, "div", { className: "notice", role: "status", hidden: true });
    this.stop = addElement(this.#notice, "button", { textContent: "Stop (Esc)" });
    this.#text = addElement(this.#notice, "span");
    this.#progress = addElement(this.#notice, "progress");
  }

  /** @param {number} share */
  showLoading(share) {
    this.#show(share < 1 ? "Loading farey…" : "Starting farey…", { bar: true, button: false });
    this.#progress.value = share;
  }

  showBusy() {
    this.#show("Working…", { bar: true, button: true });
    this.#progress.removeAttribute("value");
  }

  /** @param {string} text */
  showFailure(text) {
    this.root.classList.remove("alive");
    this.#show(text, { bar: false, button: false });
  }

  hideNotice() {
    this.#notice.hidden = true;
  }

  /**
   * @param {string} text
   * @param {{bar: boolean, button: boolean}} parts
   */
  #show(text, { bar, button }) {
    this.#text.textContent = text;
    this.#progress.hidden = !bar;
    this.stop.hidden = !button;
    this.#notice.hidden = false;
  }

  /**
   * Gives each pixel of the canvas one of the display.
   * @param {number} scale
   */
  fitCanvas(scale) {
    this.canvas.style.width = `${this.canvas.width / scale}px`;
    this.canvas.style.height = `${this.canvas.height / scale}px`;
  }

  /**
   * Calls a function whenever the size or the scale changes.
   * @param {() => void} changed
   */
  watchSize(changed) {
    new ResizeObserver(changed).observe(this.area);
    const watchScale = () => {
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchScale, { once: true });
      changed();
    };
    watchScale();
  }

  /**
   * Waits until some of the page is in view, so that many figures start only as they are needed.
   * @returns {Promise<void>}
   */
  inView() {
    return new Promise((resolve) => {
      const observer = new IntersectionObserver((entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        observer.disconnect();
        resolve();
      });
      observer.observe(this.root);
    });
  }
}
