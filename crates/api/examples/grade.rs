//! Judges what a language model wrote: `cargo run -p countdown-api --example grade`.

use countdown_api::{Error, Options, check};

const COMPLETIONS: [&str; 4] = [
    "<think>7 + 3 is 10.</think> <answer>(7 + 3) × 5</answer>",
    r"So it is \boxed{7 \cdot 5 + 3}",
    "Answer: 7 * 7",
    "<think>Perhaps <answer>(7 + 3) * 5</answer>, but wait",
];

fn main() -> Result<(), Error> {
    let mut options = Options::default();
    options.reading.extract = true;

    for completion in COMPLETIONS {
        println!("{completion}\n  {}", check(50, &[7, 3, 5], completion, &options)?);
    }
    Ok(())
}
