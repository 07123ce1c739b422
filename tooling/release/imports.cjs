// The rules on imports that `npm run lint` checks with dependency-cruiser. Imports of types count too.
const CORE = "^packages/shared-memory-core/src/";

/** Lets each folder of `parent` import only itself and the folders before it, and no file of `parent` itself. */
const inOrder = (parent, folders) =>
  folders.map((folder, i) => ({
    name: `order-of-folders:${folder}`,
    from: { path: `${parent}${folder}/` },
    to: { path: parent, pathNot: `${parent}(${folders.slice(0, i + 1).join("|")})/` },
  }));

const rules = [
  { name: "no-cycle", from: {}, to: { circular: true } },
  // An import that is not followed could hide a cycle.
  { name: "resolvable", from: {}, to: { couldNotResolve: true, path: "^\\." } },
  ...inOrder(CORE, ["memory", "threads", "attach", "lock-free", "blocking"]),
  { name: "separate-families", from: { path: `${CORE}blocking/` }, to: { path: `${CORE}lock-free/` } },
  ...inOrder(`${CORE}blocking/`, ["heap", "sync", "store", "engine", "calls"]),
  ...inOrder("^packages/redis/src/", ["lua", "connection", "protocol", "queues"]),
];

module.exports = {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  options: { tsPreCompilationDeps: true, exclude: "(^|/)(node_modules|dist)/" },
};
