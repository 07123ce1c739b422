import { markdownTable } from "markdown-table";
import { median } from "simple-statistics";
import { formatNumber, formatSpread } from "../report/statistics.js";
import {
  MEASURES,
  OURS,
  PISCINA,
  TARGETS,
  TINYPOOL,
  TUNED,
  type Contender,
  type Measure,
  type Samples,
} from "./catalogue.js";

const ALL = Object.keys(MEASURES) as Measure[];

/** The figures of one run, as Markdown. */
export class PoolReport {
  constructor(private readonly samples: Samples) {}

  table(): string {
    const rows = ALL.map((measure) => {
      const { title, unit } = MEASURES[measure];
      const contenders: Contender[] = [OURS, PISCINA, this.bestPiscina(measure), TINYPOOL];
      return [`${title} (${unit})`, ...contenders.map((contender) => this.cell(contender, measure))];
    });
    return markdownTable([["", "`ThreadPool`", "piscina", "piscina, best settings", "tinypool"], ...rows]);
  }

  targets(): string {
    const rows = TARGETS.map(({ measure, against, lead }) => {
      const measured = this.lead(measure, against === "defaults" ? PISCINA : this.bestPiscina(measure));
      const verdict = measured >= lead ? "met" : "missed";
      return [MEASURES[measure].title, against, `${lead}×`, `${formatNumber(measured)}×`, verdict];
    });
    return markdownTable([["Target", "Against piscina's", "Wanted", "Measured", "Verdict"], ...rows]);
  }

  losses(): string {
    const lines = ALL.flatMap((measure) =>
      [this.bestPiscina(measure), TINYPOOL as Contender]
        .filter((peer) => this.lead(measure, peer) < 1)
        .map((peer) => `- ${MEASURES[measure].title}: ${peer}, by ${formatNumber(1 / this.lead(measure, peer))}×.`),
    );
    return lines.length > 0 ? ["The peers are ahead here:", "", ...lines].join("\n") : "No peer was ahead in any row.";
  }

  headline(): string {
    const [defaults, best] = [PISCINA as Contender, this.bestPiscina("many")].map((peer) =>
      formatNumber(Number(this.lead("many", peer).toPrecision(2))),
    );
    const rate = formatNumber(Number(median(this.values(OURS, "many")).toPrecision(2)));
    return `It runs ${rate} small tasks a second: ${defaults} times piscina's defaults, and ${best} times its best settings.`;
  }

  private values(contender: Contender, measure: Measure): number[] {
    return this.samples[contender].flatMap((sample) => sample[measure] ?? []);
  }

  private cell(contender: Contender, measure: Measure): string {
    const values = this.values(contender, measure);
    if (values.length === 0) return "not measured";
    return formatSpread({ median: median(values), min: Math.min(...values), max: Math.max(...values) });
  }

  /** How many times as good the pool's median is, or `NaN`. */
  private lead(measure: Measure, peer: Contender): number {
    const [ours, theirs] = [this.values(OURS, measure), this.values(peer, measure)];
    if (ours.length === 0 || theirs.length === 0) return NaN;
    const ratio = median(ours) / median(theirs);
    return MEASURES[measure].better === "higher" ? ratio : 1 / ratio;
  }

  private bestPiscina(measure: Measure): Contender {
    return TUNED.reduce((best, next) => (this.lead(measure, next) < this.lead(measure, best) ? next : best), PISCINA);
  }
}
