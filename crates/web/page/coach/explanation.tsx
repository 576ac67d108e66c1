// The method of a solution, told with its own numbers.
import type { VNode } from "preact";
import { say } from "../language";
import type { Explanation } from "../protocol";
import { pretty } from "../text";

/** An expression, which is kept on one line. */
const ARITHMETIC = /([\d()]+(?: [+−×÷] [\d()]+)+)/;

function sentencesOf({ story, made }: Explanation): string[] {
  if (!story) return [];
  const recipes = made.map(([value, expression]): [number, string] => [value, pretty(expression)]);
  const making = recipes.length > 0 ? [say.methods.make(recipes)] : [];
  switch (story.kind) {
    case "near": {
      const { value, gap } = story;
      const start = story.start === `${value}` ? undefined : pretty(story.start);
      const isTile = made.every(([other]) => other !== Math.abs(gap));
      return [say.methods.near(start, value, gap, isTile), ...making];
    }
    case "split": {
      const { base, times, gap, shift, last } = story;
      const worth = Math.abs(shift) * times;
      return [
        say.methods.near(`${base} × ${times}`, base * times, gap, false),
        say.methods.split(`${Math.abs(shift)} × ${times}`, worth, base, shift, last),
        ...making,
      ];
    }
    case "backwards":
      return [
        say.methods.backwards(pretty(story.back), story.value, pretty(story.forth)),
        ...making,
      ];
  }
}

/** The `title` says whose method it is. Without one, the method's name stands alone. */
export function Explained(props: {
  explanation?: Explanation | null;
  title?: string;
}): VNode | null {
  const { explanation, title } = props;
  if (!explanation) return null;
  const pieces = sentencesOf(explanation).join(say.methods.space).split(ARITHMETIC);
  return (
    <p class="explained">
      <strong>{title ?? say.methods.titled(say.methods.names[explanation.method])}</strong>{" "}
      {pieces.map((piece, at) => (at % 2 === 0 ? piece : <span key={at}>{piece}</span>))}
    </p>
  );
}
