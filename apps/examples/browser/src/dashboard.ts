const frames = document.querySelector<HTMLCanvasElement>("#frames")!.getContext("2d")!;
const BAR = 4;
/** The frame time, in milliseconds, of a bar of full height. */
const SLOW = 50;
const frameTimes: number[] = [];
let lastFrame: number | undefined;

export function show(id: "tiles" | "time" | "workers", text: string): void {
  document.getElementById(id)!.textContent = text;
}

/** Adds a bar for the frame that starts at `now`. A main thread that blocked would show as a tall one. */
export function recordFrame(now: number): void {
  const { width, height } = frames.canvas;
  frameTimes.unshift(now - (lastFrame ?? now));
  frameTimes.splice(width / BAR);
  lastFrame = now;
  frames.clearRect(0, 0, width, height);
  frameTimes.forEach((time, age) => {
    frames.fillStyle = time < SLOW ? "#4f9cf0" : "#f2b45a";
    frames.fillRect(width - (age + 1) * BAR, height, BAR - 1, (-height * time) / SLOW);
  });
}
