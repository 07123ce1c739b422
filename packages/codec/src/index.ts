/**
 * Turns values into bytes and back, for threadq's queues.
 * @packageDocumentation
 */
export type { Codec } from "./types.js";
export { json } from "./json.js";
export { schema } from "./schema/schema.js";
export {
  t,
  type Infer,
  type ObjectOf,
  type OptionalType,
  type SchemaFields,
  type SchemaType,
  type SchemaTypes,
} from "./schema/types.js";
