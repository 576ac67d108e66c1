// Playing from a keyboard: digits name a number, and a sign or Enter ends it.
import { traitsOf, withoutFaces } from "../games";
import { say, worded } from "../language";
import type { Session } from "./session";

const SIGNS = new Map([
  ...[..."+-*/"].map((sign): [string, string] => [sign, sign]),
  ["x", "*"],
  ["×", "*"],
  ["÷", "/"],
  [":", "/"],
]);

/** The places whose digits pass a test. 8/3 is typed as 83, and -4 as 4, after any plain number. */
function placesWhere(session: Session, test: (digits: string) => boolean): number[] {
  const { chosen, sign } = session.value;
  const free = [...session.places.entries()].filter(
    ([place, number]) => number && !(sign && place === chosen) && test(number.replace(/\D/g, "")),
  );
  const oddness = (number: string | null): number => Number(/\D/.test(number ?? ""));
  return free.sort(([, a], [, b]) => oddness(a) - oddness(b)).map(([place]) => place);
}

/** Takes the digits that are waiting as a whole number. */
export async function endNumber(session: Session): Promise<void> {
  const { digits, chosen } = session.value;
  if (!digits) return;
  const places = placesWhere(session, (other) => other === digits);
  const [place] = places;
  session.show({ digits: "" });
  if (place === undefined) session.show({ coach: () => say.coach.notThere(digits) });
  else if (chosen === null || !places.includes(chosen)) await session.choose(place);
}

/** A number is taken as soon as no longer one starts with it. */
async function addDigit(session: Session, digit: string): Promise<void> {
  const digits = session.value.digits + digit;
  session.start();
  session.show({ digits });
  const longer = placesWhere(session, (other) => other !== digits && other.startsWith(digits));
  if (longer.length === 0) await endNumber(session);
}

async function takeBack(session: Session): Promise<void> {
  const { digits, sign } = session.value;
  if (digits) session.show({ digits: digits.slice(0, -1) });
  else if (sign) session.show({ sign: null });
  else await session.undo();
}

function actionFor(session: Session, key: string): (() => unknown) | undefined {
  const sign = SIGNS.get(key);
  if (sign) return () => endNumber(session).then(() => session.chooseSign(sign));
  if (/^\d$/.test(key)) return () => addDigit(session, key);
  if (key === "Backspace") return () => takeBack(session);
  if (key === "Enter" || key === "=" || key === " ") {
    return () => (session.isWaiting ? session.start() : endNumber(session));
  }
  if (traitsOf(session.rules).hasCards && /^[ajqk]$/i.test(key)) {
    return () => {
      session.show({ digits: withoutFaces(key) });
      return endNumber(session);
    };
  }
  return undefined;
}

/** A bracket opens the text box, where it is typed after any step that was begun. */
function takeBracket(session: Session, bracket: string): void {
  const box = document.querySelector<HTMLInputElement>("#typed input");
  if (box && "([".includes(bracket)) {
    box.focus();
    session.act(() => moveStepToBox(session));
    return;
  }
  const coach = (): string => (box ? say.coach.bracket : worded({ kind: "noBrackets" }));
  session.act(() => endNumber(session).then(() => session.show({ coach })));
}

async function moveStepToBox(session: Session): Promise<void> {
  const hadDigits = session.value.digits !== "";
  await endNumber(session);
  const { chosen, sign, round } = session.value;
  const number = chosen === null ? null : session.places[chosen];
  if (number && (sign || hadDigits)) {
    const operand = /\D/.test(number) ? `(${number})` : number;
    session.record({ typed: `${operand} ${sign ?? "*"} ${round.typed}` });
  }
  session.show({ sign: null, coach: () => say.coach.bracket });
}

/** Listens to the keys, until the function that it returns is called. */
export function listenToKeys(session: Session): () => void {
  // Enter and Space belong to a focused control, unless the player is in the middle of typing.
  let isTyping = false;
  const listen = (event: KeyboardEvent): void => {
    const target = event.target as HTMLElement;
    const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
    if (hasModifier || target.closest("input, textarea, select")) return;
    const isPress = event.key === "Enter" || event.key === " ";
    if (isPress && !isTyping && target.closest("button, a, summary")) return;
    if (/^[()[\]]$/.test(event.key)) takeBracket(session, event.key);
    const action = actionFor(session, event.key);
    isTyping = action !== undefined && !isPress;
    if (action) {
      event.preventDefault();
      session.act(action);
    }
  };
  addEventListener("keydown", listen);
  return () => removeEventListener("keydown", listen);
}
