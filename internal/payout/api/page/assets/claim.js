// The one button, which registers if need be and then claims all that is ready.

import { call, takesProofs } from "./api.js";
import { button, card, element, fill, noteLine } from "./dom.js";
import { BLOCK_SECONDS, btc, cost, counted, kindOf, roughly, sentence, shortened, total } from "./format.js";
import { signingForm } from "./register.js";
import { account, send } from "./wallet.js";

/** @import { Call, Payout, Status } from "./api.js" */
/** @import { Found } from "./address.js" */
/** @typedef {{status: Status, reload: (borrower?: string) => Promise<Found>, redraw: (found: Found, news: string) => void}} Host */

// Two full transactions, so that no request leaves one part empty.
const PER_REQUEST = 80;
const GAS_PER_REGISTRATION = 250_000;
// Payouts that share a transaction share this much of what each takes alone, as a borrower's first credit.
const GAS_SHARED = 47_000;

/** @param {Payout[]} payouts */
const ready = (payouts) => payouts.filter((payout) => kindOf(payout) === "ready" && !(payout.refusal && payout.borrower));

/** @param {Payout[]} payouts */
const unregistered = (payouts) => [...new Set(ready(payouts).flatMap((payout) => (payout.borrower ? [] : payout.address)))];

/**
 * @param {Host} host
 * @param {Payout[]} payouts each with its borrower
 * @param {HTMLElement} note
 * @param {string | undefined} known the account to list the payouts for, where the verifier cannot say whose they are
 */
async function sendAll(host, payouts, note, known) {
  let sent = 0;
  /** @type {string[]} */
  const troubles = [];
  try {
    for (let first = 0; first < payouts.length; first += PER_REQUEST) {
      note.textContent = "Building the proofs…";
      const some = payouts.slice(first, first + PER_REQUEST).map(({ txid, vout, blockHeight, borrower }) => ({ txid, vout, blockHeight, borrower }));
      /** @type {{transactions: (Call & {payouts: number[]})[], refused: {problem: {detail: string}}[]}} */
      const claim = await call("claims", { payouts: some });
      troubles.push(...claim.refused.map((refused) => sentence(refused.problem.detail)));
      for (const transaction of claim.transactions) {
        note.textContent = `Confirm ${counted(transaction.payouts.length, "payout")} in your wallet…`;
        await send(host.status, transaction);
        sent++;
      }
    }
  } catch (error) {
    troubles.push(/** @type {Error} */ (error).message);
  }
  if (!sent) throw new Error(troubles[0] ?? "There is nothing left to claim.");

  // A transaction passes over a proof that it refuses, so only the ledger can say what was credited.
  const fresh = await host.reload(known);
  const claimed = new Set(payouts.map((payout) => payout.txid + payout.vout));
  const credited = fresh.payouts.filter((payout) => kindOf(payout) === "credited" && claimed.has(payout.txid + payout.vout));
  const left = payouts.length - credited.length;
  host.redraw(
    fresh,
    `Claimed ${counted(credited.length, "payout")}, ${btc(total(credited))} BTC, in ${counted(sent, "transaction")}.` +
      (left ? ` Not claimed: ${counted(left, "payout")}. ${troubles[0] ?? ""}` : "") +
      (host.status.contracts.lender ? " The lender's own rules may count less than was paid." : ""),
  );
}

/**
 * @param {Host} host
 * @param {Found} found
 */
export function claimCard(host, found) {
  const payouts = ready(found.payouts);
  const blocked = found.payouts.find((payout) => kindOf(payout) === "ready" && payout.refusal && payout.borrower)?.refusal;
  if (!takesProofs(host.status) || (!payouts.length && !blocked)) return undefined;
  const warning = blocked && element("p", "note failed", sentence(blocked.message));
  if (!payouts.length) return card("Claim", warning);

  const [note, signing] = [noteLine(), element("div", "")];
  const toRegister = unregistered(payouts);
  const borrowers = [...new Set(payouts.flatMap((payout) => payout.borrower ?? []))];
  const gas = payouts.reduce((sum, payout) => sum + (payout.gasEstimate ?? 0) - GAS_SHARED, GAS_SHARED) + GAS_PER_REGISTRATION * toRegister.length;
  const saving = payouts.reduce((sum, { gasEstimate = 0, settled }) => sum + (settled ? gasEstimate - settled.gasEstimate : 0), 0);
  const settledAt = Math.max(...payouts.map((payout) => payout.settled?.height ?? 0));
  const price = found.pages.find((page) => page.gasPriceWei)?.gasPriceWei ?? "0";

  // It starts afresh each time, so that it can be pressed again after a step has failed.
  const claim = async () => {
    const mine = await account(host.status);
    if (!toRegister.length) return sendAll(host, payouts, note, undefined);
    const own = (await host.reload(mine)).payouts.filter((payout) => toRegister.includes(payout.address));
    const unsigned = found.addresses.filter((address) => unregistered(own).includes(address));
    if (!unsigned.length) return sendAll(host, [...payouts.filter((payout) => payout.borrower), ...own.filter((payout) => kindOf(payout) === "ready")], note, mine);
    fill(signing, await signingForm(host.status, mine, unsigned, "Register and claim", note, claim));
    start.hidden = true;
    signing.querySelector("h3")?.focus();
  };
  const start = button(`${toRegister.length ? "Register and claim" : "Claim"} ${counted(payouts.length, "payout")}`, note, claim, "primary");
  const payees = [...borrowers.map(shortened), ...(toRegister.length ? ["your wallet's account"] : [])];
  return card(
    "Claim",
    element("p", "", `${btc(total(payouts))} BTC will be credited to ${payees.join(" and ")}.`),
    element("p", "", `It costs ${cost(gas, price)}.`),
    saving > 0 && element("p", "muted", `If you wait ${roughly(Math.max(1, settledAt - host.status.height) * BLOCK_SECONDS)}, until all are settled, it costs ${cost(gas - saving, price)}.`),
    toRegister.length > 0 && element("p", "muted", `That includes registering ${toRegister.length === 1 ? "the address" : toRegister.length + " addresses"}, once.`),
    warning,
    element("div", "row", start),
    signing,
    note,
  );
}
