"""CSV and xlsx, as spreadsheets save them."""

import csv
import datetime
import io
import zipfile
from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest

import simplexwidgets as sw
from simplexwidgets.formats.files import read_bytes, to_bytes
from simplexwidgets.model.limits import MAX_FILE_BYTES, MAX_ROWS

pytestmark = pytest.mark.filterwarnings("error")

TEXT = (Path(__file__).parents[1] / "cases" / "workshop.csv").read_text("utf-8")
WORKSHOP = sw.LP(
    {"doors": 3, "windows": 5},
    [
        sw.Row({"doors": 1}, "<=", 4, "plant 1"),
        sw.Row({"windows": 2}, "<=", 12, "plant 2"),
        sw.Row({"doors": 3, "windows": 2}, "<=", 18, "plant 3"),
    ],
    maximize=True,
)


def from_csv(text):
    return read_bytes(text.encode(), "a.csv")


def workbook(changes=(), top=1, left=1):
    book = openpyxl.Workbook()
    book.active["A1"] = "Read me first"
    sheet = book.create_sheet("Model")
    for i, row in enumerate(csv.reader(io.StringIO(TEXT))):
        for j, cell in enumerate(row):
            sheet.cell(top + i, left + j, int(cell) if cell.isdigit() else cell or None)
    for place, value in dict(changes).items():
        sheet[place] = value
    book.save(file := io.BytesIO())
    return file.getvalue()


def by_line(change):
    return "\n".join(change(line) for line in TEXT.splitlines())


@pytest.mark.parametrize(
    "text",
    [
        TEXT,
        TEXT.replace(",", ";"),
        TEXT.replace(",", "\t"),
        TEXT.replace(",", " , "),
        "sep=;\n" + TEXT.replace(",", ";").replace(";12", ";12,0"),
        "Workshop; week 3\n,,,,\n"
        + TEXT.replace("\nplant 2", "\n,,,,\n\nMore plants,,,,\nplant 2"),
        TEXT.replace(",0,", ",,"),
        TEXT.replace("<=", "≤").replace("max", "Maximise").replace("sense,rhs", "Sense,RHS"),
        TEXT.replace("name", "").replace("sense,rhs", ",available"),
        by_line(lambda line: f",{line},,"),
        by_line(lambda line: f"{line},a remark"),
        by_line(lambda line: ",".join(f'"{cell}"' for cell in line.split(","))),
        by_line(lambda line: ",".join(reversed(line.split(",")))),
        TEXT + "sign,>= 0,non-negative,,",
    ],
)
def test_layouts(text):
    assert from_csv(text) == WORKSHOP


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("1,5", "3/2"),
        ("1,500", "3/2"),
        ("1.234,5", "1234.5"),
        ("1\xa0234,5 €", "1234.5"),
        ("1'234.5", "1234.5"),
        ("0.1", "1/10"),
        ("1/3", "1/3"),
        ("'1/3", "1/3"),
        ("-1 1/2", "-3/2"),
        ("−2", "-2"),
        ("３．５", "7/2"),
        ("(2)", "-2"),
        ("12,5%", "1/8"),
        ("1,2E+03", "1200"),
        (" - ", "0"),
    ],
)
def test_numbers_between_semicolons(cell, value):
    assert from_csv(TEXT.replace(",", ";").replace("18", cell)).rows[2].rhs == Fraction(value)


@pytest.mark.parametrize(
    ("text", "words", "place"),
    [
        (TEXT.replace("18", '"1,500"'), "1.5 or 1500", (5, 5)),
        (TEXT.replace(",", ";").replace("18", "1.500"), "1,5 or 1500", (5, 5)),
        (TEXT.replace("18", "1,5"), "Column F", (1, 6)),
        (TEXT.replace("3,2,", "03-Jan,2,"), "date", (5, 2)),
        (TEXT.replace("3,2,", "three,2,"), "Cell B5", (5, 2)),
        (TEXT.replace("3,2,", "NaN,2,"), "Cell B5", (5, 2)),
        (TEXT.replace("<=,18", ",18"), "Cell D5 is empty", (5, 4)),
        (TEXT.replace("<=,18", "?,18"), "lost in saving", (5, 4)),
        (TEXT.replace("3,2,<=", "3,<="), "Cell D5", (5, 4)),
        (TEXT.replace("<=,18", "min,"), "already", (5, 4)),
        (TEXT.replace("max", "<="), "no objective", (1, 4)),
        (TEXT.replace("windows", "doors"), "Two columns", (1, 3)),
        (TEXT.replace("plant 3", "plant 1"), "Two rows", (5, 1)),
        (TEXT.partition("\n")[2], "header", (1, 1)),
    ],
)
def test_mistakes(text, words, place):
    with pytest.raises(sw.ParseError, match=words) as caught:
        from_csv(text)
    assert (caught.value.line, caught.value.column) == place


def test_a_column_of_totals_is_no_variable():
    text = TEXT.replace(",sense", ",Total,sense").replace(",max", ",0,max").replace(",<=", ",0,<=")
    with pytest.warns(sw.SimplexWarning, match="Total is left out"):
        assert from_csv(text) == WORKSHOP


def test_numbers_after_the_right_hand_side_are_doubted():
    with pytest.warns(sw.SimplexWarning, match="slack is read as a variable"):
        from_csv(TEXT.replace("rhs", "rhs,slack").replace("<=,4", "<=,4,2"))


def test_a_workbook_with_a_cover_a_title_and_margins():
    assert read_bytes(workbook({"A1": "Workshop"}, top=4, left=2), "a.xlsx") == WORKSHOP


@pytest.mark.parametrize(("cell", "value"), [(0.1, "1/10"), ("2/3", "2/3"), ("=1/3", "1/3")])
def test_numbers_in_a_workbook(cell, value):
    assert read_bytes(workbook({"E5": cell}), "a.xlsx").rows[2].rhs == Fraction(value)


@pytest.mark.parametrize("cell", [datetime.date(2024, 1, 3), "=E3+E4", "#DIV/0!", True])
def test_what_is_no_number_is_no_zero(cell):
    with pytest.raises(sw.ParseError, match="Cell E5"):
        read_bytes(workbook({"E5": cell}), "a.xlsx")


def test_a_workbook_that_unpacks_too_large():
    with zipfile.ZipFile(file := io.BytesIO(workbook()), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("padding", b" " * MAX_FILE_BYTES)
    with pytest.raises(sw.SimplexError, match="limit"):
        read_bytes(file.getvalue(), "a.xlsx")


@pytest.mark.parametrize("rows", [MAX_ROWS, 2 * MAX_ROWS])
def test_too_many_rows(rows):
    with pytest.raises(sw.SimplexError, match="limit of 5,000"):
        from_csv(TEXT + ",1,1,<=,1\n" * rows)


def test_names_are_never_formulas():
    lp = sw.LP({"=1+1": 1, "@x": 2}, [sw.Row({"@x": 1}, "=", 1, "-A1")], objective_name="+z")
    cells = {cell for row in csv.reader(io.StringIO(to_bytes(lp, "csv").decode())) for cell in row}
    assert cells >= {"'=1+1", "'@x", "'-A1", "'+z"}
    sheet = openpyxl.load_workbook(io.BytesIO(to_bytes(lp, "xlsx"))).active
    assert {cell.data_type for row in sheet for cell in row} == {"s", "n"}
    assert sheet["B1"].value == "=1+1"
