import type { QueueStats } from "@threadq/blocking-api";
import { coderFor, type Coder } from "@threadq/codec/internal";
import { initialItems, QueueMemoryError, readOptions, type OptionName } from "@threadq/queue-api";
import { Flag, Header, LAYOUT_VERSION } from "../memory/layout.js";
import { requireSpareMappings } from "../memory/mappings.js";
import { Region, wordsWithin } from "../memory/region.js";
import { shapeTableWords, SharedShapeTable } from "../memory/shape-table.js";
import { randomWord } from "../threads/host.js";
import { membership } from "../threads/membership.js";
import type { ThreadRegistry } from "../threads/registry.js";
import { checkHandle, hashName, type QueueHandle } from "./handle.js";
import type { AnyOptions } from "./options.js";

const DEFAULT_MAX_BYTES = 2 ** 28;
/** The default is halved, down to this, while the system refuses to reserve it. */
const LEAST_DEFAULT_BYTES = 2 ** 20;
/** Up to this `maxBytes` a buffer has its full size from the start, which needs no reservation. */
const GREATEST_FIXED_BYTES = 2 ** 17;
/** Word offsets must stay small integers in every engine. */
const GREATEST_MAX_BYTES = 2 ** 31;
/** The shape table is among these. */
const INITIAL_HEAP_WORDS = 2 ** 14;
const FUNCTION_OPTIONS: readonly OptionName[] = ["codec", "compare", "priority", "delay", "deadline"];

/** What the core must know of a shared class to create and open its buffers. */
export interface QueueDescriptor {
  readonly name: string;
  /** The options of its constructor, `equals` aside. */
  readonly options: readonly OptionName[];
  /** The size of the buffer that holds the cause of a failure, if the class can fail. */
  readonly failureBytes?: number;
  /** Words before the heap, the header included: a multiple of 8. */
  fixedWords(capacity: number): number;
  /** The longest payload, in bytes, that an empty queue with a heap of that many words is sure to accept. */
  largestPayload(heapWords: number): number;
}

/** What the code that works on a buffer needs of an attachment. */
export type SharedMemory = Pick<
  Attachment<unknown>,
  "region" | "registry" | "heapStart" | "capacity" | "identity" | "isNew" | "name" | "failure" | "requireFit"
>;

/** One attachment to a shared buffer: the memory, and this thread's means of using it. */
export class Attachment<E> {
  readonly coder: Coder<E>;
  readonly name: string | undefined;
  readonly failure: SharedArrayBuffer | undefined;
  readonly shapes: SharedShapeTable;
  readonly identity: number;
  readonly capacity: number;
  /** The {@link Flag}s of the options that the queue was created with. */
  readonly flags: number;
  /** The word at which the heap starts. */
  readonly heapStart: number;
  readonly #largestPayload: number;

  /** @param items What the constructor must insert, or `undefined` if the queue exists already. */
  private constructor(
    readonly descriptor: QueueDescriptor,
    readonly region: Region,
    readonly registry: ThreadRegistry,
    readonly options: AnyOptions<E>,
    private items: E[] | undefined,
    origin: Pick<QueueHandle<E>, "name" | "failure"> = { name: options.name },
  ) {
    const { failureBytes } = descriptor;
    this.name = origin.name;
    this.failure = origin.failure ?? (failureBytes ? new SharedArrayBuffer(failureBytes) : undefined);
    this.identity = region.floats[Header.Identity >> 1];
    this.capacity = region.floats[Header.Capacity >> 1];
    this.flags = region.words[Header.Flags];
    const fixedWords = descriptor.fixedWords(this.capacity);
    this.heapStart = fixedWords + region.words[Header.ShapeWords];
    this.shapes = new SharedShapeTable(region, fixedWords, this.heapStart);
    this.coder = coderFor(options.codec, this.shapes);
    this.#largestPayload = descriptor.largestPayload(region.maxWords - this.heapStart);
  }

  /**
   * The attachment for a constructor's argument: a new one, unless the argument came from {@link Attachment.attach}.
   * @param complete Lets the class amend or refuse the checked options of a new queue.
   */
  static from<E>(
    descriptor: QueueDescriptor,
    argument: AnyOptions<E> | Iterable<E> | number | undefined,
    complete: (options: AnyOptions<E>) => AnyOptions<E> = (options) => options,
  ): Attachment<E> {
    if (argument instanceof Attachment) return argument as Attachment<E>;
    const { items, ...options } = complete(
      readOptions<AnyOptions<E>>(descriptor.name, argument, [...descriptor.options, "name"]),
    );
    const { capacity = Infinity, maxBytes } = options;
    const flags =
      (options.fair ? Flag.Fair : 0) |
      (options.compare ? Flag.Compare : 0) |
      (options.priority ? Flag.Priority : 0) |
      (options.delay ? Flag.Delay : 0) |
      (options.deadline ? Flag.Deadline : 0);
    const region = createRegion(descriptor, capacity, maxBytes, flags, options.codec?.name);
    return new Attachment(descriptor, region, membership.home(), options, initialItems(items, capacity));
  }

  /** Opens a handle. The result is for the class's constructor, whose public signature does not mention it. */
  static attach<E>(descriptor: QueueDescriptor, handle: QueueHandle<E>, given: AnyOptions<E> | undefined): never {
    const accepted = descriptor.options.filter((name) => FUNCTION_OPTIONS.includes(name));
    const options = readOptions<AnyOptions<E>>(`${descriptor.name}.attach()`, given, accepted);
    checkHandle(descriptor.name, handle, options.codec?.name);
    const region = new Region(handle.buffer);
    checkOrdering(descriptor.name, region.words[Header.Flags], options);
    return new Attachment(descriptor, region, membership.join(handle.roster), options, undefined, handle) as never;
  }

  /** As {@link Attachment.attach}, and resolves once this thread's death would be noticed, wherever it can be. */
  static async attachAsync<E>(
    descriptor: QueueDescriptor,
    handle: QueueHandle<E>,
    given: AnyOptions<E> | undefined,
  ): Promise<never> {
    const attachment = Attachment.attach(descriptor, handle, given) as Attachment<E>;
    await membership.enrol(attachment.registry);
    return attachment as never;
  }

  /** Whether the buffer was just made and is still all zeros after its header. False after {@link takeItems}. */
  get isNew(): boolean {
    return this.items !== undefined;
  }

  /** The initial elements, once. */
  takeItems(): E[] {
    const items = this.items ?? [];
    this.items = undefined;
    return items;
  }

  /** The attachment of a new, empty queue like this one, for the class's constructor. */
  emptyCopy(): never {
    const { descriptor, capacity, flags, options } = this;
    const region = createRegion(descriptor, capacity, this.region.buffer.maxByteLength, flags, this.coder.name);
    return new Attachment(descriptor, region, membership.home(), options, [], { name: this.name }) as never;
  }

  handle(): QueueHandle<E> {
    const { descriptor, coder, region, registry, name, failure } = this;
    return {
      threadq: descriptor.name,
      codec: coder.name,
      buffer: region.buffer,
      roster: registry.buffer,
      name,
      failure,
    };
  }

  /** The figures that every shared queue knows. */
  stats(): QueueStats {
    const { byteLength: bytesReserved, maxByteLength: maxBytes } = this.region.buffer;
    return {
      name: this.name,
      size: undefined,
      capacity: this.capacity,
      inserted: undefined,
      removed: undefined,
      waitingPutters: 0,
      waitingTakers: 0,
      bytesUsed: undefined,
      bytesReserved,
      maxBytes,
      state: "open",
      lockedBy: undefined,
    };
  }

  /** Throws a `RangeError` if a payload of `length` bytes could not go even into the empty queue. */
  requireFit(length: number): void {
    if (length <= this.#largestPayload) return;
    throw new RangeError(
      `The element takes ${length} bytes, and a queue with maxBytes ${this.region.buffer.maxByteLength} holds ` +
        `${this.#largestPayload} at most. Split the element, or raise maxBytes.`,
    );
  }
}

/** All threads must order the elements in the same way. One that only takes needs no `priority`. */
function checkOrdering<E>(name: string, flags: number, { compare, priority }: AnyOptions<E>): void {
  if (flags & Flag.Compare && !compare) {
    throw new TypeError(`This ${name} was created with compare. Pass the same function: attach(handle, { compare }).`);
  }
  const stray = compare && !(flags & Flag.Compare) ? "compare" : priority && !(flags & Flag.Priority) && "priority";
  if (stray) throw new TypeError(`This ${name} was created without ${stray}. Attach with the ordering that it has.`);
}

function createRegion(
  descriptor: QueueDescriptor,
  capacity: number,
  maxBytes: number | undefined,
  flags: number,
  codec: string | undefined,
): Region {
  const region = allocate(descriptor, capacity, maxBytes);
  const { words, floats } = region;
  words[Header.Version] = LAYOUT_VERSION;
  words[Header.Kind] = hashName(descriptor.name);
  words[Header.Codec] = hashName(codec);
  words[Header.Flags] = flags;
  // Only the default codec numbers shapes, and it does without a table that would crowd out the elements.
  const shapeWords = codec === undefined ? shapeTableWords(region.maxWords) : 0;
  const hasRoom = suffices(descriptor, descriptor.fixedWords(capacity) + shapeWords, region.buffer.maxByteLength);
  words[Header.ShapeWords] = hasRoom ? shapeWords : 0;
  floats[Header.Capacity >> 1] = capacity;
  floats[Header.Identity >> 1] = randomWord() * 2 ** 22 + (randomWord() >> 8);
  return region;
}

/** An element of a quarter of `maxBytes`, and its few bytes of encoding, must fit beside the words before the heap. */
function suffices(descriptor: QueueDescriptor, heapStart: number, maxBytes: number): boolean {
  return descriptor.largestPayload(wordsWithin(maxBytes) - heapStart) >= maxBytes / 4 + 32;
}

function allocate(descriptor: QueueDescriptor, capacity: number, given: number | undefined): Region {
  const { name } = descriptor;
  if (typeof SharedArrayBuffer === "undefined") {
    throw new Error(
      `${name} needs SharedArrayBuffer. Serve the page with the headers "Cross-Origin-Opener-Policy: same-origin" ` +
        'and "Cross-Origin-Embedder-Policy: require-corp".',
    );
  }
  if (!("grow" in SharedArrayBuffer.prototype)) {
    throw new Error(`${name} needs a SharedArrayBuffer that can grow, which this runtime lacks. Use a newer version.`);
  }
  let maxBytes = given ?? DEFAULT_MAX_BYTES;
  if (maxBytes > GREATEST_MAX_BYTES) {
    throw new RangeError(`maxBytes can be ${GREATEST_MAX_BYTES} (2 GiB) at most, not ${maxBytes}.`);
  }
  const fixedWords = descriptor.fixedWords(capacity);
  if (!suffices(descriptor, fixedWords, maxBytes)) {
    const large = fixedWords > descriptor.fixedWords(1);
    throw new RangeError(
      `maxBytes ${maxBytes} is too small for ${name}` +
        (large ? ` with a capacity of ${capacity}. Lower the capacity, or raise maxBytes.` : ". Raise it."),
    );
  }
  if (maxBytes > GREATEST_FIXED_BYTES) requireSpareMappings();
  for (; ; maxBytes /= 2) {
    try {
      if (maxBytes <= GREATEST_FIXED_BYTES) return new Region(new SharedArrayBuffer(maxBytes));
      const bytes = Math.min(fixedWords + INITIAL_HEAP_WORDS, wordsWithin(maxBytes)) * 4;
      return new Region(new SharedArrayBuffer(bytes, { maxByteLength: maxBytes }));
    } catch (cause) {
      if (given === undefined && maxBytes > LEAST_DEFAULT_BYTES && suffices(descriptor, fixedWords, maxBytes / 2))
        continue;
      const message = `The system refused to reserve ${maxBytes} bytes of address space. Lower maxBytes, or keep fewer queues.`;
      throw new QueueMemoryError(message, { cause });
    }
  }
}
