// After a round: the method that the player used, or missed.
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { address } from "../address";
import { Explained } from "../coach/explanation";
import { PractiseButton, practised } from "../coach/practice";
import { isUsual } from "../games";
import { say } from "../language";
import type { Method } from "../protocol";
import { isWon } from "./round";
import { inTurn, type Session } from "./session";

function titleOf(natural: Method, hasWon: boolean, used: Method | null): string {
  const { names } = say.methods;
  if (!hasWon) return say.methods.missed(names[natural]);
  if (used === natural) return say.methods.used(names[natural]);
  const other = say.methods.natural(names[natural]);
  return used ? [say.methods.used(names[used]), other].join(say.methods.space) : other;
}

export function Review({ session }: { session: Session }): VNode | null {
  const { explanation } = session.puzzle;
  const hasWon = isWon(session.value.round);
  const [used, setUsed] = useState<Method | null>(null);
  useLayoutEffect(() => {
    setUsed(null);
    if (hasWon) inTurn(async () => setUsed(await session.methodUsed()));
  }, [session, hasWon]);
  if (!explanation) return null;
  const { method } = explanation;
  const isNew = practised(address.value) !== method;
  return (
    <div id="review" class="suggested">
      <Explained explanation={explanation} title={titleOf(method, hasWon, used)} />
      {!hasWon && isNew && isUsual(session.rules) && <PractiseButton method={method} />}
    </div>
  );
}
