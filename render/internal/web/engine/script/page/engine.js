// Fetches the program, and runs it in a worker, so that the page answers whatever it does.

/**
 * Returns the function that gets the program's text. Parts in the page are taken as they come.
 * @param {Parts} parts
 * @param {string} folder The site's.
 * @param {(share: number) => void} progress
 * @returns {() => Promise<string[]>}
 */
function programLoader(parts, folder, progress) {
  /** @type {string[]} */
  const texts = [];
  let arrived = 0;
  let check = () => {};
  /** @type {(index: number, text: string) => void} */
  const fareyPart = (index, text) => {
    texts[index] = text;
    progress(++arrived / parts.count);
    check();
  };
  Object.assign(window, { fareyPart });

  return () => new Promise((resolve, reject) => {
    check = () => {
      if (arrived === parts.count) resolve(texts);
      else if (parts.inPage && document.readyState !== "loading") reject(new Error("this file is cut short"));
    };
    document.addEventListener("readystatechange", check);
    check();
    for (let i = 1; i <= parts.count && !parts.inPage; i++) {
      const script = document.createElement("script");
      const fail = () => reject(new Error(`${folder}engine-${i}.js is missing or damaged`));
      script.src = `${folder}engine-${i}.js?${parts.version}`;
      script.onerror = fail;
      script.onload = () => texts[i - 1] === undefined && fail();
      document.head.append(script);
    }
  });
}

class Engine {
  #worker;

  /**
   * @param {Boot} boot
   * @param {(reply: Reply, data: Bytes[]) => void} receive
   */
  constructor(boot, receive) {
    // Only a worker from a blob may be started by a file on the disk, or by a script of another host.
    this.#worker = new Worker(URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" })));
    this.#worker.onmessage = (/** @type {MessageEvent<Envelope>} */ { data: { json, data } }) =>
      receive(JSON.parse(json), data);
    this.#worker.onerror = (error) => receive({ kind: "failed", text: error.message ?? "no worker may run" }, []);
    this.#worker.postMessage(boot);
  }

  /**
   * @param {EngineRequest} request
   * @param {Bytes[]} data
   */
  send(request, ...data) {
    const envelope = /** @satisfies {Envelope} */ ({ json: JSON.stringify(request), data });
    this.#worker.postMessage(envelope, data.map((bytes) => bytes.buffer));
  }

  /** Ends the program, whatever it is doing. */
  stop() {
    this.#worker.onmessage = null;
    this.#worker.onerror = null;
    this.#worker.terminate();
  }
}
