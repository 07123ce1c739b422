import { element } from "../element.js";
import { runHeat } from "./heat.js";
import { isolate } from "./isolation.js";
import { Picture } from "./picture.js";
import { scoreboard } from "./scoreboard.js";
import { WORKLOADS } from "./workloads.js";

const status = document.getElementById("live-status")!;
const track = document.getElementById("live-race")!;

async function race(picture: Picture): Promise<void> {
  const boards = WORKLOADS.map(({ title }) => scoreboard(title));
  const progress = element("span", { role: "status" }, "Waiting for the picture…");
  const again = element("button", { disabled: true, onclick: () => race(picture) }, "Race again");
  track.replaceChildren(...boards, element("p", {}, again, progress));
  track.ariaBusy = "true";
  try {
    await picture.whileIdle(async () => {});
    for (const [at, { title }] of WORKLOADS.entries()) {
      progress.textContent = `Heat ${at + 1} of ${WORKLOADS.length}…`;
      boards[at].replaceWith(scoreboard(title, await runHeat(at, picture)));
    }
    progress.textContent = "Every element arrived once and in order.";
  } catch (error) {
    progress.textContent = `The race failed. ${(error as Error).message}`;
  }
  track.ariaBusy = "false";
  again.disabled = false;
}

async function start(): Promise<void> {
  status.textContent = "Asking for shared memory…";
  await isolate();
  if (!("grow" in SharedArrayBuffer.prototype)) throw new Error("This browser's shared memory cannot grow.");
  const picture = await Picture.show(document.getElementById("live-picture")!);
  status.hidden = true;
  await race(picture);
}

start().catch(({ message }: Error) => {
  status.textContent = `This page cannot run here. ${message}`;
  status.classList.add("failed");
});
