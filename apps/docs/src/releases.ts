/* What a package's page says of its releases: the version, how to install it, and the changes. */
import { existsSync, readFileSync } from "node:fs";
import getReleasePlan from "@changesets/get-release-plan";
import type { Package } from "./workspace.js";

/** The heading of the last section of a package's text. */
export const CHANGES = "Changes";

/** The version that the pending changesets will give a package, and their texts. */
export interface NextRelease {
  readonly version: string;
  readonly changes: string[];
}

/** By the name of the package. Those that nothing has changed are left out. */
export async function findNextReleases(root: string): Promise<Map<string, NextRelease>> {
  const { releases, changesets } = await getReleasePlan(root);
  return new Map(
    releases
      .filter(({ type }) => type !== "none")
      .map(({ name, newVersion, changesets: ids }) => {
        const changes = changesets.filter(({ id }) => ids.includes(id)).map(({ summary }) => summary);
        return [name, { version: newVersion, changes }];
      }),
  );
}

/** A new package stays at 0.0.0 until its first release. */
function isReleased({ version }: Package): boolean {
  return version !== "0.0.0";
}

export function describeVersion(each: Package): string {
  return isReleased(each) ? `Version ${each.version}` : `Version ${each.version}, not on npm yet`;
}

/** Markdown. The command for npm would fail before the first release, so until then it is that for tarballs. */
export function describeInstall(each: Package): string {
  const commands = isReleased(each)
    ? [`npm install ${each.name}`]
    : [
        `# In a clone of threadq\nnpm run tarballs -- ${each.folder}`,
        "# In your project\nnpm install /path/to/clone/tarballs/*.tgz",
      ];
  const later = isReleased(each) ? "" : `Once it is released: \`npm install ${each.name}\`.`;
  return `**${describeVersion(each)}** · [Changes](#changes)\n\n\`\`\`sh\n${commands.join("\n")}\n\`\`\`\n\n${later}\n\n`;
}

/** Markdown: the pending changes, and then the changelog, whose headings move a level down. */
export function describeChanges({ changelog }: Package, next: NextRelease | undefined): string {
  const sections: string[] = [];
  if (next) {
    const changes = next.changes.length > 0 ? next.changes : ["Takes new versions of its dependencies."];
    const items = changes.map((change) => `- ${change.replaceAll("\n", "\n  ")}`);
    sections.push(`### ${next.version} (not released yet)\n\n${items.join("\n")}`);
  }
  // Changesets indents the text of a change, so only its own headings start a line.
  if (existsSync(changelog)) sections.push(readFileSync(changelog, "utf8").replace(/^# .*/, "").replace(/^#/gm, "##"));
  return `\n\n## ${CHANGES}\n\nThe changelog, with the latest release first.\n\n${sections.join("\n\n") || "It is empty."}\n`;
}
