import { describeTermination } from "@threadq/soak";
import subjects from "./subjects.js";

for (const subject of subjects) describeTermination(subject);
