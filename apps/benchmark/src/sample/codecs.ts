import type * as Codecs from "@threadq/codec";
import { importPackage } from "./classes.js";
import type { CodecName } from "./job.js";

/** Formats for the cargo "objects". Each knows the fields beforehand, so that none sends the keys. */
export const codecs: Record<CodecName, () => Promise<Codecs.Codec<unknown>>> = {
  async schema() {
    const { schema, t } = await importPackage<typeof Codecs>("@threadq/codec", "codec", () => import("@threadq/codec"));
    return schema({ id: t.int32, kind: t.string, path: t.string, w: t.int32, h: t.int32, tags: t.array(t.string) });
  },

  async msgpackr() {
    const { Packr } = await import("msgpackr");
    const packr = new Packr({ structures: [["id", "kind", "path", "w", "h", "tags"]] });
    return { name: "msgpackr", encode: (value) => packr.pack(value), decode: (bytes) => packr.unpack(bytes) };
  },

  async avsc() {
    const { default: avro } = await import("avsc");
    const type = avro.Type.forSchema({
      type: "record",
      name: "Resize",
      fields: [
        { name: "id", type: "int" },
        { name: "kind", type: "string" },
        { name: "path", type: "string" },
        { name: "w", type: "int" },
        { name: "h", type: "int" },
        { name: "tags", type: { type: "array", items: "string" } },
      ],
    });
    return {
      name: "avsc",
      encode: (value) => type.toBuffer(value),
      decode: (bytes) => type.fromBuffer(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)),
    };
  },
};
