"""Writes the files beside it. It needs pyarrow, duckdb, polars, openpyxl, XlsxWriter and odfpy."""

import datetime
import decimal
import json
import uuid

import duckdb
import numpy
import openpyxl
import polars
import pyarrow
import xlsxwriter
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P
from openpyxl.worksheet.formula import ArrayFormula
from pyarrow import feather, ipc, parquet

TARGETS = [10, 12, 24]
TILES = [[5, 2], [3, 4], [4, 6, 1]]
PLAIN = pyarrow.table({"note": ["a", "b", "c"], "target": TARGETS, "nums": TILES})


def write_columns() -> None:
    """The same puzzles in many types, and ids that are stored as something else."""
    with ipc.new_stream("pyarrow-batches.arrow", PLAIN.schema) as stream:
        stream.write_table(PLAIN, max_chunksize=1)
    odd = pyarrow.table(
        {
            "target": pyarrow.array(numpy.array(TARGETS, numpy.float16)),
            "nums": pyarrow.array(["5 2", "3 4", "4 6 1"]).dictionary_encode(),
            "id": pyarrow.array([uuid.UUID(int=n).bytes for n in (1, 2, 3)], pyarrow.uuid()),
            "day": [datetime.date(2024, 2, 29)] * 3,
            "price": [decimal.Decimal("-1.50")] * 3,
            "bytes": [b"\xff\xc3\x97"] * 3,
            "counts": pyarrow.array(
                [[("a", 1)]] * 3, pyarrow.map_(pyarrow.string(), pyarrow.int8())
            ),
        }
    )
    feather.write_feather(odd, "pyarrow-types.feather", compression="zstd")
    parquet.write_table(odd, "pyarrow-types.parquet")
    unknown = {"cards": TILES, "goal": TARGETS, "reward_model": [{"ground_truth": "5*2"}] * 3}
    parquet.write_table(pyarrow.table(unknown), "pyarrow-unknown.parquet")
    polars.from_arrow(PLAIN).write_ipc("polars.arrow", compression="lz4")
    # The dictionary of this one comes after its batch.
    named = polars.from_arrow(PLAIN).with_columns(id=polars.col("note").cast(polars.Categorical))
    named.write_ipc("polars-categories.arrow")
    duckdb.sql("""
        copy (select map {'target': target} as metadata, [{'role': 'user', 'content':
            'Using the numbers ' || nums::text || ', create an equation that equals ' || target
        }] as prompt from PLAIN) to 'duckdb.parquet'
    """)


def write_odd_columns() -> None:
    """Columns that are ordinary to their writers, and that the libraries here stumble on."""
    chats = [
        [
            {"role": "user", "content": "Not \\boxed{1}"},
            {"role": "assistant", "content": "\\boxed{2}", "name": None},
        ]
    ] * 3
    texts = pyarrow.array([[json.dumps(message) for message in chat] for chat in chats])
    messages = pyarrow.ListArray.from_arrays(texts.offsets, texts.values.cast(pyarrow.json_()))
    table = PLAIN.append_column("answer", messages)
    parquet.write_table(table, "pyarrow-json.parquet")
    feather.write_feather(table, "pyarrow-json.feather")

    many = range(1, 1201)
    narrow = {
        "target": pyarrow.array(map(decimal.Decimal, many), pyarrow.decimal128(4, 0)),
        "n1": pyarrow.array(numpy.array(many, numpy.float16)),
    }
    parquet.write_table(pyarrow.table(narrow), "pyarrow-narrow.parquet", compression="zstd")

    texts = PLAIN.set_column(2, "nums", [[str(tiles) for tiles in TILES]])
    encodings = {"target": "DELTA_BINARY_PACKED", "nums": "DELTA_BYTE_ARRAY"}
    plain = {"use_dictionary": False, "compression": "none", "store_schema": False}
    parquet.write_table(texts, "pyarrow-delta.parquet", column_encoding=encodings, **plain)

    wide = polars.from_arrow(PLAIN).with_columns(id=polars.lit(2**100, polars.Int128))
    wide.write_ipc("polars-wide.arrow")
    wide.write_parquet("polars-wide.parquet")


def write_xlsx() -> None:
    """A sheet as a teacher lays one out, and one with cells that are not what they look like."""
    book = xlsxwriter.Workbook("xlsxwriter.xlsx")
    hidden, sheet = book.add_worksheet("Old"), book.add_worksheet("Week 1")
    hidden.write_row(0, 0, [99, 9, 11])
    sheet.activate()
    hidden.hide()
    sheet.merge_range("B1:F1", "Class 4\nMonday")
    sheet.write_row("B3", ["Pupil", "Target", "N 1", "N 2", "N 3"])
    sheet.write_row("B4", ['"Al"\n10\t5\t2', 10, "5", 2])
    sheet.write_row("B6", ["Bo", None, 3, 4, None, None, "a note"])
    sheet.write_formula("C6", "=0.12*100", None, 12.000000000000002)
    sheet.write_row("B7", ["Cy", 24, 4, 6, 1])
    book.close()

    book = openpyxl.Workbook()
    book.active.append(["target", "n1", "n2"])
    for row in ([10, 5, "=1+1"], [datetime.date(2024, 3, 7), 5, 2], [10**16, 5, 2], [10, 5, 2]):
        book.active.append(row)
    book.save("openpyxl-traps.xlsx")


def write_unworked() -> None:
    """Formulas that no spreadsheet has worked out, and a date where an answer should be."""
    book = xlsxwriter.Workbook("xlsxwriter-unworked.xlsx")
    rows = [["target", "n1", "n2", "n3"], [10, 5, "=1+1", 3], [10, 5, 2, 0]]
    sheet = book.add_worksheet()
    for place, row in enumerate(rows):
        sheet.write_row(place, 0, row)
    book.close()
    write_ods("odfpy-unworked.ods", rows)

    # Below the first cell of an array formula, one writer stores a 0 and the other nothing.
    rows = [["target", "n1", "n2", "n3"], [10, 5, None, 3], [12, 4, None, 3], [10, 5, 2, 0]]
    book = xlsxwriter.Workbook("xlsxwriter-array.xlsx")
    sheet = book.add_worksheet()
    for place, row in enumerate(rows):
        sheet.write_row(place, 0, row)
    sheet.write_array_formula("C2:C3", "{=B2:B3+1}")
    book.close()
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.active["C2"] = ArrayFormula("C2:C3", "=B2:B3+1")
    book.save("openpyxl-array.xlsx")

    book = openpyxl.Workbook(iso_dates=True)
    book.active.append(["target", "nums", "answer"])
    book.active.append([2016, "2024 3 5", datetime.date(2024, 3, 5)])
    book.save("openpyxl-date.xlsx")


def write_ods(name: str, rows: list[list[object]], copies: int = 1) -> None:
    """Each cell and each row is there `copies` times."""
    book, table = OpenDocumentSpreadsheet(), Table(name="Week 1")
    for values in rows:
        row = TableRow(numberrowsrepeated=copies)
        for value in values:
            number = {"valuetype": "float", "value": value}
            kind = {"valuetype": "string"} if isinstance(value, str) else number
            if str(value).startswith("="):
                row.addElement(TableCell(formula=f"of:{value}"))
                continue
            cell = TableCell(numbercolumnsrepeated=copies, **kind)
            cell.addElement(P(text=str(value)))
            row.addElement(cell)
        table.addElement(row)
    book.spreadsheet.addElement(table)
    book.save(name)


write_columns()
write_odd_columns()
write_xlsx()
write_unworked()
write_ods(
    "odfpy.ods", [["target", "nums"], *([t, str(n)] for t, n in zip(TARGETS, TILES, strict=True))]
)
write_ods("odfpy-repeats.ods", [["x" * 1000]], copies=9000)
