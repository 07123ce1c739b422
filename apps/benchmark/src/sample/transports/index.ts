import type { Route } from "../job.js";
import { portTransport } from "./port.js";
import { queueTransport, rotatingTransport } from "./queue.js";
import type { Transport } from "./transport.js";

export async function transportFor(route: Route): Promise<Transport> {
  switch (route.via) {
    case "queue":
      return queueTransport(route);
    case "queues":
      return rotatingTransport(route);
    case "port":
      return portTransport(route);
    case "ringbuf":
      return (await import("./ringbuf.js")).ringbufTransport(route);
  }
}
