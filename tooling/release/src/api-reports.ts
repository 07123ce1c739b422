import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { declarations } from "../../presets/src/declarations.js";
import { isInterface, packages, ROOT, type Package } from "./workspace.js";

export const API_DIRECTORY: string = join(ROOT, "tooling/release/api");

/** Lays the declarations out as if installed, so that the packages find each other. Returns the entry file. */
async function stage(each: Package, stageRoot: string): Promise<string> {
  const directory = join(stageRoot, "node_modules", each.name);
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, "package.json"), JSON.stringify({ name: each.name, version: "0.0.0" }));
  // Released structures accept newer interface packages, so even the internal API of those is bound by semver.
  const entry = join(directory, "index.d.ts");
  writeFileSync(entry, await declarations(each.directory, { internal: isInterface(each) }));
  return entry;
}

function configure({ folder }: Package, entry: string, stageRoot: string): ExtractorConfig {
  const compilerOptions = { strict: true, lib: ["es2024", "dom"], types: [], skipLibCheck: true };
  const ignore = { default: { logLevel: ExtractorLogLevel.None } };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(entry, "../package.json"),
    configObject: {
      projectFolder: stageRoot,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: folder,
        reportFolder: stageRoot,
        reportTempFolder: join(stageRoot, "temp"),
        includeForgottenExports: true,
      },
      // The docs site checks the comments, and the install test checks that the declarations compile.
      messages: { extractorMessageReporting: ignore, tsdocMessageReporting: ignore },
    },
  });
}

/** Such remarks overlook inherited comments, and would make a report stale when only a comment has changed. */
function withoutRemarksOnComments(report: string): string {
  return report.replace(/^ *\/\/ \((undocumented\)\n|No @packageDocumentation.*\n+)| \(undocumented\)/gm, "");
}

/** API Extractor's report on every package, by file name. Reads the sources, so nothing need be built. */
export async function apiReports(): Promise<Map<string, string>> {
  const stageRoot = mkdtempSync(join(tmpdir(), "threadq-api-"));
  try {
    const configs: ExtractorConfig[] = [];
    for (const each of packages) configs.push(configure(each, await stage(each, stageRoot), stageRoot));
    const additionalEntryPoints = configs.map((config) => config.mainEntryPointFilePath);
    const compilerState = CompilerState.create(configs[0], { additionalEntryPoints });

    const reports = new Map<string, string>();
    for (const config of configs) {
      const { succeeded } = Extractor.invoke(config, {
        compilerState,
        localBuild: true,
        messageCallback: (message) => (message.handled = message.logLevel !== ExtractorLogLevel.Error),
      });
      if (!succeeded) throw new Error(`API Extractor failed on ${config.packageJson?.name}.`);
      const { fileName } = config.reportConfigs[0];
      reports.set(fileName, withoutRemarksOnComments(readFileSync(join(stageRoot, fileName), "utf8")));
    }
    return reports;
  } finally {
    rmSync(stageRoot, { recursive: true, force: true });
  }
}
