//! A binary file that is damaged, or lies about its sizes, is one error, and the others go on.

use std::path::Path;
use std::process::Command;

fn written(name: &str) -> Vec<u8> {
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("../records/tests/written").join(name))
        .unwrap()
}

/// The errors about a folder of these `files`, which a sound one follows.
fn errors(files: impl IntoIterator<Item = Vec<u8>>) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    for (place, bytes) in files.into_iter().enumerate() {
        std::fs::write(folder.path().join(format!("bad-{place}")), bytes).unwrap();
    }
    std::fs::write(folder.path().join("sound"), "77 7 11").unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_countdown"));
    let output = command.args(["batch", "--timeout", "1"]).arg(folder.path()).output().unwrap();
    assert!(!String::from_utf8_lossy(&output.stderr).contains("panicked"));
    let lines = String::from_utf8(output.stdout).unwrap();
    assert!(lines.lines().last().unwrap().contains("11 * 7"), "{lines}");
    lines.lines().filter(|line| line.contains("cannot be read")).map(String::from).collect()
}

#[test]
#[cfg(target_os = "linux")]
fn a_small_file_may_not_expand_without_limit() {
    // A compressed buffer starts with the size that it expands to.
    let mut arrow = written("polars.arrow");
    for at in 8..arrow.len() {
        if arrow[at..].starts_with(b"\x04\x22\x4D\x18") {
            arrow[at - 8..at].copy_from_slice(&(1u64 << 40).to_le_bytes());
        }
    }
    let errors = errors([arrow, written("odfpy-repeats.ods"), deep_parquet(200_000)]);
    assert_eq!(errors.len(), 3, "{errors:?}");
    for (place, error) in errors.iter().enumerate() {
        assert!(error.contains(&format!("bad-{place}' cannot be read")), "{error}");
    }
}

/// A footer, in Thrift, whose schema is so many groups within each other.
#[cfg(target_os = "linux")]
fn deep_parquet(depth: u32) -> Vec<u8> {
    let count = [depth as u8 | 0x80, (depth >> 7) as u8 | 0x80, (depth >> 14) as u8];
    let group = b"\x35\x00\x18\x01a\x15\x02\x00".repeat(depth as usize - 1);
    let footer = [
        b"\x15\x02\x19\xFC",
        &count[..],
        &group,
        b"\x15\x02\x25\x00\x18\x01a\x00\x16\x00\x19\x0C\x00",
    ]
    .concat();
    [b"PAR1", &footer[..], &(footer.len() as u32).to_le_bytes(), b"PAR1"].concat()
}

#[test]
fn damage_ends_a_file_with_at_most_one_error_about_it() {
    for name in [
        "pyarrow-types.parquet",
        "pyarrow-batches.arrow",
        "polars.arrow",
        "xlsxwriter.xlsx",
        "odfpy.ods",
    ] {
        let sound = written(name);
        let damaged = (8..sound.len()).step_by(sound.len() / 40).map(|at| {
            let mut bytes = sound.clone();
            bytes[at] ^= 0x55;
            bytes
        });
        let errors = errors(damaged);
        let files = Vec::from_iter(errors.iter().map(|error| error.split(',').next()));
        assert!(!files.is_empty() && files.windows(2).all(|pair| pair[0] != pair[1]), "{errors:?}");
    }
}

#[test]
fn files_after_one_another_and_on_a_pipe_keep_their_own_rows() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["w", "x"] {
        std::fs::create_dir(folder.path().join(name)).unwrap();
        std::fs::write(folder.path().join(name).join("a"), written("duckdb.parquet")).unwrap();
    }
    let mut command = Command::new(env!("CARGO_BIN_EXE_countdown"));
    command.arg("batch").arg(folder.path()).arg("-").arg(folder.path().join("x"));
    let piped = std::fs::File::open(folder.path().join("x/a")).unwrap();
    let output = command.stdin(piped).output().unwrap();
    assert!(output.status.success());
    assert_eq!(
        String::from_utf8(output.stdout).unwrap().matches(r#""line":3,"target":24"#).count(),
        4
    );
}
