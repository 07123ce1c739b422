import { describeContract } from "@threadq/contract";
import subjects from "./subjects.js";

for (const subject of subjects) describeContract(subject);
