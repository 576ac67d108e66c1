// The puzzle that is being entered: its tiles and its target. A tap on one chooses it.
import type { VNode } from "preact";
import { faceOf, targetOf, tilesOf, traitsOf } from "../games";
import { say } from "../language";
import { Face } from "../pieces";
import type { Fields } from "../protocol";
import { type Focus, isOnTarget, isTargetChosen } from "./keypad";

interface Props {
  state: Fields;
  focus: Focus;
  choose: (focus: Focus) => void;
}

export function Hand({ state, focus, choose }: Props): VNode {
  const { tiles: usual, hasCards } = traitsOf(state);
  const tiles = tilesOf(state);
  const target = targetOf(state);
  const onTarget = isOnTarget(state, focus);
  const next = onTarget || typeof focus === "number" ? -1 : tiles.length;
  return (
    <div id="hand" style={{ "--digits": target.length }}>
      <div id="entered" role="group" aria-label={say.entry.tiles}>
        {Array.from({ length: Math.max(usual, tiles.length) }, (_, place) => {
          const tile = tiles[place];
          const gap = place === next ? "gap next" : "gap";
          return (
            <button
              key={place}
              type="button"
              class={tile ? "tile" : gap}
              aria-label={say.entry.tile(place + 1, tile ?? say.entry.empty)}
              aria-pressed={place === focus}
              data-letter={hasCards && tile ? faceOf(tile) : undefined}
              onClick={() => choose(tile ? (place === focus ? undefined : place) : "hand")}
            >
              {tile && <Face number={tile} />}
            </button>
          );
        })}
      </div>
      <button
        type="button"
        id="aimed"
        class={onTarget ? "next" : undefined}
        aria-label={say.entry.aimed(target || say.entry.empty)}
        aria-pressed={focus === "target"}
        onClick={() => choose(isTargetChosen(focus) ? undefined : "target")}
      >
        {target || <small>{say.entry.target}</small>}
      </button>
    </div>
  );
}
