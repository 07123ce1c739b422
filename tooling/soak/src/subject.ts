// The subjects of the contract suites, narrowed to the shared classes and to the soak's elements.
import type { BlockingDeque, TransferQueue } from "@threadq/blocking-api";
import * as contract from "@threadq/contract/subject";
import type { DirectDeque } from "@threadq/deque-api";
import type { Element } from "./elements.js";

export type Interface = "Deque" | "DirectDeque" | "BlockingQueue" | "BlockingDeque" | "TransferQueue";
export type Subject = Parameters<typeof contract.prepare>[0];
export type Portable = Parameters<typeof contract.load>[0];

export interface Handle {
  buffer: SharedArrayBuffer;
}

/** Has the methods of every interface. {@link Prepared.is} tells which of them a queue really has. */
export type AnyQueue = { share(): Handle; clone(): AnyQueue } & BlockingDeque<Element> &
  TransferQueue<Element> &
  DirectDeque<Element>;

export interface Prepared {
  type: { attach(handle: Handle, options: object): AnyQueue };
  title: string;
  order: "fifo" | "priority" | "delay";
  capacity: string;
  ordered: boolean;
  bounded: boolean;
  stores: boolean;
  fills: boolean;
  residents: number[];
  portable: Portable;
  is(name: Interface): boolean;
  create(options?: object): AnyQueue;
  createAny(options?: object): AnyQueue;
  createFull(): AnyQueue;
}

export const prepare = (subject: Subject): Prepared => contract.prepare(subject) as Prepared;
export const load = async (portable: Portable): Promise<Prepared> => (await contract.load(portable)) as Prepared;

export const hasLocks = (subject: Prepared): boolean => subject.is("BlockingQueue");
