// Looks a transaction up, lists its outputs, and gets and submits their proofs.

import { call, Problem } from "./api.js";
import { attempt, byId, element, field, grouped, part } from "./dom.js";
import { draw } from "./picture.js";
import { offerRegistration, refreshRegistration, setUpRegistration } from "./register.js";
import { account, send } from "./wallet.js";

/** @import { Output, Policy, Proof, Status, Transaction } from "./api.js" */

/** @type {Status} */
let status;
/** @type {Transaction} */
let transaction;
/** @type {Proof} */
let proof;
/** @type {HTMLElement} */
let proofRow;
// Each counts its requests, so that a slow reply cannot replace a later one.
let lookups = 0;
let proofs = 0;

/** @param {Policy | undefined} policy */
function showPolicy(policy) {
  part("policy").hidden = !policy;
  if (!policy) return;
  part("policy-summary").textContent = policy.summary;
  const payers = policy.payers.map((payer) => (payer === "coinbase" ? "Block rewards" : payer));
  const lines = policy.checksPayers ? (payers.length ? payers : ["No payer is listed now."]) : ["It may come from anyone."];
  part("payers").replaceChildren(...lines.map((line) => element("li", "address", line)));
}

async function loadStatus() {
  status = await call("status");
  part("key-form").hidden = true;
  part("status").textContent = [
    `Bitcoin ${status.network} at block ${grouped(status.height)}` + (status.synced ? (status.replay ? " (a replay)" : "") : " (not synced)"),
    status.checkpointHeight === undefined ? "no checkpoint yet" : `latest checkpoint ${grouped(status.checkpointHeight)}`,
    status.chainId ? `EVM chain ${status.chainId}` : "no EVM chain",
  ].join(" · ");
  showPolicy(status.policy);
  part("register").hidden = !status.contracts.verifier;
  part("examples").hidden = !status.demo;
  for (const example of status.demo?.examples ?? []) {
    const button = element("button", "", example.label);
    button.setAttribute("type", "button");
    button.addEventListener("click", () => {
      field("txid").value = example.txid;
      field("borrower").value = example.borrower;
      field("address").value = field("height").value = "";
      void attempt("lookup-note", lookUp, button);
    });
    part("examples").append(button);
  }
}

/**
 * @param {string} txid
 * @returns {Promise<Transaction>}
 */
function describe(txid) {
  const query = new URLSearchParams({ txid });
  for (const name of ["address", "height"]) {
    if (field(name).value.trim()) query.set(name, field(name).value.trim());
  }
  return call("transactions?" + query);
}

/** @param {Output} output */
function outputRow(output) {
  const amount = output.scriptType ? `${grouped(output.amountSats ?? 0)} sats` : "The transaction";
  const row = element(
    "li",
    "",
    element("div", "", element("strong", "", amount), element("span", "state " + output.state, output.state.replace("_", " "))),
    element("div", "address muted", output.scriptType ? `#${output.vout} ${output.address ?? "no address"} (${output.scriptType})` : ""),
  );
  if (output.refusal) row.append(element("div", "muted", new Problem({ code: "", detail: output.refusal.message }).message));
  if (output.state === "provable") {
    const button = element("button", "", "Get proof");
    button.setAttribute("aria-label", `Get proof of output ${output.vout}`);
    button.addEventListener("click", () => attempt("proof-note", () => prove(output, row), button));
    row.append(button);
  }
  return row;
}

/** @param {Transaction} page */
function showOutputs(page) {
  part("outputs").append(...page.outputs.map(outputRow));
  part("more").hidden = !page.nextVout;
  transaction.nextVout = page.nextVout;
}

/** @param {{checkpointHeight?: number, headerCount?: number}} span */
async function showPicture(span) {
  const { blockHeight } = transaction;
  if (blockHeight === undefined) return;
  const epoch = await call("epochs/" + Math.floor(blockHeight / 2016));
  if (blockHeight === transaction.blockHeight) draw(part("picture"), epoch, blockHeight, span);
}

async function lookUp() {
  const turn = ++lookups;
  proofs++;
  part("transaction").hidden = part("proof").hidden = true;
  const found = await describe(field("txid").value);
  if (turn !== lookups) return;
  transaction = found;
  const { blockHeight, confirmations, outputCount, outputs } = found;
  part("place").textContent =
    blockHeight === undefined
      ? "In no block yet."
      : `In block ${grouped(blockHeight)}, with ${grouped(confirmations)} confirmations and ${grouped(outputCount)} outputs.` +
        (outputs.length ? "" : " None of them fits.");
  part("outputs").replaceChildren();
  part("picture").replaceChildren();
  showOutputs(found);
  await showPicture(outputs.find((output) => output.headerCount) ?? {});
  part("transaction").hidden = false;
  part("transaction-title").focus();
}

/**
 * @param {Output} output
 * @param {HTMLElement} row
 */
async function prove(output, row) {
  const turn = ++proofs;
  part("proof").hidden = false;
  part("proof-actions").hidden = true;
  part("proof-summary").textContent = "";
  part("proof-title").focus();
  const request = {
    txid: transaction.txid,
    vout: output.vout,
    height: transaction.blockHeight,
    profile: output.profile, // the one in which the service called it provable
    borrower: field("borrower").value,
  };
  const built = await call("proofs", request).catch((error) => {
    if (error instanceof Problem && ["BorrowerNotRegistered", "PubkeyHashMismatch"].includes(error.code)) offerRegistration(output.address ?? "");
    throw error;
  });
  if (turn !== proofs) return;
  [proof, proofRow] = [built, row];
  part("proof-summary").textContent =
    `Output ${proof.vout}, ${grouped(proof.amountSats)} sats for ${proof.borrower}: a ${proof.profile} proof of ${grouped(proof.proof.length / 2 - 1)} bytes.` +
    (proof.payer && proof.payer !== "coinbase" ? ` It shows that ${proof.payer} paid.` : "") +
    (proof.gasEstimate ? ` Submitting it takes about ${grouped(proof.gasEstimate)} gas.` : "") +
    (proof.anchorPublished ? "" : " No EVM chain was asked whether its checkpoint is published.");
  byId("proof-hex", HTMLTextAreaElement).value = proof.proof;
  part("submit").hidden = !status.contracts.ledger && !status.contracts.lender;
  part("proof-actions").hidden = false;
  await showPicture(proof);
}

async function submit() {
  const [sent, row] = [proof, proofRow];
  const hash = await send(status, sent);
  part("submit").hidden = sent === proof;
  /** @type {Output & {note?: string}} */
  const output = await call(`payouts/${sent.txid}/${sent.vout}?height=${transaction.blockHeight}`);
  row.replaceWith(outputRow(output));
  const outcome =
    output.state === "credited" ? `Credited, in transaction ${hash}.` : `Mined in transaction ${hash}, and credited once that is final.`;
  return output.note ? `${outcome} But ${output.note}.` : outcome;
}

async function copy() {
  byId("proof-hex", HTMLTextAreaElement).select();
  // Without HTTPS there is no clipboard to write to.
  return navigator.clipboard?.writeText(proof.proof).then(() => "Copied.", () => undefined) ?? "The proof is selected: copy it now.";
}

async function download() {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([JSON.stringify(proof, null, 2)], { type: "application/json" }));
  link.download = `proof-${proof.txid.slice(0, 8)}-${proof.vout}.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function connect() {
  field("borrower").value = await account(status);
  refreshRegistration();
}

/** @type {[string, string, () => Promise<string | void>][]} */
const buttons = [
  ["connect", "lookup-note", connect],
  ["more", "lookup-note", async () => showOutputs(await describe(`${transaction.txid}:${transaction.nextVout}`))],
  ["submit", "proof-note", submit],
  ["copy", "proof-note", copy],
  ["download", "proof-note", download],
];
for (const [id, note, action] of buttons) part(id).addEventListener("click", () => attempt(note, action, part(id)));

/** @type {[string, () => Promise<string | void>][]} */
const forms = [
  ["lookup", lookUp],
  ["key-form", loadStatus],
];
for (const [id, action] of forms) {
  part(id).addEventListener("submit", (event) => {
    event.preventDefault();
    void attempt("lookup-note", action, event.submitter);
  });
}
setUpRegistration(() => status);
void attempt("lookup-note", loadStatus);
