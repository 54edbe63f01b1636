// Puts the page together, and asks the engine for frames.

/** How long a frame may take before the page speaks of it, and Esc ends the engine, in milliseconds. */
const longestFrame = 700;

const isMac = () => /Mac|iPhone|iPad/.test(navigator.platform);
const isFramed = () => window.top !== window;
const ownAddress = () => location.href.split("#")[0];
const hasLink = () => /^#[sv]=/.test(location.hash);

class Page {
  #stage;
  #folder;
  #painter;
  #keyboard;
  #memory = new Memory();
  /** @type {AddressBar | undefined} */
  #addressBar;
  /** Only a figure's picture and steps are shown. */
  #embedded;
  /** @type {Boot} */
  #boot;
  /** @type {Engine | undefined} */
  #engine;
  /** The link of the last scene that came to rest. */
  #settled = "";

  /** @type {UserEvent[]} */
  #events = [];
  /** @type {"starting" | "idle" | "due" | "asked" | "late"} */
  #frame = "starting";
  #changed = false; // since the last frame was asked for
  #scale = 1; // of that frame
  #timer = 0;

  /**
   * @param {Stage} stage
   * @param {Boot} boot
   * @param {string} folder The site's, if the engine comes from one.
   */
  constructor(stage, boot, folder) {
    const pass = (/** @type {UserEvent} */ event) => this.#pass(event);
    this.#stage = stage;
    this.#boot = boot;
    this.#folder = folder;
    this.#embedded = stage.root.classList.contains("figure") && !hasLink();
    this.#painter = new Painter(stage.canvas);
    this.#keyboard = new Keyboard(stage, pass);
    listenToPointer(stage, this.#keyboard, pass);
    stage.watchSize(() => this.#wake());
    stage.stop.onclick = () => pass({ kind: "key", text: "Esc" });
    stage.canvas.addEventListener("contextrestored", () => this.#restart(""));
    if (!this.#embedded) this.#becomeWindow();
    const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    this.#start(this.#embedded ? "" : location.hash, arrival?.type !== "navigate", "");
  }

  #becomeWindow() {
    this.#embedded = false;
    this.#addressBar = new AddressBar((event) => this.#pass(event));
    listenToDrops((file) => this.#open(file));
  }

  /**
   * @param {string} link
   * @param {boolean} resumed
   * @param {string} notice
   */
  #start(link, resumed, notice) {
    const site = this.#folder || ownAddress();
    const kept = this.#memory.read();
    /** @type {Start} */
    const start = {
      link,
      figure: this.#stage.root.querySelector("svg metadata")?.textContent ?? "",
      embedded: this.#embedded,
      site: /^https?:/.test(site) ? site : "",
      mac: isMac(),
      memory: kept.memory,
      abandoned: this.#embedded ? "" : kept.abandoned,
      resumed,
      notice,
    };
    this.#frame = "starting";
    this.#events = [];
    this.#engine = new Engine(this.#boot, (reply, data) => {
      if (reply.kind !== "ready") return this.#receive(reply, data);
      this.#engine?.send({ kind: "start", start });
      this.#frame = "idle";
      this.#wake();
    });
  }

  /**
   * Ends the engine, and starts another with the last scene that came to rest.
   * @param {string} notice
   */
  #restart(notice) {
    clearTimeout(this.#timer);
    this.#engine?.stop();
    this.#memory.abandon();
    this.#stage.showLoading(1);
    this.#start(this.#settled, true, notice);
    this.#settled = ""; // if that scene is at fault, it is not tried again
  }

  /** @param {string} cause */
  #fail(cause) {
    if (this.#settled) return this.#restart(`farey met a fault, and has gone back to the last picture: ${cause}.`);
    clearTimeout(this.#timer);
    this.#engine?.stop();
    this.#frame = "starting";
    this.#stage.showFailure(`farey cannot run here: ${cause}.`);
  }

  /** @param {UserEvent} event */
  #pass(event) {
    this.#events.push(event);
    this.#stopIfAsked();
    this.#wake();
  }

  /** The engine stops most slow work itself. This is for the work that gives it no turn. */
  #stopIfAsked() {
    const asked = this.#events.some((event) => event.kind === "key" && event.text === "Esc");
    if (asked && this.#frame === "late") this.#restart("The work was stopped. This is the last picture before it.");
  }

  /** Sees to it that a frame follows. */
  #wake() {
    this.#changed = true;
    this.#stage.area.ariaBusy = "true";
    if (this.#frame !== "idle") return;
    this.#frame = "due";
    requestAnimationFrame(() => this.#frame === "due" && this.#askFrame());
  }

  #askFrame() {
    const { width, height } = this.#stage.area.getBoundingClientRect();
    this.#scale = devicePixelRatio;
    this.#engine?.send({ kind: "frame", width, height, scale: this.#scale, events: this.#events });
    this.#events = [];
    this.#changed = false;
    this.#frame = "asked";
    this.#watchFrame();
  }

  #watchFrame() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#frame = "late";
      this.#stage.showBusy();
      this.#stopIfAsked();
    }, longestFrame);
  }

  /**
   * @param {State} state
   * @param {Bytes[]} drawing
   */
  #showFrame(state, [operations, pixels]) {
    const stage = this.#stage;
    this.#painter.paint(operations, pixels);
    stage.fitCanvas(this.#scale);
    stage.hideNotice();
    if (!stage.root.classList.contains("alive") && (state.shown || !this.#embedded)) {
      stage.root.classList.add("alive");
      if (!isFramed()) stage.area.focus();
    }
    stage.area.style.cursor = state.cursor;
    if (!this.#embedded && document.title !== state.title) document.title = state.title;
    this.#keyboard.follow(state);
    if (state.address) {
      this.#settled = state.address.fragment;
      this.#addressBar?.show(state.address);
    }
    clearTimeout(this.#timer);
    this.#frame = "idle";
    if (this.#changed || state.wait === 0) this.#wake();
    else if (state.wait > 0) this.#timer = setTimeout(() => this.#wake(), state.wait);
    stage.area.ariaBusy = String(this.#changed);
  }

  /**
   * @param {Exclude<Reply, {kind: "ready"}>} reply
   * @param {Bytes[]} data
   */
  #receive(reply, data) {
    switch (reply.kind) {
      case "frame":
        return this.#showFrame(reply.state, data);
      case "failed":
        return this.#fail(reply.text);
      case "download":
        return download(reply.name, data[0]);
      case "upload":
        return chooseFile(this.#stage, reply.text, (file) => this.#open(file));
      case "copy":
        return this.#answer(copy(reply.text));
      case "paste":
        return this.#answer(paste());
      case "remember":
        return this.#embedded || this.#memory.write(reply.name, reply.text);
      case "unsaved":
        return this.#embedded || this.#memory.keepUnsaved(reply.text);
      case "discard":
        return this.#memory.discardAbandoned();
      case "expand":
        return this.#expand();
    }
  }

  /** @param {Promise<string>} outcome */
  async #answer(outcome) {
    const engine = this.#engine;
    clearTimeout(this.#timer); // the browser may first ask the user
    const text = await outcome.catch(() => undefined);
    engine?.send({ kind: "answer", text: text ?? "", failed: text === undefined });
    this.#watchFrame();
  }

  /** @param {File} file */
  async #open(file) {
    const largest = 64 << 20; // a figure carries its scene near its beginning
    const data = await file.slice(0, largest).arrayBuffer().catch(() => new ArrayBuffer(0)); // a folder has none
    if (this.#frame === "starting") return;
    this.#engine?.send({ kind: "file", name: file.name }, new Uint8Array(data));
    this.#wake();
  }

  /** Opens the full window: here, or in a new tab if this is only a frame of another page. */
  #expand() {
    if (isFramed() && open(this.#addressOfWindow() + this.#settled)) return;
    this.#becomeWindow();
    this.#pass({ kind: "expand" });
    this.#stage.area.focus();
  }

  /** @returns {string} */
  #addressOfWindow() {
    if (/^(https?|file):/.test(location.href)) return ownAddress();
    if (this.#folder) return `${this.#folder}index.html`;
    const page = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
    page.querySelector("#farey .own")?.remove();
    page.querySelector("#farey")?.classList.remove("alive");
    return URL.createObjectURL(new Blob(["<!DOCTYPE html>", page.outerHTML], { type: "text/html" }));
  }
}

/**
 * Brings the page to life. Package engine calls it after all the page's scripts.
 * @param {Parts} parts
 * @param {string} script All of them, for the figures that are exported.
 */
async function main(parts, script) {
  const root = document.getElementById("farey");
  if (!root) return;
  const stage = new Stage(root);
  const source = document.currentScript instanceof HTMLScriptElement ? document.currentScript.src : "";
  const folder = parts.inPage ? "" : new URL(".", source).href;
  const loadProgram = programLoader(parts, folder, (share) => stage.showLoading(share));
  try {
    if (isFramed()) await stage.inView();
    stage.showLoading(0);
    new Page(stage, { script, texts: await loadProgram(), bytes: parts.bytes }, folder);
  } catch (error) {
    stage.showFailure(`farey cannot run here: ${error instanceof Error ? error.message : error}.`);
  }
}
