import { element } from "../element.js";
import { WAYS, type Way } from "./protocol.js";

const NAMES: Record<Way, string> = { queue: "Queue", postMessage: "postMessage" };

/** Three digits. The lead is worked out from these, so that what is shown adds up. */
function rounded(rate: number): number {
  return Number(rate.toPrecision(3));
}

/** A heat's bars and verdict, or empty bars while it has no result. */
export function scoreboard(title: string, rates?: Record<Way, number>): HTMLElement {
  const [loser, winner] = WAYS.toSorted((a, b) => (rates ? rates[a] - rates[b] : 0));
  const lead = rates && (rounded(rates[winner]) / rounded(rates[loser])).toFixed(1);
  const verdict = lead === undefined ? "" : lead === "1.0" ? "Level" : `${NAMES[winner]} ${lead}× as fast`;
  const lanes = WAYS.map((way) => {
    const bar = element("span", { className: `bar ${way}` });
    bar.style.width = `${rates ? (rates[way] / rates[winner]) * 100 : 0}%`;
    const rate = element("span", { className: "rate" }, rates ? `${rounded(rates[way]).toLocaleString("en")} /s` : "");
    return element("div", { className: "lane" }, element("span", {}, NAMES[way]), element("span", {}, bar), rate);
  });
  const heading = element("header", {}, element("b", {}, title), element("span", { className: "verdict" }, verdict));
  return element("section", { className: "heat" }, heading, ...lanes);
}
