// Keeps a tap that was meant for one thing from pressing whatever has just taken its place.

/** As long as systems allow between the halves of a double tap. */
const DOUBLE_TAP_MS = 500;

/** Nobody reads a new key and taps it as soon as this. */
const BOUNCE_MS = 180;

/** A hurried player goes on tapping after a round has ended. Each tap renews the shield. */
const PAUSE_MS = 700;
const LONGEST_MS = 3000;

function cover({ left, top, width, height }: DOMRect): HTMLElement {
  const shield = document.createElement("div");
  shield.className = "shield";
  shield.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
  // The focus stays where it is.
  shield.addEventListener("mousedown", (event) => event.preventDefault());
  return document.body.appendChild(shield);
}

let lastShield: HTMLElement | undefined;

/** Takes the second half of a double tap on this control. */
export function shieldControl(control: Element, time = DOUBLE_TAP_MS): void {
  const shield = cover(control.getBoundingClientRect());
  lastShield = shield;
  setTimeout(() => shield.remove(), time);
}

/** The same for a key whose next tap may well be meant. */
export function shieldKey(key: Element): void {
  shieldControl(key, BOUNCE_MS);
}

/** Takes every tap until there is a pause. */
export function shieldScreen(): void {
  const shield = cover(new DOMRect(0, 0, innerWidth, innerHeight));
  const lift = (): void => shield.remove();
  let timer = setTimeout(lift, PAUSE_MS);
  shield.addEventListener("pointerdown", () => {
    clearTimeout(timer);
    timer = setTimeout(lift, PAUSE_MS);
  });
  setTimeout(lift, LONGEST_MS);
}

/** From now on a double tap is one tap, but on a control of the class `repeats`. */
export function shieldEveryControl(): void {
  const listen = ({ target, detail }: MouseEvent): void => {
    const control = (target as Element).closest("button:not(.repeats), a");
    // After a tap elsewhere, the next is no double.
    if (target !== lastShield) lastShield?.remove();
    // A click from a keyboard has no `detail`.
    if (control && detail > 0) shieldControl(control);
  };
  addEventListener("click", listen, { capture: true });
}
