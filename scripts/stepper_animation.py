"""Record the README's animation from the real stepper, in the Chromium found on PATH."""

import io
import tempfile
from pathlib import Path

from PIL import Image

import hkwidgets as hk
from tests.browser.jupyter import chromium, new_page

TARGET = Path(__file__).parents[1] / "docs" / "stepper.gif"
# Each step to show, and for how many milliseconds: two newcomers slowly, then the rest quickly.
FILM = [*((step, 1800) for step in range(16, 22)), *((step, 350) for step in range(24, 111, 6))]
FILM.append((111, 2500))


def record(page_file: Path) -> list[Image.Image]:
    frames = []
    with chromium() as browser:
        screen = {"width": 900, "height": 760}
        page, _ = new_page(browser, viewport=screen, reduced_motion="reduce")
        page.goto(page_file.as_uri())
        page.add_style_tag(content="h1 { display: none } main { padding: 8px }")
        for step, _ in FILM:
            page.get_by_label("Timeline").fill(str(step))
            page.get_by_label("Timeline").blur()
            page.get_by_text(f"Step {step} of").wait_for()
            frames.append(Image.open(io.BytesIO(page.locator("main").screenshot())).convert("RGB"))
    return frames


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        page_file = Path(folder) / "stepper.html"
        hk.GrowthStepper().save_html(page_file)
        first, *rest = (
            frame.quantize(96, Image.Quantize.FASTOCTREE) for frame in record(page_file)
        )
    first.save(TARGET, save_all=True, append_images=rest, duration=[ms for _, ms in FILM], loop=0)
