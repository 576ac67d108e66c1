//! Every registered engine behind the front door.

use countdown_api::{Error, Lack, Options, engine_named, engines, hint, list, solve, targets};

fn with_engine(name: &str) -> Options {
    let mut options = Options::default();
    options.engine = Some(engine_named(name).unwrap());
    options
}

#[test]
fn each_engine_keeps_the_contract() {
    engines().skip(1).for_each(countdown_contract::assert_engine);
}

#[test]
fn a_listing_solver_does_every_job_as_the_default_does() {
    let tiles = [25, 100, 9, 6, 2, 0];
    let jobs = |name| {
        let mut options = with_engine(name);
        options.rate = true;
        let mut lines = Vec::new();
        list(602, &tiles, &options, |answer| lines.push(format!("{answer:?}"))).unwrap();
        let range = "590..610".parse().unwrap();
        let keep = |best: countdown_api::Answer| lines.push(best.distance().to_string());
        targets(&tiles[..5], range, &options, keep).unwrap();
        lines.push(hint(602, &tiles, "9 - 6 = 3", &options).unwrap().to_string());
        lines
    };
    assert_eq!(jobs("rpn"), jobs("meet"));
}

#[test]
fn what_an_engine_lacks_is_refused() {
    let mut options = with_engine("reduce");
    assert_eq!(solve(602, &[100, 6, 2], &options).unwrap().distance(), 0);
    options.count = true;
    assert_eq!(options.check_engine(), Err(Error::EngineLacks("reduce", Lack::EverySolution)));
    options.rules.fractions = true;
    let error = solve(602, &[100, 6, 2], &options).unwrap_err();
    assert_eq!(error.to_string(), "the algorithm reduce does not play fractions; meet does");
    assert_eq!(engine_named("quick").unwrap_err(), Error::UnknownEngine("quick".into()));
}
