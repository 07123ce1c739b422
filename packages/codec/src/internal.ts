// What the queues need of the codec. It is not offered to users, has no declarations, and changes in any release.
export { BatchEncoder, isIndexed } from "./batch-encoder.js";
export { coderFor } from "./coder-for.js";
export { copyWords } from "./copy-words.js";
export {
  BATCH_WORDS,
  borrowBuffer,
  paddedWords,
  RecordBuffer,
  returnBuffer,
  type SavedRecords,
} from "./record-buffer.js";
export { isInt32 } from "./scalars.js";
export { decodeValue, encodeValue } from "./stored/stored-value.js";
export type { Coder } from "./types.js";
