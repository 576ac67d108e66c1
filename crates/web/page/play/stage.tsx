// The table, and after it the result.
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { say } from "../language";
import { shieldScreen } from "../shield";
import { isRefused } from "../storage";
import { useWatched } from "../watched";
import { Result, type ResultProps } from "./result";
import { days } from "./results";
import { inTurn, type Session } from "./session";
import { Table } from "./table";

export function Stage(props: ResultProps): VNode {
  const { session } = props;
  const { isOver } = useWatched(session).round;
  const inPlay = useRef<Session | undefined>(undefined);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    if (isOver && inPlay.current === session) shieldScreen();
    inPlay.current = isOver ? undefined : session;
    // Keys are now for the round, and not for the control that dealt it.
    if (!isOver) document.getElementById("round")?.focus({ preventScroll: true });
  }, [session, isOver]);
  useLayoutEffect(() => days.watch(() => inTurn(() => session.catchUp())), [session]);
  return isOver ? <Result {...props} /> : <Table session={session} />;
}

/** Says so if the browser will not keep results. */
export function StorageWarning(): VNode | null {
  return useWatched(isRefused) ? (
    <p id="unsaved" class="notice" role="alert">
      {say.round.unsaved}
    </p>
  ) : null;
}
