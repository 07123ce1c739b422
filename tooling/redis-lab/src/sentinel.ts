import { HOST, startServer, until, type Server } from "./server.js";

export const PRIMARY_NAME = "main";

export interface Sentinel {
  sentinel: Server;
  primary: Server;
  replica: Server;
  stop(): Promise<void>;
}

/** Starts a primary, its replica, and one sentinel that promotes the replica soon after the primary falls silent. */
export async function startSentinel(): Promise<Sentinel> {
  const primary = await startServer();
  const replica = await startServer([`replicaof ${HOST} ${primary.port}`]);
  await until("the replica is in step", async () => (await replica.admin.info()).includes("master_link_status:up"));
  const sentinel = await startServer(
    [
      `sentinel monitor ${PRIMARY_NAME} ${HOST} ${primary.port} 1`,
      `sentinel down-after-milliseconds ${PRIMARY_NAME} 1500`,
    ],
    ["--sentinel"],
  );
  await until("the sentinel knows the replica", async () =>
    String(await sentinel.admin.call("SENTINEL", "REPLICAS", PRIMARY_NAME)).includes("master-link-status,ok"),
  );
  const stop = async (): Promise<void> =>
    void (await Promise.all([sentinel, primary, replica].map((each) => each.stop())));
  return { sentinel, primary, replica, stop };
}
