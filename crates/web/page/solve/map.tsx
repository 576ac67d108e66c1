// The map of targets: a small picture of each hundred, and one hundred large enough to tap.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { say } from "../language";
import type { Answer, Replies } from "../protocol";
import { spelled } from "../text";
import { closeness } from "./answer";

const DARKEST = 7;
const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -10, ArrowDown: 10 };

function shade(needed: number): string {
  return `shade-${Math.min(needed, DARKEST)}`;
}

function reached(cells: number[]): number {
  return cells.filter(Boolean).length;
}

/** The hundred cells are one stop for Tab, and the arrow keys move among them. */
function move(event: KeyboardEvent): void {
  const cell = event.currentTarget as HTMLElement;
  const cells = [...(cell.parentElement?.children ?? [])] as HTMLElement[];
  const next = cells[cells.indexOf(cell) + (MOVES[event.key] ?? Number.NaN)];
  if (next) {
    event.preventDefault();
    next.focus();
  }
}

interface Props {
  map: Replies["map"];
  target: string;
  /** The answer for that target, once there is one. */
  answer?: Answer;
  isStale: boolean;
  open: (target: string) => void;
}

export function TargetMap({ map, target, answer, isStale, open }: Props): VNode {
  const [browsed, browse] = useState<{ target: string; start: number }>();
  const name = (place: number): string => String(BigInt(map.low) + BigInt(place));
  const places = map.needed.map((_, place) => place);
  const own = places.find((place) => name(place) === target) ?? 1;
  const shown = browsed?.target === target ? browsed.start : own - (own % 100);
  const entry = own >= shown && own < shown + 100 ? own : shown + 1;
  const span = say.form.span(map.low === "0" ? "1" : map.low, name(places.length - 1));

  const picture = (start: number): VNode => {
    const cells = map.needed.slice(start, start + 100);
    return (
      <button
        key={start}
        type="button"
        class="hundred"
        aria-label={say.map.hundred(name(start), reached(cells), cells.length)}
        aria-pressed={start === shown}
        onClick={() => browse({ target, start })}
      >
        <span class="dots">
          {cells.map((needed, at) => (
            <i key={at} class={shade(needed)} />
          ))}
        </span>
        {name(start).slice(-4)}
      </button>
    );
  };
  const cell = (place: number): VNode => {
    const needed = map.needed[place] ?? 0;
    const missing = map.complete ? ["×", say.map.outOfReach] : ["?", say.map.notFound];
    const [sign, meaning] = needed ? [String(needed), say.map.tiles(needed)] : missing;
    return (
      <button
        key={place}
        type="button"
        class={`cell ${shade(needed)}`}
        data-sign={sign}
        aria-label={`${name(place)}: ${meaning}`}
        aria-current={name(place) === target || undefined}
        disabled={name(place) === "0"}
        tabIndex={place === entry ? 0 : -1}
        onClick={() => open(name(place))}
        onKeyDown={move}
      >
        {name(place).slice(-3)}
      </button>
    );
  };

  return (
    <section id="map" class={isStale ? "card stale" : "card"}>
      <h2>{say.map.title}</h2>
      <p id="reach">
        {say.map.reach(reached(map.needed), map.complete, span)} {say.map.key}
      </p>
      <div id="hundreds" role="group" aria-label={say.map.hundreds}>
        {places.filter((place) => place % 100 === 0).map(picture)}
      </div>
      <div id="cells" role="group" aria-label={say.map.cells}>
        {places.slice(shown, shown + 100).map(cell)}
      </div>
      <p id="picked" class="slate" aria-hidden="true">
        {answer && `${closeness(answer)}: ${spelled(answer)}`}
      </p>
    </section>
  );
}
