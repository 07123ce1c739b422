export { CLIENTS, type ClientName, type Clients } from "./clients.js";
export { startCluster, type Cluster } from "./cluster.js";
export { startProxy, type Proxy } from "./proxy.js";
export { startSentinel, type Sentinel } from "./sentinel.js";
export { findServer, freePort, HOST, startServer, until, type Server } from "./server.js";
