//! The value of an option is read or refused, and one that can be printed is read back the same.
#![no_main]

use std::fmt::{Debug, Display};
use std::str::FromStr;

use countdown_api::{Backtracks, Difficulties, Forms, Goal, Needs, Ops, Percentiles, Pool};
use countdown_records::Pattern;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let text = &String::from_utf8_lossy(input);
    let _ = countdown_core::parse_integers(text);
    let _ = Backtracks::from_str(text);
    let _ = Difficulties::from_str(text);
    let _ = Forms::from_str(text);
    let _ = Needs::from_str(text);
    let _ = Pattern::from_str(text);
    let _ = Percentiles::from_str(text);
    let _ = Pool::from_str(text);
    comes_back::<Goal>(text);
    comes_back::<Ops>(text);
});

fn comes_back<T: FromStr + Display + Debug + PartialEq>(text: &str) {
    if let Ok(value) = T::from_str(text) {
        assert_eq!(value.to_string().parse().ok(), Some(value));
    }
}
