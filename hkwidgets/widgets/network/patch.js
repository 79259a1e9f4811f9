// Repaint only where a picture differs from the one before. Most of a frame goes on the discs.

// Room beyond a disc for its ring or an arrowhead.
const MARGIN = 12;
const MOST_BOXES = 30;

const sameLook = (a, b) =>
  a.fill === b.fill && a.outline === b.outline && a.radius === b.radius && a.dim === b.dim;

function inOnlyOne(these = [], those = []) {
  const [a, b] = [these, those].map((marks) => new Set(marks.map((mark) => JSON.stringify(mark))));
  return [...a, ...b].filter((text) => a.has(text) !== b.has(text)).map((text) => JSON.parse(text));
}

/** Return boxes, as [left, top, right, bottom], that hold all that changed, or null for anywhere. */
export function changedBoxes(before, view) {
  const { x, y, r, unit, marks, looks } = view;
  if (!marks.patchable || !before?.marks.patchable || before.gliding || view.gliding) return null;
  const hasMoved = view.framing.some((each, i) => each !== before.framing[i]);
  if (hasMoved || view.cursor !== before.cursor) return null;
  const groups = [
    ...[...r.keys()].filter((v) => !sameLook(looks[v], before.looks[v])).map((v) => [v]),
    ...inOnlyOne(marks.lines, before.marks.lines).map(({ ends }) => ends),
    ...inOnlyOne(marks.rings, before.marks.rings).map(({ vertex }) => [vertex]),
  ];
  if (groups.length > MOST_BOXES) return null;
  return groups.map(([a, b = a]) => {
    const room = Math.max(r[a], r[b], before.r[a], before.r[b]) + MARGIN * unit;
    const low = [x, y].map((at) => Math.min(at[a], at[b]) - room);
    return [...low, ...[x, y].map((at) => Math.max(at[a], at[b]) + room)];
  });
}

/** Call `draw` with the vertices that reach into `boxes`, and let it paint nothing outside them. */
export function paintWithin({ ctx, x, y, r, unit, hairline }, boxes, draw) {
  if (boxes.length === 0) return;
  ctx.save();
  ctx.beginPath();
  for (const box of boxes) {
    // On whole device pixels, or the rim would be a blend of the old and the new.
    const [left, top, right, bottom] = box.map((at) => hairline * Math.round(at / hairline));
    ctx.rect(left, top, right - left, bottom - top);
  }
  ctx.clip();
  const reachesIn = (v) => {
    const [vx, vy, far] = [x[v], y[v], r[v] + 3 * unit];
    return boxes.some(
      (b) => vx + far > b[0] && vy + far > b[1] && vx - far < b[2] && vy - far < b[3],
    );
  };
  draw([...r.keys()].filter(reachesIn));
  ctx.restore();
}
