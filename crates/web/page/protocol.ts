// The messages to and from the engine. The game's numbers are text, and so stay exact.
import type { Reply } from "./messages";

export type { Answer, Fault, Job, Standing, Tap, Verdict } from "./messages";

/** Named values, as typed. */
export type Fields = Record<string, string>;

/** What each kind of reply holds. */
export type Replies = { [Each in Reply as Each["kind"]]: Omit<Each, "kind"> };

export type Listeners = { [Kind in keyof Replies]?: (reply: Replies[Kind]) => void };
