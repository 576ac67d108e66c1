//! Solves a puzzle as a person would: `cargo run -p countdown-api --example solve`.

use countdown_api::{Error, Options, Order, solve};

fn main() -> Result<(), Error> {
    let mut options = Options::default();
    options.set_order(Order::Natural);
    options.rate = true;

    let best = solve(952, &[25, 50, 75, 100, 3, 6], &options)?;
    println!("{best}");
    for step in best.steps() {
        println!("  {step}");
    }
    if let Some(rating) = best.rating {
        println!("{rating}");
    }
    Ok(())
}
