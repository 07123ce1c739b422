import { spawnSync } from "node:child_process";
import type { Contender, Scenario } from "../catalogue/scenario.js";
import { CHECKOUT } from "../sample/classes.js";
import { type Effort, type JavaJob, LONGEST_WARM_UP, type Outcome } from "../sample/job.js";
import { calibrate } from "../sample/pool-task.js";
import { appPath } from "./runtimes.js";

const JAVA_CLASSES = appPath("dist/java");

function unavailable(reason: string): Outcome {
  return { problem: { kind: "unavailable", reason } };
}

/** Takes each sample in a process of its own, one at a time. */
export class Launcher {
  private javaCompiled: boolean | undefined;
  private stepsPerMs: number | undefined;

  constructor(
    private readonly effort: Effort,
    private readonly timeoutSeconds: number,
    private readonly newerNode: string | undefined,
  ) {}

  sample(scenario: Scenario, { job, checkout }: Contender): Outcome {
    // Each thread compiles its own code with its share of the cores, so more threads speed up more slowly.
    const isBusyPool = job.kind === "pool" && (job.workload === "many" || job.workload === "one");
    const slowness = isBusyPool ? 2 : "pairs" in job ? (job.pairs ?? 1) : 1;
    const effort = { ...this.effort, warmUpMs: this.effort.warmUpMs * slowness };
    if (job.kind === "java") return this.sampleJava(job, effort);
    const node = scenario.newerNode ? this.newerNode : process.execPath;
    if (node === undefined) return unavailable("needs Node 22 or later; name one with --newer-node");
    const flags = job.kind === "footprint" ? ["--expose-gc"] : [];
    if (job.kind === "pool") job = { ...job, stepsPerMs: (this.stepsPerMs ??= calibrate()) };
    const args = [...flags, appPath("dist/sample.js"), JSON.stringify(job), JSON.stringify(effort)];
    // A sample on Redis has a server and processes to stop, and is never too busy to hear the signal.
    return this.launch(node, args, effort, checkout, job.kind === "redis" ? "SIGTERM" : "SIGKILL");
  }

  private sampleJava({ workload, subject, pairs = 1 }: JavaJob, effort: Effort): Outcome {
    // The compiler is reached through `java`, so that it is of the same version.
    const javac = ["-m", "jdk.compiler/com.sun.tools.javac.Main", "-d", JAVA_CLASSES, appPath("java/Peer.java")];
    this.javaCompiled ??= spawnSync("java", javac).status === 0;
    if (!this.javaCompiled) return unavailable("needs the java of a JDK, 11 or later, on PATH");
    const { warmUpMs, measureMs, scale } = effort;
    const args = [workload, subject, pairs, warmUpMs, measureMs, scale].map(String);
    return this.launch("java", ["-cp", JAVA_CLASSES, "Peer", ...args], effort);
  }

  private launch(
    command: string,
    args: string[],
    { warmUpMs, measureMs }: Effort,
    checkout = "",
    killSignal: NodeJS.Signals = "SIGKILL",
  ): Outcome {
    const timeout = Math.ceil(this.timeoutSeconds * 1000 + LONGEST_WARM_UP * warmUpMs + measureMs);
    const { status, signal, error, stdout, stderr } = spawnSync(command, args, {
      encoding: "utf8",
      env: { ...process.env, [CHECKOUT]: checkout },
      timeout,
      killSignal,
    });
    const answer = stdout?.split("\n").findLast((line) => line.startsWith("{"));
    if (status === 0 && answer) return JSON.parse(answer);
    const reason =
      (error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT"
        ? `No result after ${Math.round(timeout / 1000)} s: an element was lost, or a thread is stuck.`
        : (error?.message ?? /^.*(Error|Exception)\b.*$/m.exec(stderr)?.[0] ?? `It ended with ${signal ?? status}.`);
    return { problem: { kind: "failed", reason } };
  }
}
