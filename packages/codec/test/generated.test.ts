// The other files mostly meet a shape too seldom to number it or generate its decoder. Here both happen at first sight.
import { vi } from "vitest";
import "./batches.test.js";
import "./equality.test.js";
import "./errors.test.js";
import "./properties.test.js";
import "./refusals.test.js";
import "./strings.test.js";
import "./values.test.js";

vi.mock("../src/warm-up.js", () => ({ USES_BEFORE_NUMBERING: 0, USES_BEFORE_GENERATING: 1 }));
