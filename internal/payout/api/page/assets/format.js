// Numbers, dates and states in a miner's words.

export const BLOCK_SECONDS = 600;
export const DAY_MS = 86_400_000;

/** @param {number} n */
export const grouped = (n) => n.toLocaleString("en-US");

/**
 * @param {number} n
 * @param {string} thing
 */
export const counted = (n, thing) => `${grouped(n)} ${thing}${n === 1 ? "" : "s"}`;

/** @param {number} sats */
export const btc = (sats) => (sats / 1e8).toFixed(8);

/** @param {{amountSats: number}[]} payouts */
export const total = (payouts) => payouts.reduce((sum, payout) => sum + payout.amountSats, 0);

/** @param {string | number} time */
export const day = (time) => new Date(time).toLocaleDateString("en-GB", { day: "numeric", month: "short", year: "numeric", timeZone: "UTC" });

/** @param {number} seconds */
export const roughly = (seconds) =>
  "about " + (seconds < 5400 ? counted(Math.max(1, Math.round(seconds / 60)), "minute") : counted(Math.round(seconds / 3600), "hour"));

/** @param {string} hex */
export const shortened = (hex) => `${hex.slice(0, 8)}…${hex.slice(-6)}`;

/** @param {string} text one of the service's messages */
export const sentence = (text) => (/^(bc|tb|bcrt)1|^[mn]\w{25}/.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1)) + ".";

/**
 * @param {number} gas
 * @param {string} priceWei
 */
export function cost(gas, priceWei) {
  const coins = ((gas * Number(priceWei)) / 1e18).toLocaleString("en-US", { maximumSignificantDigits: 2 });
  return `about ${coins} of the chain's coin (${grouped(Math.round(gas / 1000) * 1000)} gas)`;
}

/** @typedef {"credited" | "ready" | "waiting" | "refused"} Kind */

/** @type {Record<string, [Kind, string]>} */
const states = {
  unconfirmed: ["waiting", "Unconfirmed"],
  confirming: ["waiting", "Confirming"],
  awaiting_checkpoint: ["waiting", "Awaits a checkpoint"],
  provable: ["ready", "Ready"],
  submitted: ["credited", "Almost final"],
  credited: ["credited", "Credited"],
  unprovable: ["refused", "Does not count"],
};

/** @param {{state: string}} payout */
export const kindOf = (payout) => states[payout.state]?.[0] ?? "waiting";

/** @param {{state: string}} payout */
export const stateName = (payout) => states[payout.state]?.[1] ?? payout.state;
