// What generates code in the other files runs here as in a page.
import { vi } from "vitest";
import "./properties.test.js";
import "./schema.test.js";

vi.mock("../src/generate.js", () => ({ canGenerate: () => false }));
