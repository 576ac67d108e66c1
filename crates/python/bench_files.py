"""Writes one data set in four forms, for `cargo xtask bench`. The argument is their stem."""

import gzip
import importlib
import json
import sys
from pathlib import Path

import countdown_numbers as cn

ROWS = 300_000

# `datasets` writes this many rows to a batch.
BATCH_ROWS = 1000


def write(stem: Path) -> None:
    """Four-tile puzzles with their prompts, as JSON Lines, in gzip, as Arrow and as Parquet."""
    rows = [
        {
            "prompt": f"Using the numbers {best.numbers}, create an equation that equals "
            f"{best.target}. Use each number once, and give your answer in <answer> tags.",
            "target": best.target,
            "nums": best.numbers,
        }
        for best in cn.generate(ROWS, 1, tiles=4, pool="1..99", range=(10, 100), use_all=True)
    ]
    lines = "".join(json.dumps(row) + "\n" for row in rows).encode()
    stem.with_suffix(".jsonl").write_bytes(lines)
    stem.with_suffix(".jsonl.gz").write_bytes(gzip.compress(lines, 6))
    table = importlib.import_module("pyarrow").Table.from_pylist(rows)
    importlib.import_module("pyarrow.parquet").write_table(table, stem.with_suffix(".parquet"))
    ipc = importlib.import_module("pyarrow.ipc")
    with ipc.new_stream(str(stem.with_suffix(".arrow")), table.schema) as stream:
        stream.write_table(table, max_chunksize=BATCH_ROWS)


if __name__ == "__main__":
    write(Path(sys.argv[1]))
