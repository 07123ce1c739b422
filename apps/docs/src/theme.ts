import {
  DefaultTheme,
  JSX,
  type DefaultThemeRenderContext,
  type PageEvent,
  ReflectionKind,
  type NavigationElement,
  type ProjectReflection,
  type Reflection,
  type Renderer,
} from "typedoc";
import type { Package } from "./workspace.js";

function fragment(...children: JSX.Children[]): JSX.Element {
  return JSX.createElement(JSX.Fragment, null, ...children);
}

/**
 * The default theme, with shorter entries, and a menu that leads to the guides and straight to each structure's class.
 */
export function themeFor(packages: Package[]): new (renderer: Renderer) => DefaultTheme {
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
      return context;
    }

    override buildNavigation(project: ProjectReflection): NavigationElement[] {
      const entry = (page: Reflection): NavigationElement => ({
        text: page.name,
        path: this.router.getFullUrl(page),
        kind: page.kind,
      });
      const guides = (project.documents ?? [])
        .filter(({ frontmatter }) => Number(frontmatter.guide) >= 0)
        .sort((a, b) => Number(a.frontmatter.guide) - Number(b.frontmatter.guide));
      const structures = project
        .getReflectionsByKind(ReflectionKind.Class)
        .filter(({ name }) => packages.some(({ structure }) => structure === name))
        .sort((a, b) => a.name.localeCompare(b.name));
      const modules = project.getChildrenByKind(ReflectionKind.Module).map((module) => ({
        ...entry(module),
        text: module.name.replace(/^@.*\//, ""),
        children: module.children?.filter((child) => !child.isReference() && !structures.includes(child)).map(entry),
      }));
      for (const module of modules) if (module.children?.length === 0) module.children = undefined;
      return [...guides.map(entry), ...structures.map(entry), { text: "Packages", children: modules }];
    }
  };
}
