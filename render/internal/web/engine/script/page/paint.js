// Carries out the drawings of package canvas, whose drawing.go says what the operations mean.

const Op = Object.freeze({
  resize: 0,
  sprite: 1,
  clip: 2,
  brush: 3,
  pen: 4,
  paper: 5,
  line: 6,
  loop: 7,
  circle: 8,
  paint: 9,
  stamp: 10,
  snapshot: 11,
  blend: 12,
  release: 13,
});

/**
 * @param {HTMLCanvasElement} canvas
 * @param {CanvasRenderingContext2DSettings} [settings]
 * @returns {CanvasRenderingContext2D}
 */
function contextOf(canvas, settings) {
  const context = canvas.getContext("2d", settings);
  if (!context) throw new Error("the browser gives no canvas");
  return context;
}

class Painter {
  #context;
  #atlas = contextOf(document.createElement("canvas"));
  /** @type {Map<number, {image: HTMLCanvasElement, left: number, top: number}>} */
  #snapshots = new Map();
  /** @type {Map<number, string>} */
  #colorTexts = new Map();
  #dashed = false;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#context = contextOf(canvas, { alpha: false });
  }

  /**
   * @param {Bytes} operations
   * @param {Bytes} pixels
   */
  paint(operations, pixels) {
    const c = this.#context;
    const numbers = new Float32Array(operations.buffer);
    let read = 0;
    let pixelsRead = 0;
    const next = () => numbers[read++];
    const color = () => this.#colorText(256 * next() + Math.round(255 * next()));
    const trace = () => {
      const count = next();
      c.moveTo(next(), next());
      for (let i = 1; i < count; i++) c.lineTo(next(), next());
    };
    while (read < numbers.length) {
      switch (next()) {
        case Op.resize:
          this.#resize(next(), next(), next());
          break;
        case Op.sprite: {
          const left = next(), top = next(), width = next(), height = next();
          const colors = new Uint8ClampedArray(pixels.buffer, pixelsRead, 4 * width * height);
          pixelsRead += colors.length;
          this.#atlas.putImageData(new ImageData(colors, width), left, top);
          break;
        }
        case Op.clip:
          this.#clip(next(), next(), next(), next());
          break;
        case Op.brush:
          c.fillStyle = color();
          break;
        case Op.pen:
          this.#setPen(color(), next(), next(), next());
          break;
        case Op.paper:
          c.fillRect(next(), next(), next(), next());
          break;
        case Op.line:
          trace();
          break;
        case Op.loop:
          trace();
          c.closePath();
          break;
        case Op.circle:
          c.arc(next(), next(), next(), 0, 2 * Math.PI);
          break;
        case Op.paint:
          if (next()) c.fill();
          if (next()) c.stroke();
          c.beginPath();
          break;
        case Op.stamp: {
          const left = next(), top = next(), width = next(), height = next(), x = next(), y = next();
          c.globalAlpha = next();
          c.drawImage(this.#atlas.canvas, left, top, width, height, x, y, width, height);
          c.globalAlpha = 1;
          break;
        }
        case Op.snapshot:
          this.#snapshot(next(), next(), next(), next(), next());
          break;
        case Op.blend:
          this.#blend(next(), next());
          break;
        case Op.release:
          this.#snapshots.delete(next());
          break;
      }
    }
  }

  /**
   * A canvas reads a text that it has seen before much faster, and a map changes its colour thousands of times.
   * @param {number} rgba
   * @returns {string}
   */
  #colorText(rgba) {
    const mostKept = 10_000;
    let text = this.#colorTexts.get(rgba);
    if (text === undefined) {
      if (this.#colorTexts.size > mostKept) this.#colorTexts.clear();
      text = `#${rgba.toString(16).padStart(8, "0")}`;
      this.#colorTexts.set(rgba, text);
    }
    return text;
  }

  /**
   * @param {number} width
   * @param {number} height
   * @param {number} atlasSide
   */
  #resize(width, height, atlasSide) {
    Object.assign(this.#context.canvas, { width, height });
    Object.assign(this.#atlas.canvas, { width: atlasSide, height: atlasSide });
    this.#snapshots.clear();
  }

  /** @param {[number, number, number, number]} box */
  #clip(...box) {
    const c = this.#context;
    c.restore();
    c.save();
    c.rect(...box);
    c.clip();
    c.beginPath();
    c.lineCap = "round";
    c.lineJoin = "round";
  }

  /**
   * @param {string} color
   * @param {number} width
   * @param {number} dash
   * @param {number} gap
   */
  #setPen(color, width, dash, gap) {
    const c = this.#context;
    c.strokeStyle = color;
    c.lineWidth = width;
    if (gap > 0 || this.#dashed) c.setLineDash(gap > 0 ? [dash, gap] : []);
    this.#dashed = gap > 0;
  }

  /**
   * @param {number} number
   * @param {number} left
   * @param {number} top
   * @param {number} width
   * @param {number} height
   */
  #snapshot(number, left, top, width, height) {
    const image = Object.assign(document.createElement("canvas"), { width, height });
    contextOf(image).drawImage(this.#context.canvas, -left, -top);
    this.#snapshots.set(number, { image, left, top });
  }

  /**
   * @param {number} number
   * @param {number} opacity
   */
  #blend(number, opacity) {
    const snapshot = this.#snapshots.get(number);
    if (!snapshot) return;
    this.#context.globalAlpha = opacity;
    this.#context.drawImage(snapshot.image, snapshot.left, snapshot.top);
    this.#context.globalAlpha = 1;
  }
}
