/** Set across the one reload, so that a browser which ignores the service worker's headers is not reloaded for ever. */
const RELOADED = "threadq-reloaded-for-isolation";

/** Resolves once the service worker will answer the next load of this page. Its scope is the page's own folder. */
async function activateServiceWorker(): Promise<void> {
  const { active, waiting, installing } = await navigator.serviceWorker.register("coi-serviceworker.js");
  const worker = (active ?? waiting ?? installing)!;
  while (worker.state !== "activated") {
    if (worker.state === "redundant") throw new Error("It could not be installed.");
    await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
  }
}

/**
 * Resolves if the page is cross-origin isolated, reloads it if that will help, and otherwise rejects with the reason.
 * coi-serviceworker's own script for pages is not used: it may reload before the worker is active, and tells of a failure
 * only in the console.
 */
export async function isolate(): Promise<void> {
  if (crossOriginIsolated) return sessionStorage.removeItem(RELOADED);
  if (!isSecureContext || location.protocol === "file:") {
    throw new Error("Shared memory needs a page that is served over HTTPS or from localhost.");
  }
  if (window !== top) throw new Error("It is inside another page's frame. Open it in a tab of its own.");
  if (!navigator.serviceWorker) {
    throw new Error("Shared memory needs a service worker here, and this window has none. It may be a private one.");
  }
  if (sessionStorage.getItem(RELOADED)) {
    sessionStorage.removeItem(RELOADED);
    throw new Error("This browser did not make it cross-origin isolated, which shared memory needs.");
  }
  try {
    await activateServiceWorker();
  } catch (cause) {
    throw new Error("Shared memory needs a service worker here, and the browser refused it.", { cause });
  }
  sessionStorage.setItem(RELOADED, "yes");
  location.reload();
  await new Promise(() => {});
}
