import pytest

from tests.browser.stepper_page import expect

CELLS = ["import hkwidgets as hk\nc = hk.Compare(seed=1)\nc"]
EDGES = b"From;To\nAda;Bo\nBo;Cy\nCy;Ada\nCy;Di\nDi;Ed\nBo;Ada\n"


@pytest.fixture
def real_row(notebook):
    row = notebook.page.locator(".hk-table tr").nth(1)
    expect(row).to_contain_text("karate")
    return row


def upload(notebook, name, content):
    with notebook.page.expect_file_chooser() as chooser:
        notebook.button("Upload a file…").press("Enter")
    chooser.value.set_files({"name": name, "mimeType": "text/csv", "buffer": content})


def test_an_upload_is_compared_and_its_name_stays_text(notebook, real_row):
    name = "<b>$x$ m_t.csv"
    upload(notebook, name, EDGES)
    expect(real_row.locator("th, td")).to_contain_text([name, "", "5", "5", f"{7 / 15:.3f}"])
    expect(real_row.locator("b, sub, mjx-container")).to_have_count(0)
    expect(notebook.page.locator(".hk-footnotes")).to_contain_text("Merged 1 repeated edge")
    expect(notebook.page.locator(".hk-chart")).to_have_count(2)


def test_bad_uploads_get_a_message_and_the_last_network_stays(notebook, real_row):
    alert = notebook.page.locator(".hk-error")
    upload(notebook, "huge.csv", b"1,2\n" * 2_600_000)
    expect(alert).to_contain_text("huge.csv is 10.4 MB")
    upload(notebook, "empty.csv", b"")
    expect(alert).to_contain_text("Cannot read empty.csv: it is empty")
    expect(real_row).to_contain_text("karate")
    upload(notebook, "near-the-limit.csv", EDGES + (b"# " + b"x" * 997 + b"\n") * 9_999)
    expect(real_row).to_contain_text("near-the-limit.csv")
    expect(alert).to_be_empty()


def test_the_list_and_the_path_box(notebook, real_row):
    page = notebook.page
    page.get_by_label("Data set").select_option(label="Florentine families")
    expect(real_row).to_contain_text("Florentine")
    page.get_by_label("or path").fill("mine.csv")
    notebook.button("Read").click()
    expect(page.locator(".hk-error")).to_contain_text("mine.csv")
    (notebook.server.root / "mine.csv").write_bytes(EDGES)
    notebook.button("Read").click()
    expect(real_row).to_contain_text("mine.csv")
    expect(page.get_by_label("Data set")).to_have_value("Your own")
