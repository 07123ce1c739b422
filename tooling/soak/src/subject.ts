// The subjects of the contract suites, as the soak sees them.
import type * as contract from "@threadq/contract/any-queue";
import type { PreparedSubject } from "@threadq/contract/subject";
import type { Element } from "./elements.js";

export type AnyQueue = contract.AnyQueue<Element>;
export type Handle = ReturnType<AnyQueue["share"]>;

export const hasLocks = (subject: PreparedSubject): boolean => subject.is("BlockingQueue");
