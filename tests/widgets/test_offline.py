import pytest

import simplexwidgets as sw


@pytest.mark.parametrize(
    ("lp", "options"),
    [
        (sw.examples.product_mix, {}),
        (sw.examples.many_optima, {"view": "eta"}),
        (sw.examples.diet, {}),
        (sw.examples.diet, {"start": "big-m", "view": "revised"}),
        ("min x + y; x + 2y >= 3; 2x + y >= 3; x + y >= 2", {}),
    ],
)
def test_two_variables_and_three_rows_fit_in_200_kb(lp, options, tmp_path):
    sw.export_html(lp, tmp_path / "page.html", **options)
    page = (tmp_path / "page.html").read_bytes()
    assert len(page) <= 200_000
    assert b"bases can be reached" not in page


def test_a_failed_export_leaves_the_old_page(tmp_path):
    (page := tmp_path / "page.html").write_text("old", "utf-8")
    with pytest.raises(sw.SimplexError, match="Unknown view"):
        sw.export_html(sw.examples.diet, page, view="cube")
    assert page.read_text("utf-8") == "old"
