"""Reading and writing, whatever the format."""

import gzip
import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings

import simplexwidgets as sw
from simplexwidgets.formats.files import FORMATS, read_bytes, to_bytes
from simplexwidgets.model.limits import MAX_FILE_BYTES
from tests.formats.strategies import ODD_NAMES, problems

pytestmark = pytest.mark.filterwarnings("ignore::simplexwidgets.SimplexWarning")

SAMPLES = Path(__file__).parent / "samples"
SAMPLE = sw.LP(
    {"oak doors": "1/3", "=y": -2},
    [sw.Row({"oak doors": "2/3", "=y": "0.1"}, "<=", 4, "plant 1"), sw.Row({"=y": 1}, ">=", -5)],
    maximize=True,
    constant=7,
    signs={"=y": "free"},
)


@pytest.mark.parametrize("kind", FORMATS)
@settings(max_examples=40)
@given(lp=problems())
def test_round_trip(kind, lp):
    again = read_bytes(to_bytes(lp, kind), f"a.{kind}")
    assert (again, again.objective_name) == (lp, lp.objective_name)


@pytest.mark.parametrize("kind", FORMATS)
def test_odd_names_and_extreme_numbers_come_back(kind, tmp_path):
    numbers = ["1e-400", "1e400", "1/1000003", "0.1234567890123456789", f"1/{3**500}", "-1e30"]
    rows = [sw.Row({x: numbers[i % 6]}, ">=", numbers[i % 5], x) for i, x in enumerate(ODD_NAMES)]
    lp = sw.LP(dict(zip(ODD_NAMES, numbers, strict=False)), rows)
    sw.write(lp, tmp_path / f"a.{kind.upper()}.gz")
    assert gzip.decompress((tmp_path / f"a.{kind.upper()}.gz").read_bytes())
    assert sw.read(tmp_path / f"a.{kind.upper()}.gz") == lp


@pytest.mark.parametrize("kind", FORMATS)
def test_files_of_the_first_version_are_still_read(kind):
    assert sw.read(SAMPLES / f"version-1.{kind}") == SAMPLE


@pytest.mark.parametrize("kind", FORMATS)
def test_without_a_suffix_the_contents_tell_the_format(kind):
    assert read_bytes(to_bytes(SAMPLE, kind), "") == SAMPLE


def test_a_file_of_a_newer_version_is_refused():
    data = to_bytes(SAMPLE, "lp").replace(b"simplexwidgets 1", b"simplexwidgets 2")
    with pytest.raises(sw.SimplexError, match="newer"):
        read_bytes(data, "a.lp")


def test_an_edited_number_wins_over_its_note():
    data = to_bytes(SAMPLE, "lp").replace(b"0.33333333333333333", b"0.5")
    assert read_bytes(data, "a.lp").costs["oak doors"] == 0.5


@pytest.mark.parametrize("kind", ["txt", "lp", "mps", "csv"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends(kind, encoding, line_end):
    text = line_end.join(to_bytes(SAMPLE, kind).decode().splitlines())
    assert read_bytes(text.encode(encoding), f"a.{kind}") == SAMPLE


@pytest.mark.parametrize(("name", "page"), [("Türen", "cp1252"), ("двери", "cp1251")])
def test_a_guessed_code_page_is_named(name, page):
    with pytest.warns(sw.SimplexWarning, match=page):
        assert read_bytes(f"max 2 {name}".encode(page), "a.txt").variables == (name,)


def test_a_given_encoding_is_used():
    assert read_bytes("max 桌子".encode("gbk"), "a.txt", encoding="gbk").variables == ("桌子",)


@pytest.mark.parametrize(
    ("data", "name", "words"),
    [
        (b"max x", "a.pdf", "no known format"),
        (b"max x", "a.xlsx", "no xlsx"),
        (b"\x89PNG\0\0\0\rIHDR and so on", "a.csv", "not text"),
        (gzip.compress(b"max x")[:-5], "a.txt.gz", "damaged"),
        (gzip.compress(b" " * (MAX_FILE_BYTES + 1), 1), "a.mps.gz", "limit"),
        *((b"", f"a.{kind}", ".") for kind in FORMATS),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(data, name, words):
    with pytest.raises(sw.SimplexError, match=words):
        read_bytes(data, name)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(sw.SimplexError, match=r"absent\.lp") as caught:
        sw.read(tmp_path / "absent.lp")
    assert isinstance(caught.value, FileNotFoundError)


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    path = tmp_path / "a.lp"
    path.write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(sw.SimplexError, match="No space"):
        sw.write(SAMPLE, path)
    assert {file.name: file.read_bytes() for file in tmp_path.iterdir()} == {"a.lp": b"old"}


@pytest.mark.skipif(os.name == "nt", reason="Windows has other permissions and links")
def test_a_write_keeps_permissions_and_links(tmp_path):
    path, link = tmp_path / "a.txt", tmp_path / "link.txt"
    path.touch(0o600)
    link.symlink_to(path)
    sw.write(SAMPLE, link)
    assert (link.is_symlink(), path.stat().st_mode & 0o777, sw.read(path)) == (True, 0o600, SAMPLE)


def test_reading_mps_loads_no_library():
    code = (
        f"import sys, simplexwidgets as sw; sw.read({str(SAMPLES / 'version-1.mps')!r});"
        "sys.exit(bool({'lark', 'pandas', 'numpy', 'openpyxl'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
