//! An answer wins no other puzzle than its own, and is found in the same place for each.
#![no_main]

use countdown_api::{Judgement, Options, Rules, Verdict, check, hint};

/// The puzzle of the samples.
const TARGET: u64 = 50;
const TILES: [u64; 3] = [7, 3, 5];

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let text = String::from_utf8_lossy(input);
    for fractions in [false, true] {
        let mut options = Options::default();
        options.rules = Rules::default().with_fractions(fractions);
        options.details = true;
        options.reading.accept_none = true;
        options.reading.forms = "tag,boxed,label,line,sos".parse().expect("these are forms");
        hint(TARGET, &TILES, &text, &options).expect("no working is bad input");
        for (extract, starts_thinking) in [(false, false), (true, false), (true, true)] {
            options.reading.extract = extract;
            options.reading.starts_thinking = starts_thinking;
            try_answer(&text, &options);
        }
    }
});

fn try_answer(text: &str, options: &Options) {
    let judged = judge(TARGET, text, options);
    let beside = judge(TARGET + 2, text, options);
    assert_eq!(judged.answer, beside.answer, "the puzzle has a say in what is found");
    if judged.verdict != Verdict::Exact {
        return;
    }
    assert_ne!(beside.verdict, Verdict::Exact, "it is exact for two targets");
    let mut plain = options.clone();
    plain.reading = Default::default();
    plain.reading.strict = true;
    let solution = judged.solution.unwrap_or_default();
    assert_eq!(judge(TARGET, &solution, &plain).verdict, Verdict::Exact, "as '{solution}'");
}

fn judge(target: u64, text: &str, options: &Options) -> Judgement {
    check(target.into(), &TILES, text, options).expect("no answer is bad input")
}
