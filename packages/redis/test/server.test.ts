import { findServer } from "@threadq/redis-lab";
import { expect, test } from "vitest";
import { onServer, useServer } from "./support.js";

if (!findServer()) {
  process.stderr.write("\nThe Redis suites DID NOT RUN: neither redis-server nor valkey-server is on the path.\n\n");
}

onServer("the server of these tests", () => {
  const lab = useServer();

  test("is a real one, of version 7 or later", async () => {
    const info = await lab.shared.admin.info("server");
    expect(parseInt(/redis_version:(.*)/.exec(info)[1])).toBeGreaterThanOrEqual(7);
  });
});
