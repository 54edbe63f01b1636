// Works a page as its visitor would. The test in browser_test.go says what the setting holds.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const puppeteer = require("puppeteer-core");

/** @type {{browser: string, folder: string, home: string, otherHome: string}} */
const setting = JSON.parse(process.env.FAREY_BROWSER_TEST ?? "");
const isFirefox = path.basename(setting.browser).startsWith("firefox");
const downloads = path.join(setting.folder, "downloads");

/** How long anything may take on a machine that is very busy, in milliseconds. */
const patience = 60_000;

/** The folder of the site. */
const site = "/any%20folder/farey/";

const desktop = { width: 1280, height: 800 };
const phone = { width: 390, height: 760, deviceScaleFactor: 3, hasTouch: true, isMobile: true };

/** @returns {Promise<puppeteer.Browser>} */
function launch() {
  const common = { executablePath: setting.browser, timeout: patience, protocolTimeout: patience };
  fs.mkdirSync(downloads, { recursive: true });
  if (isFirefox) {
    const extraPrefsFirefox = { "browser.download.folderList": 2, "browser.download.dir": downloads };
    return puppeteer.launch({ ...common, browser: "firefox", extraPrefsFirefox });
  }
  const args = [
    "--disable-gpu", "--disable-quic", "--no-first-run",
    "--disable-background-networking", "--disable-component-update", "--disable-sync",
  ];
  if (process.getuid?.() === 0) args.push("--no-sandbox"); // Chromium does not start as root without it
  return puppeteer.launch({ ...common, args, downloadBehavior: { policy: "allow", downloadPath: downloads } });
}

/**
 * Returns a function's first result that counts as true.
 * @template T
 * @param {string} what
 * @param {() => T | Promise<T>} look
 * @returns {Promise<NonNullable<T>>}
 */
async function until(what, look) {
  for (const deadline = Date.now() + patience; Date.now() < deadline;) {
    const found = await look();
    if (found) return found;
    await new Promise((resolve) => setTimeout(resolve, 40));
  }
  assert.fail(`waited in vain for ${what}`);
}

/** Runs in each page: has the engine name its controls, and keeps its last state in sight. */
function overhearEngine() {
  window.Worker = class extends Worker {
    /** @param {string | URL} script */
    constructor(script) {
      super(script);
      window.worker = this;
      this.addEventListener("message", (/** @type {MessageEvent<Envelope>} */ { data }) => {
        window.lastState = JSON.parse(data.json).state ?? window.lastState;
        if (window.lastState?.shown) window.shownAt ??= performance.now();
      });
    }

    /** @param {Boot | Envelope} message */
    postMessage(message) {
      if (window.stuck === this) return;
      if ("json" in message) message.json = JSON.stringify({ ...JSON.parse(message.json), controls: !window.measuring });
      super.postMessage(message);
    }
  };
}

/**
 * Asks the Go test for the scene in a link or a file.
 * @param {string | Buffer} content
 * @returns {Promise<Scene>}
 */
async function sceneIn(content) {
  const answer = await fetch(`${setting.home}/scene`, { method: "POST", body: new Uint8Array(Buffer.from(content)) });
  return /** @type {Promise<Scene>} */ (answer.json());
}

class Visitor {
  /**
   * What has gone wrong in the page's scripts.
   * @type {string[]}
   */
  errors = [];
  /**
   * The addresses that the page has asked for.
   * @type {string[]}
   */
  requests = [];

  /** @param {puppeteer.Page} page */
  constructor(page) {
    this.page = page;
    page.setDefaultTimeout(patience);
    page.on("pageerror", (error) => this.errors.push(String(error)));
    page.on("request", (request) => /^https?:/.test(request.url()) && this.requests.push(request.url()));
  }

  /**
   * Opens a tab that has not yet gone anywhere.
   * @param {puppeteer.Browser} browser
   * @param {puppeteer.Viewport} [viewport]
   * @returns {Promise<Visitor>}
   */
  static async of(browser, viewport = desktop) {
    const page = await browser.newPage();
    await page.setViewport(viewport);
    await page.evaluateOnNewDocument(overhearEngine);
    return new Visitor(page);
  }

  /** @param {string} address Whole, or from the test's server. */
  async visit(address) {
    await this.page.goto(new URL(address, setting.home).href);
    await this.rest();
  }

  /** Closes the tab, and forgets what it has kept. */
  async leave() {
    await this.page.evaluate(() => addEventListener("pagehide", () => localStorage.clear()));
    await this.page.goto("about:blank");
    await this.page.close();
    assert.deepEqual(this.errors, []);
  }

  /** @returns {Promise<State | undefined>} */
  state() {
    return this.page.evaluate(() => window.lastState);
  }

  /** Waits until the engine has answered all events, and nothing moves. */
  async rest() {
    await until("the window to rest", () => this.page.evaluate(async () => {
      const pollTime = 30; // at which the window asks after its work
      await new Promise(requestAnimationFrame); // some events come only with a frame
      const wait = window.lastState?.wait ?? 0;
      return Boolean(document.querySelector(".alive [aria-busy=false]")) && (wait < 0 || wait > pollTime);
    }));
  }

  /**
   * Waits for a control, and returns its middle.
   * @param {string} name
   * @returns {Promise<[number, number]>}
   */
  async find(name) {
    const [left, top, right, bottom] = await until(`the control ${name}`, async () => (await this.state())?.controls?.[name]);
    return [(left + right) / 2, (top + bottom) / 2];
  }

  /** @param {string[]} names */
  async use(...names) {
    for (const name of names) {
      const place = await this.find(name);
      await (this.page.viewport()?.hasTouch ? this.page.touchscreen.tap(...place) : this.page.mouse.click(...place));
      await this.rest();
    }
  }

  /** @param {puppeteer.KeyInput} letter */
  async shortcut(letter) {
    await this.page.keyboard.down("Control");
    await this.page.keyboard.press(letter);
    await this.page.keyboard.up("Control");
  }

  /**
   * Replaces the text of a field, and presses Enter.
   * @param {string} field
   * @param {string} text
   */
  async enter(field, text) {
    await this.use(field);
    await this.shortcut("a");
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Enter");
  }

  /**
   * @param {[number, number]} from
   * @param {number} right How far.
   */
  async drag([x, y], right) {
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + right, y, { steps: 4 });
    await this.page.mouse.up();
    await this.rest();
  }

  /**
   * Waits until the scene in the address has some property, and returns it.
   * @param {(scene: Scene) => unknown} has
   * @returns {Promise<Scene>}
   */
  scene(has) {
    return until(`a scene with ${has}`, async () => {
      const scene = await sceneIn(await this.page.evaluate(() => location.href));
      return has(scene) ? scene : undefined;
    });
  }

  /**
   * Exports a file, and returns it as the browser has saved it.
   * @param {string} name
   * @returns {Promise<Buffer>}
   */
  async export(name) {
    const file = path.join(downloads, name);
    await this.use("Export");
    await this.enter("name", name);
    await until(name, () => fs.existsSync(file) && fs.statSync(file).size > 0 && fs.readdirSync(downloads).every(isWhole));
    return fs.readFileSync(file);
  }

  /** @param {string} name */
  async photograph(name) {
    await this.page.screenshot({ path: `${setting.folder}/${name}.png` });
  }
}

/** @param {string} name */
const isWhole = (name) => !/\.(crdownload|part)$/.test(name);

module.exports = { Visitor, desktop, launch, phone, sceneIn, setting, site, until };
