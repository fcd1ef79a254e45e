// Draws revenue as bars, each split by what has become of it.

import { element, shape } from "./dom.js";
import { DAY_MS, btc, day, kindOf, total } from "./format.js";

/** @import { Payout } from "./api.js" */

const [MIN_BARS, MAX_BARS] = [14, 60];
const [TOP, BOTTOM] = [22, 118];

/** @param {Payout[]} payouts */
export function chart(payouts) {
  const dayOf = (/** @type {Payout} */ payout) => Math.floor(Date.parse(payout.date) / DAY_MS);
  const last = Math.max(...payouts.map(dayOf));
  const span = last - Math.min(...payouts.map(dayOf)) + 1;
  const [days, unit] = /** @type {[number, string][]} */ ([[1, "day"], [7, "week"], [30, "30 days"]]).find(([n]) => span <= n * MAX_BARS) ?? [365, "year"];
  const count = Math.max(MIN_BARS, Math.ceil(span / days));
  const bars = Array.from({ length: count }, (_, i) => payouts.filter((payout) => count - 1 - Math.floor((last - dayOf(payout)) / days) === i));
  const most = Math.max(...bars.map(total));
  const startOf = (/** @type {number} */ i) => day((last - (count - i) * days + 1) * DAY_MS);

  const drawn = bars.map((some, i) => {
    let y = BOTTOM;
    const pieces = ["credited", "ready", "waiting", "refused"].map((kind) => {
      const height = ((BOTTOM - TOP) * total(some.filter((payout) => kindOf(payout) === kind))) / most;
      y -= height;
      return height > 0 && shape("rect", { class: kind, x: (100 * (i + 0.12)) / count + "%", width: 76 / count + "%", y, height });
    });
    return shape("g", {}, shape("title", {}, `${startOf(i)}: ${btc(total(some))} BTC`), ...pieces);
  });
  const [from, to] = [startOf(0), day(last * DAY_MS)];
  return element(
    "figure",
    "",
    shape(
      "svg",
      { role: "img", "aria-label": `Revenue for each ${unit} from ${from} to ${to}: at most ${btc(most)} BTC.` },
      shape("text", { x: 0, y: 14 }, `Best ${unit}: ${btc(most)} BTC`),
      ...[TOP, BOTTOM].map((y) => shape("line", { class: "rule", x1: 0, x2: "100%", y1: y, y2: y })),
      ...drawn,
      shape("text", { x: 0, y: BOTTOM + 18 }, from),
      shape("text", { x: "100%", y: BOTTOM + 18, "text-anchor": "end" }, to),
    ),
  );
}
