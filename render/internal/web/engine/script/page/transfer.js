// Files and the clipboard.

/**
 * @param {string} name
 * @param {Bytes} data
 */
function download(name, data) {
  const savingTime = 60_000;
  const href = URL.createObjectURL(new Blob([data], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), savingTime);
}

/**
 * @param {Stage} stage
 * @param {string} accept Extensions, between commas.
 * @param {(file: File) => void} open
 */
function chooseFile(stage, accept, open) {
  stage.own.querySelector("input")?.remove();
  const input = addElement(stage.own, "input", { type: "file", accept, hidden: true });
  input.onchange = () => input.files?.[0] && open(input.files[0]);
  input.click();
}

/** @param {(file: File) => void} open */
function listenToDrops(open) {
  /** @param {DragEvent} event */
  const accept = (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault();
  addEventListener("dragover", accept);
  addEventListener("drop", (event) => {
    accept(event);
    if (event.dataTransfer?.files[0]) open(event.dataTransfer.files[0]);
  });
}

/**
 * @param {string} text
 * @returns {Promise<string>} Nothing, as soon as the clipboard has the text.
 */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch (refusal) {
    // A site without https, or in a frame, has only the old way.
    /** @param {ClipboardEvent} event */
    const fill = (event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const done = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    if (!done) throw refusal;
  }
  return "";
}

/** @returns {Promise<string>} */
async function paste() {
  return navigator.clipboard.readText();
}
