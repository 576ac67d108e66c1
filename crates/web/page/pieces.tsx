// What several views show: a number's face, the target, lines of working, and the clock.
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { faceOf } from "./games";
import { say } from "./language";
import type { Answer, Fields } from "./protocol";
import { pretty } from "./text";

/** A number. On a card its letter is shown too, but it is named by the number alone. */
export function Face({ number, isCard }: { number: string; isCard?: boolean }): VNode {
  const letter = isCard && faceOf(number);
  if (!letter) return <span class={number.length > 3 ? "long" : undefined}>{pretty(number)}</span>;
  return (
    <span class="face">
      <span aria-hidden="true">{letter}</span>
      <small>{number}</small>
    </span>
  );
}

/** The target. A long one is set smaller. */
export function Goal({ target }: { target: string }): VNode {
  return (
    <p>
      {say.puzzle.make}{" "}
      <strong id="goal" style={{ "--digits": target.length }}>
        {target}
      </strong>
    </p>
  );
}

export function Lines({ label, lines }: { label: string; lines: string[] }): VNode | null {
  return lines.length === 0 ? null : (
    <ol class="lines" aria-label={label}>
      {lines.map((line, at) => (
        <li key={at}>{pretty(line)}</li>
      ))}
    </ol>
  );
}

/** What there is to say of a best answer: that it misses, what it scores, or how hard it is. */
export function remarkOn({ distance, proven, points, rating }: Answer): string {
  if (distance !== "0") return proven ? say.puzzle.nothingCloser : say.puzzle.nothingCloserFound;
  if (points !== null) return say.puzzle.mostPoints(points);
  return rating ? say.rating(rating) : "";
}

/** The seconds on the clock of a state. With 0 there is none. */
export function secondsOf({ clock = "" }: Fields): number {
  return /^\d{1,4}$/.test(clock) ? Number(clock) : 30;
}

interface ClockProps {
  seconds: number;
  /** When it ends, if it is running. It reads the time, so that a sleeping tab does not slow it. */
  deadline: number | null;
  /** The milliseconds that are left while it is not running. */
  resting: number;
  onEnd: () => void;
}

export function Clock({ seconds, deadline, resting, onEnd }: ClockProps): VNode {
  const [, setTime] = useState(0);
  useLayoutEffect(() => {
    if (deadline === null) return;
    const ticker = setInterval(() => {
      setTime(Date.now());
      if (Date.now() < deadline) return;
      clearInterval(ticker);
      onEnd();
    }, 100);
    return () => clearInterval(ticker);
  }, [deadline]);
  const left = Math.max(0, deadline === null ? resting : deadline - Date.now()) / 1000;
  return (
    <p
      class="clock"
      role="timer"
      aria-label={say.puzzle.secondsLeft}
      style={{ "--left": left / seconds }}
    >
      <span>{Math.ceil(left)}</span>
    </p>
  );
}
