import { existsSync, readdirSync } from "node:fs";
import { prepare, type PreparedSubject, type Subject } from "@threadq/contract/subject";

const PACKAGES = new URL("../../../packages/", import.meta.url);

export interface PackagedSubject extends PreparedSubject {
  /** The folder of its package. */
  folder: string;
}

async function subjectsOf(folder: string): Promise<PackagedSubject[]> {
  const file = new URL(`${folder}/test/subjects.js`, PACKAGES);
  if (!existsSync(file)) return [];
  const { default: descriptions } = (await import(file.href)) as { default: Subject[] };
  return descriptions.map((description) => ({ ...prepare(description), folder }));
}

/** Every shared class in each of its modes, as the packages list them. */
export const subjects = (await Promise.all(readdirSync(PACKAGES).map(subjectsOf))).flat();

/** One subject for each class. */
export const classes = subjects.filter(({ name }, i) => subjects.findIndex((other) => other.name === name) === i);
