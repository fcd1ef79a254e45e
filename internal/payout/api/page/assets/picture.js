// Draws the payout's epoch with its checkpoints, and below it the blocks around the payout.

import { element, shape } from "./dom.js";
import { grouped } from "./format.js";

/**
 * @param {HTMLElement} figure
 * @param {import("./api.js").Epoch} epoch
 * @param {number} height of the payout's block
 * @param {{checkpointHeight?: number, headerCount?: number}} proof
 */
export function draw(figure, epoch, height, proof) {
  const anchor = proof.checkpointHeight;
  const count = proof.headerCount ?? 0;
  // A proof from the history has one header, and its checkpoint lies ahead.
  const span = anchor === undefined ? undefined : anchor < height ? [anchor, anchor + count] : [height - 0.5, height + 0.5];
  const low = Math.min(height - 30, (span?.[0] ?? height) - 6);
  const high = Math.max(height + 30, Math.min(anchor ?? 0, height + 140) + 6);
  const tip = epoch.lastHeight - epoch.blocksLeft;
  const checkpoints = [...new Set([...epoch.checkpoints.map((c) => c.height), ...(anchor === undefined ? [] : [anchor])])];

  /** @type {(from: number, to: number) => (at: number) => number} */
  const scale = (from, to) => (at) => Math.min(100, Math.max(0, (100 * (at - from)) / (to - from)));
  /** @type {(from: number, to: number, y: number) => Element[]} */
  const row = (from, to, y) => {
    const x = scale(from, to);
    /** @type {(name: string, a: number, b: number) => Element} */
    const bar = (name, a, b) => shape("rect", { class: name, x: x(a) + "%", width: x(b) - x(a) + "%", y, height: 14 });
    return [
      bar("track", from, to),
      bar("mined", from, tip),
      ...(span ? [bar("span", span[0], span[1])] : []),
      ...checkpoints
        .filter((c) => from <= c && c <= to)
        .map((c) => shape("line", { class: "checkpoint", x1: x(c) + "%", x2: x(c) + "%", y1: y - 5, y2: y + 19 })),
      shape("circle", { class: "payout", cx: x(height) + "%", cy: y + 7, r: 6 }),
    ];
  };
  /** @type {(text: string, x: number, y: number, side: string) => Element} */
  const label = (text, x, y, side) => shape("text", { x: x + "%", y, "text-anchor": side }, text);

  const wide = scale(epoch.firstHeight, epoch.lastHeight);
  const near = scale(low, high);
  const kind = count === 1 ? "from the history of" : `of ${count} headers on`;
  const story = `Epoch ${epoch.index}, with the payout in block ${height}` + (span ? ` and a proof ${kind} checkpoint ${anchor}.` : ".");
  figure.replaceChildren(
    shape(
      "svg",
      { role: "img", "aria-label": story },
      label(grouped(epoch.firstHeight), 0, 12, "start"),
      label(`epoch ${epoch.index}`, 50, 12, "middle"),
      label(grouped(epoch.lastHeight), 100, 12, "end"),
      shape("line", { class: "zoom", x1: wide(low) + "%", y1: 42, x2: "0%", y2: 100 }),
      shape("line", { class: "zoom", x1: wide(high) + "%", y1: 42, x2: "100%", y2: 100 }),
      ...row(epoch.firstHeight, epoch.lastHeight, 26),
      ...row(low, high, 102),
      ...(anchor !== undefined && anchor <= high ? [label(grouped(anchor), near(anchor), 138, near(anchor) < 10 ? "start" : near(anchor) > 90 ? "end" : "middle")] : []),
      label(grouped(height), near(height), 92, "middle"),
    ),
    element(
      "figcaption",
      "muted",
      element("span", "checkpoint", "| checkpoint"),
      " ",
      element("span", "payout", "● payout"),
      " ",
      span ? element("span", "span", `■ the proof's ${count === 1 ? "one header" : count + " headers"}`) : "",
    ),
  );
}
