// Controls that need no kernel, and so work in the exported pages too.
import { html, setAttributes, setText, svg, withSubscripts } from "./dom.js";

export function button(name, onClick, attributes = {}) {
  const element = html("button", { type: "button", ...attributes }, ...withSubscripts(name));
  element.addEventListener("click", () => onClick());
  return element;
}

/** `path` draws the icon on a grid of 16 by 16. */
export function iconButton(name, shortcut, path, onClick) {
  const element = button("", onClick, { "aria-label": name, title: `${name} (${shortcut})` });
  element.append(
    svg("svg", { viewBox: "0 0 16 16", "aria-hidden": true }, svg("path", { d: path })),
  );
  return element;
}

/** A row of buttons of which one is pressed. `options` is a list of [value, label]. */
export function choice(name, options, onChoose) {
  const buttons = options.map(([value, label]) => button(label, () => onChoose(value)));
  return {
    element: html("span", { class: "hk-choice", role: "group", "aria-label": name }, ...buttons),
    show(chosen) {
      for (const [i, [value]] of options.entries()) {
        setAttributes(buttons[i], { "aria-pressed": value === chosen });
      }
    },
  };
}

/** A labelled slider with its value beside it. `range` has min, max and step. */
export function slider(name, range, onInput) {
  const input = html("input", { type: "range", "aria-label": name, ...range });
  input.addEventListener("input", () => onInput(input.valueAsNumber));
  const readout = html("span", { "aria-hidden": true });
  const label = html("span", {}, ...withSubscripts(name));
  return {
    element: html("label", { class: "hk-slider" }, label, input, readout),
    input,
    show(value, text = String(value)) {
      input.value = value;
      setAttributes(input, { "aria-valuetext": text });
      setText(readout, text);
    },
  };
}
