import { requireElement } from "@threadq/queue-api";
import { CustomCoder } from "../custom-coder.js";
import { Decoder } from "../decoder.js";
import type { RecordBuffer } from "../record-buffer.js";
import type { InPlaceReader, Memory } from "../readers.js";
import type { Codec, Coder } from "../types.js";
import { partFor } from "./compile.js";
import { misfitError, type Part } from "./part.js";
import type { Description } from "./types.js";

/** Shared by the ESM and CommonJS copies of the package. Each compiles the description for its own buffers. */
const SCHEMA = /* @__PURE__ */ Symbol.for("threadq.schema/1");

interface Mark {
  readonly codec: unknown;
  readonly type: Description;
}

/** Lets queues recognise `codec`, and freezes it, since they then go round its functions. */
export function markSchema<E>(codec: Codec<E>, type: Description): Codec<E> {
  return Object.freeze(Object.defineProperty(codec, SCHEMA, { value: { codec, type } satisfies Mark }));
}

/** The coder for a schema. An object that only inherits from one, or wraps it, is none: its own functions must run. */
export function schemaCoderFor<E>(codec: Codec<E>): Coder<E> | undefined {
  const mark = (codec as { [SCHEMA]?: Mark } | null)?.[SCHEMA];
  return mark?.codec === codec ? new SchemaCoder(codec, partFor(mark.type)) : undefined;
}

/** Makes the records that `CustomCoder` would, with no array in between, so threads that use either understand both. */
class SchemaCoder<E> extends CustomCoder<E> {
  override readonly reader: InPlaceReader;
  /** For record buffers, whose text must not be taken for the queue's. */
  private readonly privateReader: InPlaceReader;

  constructor(
    codec: Codec<E>,
    private readonly part: Part,
  ) {
    super(codec);
    this.reader = new PartReader(part);
    this.privateReader = new PartReader(part);
  }

  override pack(element: E, records: RecordBuffer): void {
    requireElement(element);
    const start = records.write + 2;
    const end = this.part.write(records, start, element);
    if (end < 0) throw misfitError();
    records.seal((end - start) * 4 + 1);
  }

  override unpack(records: RecordBuffer): E {
    const start = records.read + 2;
    records.skip();
    this.privateReader.forgetText();
    return this.privateReader.read(records, start, 1, records.read) as E;
  }

  override unpackAll(records: RecordBuffer): E[] {
    const elements = new Array<E>(records.count);
    this.privateReader.forgetText();
    for (let i = 0; i < elements.length; i++, records.skip()) {
      elements[i] = this.privateReader.read(records, records.read + 2, 1, records.write) as E;
    }
    return elements;
  }
}

class PartReader implements InPlaceReader {
  private readonly decoder = new Decoder(undefined);

  constructor(private readonly part: Part) {}

  read(source: Memory, start: number, _length: number, textEnd: number): unknown {
    this.decoder.at = start;
    this.decoder.textEnd = textEnd;
    return this.part.read(this.decoder, source);
  }

  forgetText(): void {
    this.decoder.forgetText();
  }
}
