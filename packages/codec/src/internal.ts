// What the queues need of the codec. It is not offered to users, has no declarations, and changes in any release.
export { Feed, isIndexed } from "./batch-encoder.js";
export { coderFor } from "./coder-for.js";
export { copyWords } from "./copy-words.js";
export { borrowTray, paddedWords, returnTray, Tray, type SavedRecords } from "./record-buffer.js";
export { isInt32 } from "./scalars.js";
export type { Coder } from "./types.js";
