export { LinkedQueue } from "./linked-queue.js";
export { LockedRing } from "./locked-ring.js";
export { Note } from "./note.js";
export { TicketRing } from "./ticket-ring.js";
