/* What the site adds to plain Markdown. The files themselves stay readable in an editor or on a code host. */
import { renderMermaidSVG } from "beautiful-mermaid";
import type MarkdownIt from "markdown-it";
import type StateCore from "markdown-it/lib/rules_core/state_core.mjs";
import { PageEvent, type Application, type Reflection } from "typedoc";
import { typesByName } from "./members.js";

function drawDiagram(source: string): string {
  const colors = { bg: "var(--color-background)", fg: "var(--color-text)", muted: "var(--color-text-aside)" };
  const svg = renderMermaidSVG(source, {
    ...colors,
    line: colors.muted,
    border: colors.muted,
    transparent: true,
    padding: 8,
    font: "Arial",
  });
  // The renderer asks a font service for its typeface.
  return `<figure class="diagram">${svg.replace(/@import url\(.*?\);/g, "")}</figure>`;
}

/** typedoc makes a heading's anchor and its line in "On This Page" from text tokens alone, so code is given one. */
function keepCodeInHeadings({ tokens, Token }: StateCore): void {
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    if (token.type === "code_inline")
      token.children = [Object.assign(new Token("text", "", 0), { content: token.content })];
  }
}

/** Draws `mermaid` fences, lets wide tables scroll, and links each `Name` to the class or type of that name. */
export function extendMarkdown(app: Application): (parser: MarkdownIt) => void {
  let page: Reflection;
  let named: Map<string, Reflection> | undefined;
  app.renderer.on(PageEvent.BEGIN, ({ model, project }) => {
    page = model as Reflection;
    named ??= typesByName(project);
  });

  return ({ core, renderer: { rules } }) => {
    core.ruler.push("code-as-text", keepCodeInHeadings);
    const { fence, code_inline: code } = rules;
    rules.fence = (tokens, at, ...rest) =>
      tokens[at].info === "mermaid" ? drawDiagram(tokens[at].content) : fence!(tokens, at, ...rest);
    rules.table_open = () => '<div class="scrolls"><table>';
    rules.table_close = () => "</table></div>";
    rules.code_inline = (tokens, at, ...rest) => {
      const html = code!(tokens, at, ...rest);
      const target = named?.get(tokens[at].content);
      const inLink = tokens.slice(0, at).findLast(({ tag }) => tag === "a")?.type === "link_open";
      if (!target || target === page || inLink) return html;
      return `<a href="${app.renderer.router!.relativeUrl(page, target)}">${html}</a>`;
    };
  };
}
