import { JSX, ReflectionKind, RendererEvent, type Application, type DeclarationReflection } from "typedoc";
import type { DefaultThemeRenderContext, Reflection } from "typedoc";
import { takeRelations, type Relations } from "./relations.js";
import { describeVersion } from "./releases.js";
import { packageOf, type Package } from "./workspace.js";

const { createElement: h } = JSX;

/** Gives the lines under the title of a symbol's page: its package, and what it implements or is implemented by. */
export function factsFor(
  app: Application,
  packages: Package[],
): (context: DefaultThemeRenderContext, page: Reflection) => JSX.Element | undefined {
  let relations: Map<DeclarationReflection, Relations>;
  app.renderer.on(RendererEvent.BEGIN, ({ project }) => void (relations = takeRelations(project, packages)));

  return (context, page) => {
    if (!page.isDeclaration() || !page.parent?.kindOf(ReflectionKind.Module)) return undefined;
    const link = (target: Reflection): JSX.Element => h("a", { href: context.urlTo(target) }, target.name);
    const row = (term: string, ...content: JSX.Children[]): JSX.Element =>
      h("div", null, h("dt", null, term), h("dd", null, ...content));
    const list = (term: string, types: Reflection[]): JSX.Element | undefined =>
      types.length > 0
        ? row(
            term,
            types.map((type, at) => [at > 0 ? ", " : "", link(type)]),
          )
        : undefined;

    const { interfaces = [], classes = [] } = relations.get(page) ?? {};
    const isInterface = page.kindOf(ReflectionKind.Interface);
    return h(
      "dl",
      { class: "facts" },
      row("Package", link(page.parent), ` · ${describeVersion(packageOf(page, packages))}`),
      list(isInterface ? "Extends" : "Implements", interfaces),
      list(isInterface ? "Implemented by" : "Extended by", classes),
    );
  };
}
