import { describeContract, describeReliableChannel } from "@threadq/contract";
import { ReliableQueue } from "../dist/index.js";
import subjects from "./subjects.js";

for (const subject of subjects) describeContract(subject);

describeReliableChannel({ title: "ReliableQueue", open: async (options) => new ReliableQueue(options) });
