import { element } from "../element.js";

/** The browser example, in a frame. Its canvas is `aria-busy` while tiles are missing. */
export class Picture {
  readonly #canvas: Element;
  /** Counts the changes of `aria-busy`. */
  #changes = 0;
  #onChange = (): void => {};

  private constructor(canvas: Element) {
    this.#canvas = canvas;
    new MutationObserver(() => {
      this.#changes++;
      this.#onChange();
    }).observe(canvas, { attributeFilter: ["aria-busy"] });
  }

  static async show(parent: Element): Promise<Picture> {
    const frame = element("iframe", { src: "tiles/index.html", title: "The Mandelbrot set, drawn by workers" });
    parent.append(frame);
    await new Promise((resolve) => (frame.onload = resolve));
    const canvas = frame.contentDocument?.querySelector("#picture");
    if (!canvas) throw new Error("The picture could not be loaded.");
    const { body } = canvas.ownerDocument;
    // On its own the example fits itself to the window's height. Here the frame fits the example.
    body.style.maxWidth = "none";
    new ResizeObserver(() => (frame.style.height = `${Math.ceil(body.getBoundingClientRect().height)}px`)).observe(
      body,
    );
    return new Picture(canvas);
  }

  /** The result of a run of `measure` during which the picture's workers were idle. For one caller at a time. */
  async whileIdle<T>(measure: () => Promise<T>): Promise<T> {
    for (;;) {
      while (this.#canvas.getAttribute("aria-busy") === "true") {
        await new Promise<void>((resolve) => (this.#onChange = resolve));
      }
      const before = this.#changes;
      const result = await measure();
      if (this.#changes === before) return result;
    }
  }
}
