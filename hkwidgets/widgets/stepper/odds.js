// The table beside the picture: every older vertex with its chance, or the reason it had none.
import { groupBy, html, percent, withSubscripts } from "../static/dom.js";
import { PA, TF } from "./history.js";

// With more candidates than this, those with equal chances share a row.
const LISTED_SINGLY = 9;

export function createOdds() {
  const element = html("div", {
    class: "hk-odds",
    role: "region",
    "aria-label": "Odds",
    tabindex: 0,
  });
  const update = (scene, rushing) => {
    element.style.setProperty("--hk-kind", `var(--hk-${scene.draw?.style.colour ?? "pa"})`);
    const parts = scene.draw?.weights && !rushing ? oddsTable(scene) : theRules(scene);
    const textOf = (nodes) => [...nodes].map((node) => node.textContent).join();
    if (textOf(parts) !== textOf(element.children)) element.replaceChildren(...parts);
  };
  return { element, update };
}

function theRules({ history, asking }) {
  const trial = history.replayed ? "P_t" : `P_t = ${Number(history.trialChance.toPrecision(3))}`;
  return [
    html("b", {}, asking ? "Pick first, then see the odds" : "The rules"),
    ...[
      `PA, preferential attachment: link to a vertex with chance ∝ ${history.plusOne ? "k + 1" : "its degree k"}. It becomes the anchor w.`,
      `TF, triad formation: after the first edge, with chance ${trial}, link to a random neighbour of w instead.`,
      "Fallback: if w has no free neighbour, do PA after all.",
    ].map((rule) => html("p", {}, ...withSubscripts(rule))),
  ];
}

function oddsTable({ history, draw }) {
  const { weights, total, target, barred, before } = draw;
  const older = [...weights.keys()];
  const candidates = older.filter((u) => !barred[u]).sort((a, b) => weights[b] - weights[a]);
  const grouped = candidates.length > LISTED_SINGLY;
  const groups = groupBy(candidates, (u) => (grouped && u !== target ? -weights[u] : u));
  // In a long table the drawn vertex goes first, where it is always seen.
  if (grouped) groups.sort((a, b) => (b[0] === target) - (a[0] === target));
  if (groups.length > LISTED_SINGLY) groups.push(groups.splice(LISTED_SINGLY - 1).flat());

  const rows = groups.map((group) => {
    // The last row of a long table gathers all the smallest chances.
    const [u] = group;
    const atMost = weights[group.at(-1)] < weights[u] ? "≤" : "";
    const alike = group.every((other) => before[other] === before[u]);
    const bar = html("span", { style: `width: ${(100 * weights[u]) / weights[candidates[0]]}%` });
    return html(
      "tr",
      u === target ? { class: "hk-drawn" } : {},
      html("td", {}, u === target ? `${u} ✓` : names(group, "more")),
      html("td", {}, alike || atMost ? atMost + before[u] : "any"),
      html("td", { class: "hk-odds-bar" }, bar),
      html("td", {}, atMost + percent(weights[u] / total)),
    );
  });
  const header = html(
    "tr",
    {},
    html("th", {}, "vertex"),
    html("th", {}, "k"),
    html("td"),
    html("th", {}, grouped ? "each" : "chance"),
  );
  const refusals = groupBy(
    older.filter((u) => barred[u]),
    (u) => barred[u],
  ).map((group) => html("p", {}, html("b", {}, `× ${names(group)}`), `: ${barred[group[0]]}`));
  const look = grouped ? { class: "hk-grouped" } : {};
  const table = html("table", look, html("thead", {}, header), html("tbody", {}, ...rows));
  return [
    html("b", { class: "hk-rule" }, ruleOf(history, draw)),
    html("div", { class: "hk-coin" }, ...withSubscripts(coinOf(history, draw))),
    table,
    html("div", { class: "hk-barred" }, ...refusals),
  ];
}

/** Why this edge follows this rule. */
function coinOf({ trialChance, replayed }, { kind, linked }) {
  if (linked.length === 0) return "A first edge is always PA";
  if (replayed) return kind === PA ? "No triad trial" : "A triad trial";
  return kind === PA
    ? `No trial: 1 − P_t = ${percent(1 - trialChance)}`
    : `A triad trial: P_t = ${percent(trialChance)}`;
}

function ruleOf({ plusOne }, { kind, style, uniform }) {
  if (kind === TF) return "TF: any free neighbour of w";
  return `${style.name}: ${uniform ? "all equally likely" : `chance ∝ ${plusOne ? "k + 1" : "degree k"}`}`;
}

function names(vertices, many = "vertices") {
  const list = vertices.length <= 5 ? vertices.join(", ") : "";
  return list && list.length <= 13 ? list : `${vertices.length} ${many}`;
}
