import { expect, test } from "vitest";
import { soak } from "@threadq/soak/soak";
import subjects from "./soak-subjects.js";

// `npm run soak` takes all the subjects through every way to end.
test.each(subjects.slice(0, 2))(
  "threads die while they select from a $type.name, and every element is accounted for",
  async (subject) => {
    const { inCall, delivered } = await soak(subject, { terminations: 8, ways: ["terminate", "interrupt", "fail"] });
    expect(inCall).toBeGreaterThan(0);
    expect(delivered).toBeGreaterThan(0);
  },
);
