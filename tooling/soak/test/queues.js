// The queue's package depends on this one, so it is named by path here, and turbo.json has it built first.
import subjects from "../../../packages/array-blocking-queue/test/subjects.js";

export const [unfair, fair] = subjects;
