"""Read a stepper from the page, as a learner sees it."""

import re

import pytest

expect = pytest.importorskip("playwright.sync_api").expect

PAINTED = "() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"


def status(page, index=0):
    return page.locator(".hk-stepper [role=status]").nth(index)


def expect_step(page, step, index=0):
    expect(status(page, index)).to_contain_text(f"Step {step} of" if step else "The start")


def shown_step(page):
    return int(page.get_by_label("Timeline").first.input_value())


def expect_to_advance(page):
    later = "step => document.querySelector('[aria-label=Timeline]').valueAsNumber > step"
    page.wait_for_function(later, arg=shown_step(page))


def picture(page):
    """Return the canvas once it has stopped moving."""
    read = "canvas => canvas.toDataURL()"
    canvas, previous = page.locator(".hk-stepper canvas").first, None
    while (now := canvas.evaluate(read)) != previous:
        previous = now
        page.wait_for_timeout(300)
        page.evaluate(PAINTED)
    return now


def pixel_of_new_vertex(page):
    """Find the new vertex, the one large patch of ink, in the canvas's own pixels."""
    picture(page)
    return page.locator(".hk-stepper canvas").first.evaluate(
        """canvas => {
            const {width, height} = canvas;
            const {data} = canvas.getContext("2d").getImageData(0, 0, width, height);
            const ink = (x, y) => data[4 * (y * width + x)] === 0x1c;
            for (let y = 0; y < height - 4; y++) for (let x = 0; x < width - 8; x++) {
                const block = [...Array(24).keys()];
                if (block.every(i => ink(x + i % 8, y + Math.floor(i / 8)))) return {x: x + 4, y};
            }
        }"""
    )


def tooltips(page, count):
    """Visit `count` vertices with the keyboard and return what each tooltip said."""
    tooltip, texts = page.locator(".hk-tooltip").first, []
    for vertex in range(count):
        page.keyboard.press("ArrowUp")
        page.evaluate(PAINTED)
        texts.append(" | ".join(tooltip.locator("div").all_text_contents()))
        assert texts[-1].startswith(f"Vertex {vertex} ")
    return texts


def number_after(label, text):
    return float(re.search(rf"{label}(\d+(?:\.\d+)?)", text)[1])
