// Sharing the link to what is shown. An installed page has no address bar to copy it from.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { address, link } from "./address";
import { language, say } from "./language";
import { useWatched } from "./watched";

const NOTICE_MS = 2500;

/** It holds the language, but not how far the board's clock has run. */
function sharedLink(): string {
  const { until: _until, left: _left, ...state } = address.value;
  return new URL(link({ ...state, lang: language.value }), location.href).href;
}

export type Shared = "offered" | "copied" | "refused";

/** Offers a link or a text to the system's apps, or else copies it. */
export async function shareOrCopy(data: { url: string } | { text: string }): Promise<Shared> {
  try {
    await navigator.share(data);
    return "offered";
  } catch (error) {
    // Any other error means that this browser, or a file from disk, cannot share.
    if ((error as Error).name === "AbortError") return "offered";
  }
  try {
    await navigator.clipboard.writeText("url" in data ? data.url : data.text);
    return "copied";
  } catch {
    return "refused";
  }
}

export function Share(): VNode {
  useWatched(address);
  const [last, setLast] = useState<{ url: string; isCopied: boolean }>();
  const share = async (): Promise<void> => {
    const url = sharedLink();
    const how = await shareOrCopy({ url });
    // A second tap puts a link that is shown away.
    const isShown = how === "copied" || (how === "refused" && last?.url !== url);
    setLast(isShown ? { url, isCopied: how === "copied" } : undefined);
    if (how === "copied") setTimeout(setLast, NOTICE_MS, undefined);
  };
  return (
    <span id="sharing">
      <button
        type="button"
        id="share-link"
        aria-label={say.share.label}
        title={say.share.label}
        onClick={share}
      >
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M12 15V3M7 8l5-5 5 5M4 13v8h16v-8" />
        </svg>
      </button>
      <span aria-live="polite">
        {last?.url === sharedLink() && (
          <span class="toast">
            {last.isCopied ? say.share.copied : say.share.select}
            {!last.isCopied && <code>{last.url}</code>}
          </span>
        )}
      </span>
    </span>
  );
}
