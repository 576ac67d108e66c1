// Worksheets and their answers. The pages are cut here, so that each has its own heading.
import type { ComponentChildren, VNode } from "preact";
import { describe, gameOf, traitsOf } from "../games";
import { say } from "../language";
import { Face, remarkOn } from "../pieces";
import type { Answer, Fields } from "../protocol";
import { pretty, signs, spelled } from "../text";

/** So many fit both A4 and Letter, with five lines for each puzzle. */
const PUZZLES_PER_PAGE = 8;
const LARGE_PUZZLES_PER_PAGE = 4;
const ANSWERS_PER_PAGE = 16;
const LINES = [1, 2, 3, 4, 5];

/** All that decides the puzzles, so that two sheets from one seed can be told apart. */
function labelOf(recipe: Fields): string {
  const span = (range: string): string => {
    const [low = "", high] = range.split("..");
    return high === undefined ? low : say.form.span(low, high);
  };
  const isCountdown = recipe.game === "countdown";
  const { "min-used": least, "max-used": most, percentile } = recipe;
  const [from = 0, to = 0] = percentile?.split("..").map((end) => Number(end) / 20) ?? [];
  const difficulty = percentile ? [...new Set([from + 1, to])].join("..") : recipe.difficulty;
  return [
    recipe.seed && say.print.sheet(recipe.seed),
    recipe.tiles && say.print.used(span(recipe.tiles)),
    recipe.pool && say.print.from(recipe.pool.split(",").map(span).join(", ")),
    difficulty && say.print.difficulty(span(difficulty)),
    (least || most) && say.print.used(say.form.span(least ?? "1", most ?? "6")),
    isCountdown && recipe.range && say.print.targets(span(recipe.range)),
    isCountdown && recipe.large && say.print.large(recipe.large),
    recipe.ops && signs(recipe.ops),
  ]
    .filter(Boolean)
    .join(" · ");
}

interface PagesProps {
  title: string;
  recipe: Fields;
  puzzles: Answer[];
  perPage: number;
  kind: "problems" | "answers";
  item: (puzzle: Answer) => ComponentChildren;
}

function Pages({ title, recipe, puzzles, perPage, kind, item }: PagesProps): VNode {
  const starts = puzzles.map((_, at) => at).filter((at) => at % perPage === 0);
  return (
    <>
      {starts.map((start, page) => (
        <section key={start} class="sheet">
          <h2>{title}</h2>
          {kind === "problems" && <p class="name">{say.print.name}</p>}
          <p class="label">
            {[labelOf(recipe), say.print.page(page + 1, starts.length)].filter(Boolean).join(" · ")}
          </p>
          <p class="rules">
            {traitsOf(recipe).signPoints ? say.round.signScoring : describe(recipe)}
          </p>
          <ol class={kind} start={start + 1}>
            {puzzles.slice(start, start + perPage).map((puzzle, at) => (
              <li key={at}>
                <span class="ordinal">{start + at + 1}.</span>
                {item(puzzle)}
              </li>
            ))}
          </ol>
        </section>
      ))}
    </>
  );
}

interface Props {
  recipe: Fields;
  puzzles: Answer[];
  hasAnswers: boolean;
  isLarge: boolean;
}

export function Sheets(props: Props): VNode {
  const game = gameOf(props.recipe);
  const problem = ({ numbers, target }: Answer): VNode => (
    <>
      <p class="make">
        {say.puzzle.make} <strong>{target}</strong>
      </p>
      <p class="given">
        {numbers.map((number, place) => (
          <b key={place}>
            <Face number={number} isCard={traitsOf(props.recipe).hasCards} />
          </b>
        ))}
      </p>
      {LINES.map((line) => (
        <span key={line} class="ruled" />
      ))}
    </>
  );
  const answer = (puzzle: Answer): VNode => (
    <p>
      <strong>{spelled(puzzle)}</strong>
      {puzzle.distance !== "0" && <small>{remarkOn(puzzle)}</small>}
      {puzzle.points !== null && <small>{say.points(puzzle.points)}</small>}
      {puzzle.steps.length > 1 &&
        puzzle.steps.map((step, at) => <small key={at}>{pretty(step)}</small>)}
    </p>
  );
  const name = say.games[game];
  return (
    <div id="sheets" class={props.isLarge ? "large" : undefined}>
      <Pages
        {...props}
        title={say.print.problems(name)}
        perPage={props.isLarge ? LARGE_PUZZLES_PER_PAGE : PUZZLES_PER_PAGE}
        kind="problems"
        item={problem}
      />
      {props.hasAnswers && (
        <Pages
          {...props}
          title={say.print.answers(name)}
          perPage={ANSWERS_PER_PAGE}
          kind="answers"
          item={answer}
        />
      )}
    </div>
  );
}
