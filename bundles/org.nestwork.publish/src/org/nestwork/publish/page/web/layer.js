/** @import { Transform } from "./types.js" */

/** A canvas that can follow the camera without being painted again. */
export class Layer {
  /** @type {Transform} the view that its picture was painted for */
  view = { k: 1, x: 0, y: 0 };
  width = 0;
  height = 0;

  /**
   * @param {HTMLElement} parent
   * @param {boolean} immediate whether it paints on the CPU, so that painting can be timed
   */
  constructor(parent, immediate = false) {
    this.canvas = parent.appendChild(document.createElement("canvas"));
    this.context = /** @type {CanvasRenderingContext2D} */ (
      this.canvas.getContext("2d", { willReadFrequently: immediate })
    );
  }

  /**
   * Empties it for a new picture, which is painted in CSS pixels.
   * @param {Transform} view
   */
  begin(view) {
    const { canvas, context } = this;
    const { clientWidth, clientHeight } = /** @type {HTMLElement} */ (canvas.parentElement);
    const ratio = Math.min(devicePixelRatio, 2);
    const [width, height] = [Math.round(clientWidth * ratio), Math.round(clientHeight * ratio)];
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
      Object.assign(canvas.style, { width: `${clientWidth}px`, height: `${clientHeight}px` });
    }
    Object.assign(this, { view, width: clientWidth, height: clientHeight });
    canvas.style.opacity = "";
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, clientWidth, clientHeight);
    this.follow(view);
  }

  /** @param {Transform} view */
  follow(view) {
    const k = view.k / this.view.k;
    const [x, y] = [view.x - k * this.view.x, view.y - k * this.view.y];
    // Whole pixels are copied, which is several times quicker than resampling them.
    this.canvas.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px) scale(${k})`;
  }
}
