export { LinkedQueue } from "./linked-queue.js";
export { LockedRing } from "./locked-ring.js";
export { TicketRing } from "./ticket-ring.js";
