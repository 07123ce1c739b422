/**
 * What a package is, which decides what it may depend on and how it is checked.
 *
 * - An interface package holds interfaces, errors and skeletal classes.
 * - A foundation has an `./internal` entry point, and is taken at an exact version.
 * - A structure holds one class, named after its folder.
 * - An extension is built on the queues, or implements their interfaces elsewhere.
 */
export type Kind = "interface" | "foundation" | "structure" | "extension";

/** By folder. Any other package is a structure. */
const KINDS: Record<string, Kind> = {
  "queue-api": "interface",
  "deque-api": "interface",
  "blocking-api": "interface",
  codec: "foundation",
  "shared-memory-core": "foundation",
  redis: "extension",
  select: "extension",
  streams: "extension",
  "thread-pool": "extension",
};

export function kindOf(folder: string): Kind {
  return KINDS[folder] ?? "structure";
}
