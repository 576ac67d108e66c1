// Playing from a keyboard: digits name a number, and a sign or Enter ends it.
import { traitsOf, withoutFaces } from "../games";
import { say, worded } from "../language";
import { pretty } from "../text";
import type { Session } from "./session";

const SIGNS = new Map([
  ...[..."+-*/"].map((sign): [string, string] => [sign, sign]),
  ["x", "*"],
  ["×", "*"],
  ["÷", "/"],
  [":", "/"],
]);

/** The places of the numbers that could come next, and that pass a test. */
function placesWhere(session: Session, test: (number: string) => boolean): number[] {
  const { chosen, sign } = session.value;
  const isFree = (place: number): boolean => !(sign && place === chosen);
  return [...session.places.keys()].filter((place) => {
    const number = session.places[place];
    return number && isFree(place) && test(number);
  });
}

function goesOn(session: Session, keys: string): boolean {
  return placesWhere(session, (number) => number.startsWith(keys)).length > 0;
}

/** Takes the keys that are waiting as a whole number. `8/` was a division, unless 8/3 was typed. */
export async function endNumber(session: Session): Promise<void> {
  const { digits, chosen } = session.value;
  if (!digits) return;
  const places = placesWhere(session, (number) => number === digits);
  const [place] = places;
  const [above = "", below] = digits.split("/");
  session.show({ digits: "" });
  if (place !== undefined) {
    if (chosen === null || !places.includes(chosen)) await session.choose(place);
  } else if (below === undefined) {
    session.show({ coach: () => say.coach.notThere(digits) });
  } else {
    session.show({ digits: above });
    await addSign(session, "/", false);
    for (const digit of below) await addKey(session, digit);
  }
}

/** A number is taken as soon as no longer one starts with it. */
async function addKey(session: Session, key: string): Promise<void> {
  const digits = session.value.digits + key;
  session.start();
  session.show({ digits });
  const longer = placesWhere(session, (other) => other !== digits && other.startsWith(digits));
  if (longer.length === 0) await endNumber(session);
}

/** A sign `mayBelong` to a number of the table, as in 8/3 and -4. */
async function addSign(session: Session, sign: string, mayBelong: boolean): Promise<void> {
  const { digits, chosen, sign: waiting } = session.value;
  const expectsNumber = digits !== "" || chosen === null || waiting !== null;
  if (mayBelong && expectsNumber && goesOn(session, digits + sign)) return addKey(session, sign);
  await endNumber(session);
  session.chooseSign(sign);
  const last = session.value.round.moves.at(-1);
  const followsSum = last?.to === session.value.chosen && /[+-]/.test(last?.sign ?? "");
  if (last && followsSum && /[*/]/.test(sign) && !traitsOf(session.rules).isInLine) {
    session.show({ coach: () => `${pretty(last.step)}. ${say.coach.leftToRight}` });
  }
}

async function takeBack(session: Session): Promise<void> {
  const { digits, sign } = session.value;
  if (digits) session.show({ digits: digits.slice(0, -1) });
  else if (sign) session.show({ sign: null });
  else await session.undo();
}

function actionFor(session: Session, key: string): (() => unknown) | undefined {
  const sign = SIGNS.get(key);
  if (sign) return () => addSign(session, sign, key === sign);
  if (/^\d$/.test(key)) return () => addKey(session, key);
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
