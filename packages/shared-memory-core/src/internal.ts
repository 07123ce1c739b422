// What the structures need of the core. It is not offered to users, has no declarations, and changes in any release.
export { borrowTray, returnTray, Tray, type Coder } from "@threadq/codec/internal";
export { taken } from "./calls/results.js";
export { HandOffEngine } from "./engine/hand-off-engine.js";
export { SignalEngine } from "./engine/signal-engine.js";
export { NodeCursor } from "./lock-free/cursor.js";
export { lockFreeBlueprint } from "./lock-free/lock-free-queue.js";
export { NodeList } from "./lock-free/node-list.js";
export { Ahead, claimLines } from "./memory/cache-lines.js";
export { payloadCost, type Marker } from "./memory/heap.js";
export { Area, Cell, Flag, Header, Node } from "./memory/layout.js";
export type { AnyOptions } from "./queue/options.js";
export { Site } from "./queue/site.js";
export { checkRank, RankedCoder } from "./ranked/ranked-coder.js";
export { RankedStore } from "./ranked/ranked-store.js";
export { LinkedStore } from "./store/linked-store.js";
export { End, lockingBlueprint, Outcome, Store, type StoreSite } from "./store/store.js";
export { Side, State, Waiter } from "./sync/lines.js";
export { runGuarded } from "./threads/cut-short.js";
