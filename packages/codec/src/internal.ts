// What the queues need of the codec. It is not offered to users, has no declarations, and changes in any release.
export { BatchEncoder, isIndexed } from "./batch-encoder.js";
export { IS_LITTLE_ENDIAN } from "./byte-order.js";
export { coderFor } from "./coder-for.js";
export { copyBytes } from "./copy-bytes.js";
export { copyWords } from "./copy-words.js";
export {
  BATCH_WORDS,
  borrowBuffer,
  paddedWords,
  RecordBuffer,
  returnBuffer,
  type SavedRecords,
} from "./record-buffer.js";
export { VIEW_BYTES_AT } from "./format.js";
export { keepLent, keepLentText, placeText } from "./lending.js";
export type { InPlaceReader, RecordTarget } from "./readers.js";
export { Target } from "./target.js";
export { isInt32 } from "./scalars.js";
export { decodeValue, encodeValue } from "./stored/stored-value.js";
export type { Coder, ShapeTable } from "./types.js";
