// The view of one transaction: its outputs, and the proof of one.

import { call, query, takesProofs } from "./api.js";
import { button, card, copyButton, download, element, fill, folded, noteLine } from "./dom.js";
import { btc, counted, grouped, kindOf, sentence, shortened, stateName } from "./format.js";
import { read } from "./pasted.js";
import { draw } from "./picture.js";
import { account, send } from "./wallet.js";

/** @import { Output, Proof, Status, Transaction } from "./api.js" */
/** @import { Place } from "./main.js" */

/**
 * @param {Status} status
 * @param {Proof} proof
 * @param {number} height
 * @param {(output: Output) => void} onChange
 */
async function proofCard(status, proof, height, onChange) {
  const note = noteLine();
  const hex = element("textarea", { rows: 4, readOnly: true, value: proof.proof, ariaLabel: "The proof in hex" });
  const figure = element("figure", "");
  draw(figure, await call("epochs/" + Math.floor(height / 2016)), height, proof);
  const submit = async () => {
    const hash = await send(status, proof);
    submitButton.remove();
    /** @type {Output & {note?: string}} */
    const output = await call(`payouts/${proof.txid}/${proof.vout}?height=${height}`);
    onChange(output);
    const outcome = output.state === "credited" ? `Credited, in transaction ${shortened(hash)}.` : `Mined in transaction ${shortened(hash)}, and credited once that is final.`;
    return output.note ? `${outcome} But ${output.note}.` : outcome;
  };
  const submitButton = button("Submit with wallet", note, submit, "primary");
  const save = async () => download(`proof-${proof.txid.slice(0, 8)}-${proof.vout}.json`, JSON.stringify(proof, null, 2));
  const summary =
    `${btc(proof.amountSats)} BTC for ${shortened(proof.borrower)}: a ${proof.profile} proof of ${grouped(proof.proof.length / 2 - 1)} bytes.` +
    (proof.payer && proof.payer !== "coinbase" ? ` It shows that ${proof.payer} paid.` : "") +
    (proof.gasEstimate ? ` Submitting it takes about ${grouped(proof.gasEstimate)} gas.` : "") +
    (proof.settled ? ` Once it is settled, at block ${grouped(proof.settled.height)}, it takes about ${grouped(proof.settled.gasEstimate)}.` : "") +
    (proof.anchorPublished ? "" : " No EVM chain was asked whether its checkpoint is published.");
  return card(
    "Proof",
    element("p", "", summary),
    figure,
    element("div", "row", takesProofs(status) && submitButton, copyButton("Copy", note, hex), button("Download", note, save)),
    note,
    folded("Show the hex", hex),
  );
}

/**
 * Offers the way on for a transaction that no source can find by its txid.
 * @param {Place} place
 * @param {Error} error
 */
function askForHeight({ root, subject }, error) {
  const height = element("input", { inputMode: "numeric", pattern: "[0-9]+", required: true });
  const form = element("form", "", element("label", "", "The height of its block, from an explorer", height), element("div", "row", element("button", "", "Look there")));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    location.hash = `#/tx/${encodeURIComponent(subject)}?height=${height.value}`;
  });
  fill(root, card("Not found", element("p", "note failed", error.message), form));
}

/** @param {Place} place */
export async function showTransaction(place) {
  const { status, root, subject, options } = place;
  /** @type {(txid: string) => Promise<Transaction>} */
  const describe = (txid) => call("transactions" + query({ txid, height: options.get("height") }));
  const tx = await describe(subject).catch((error) => {
    if (error.code !== "TxNotFound") throw error;
    askForHeight(place, error);
  });
  if (!tx) return;
  const { txid, blockHeight: height } = tx;
  const [note, proofs, rows] = [noteLine(), element("div", ""), element("ul", "rows outputs")];
  const borrower = element("input", { id: "borrower", placeholder: "0x…", spellcheck: false, autocomplete: "off", value: options.get("borrower") ?? "" });

  /** @param {Output} output */
  const row = (output) => {
    const prove = async () => {
      if (!read(borrower)) borrower.value = await account(status).catch(() => "");
      if (!borrower.value) {
        borrower.focus();
        throw new Error("Enter the EVM address that is to get the credit.");
      }
      const proof = await call("proofs", { txid, vout: output.vout, height, profile: output.profile, borrower: borrower.value });
      fill(proofs, await proofCard(status, proof, height ?? 0, (changed) => made.replaceWith(row(changed))));
      proofs.querySelector("h2")?.focus();
    };
    const ownNote = noteLine();
    /** @type {HTMLElement} */
    const made = element(
      "li",
      "",
      element("strong", "amount", output.scriptType ? btc(output.amountSats ?? 0) + " BTC" : "The transaction"),
      element("span", "state " + kindOf(output), stateName(output)),
      kindOf(output) === "ready" && Object.assign(button("Get proof", ownNote, prove), { ariaLabel: `Get proof of output ${output.vout}` }),
      output.scriptType &&
        element("span", "why address", `#${output.vout} `, output.address ? element("a", { href: "#/address/" + output.address }, output.address) : "no address"),
      output.refusal && element("span", "why muted", sentence(output.refusal.message)),
      ownNote,
    );
    return made;
  };

  // A text that names an output shows that one alone.
  const named = tx.outputs[0]?.vout > 0 || /:0$|vout=0$/.test(subject);
  let next = tx.nextVout;
  const more = button("Show more outputs", note, async () => {
    const page = await describe(`${txid}:${next}`);
    rows.append(...page.outputs.map(row));
    more.hidden = !(next = page.nextVout);
  });
  fill(rows, ...tx.outputs.slice(0, named ? 1 : undefined).map(row));
  const all = element("a", { href: `#/tx/${txid}` + query({ height, borrower: options.get("borrower") }) }, `All ${counted(tx.outputCount, "output")}`);
  const fromWallet = button("From wallet", note, async () => void (borrower.value = await account(status)));
  const canProve = tx.outputs.some((output) => kindOf(output) === "ready");
  fill(
    root,
    card(
      "Transaction",
      element("p", "muted", height === undefined ? "In no block yet." : `In block ${grouped(height)}, with ${counted(tx.confirmations, "confirmation")}. `,
        canProve && "To claim all of an address's payouts, or to register it, choose the address."),
      canProve && element("label", { htmlFor: "borrower" }, "The EVM address that gets the credit"),
      canProve && element("div", "row", borrower, fromWallet),
      tx.outputs.length ? rows : element("p", "", "It has no such output."),
      element("div", "row", named || !tx.outputs.length ? all : Boolean(next) && more),
      note,
    ),
    proofs,
  );
}
