// Guides a borrower through binding Bitcoin addresses to their EVM account, and unbinding them.

import { call } from "./api.js";
import { attempt, button, copyButton, element, fill, folded, noteLine } from "./dom.js";
import { read } from "./pasted.js";
import { account, send } from "./wallet.js";

/** @import { Call, Status } from "./api.js" */

/**
 * @param {Call} prepared
 * @param {string} request what to send to the verifier's owner, if it is theirs to do
 */
function refuseIfOwners(prepared, request) {
  if (prepared.forOwner) throw new Error(`Only the verifier's owner, ${prepared.from}, can do that for this address: send them ${request}.`);
}

/**
 * Returns a form that takes a signature for each address, registers them, and then goes on.
 * @param {Status} status
 * @param {string} borrower
 * @param {string[]} addresses
 * @param {string} label
 * @param {HTMLElement} note
 * @param {(moves: string) => Promise<string | void>} next is told of any address that was another's
 */
export async function signingForm(status, borrower, addresses, label, note, next) {
  /** @type {{message: string, coreAdvice: string}} */
  const registration = await call("registrations/" + borrower);
  const message = element("textarea", { id: "message", rows: 4, readOnly: true, value: registration.message, ariaLabel: "The message to sign" });
  const boxes = new Map(addresses.map((address) => [address, element("textarea", { rows: 2, required: true, spellcheck: false, name: address })]));
  const form = element(
    "form",
    "signing",
    element("h3", { tabIndex: -1 }, "1. Sign this message in your Bitcoin wallet"),
    element("p", "muted", "Look for “Sign message”, and choose the address that is paid. Signing moves no coins, and shows no key."),
    message,
    element("div", "row", copyButton("Copy the message", note, message)),
    folded("My wallet is Bitcoin Core", element("pre", "muted", registration.coreAdvice)),
    element("h3", "", addresses.length === 1 ? "2. Paste the signature" : "2. Paste a signature for each address"),
    ...[...boxes].map(([address, box]) => element("label", "address", address, box)),
    element("div", "row", element("button", "primary", label)),
  );
  const register = async () => {
    // Every signature is checked before anything is paid for.
    /** @type {Map<string, Call>} */
    const calls = new Map();
    for (const [address, box] of boxes) {
      const prepared = await call("registrations", { borrower, address, signature: read(box), add: true }).catch((error) => {
        box.focus();
        throw new Error(`${address}: ${error.message}`);
      });
      refuseIfOwners(prepared, "both addresses and the signature, which is good");
      calls.set(address, prepared);
    }
    let moves = "";
    for (const [address, prepared] of calls) {
      note.textContent = `Confirm the registration of ${address} in your wallet…`;
      await send(status, prepared);
      boxes.get(address)?.parentElement?.remove();
      boxes.delete(address);
      if (prepared.movesFrom) moves += ` ${address} was borrower ${prepared.movesFrom}'s.`;
    }
    return next(moves);
  };
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    void attempt(note, register, event.submitter);
  });
  return form;
}

/**
 * @param {import("./claim.js").Host} host
 * @param {string[]} addresses
 */
export function manageRegistration(host, addresses) {
  const [note, signing] = [noteLine(), element("div", "")];
  const register = async () => {
    const mine = await account(host.status);
    /** @param {string} moves */
    const done = async (moves) => host.redraw(await host.reload(mine), `Registered for ${mine}.${moves}`);
    fill(signing, await signingForm(host.status, mine, addresses, "Register", note, done));
  };
  const remove = async () => {
    const borrower = await account(host.status);
    for (const address of addresses) {
      const prepared = await call("registrations/removals", { borrower, address });
      refuseIfOwners(prepared, "both addresses");
      await send(host.status, prepared);
    }
    host.redraw(await host.reload(), `No longer registered for ${borrower}.`);
  };
  const panel = folded(
    "Registration",
    element("p", "muted", "An address counts for one EVM account at a time. Registering it for your wallet's account takes it from any other."),
    element("div", "row", button("Register for my account", note, register), button("Remove from my account", note, remove)),
    signing,
    note,
  );
  panel.className = "card";
  return panel;
}
