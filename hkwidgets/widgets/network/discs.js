// Paint vertices. Small ones come in their hundreds, so each look is drawn once and then stamped.
import { clamp, groupBy } from "../static/dom.js";
import { copyPixels } from "./edges.js";

const LARGEST_STAMPED = 6;
const LARGEST_SPECK = 1.7;

// A speck has room for one colour.
const speckColour = ({ fill, outline }) => fill ?? outline ?? "ink 0.83";

function fillCircle({ ctx, colour }, x, y, r, name) {
  ctx.beginPath();
  ctx.arc(x, y, r, 0, 2 * Math.PI);
  ctx.fillStyle = colour(name);
  ctx.fill();
}

function paintDisc(view, x, y, r, look) {
  const [{ unit }, { fill, outline }] = [view, look];
  if (r < LARGEST_SPECK * unit) {
    fillCircle(view, x, y, r + 0.15, speckColour(look));
    return;
  }
  // Two fills cost less than a fill and a stroke.
  const rim = unit * clamp(r / unit / 4.5, 0.8, outline && !fill ? 2.2 : 1.3);
  fillCircle(view, x, y, r + rim / 2, outline ?? "ink");
  fillCircle(view, x, y, r - rim / 2, fill ?? "paper");
}

/** Paint `vertices`, each with its entry in `view.looks`. */
export function paintDiscs(view, vertices) {
  const { ctx, x, y, r, unit, hairline, looks } = view;
  const isTiny = (v) => r[v] < LARGEST_SPECK * Math.min(unit, hairline);
  const isLarge = (v) => r[v] > LARGEST_STAMPED * unit;
  // A vertex that was enlarged to be seen must not be hidden again.
  for (const layer of layersOf(vertices, looks)) {
    paintSquares(view, layer.filter(isTiny));
    const small = layer.filter((v) => !isTiny(v) && !isLarge(v));
    copyPixels(ctx, () => stampAll(view, small));
    for (const v of layer.filter(isLarge)) paintDisc(view, x[v], y[v], r[v], looks[v]);
  }
}

/** Group the vertices by their least radius, the smallest first. */
function layersOf(vertices, looks) {
  const radiusOf = (v) => looks[v].radius ?? 0;
  return groupBy(vertices, radiusOf).sort(([a], [b]) => radiusOf(a) - radiusOf(b));
}

/** Three device pixels cannot tell a disc from a square of its area, which is much cheaper. */
function paintSquares({ ctx, x, y, r, colour, looks }, vertices) {
  for (const alike of groupBy(vertices, (v) => speckColour(looks[v]))) {
    ctx.fillStyle = colour(speckColour(looks[alike[0]]));
    for (const v of alike) {
      const side = Math.sqrt(Math.PI) * (r[v] + 0.15);
      ctx.fillRect(x[v] - side / 2, y[v] - side / 2, side, side);
    }
  }
}

function stampAll(view, vertices) {
  const { ctx, x, y, r, hairline, stamps, looks } = view;
  let [look, sizes] = [null, null];
  for (const v of vertices) {
    if (looks[v] !== look) {
      look = looks[v];
      const key = `${look.fill} ${look.outline}`;
      if (!stamps.has(key)) stamps.set(key, []);
      sizes = stamps.get(key);
    }
    const eighths = Math.max(Math.round(8 * r[v]), 1);
    sizes[eighths] ??= makeStamp(view, eighths / 8, look);
    const { image, half } = sizes[eighths];
    ctx.drawImage(image, Math.round(x[v] / hairline) - half, Math.round(y[v] / hairline) - half);
  }
}

function makeStamp(view, r, look) {
  const half = Math.ceil((r + view.unit) / view.hairline);
  const stamp = new OffscreenCanvas(2 * half, 2 * half);
  const ctx = stamp.getContext("2d");
  ctx.setTransform(1 / view.hairline, 0, 0, 1 / view.hairline, half, half);
  paintDisc({ ...view, ctx }, 0, 0, r, look);
  return { image: stamp.transferToImageBitmap(), half };
}
