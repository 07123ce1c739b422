export { NodeCursor } from "./cursor.js";
export { lockFreeBlueprint, LockFreeQueue } from "./lock-free-queue.js";
export { NodeList } from "./node-list.js";
