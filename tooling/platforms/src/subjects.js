import { existsSync, readdirSync } from "node:fs";
import { prepare } from "./contract.js";

const PACKAGES = new URL("../../../packages/", import.meta.url);

async function subjectsOf(folder) {
  const file = new URL(`${folder}/test/subjects.js`, PACKAGES);
  if (!existsSync(file)) return [];
  const { default: descriptions } = await import(file.href);
  return descriptions.map((description) => ({ ...prepare(description), folder }));
}

/** Every shared class in each of its modes, as the packages list them, with the `folder` of its package. */
export const subjects = (await Promise.all(readdirSync(PACKAGES).map(subjectsOf))).flat();

/** One subject for each class. */
export const classes = subjects.filter(({ name }, i) => subjects.findIndex((other) => other.name === name) === i);
