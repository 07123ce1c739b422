import {
  DefaultTheme,
  JSX,
  type DefaultThemeRenderContext,
  type PageEvent,
  type Application,
  type NavigationElement,
  type ProjectReflection,
  type Reflection,
  type Renderer,
} from "typedoc";
import { factsFor } from "./facts.js";
import { buildMenu } from "./navigation.js";
import { preface } from "./preface.js";
import type { Package } from "./workspace.js";

function fragment(...children: JSX.Children[]): JSX.Element {
  return JSX.createElement(JSX.Fragment, null, ...children);
}

/** The default theme, with shorter entries, more in a page's header, and a menu of our own. */
export function themeFor(
  app: Application,
  packages: Package[],
  guides: string[],
): new (renderer: Renderer) => DefaultTheme {
  const facts = factsFor(app, packages);
  return class extends DefaultTheme {
    override getRenderContext(page: PageEvent<Reflection>): DefaultThemeRenderContext {
      const context = super.getRenderContext(page);
      const { memberSignatureBody: inFull, typeParameters } = context;
      // Without comments of their own, the lists of parameters only repeat the signature, which links to them.
      const anchors = (targets: Reflection[]): JSX.Element =>
        fragment(targets.map((target) => JSX.createElement("span", { id: context.getAnchor(target) })));
      context.typeParameters = (all) => (all.some((each) => each.comment) ? typeParameters(all) : anchors(all));
      context.memberSignatureBody = (signature, options) =>
        signature.parameters?.some((each) => each.comment) || signature.comment?.getTag("@returns")
          ? inFull(signature, options)
          : fragment(
              context.typeParameters(signature.typeParameters ?? []),
              context.commentSummary(signature),
              context.commentTags(signature),
            );
      const { header } = context;
      context.header = (event) => fragment(header(event), facts(context, page.model), preface(context, page));
      return context;
    }

    override buildNavigation(project: ProjectReflection): NavigationElement[] {
      return buildMenu(project, this.router, packages, guides);
    }
  };
}
