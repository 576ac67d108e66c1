// The messages to and from the engine. The game's numbers are text, and so stay exact.
import type { Problem as EngineProblem, Reply } from "./messages";

export type { Answer, Explanation, Job, Method, Rating, Standing, Tap, Verdict } from "./messages";

/** Named values, as typed. */
export type Fields = Record<string, string>;

/** What the engine finds wrong, or the page itself. */
export type Problem =
  EngineProblem | { kind: "notADate"; text: string } | { kind: "engineStopped" };

/** A problem, and the field that has it. */
export interface Fault {
  field: string;
  problem: Problem;
}

/** A sentence for each kind of problem. */
export type Wordings = { [Each in Problem as Each["kind"]]: (problem: Each) => string };

type EngineReplies = { [Each in Reply as Each["kind"]]: Omit<Each, "kind"> };

/** What each kind of reply holds. */
export type Replies = Omit<EngineReplies, "fault"> & { fault: Fault };

export type Listeners = { [Kind in keyof Replies]?: (reply: Replies[Kind]) => void };
