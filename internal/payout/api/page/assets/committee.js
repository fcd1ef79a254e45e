// The view of who signs the checkpoints, how far they have come, and what the lender accepts.

import { call } from "./api.js";
import { card, element, fill, folded, tiles } from "./dom.js";
import { BLOCK_SECONDS, counted, grouped, roughly, sentence } from "./format.js";

/** @import { Committee, Policy, Status } from "./api.js" */

/** @param {string[]} lines */
const addressList = (lines) => element("ul", "plain", ...lines.map((line) => element("li", "address", line)));

/**
 * @param {Status} status
 * @param {Committee} committee
 */
function checkpointsCard(status, committee) {
  const { final, pending, lag } = committee;
  const behind = final && status.height - final.height;
  /** @param {Committee["pending"][number]} checkpoint */
  const row = (checkpoint) => {
    const wait = Math.max((checkpoint.buriedAt - status.height) * BLOCK_SECONDS, (Date.parse(checkpoint.readyAt) - Date.now()) / 1000);
    return element(
      "li",
      "",
      element("strong", "", "Block " + grouped(checkpoint.height)),
      element("span", "state " + (checkpoint.challenged ? "refused" : "waiting"), checkpoint.challenged ? "Challenged" : "Pending"),
      element("span", "why muted", wait > 0 ? `It can be final in ${roughly(wait)}.` : "It can be made final now."),
    );
  };
  const dueIn = roughly((committee.nextDueAt - status.height) * BLOCK_SECONDS);
  return card(
    "Checkpoints",
    element("p", "muted", "A payout is proved from a Bitcoin block that the committee has published on the EVM chain."),
    tiles([
      ["Latest final", final ? grouped(final.height) : "None yet", behind === undefined ? "" : `${counted(behind, "block")} below Bitcoin's tip`, "credited"],
      ["Pending", grouped(pending.length), "signed, and not yet final", "waiting"],
      committee.paused
        ? ["Schedule", "Paused", "no checkpoint is taken", "refused"]
        : lag
          ? ["Schedule", `${grouped(lag)} behind`, `block ${grouped(committee.nextHeight)} is due, and not signed`, "refused"]
          : ["Schedule", "On time", `block ${grouped(committee.nextHeight)} is due in ${dueIn}`, "ready"],
    ]),
    pending.length > 0 && element("ul", "rows", ...pending.map(row)),
    committee.warning && element("p", "note warning", sentence(committee.warning)),
  );
}

/** @param {Policy} policy */
function policyCard(policy) {
  const payers = policy.payers.map((payer) => (payer === "coinbase" ? "Block rewards" : payer));
  return card(
    "What the lender accepts",
    element("p", "", policy.summary),
    policy.checksPayers && (payers.length ? addressList(payers) : element("p", "", "No payer is listed now.")),
    policy.movesForbidden && element("p", "", "Only the lender can move an address from one borrower to another."),
    ...(policy.warnings ?? []).map((warning) => element("p", "note warning", sentence(warning))),
  );
}

/** @param {import("./main.js").Place} place */
export async function showCommittee({ status, root }) {
  /** @type {Committee | Error} */
  const committee = await call("attestors").catch((error) => error);
  const contracts = Object.entries(status.contracts).map(([name, address]) => `${name} ${address}`);
  fill(
    root,
    ...(committee instanceof Error
      ? [card("Committee", element("p", "", committee.message))]
      : [
          checkpointsCard(status, committee),
          card("Who signs", element("p", "", `Any ${committee.threshold} of these ${committee.attestors.length} attestors.`), addressList(committee.attestors)),
        ]),
    status.policy && policyCard(status.policy),
    contracts.length > 0 && Object.assign(folded("Contracts", addressList(contracts)), { className: "card" }),
  );
}
