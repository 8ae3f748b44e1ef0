// The model in the page's address: #v=1&method=auto&instance=<a JSON instance in base64url>.
import type { Engine, Opened } from "./engine";
import { instanceText, type Model } from "./model";

export function linkTo(model: Model): string {
  const bytes = new TextEncoder().encode(instanceText(model));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const instance = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${new URLSearchParams({ v: "1", method: model.method, instance }).toString()}`;
}

/** Throws if the link is damaged. */
export function openLink(engine: Engine, hash: string): Opened {
  const parts = new URLSearchParams(hash.slice(1));
  try {
    const instance = parts.get("instance");
    if (parts.get("v") !== "1" || !instance)
      throw new Error("it holds no instance that this page knows");
    const text = atob(instance.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
    const { model, notes } = engine.open(bytes, "its instance", { "input-format": "json" });
    return { model: { ...model, method: parts.get("method") ?? "auto" }, notes };
  } catch (error) {
    const why =
      error instanceof Error && !(error instanceof DOMException)
        ? error.message
        : "it is not base64";
    throw new Error(`This link is damaged: ${why}`, { cause: error });
  }
}
