import { KindRouter, type Reflection } from "typedoc";
import { filingOf, LIVE_FOLDER } from "./documents.js";

/** Gives the live page a folder of its own, so that its service worker serves no other page. */
export class SiteRouter extends KindRouter {
  protected override getIdealBaseName(page: Reflection): string {
    return page.isDocument() && filingOf(page).role === "live" ? `${LIVE_FOLDER}/index` : super.getIdealBaseName(page);
  }
}
