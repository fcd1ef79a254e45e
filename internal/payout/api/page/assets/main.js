// Shows the view that the URL names, under the one box.

import { showAddresses } from "./address.js";
import { call, query } from "./api.js";
import { showCommittee } from "./committee.js";
import { attempt, element, field, fill, part } from "./dom.js";
import { grouped } from "./format.js";
import { read, viewFor } from "./pasted.js";
import { showTransaction } from "./transaction.js";

/** @import { Status } from "./api.js" */
/**
 * What a view is given. Its root leaves the document when another view is shown, so a slow reply cannot replace a later one.
 * @typedef {{status: Status, root: HTMLElement, subject: string, options: URLSearchParams}} Place
 */

/** @param {Status} status */
function showStatus(status) {
  part("key-form").hidden = true;
  part("status").textContent =
    `Bitcoin ${status.network} at block ${grouped(status.height)}` +
    (status.synced ? (status.replay ? " (a replay)" : "") : " (not synced)") +
    ` · ${status.chainId ? "EVM chain " + status.chainId : "no EVM chain"} ·`;
  // The address comes last in the reply, and first here.
  const examples = [...(status.demo?.examples ?? [])].reverse().map((example) => {
    const view = viewFor(example.query);
    return element("a", { className: "chip", href: view + (view.startsWith("#/tx") ? query({ borrower: example.borrower }) : "") }, example.label);
  });
  part("examples").hidden = !examples.length;
  fill(part("examples"), element("span", "muted", "Try "), ...examples);
}

/** @param {Place} place */
async function showHome({ root, status }) {
  /** @type {(title: string, text: string) => HTMLElement} */
  const step = (title, text) => element("li", "card", element("strong", "", title), element("p", "muted", text));
  fill(
    root,
    element(
      "ol",
      "steps",
      step("Paste your address", "See what it has been paid. Several addresses can go in the box together."),
      step("Sign once", "A message signed in your Bitcoin wallet ties the address to your EVM account. No coins move."),
      step("Claim them all", "One button proves your payouts to the lender. You see the cost first."),
    ),
    status.policy && element("p", "muted", status.policy.summary),
  );
}

/** @type {Record<string, (place: Place) => Promise<void>>} */
const views = { address: showAddresses, tx: showTransaction, committee: showCommittee };

async function show() {
  const [, name = "", subject = "", options = ""] = /^#\/([a-z]+)\/?([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  const view = Object.hasOwn(views, name) ? views[name] : showHome;
  const root = element("div", "");
  fill(part("view"), root);
  part("lookup").hidden = view === showCommittee;
  part("pitch").hidden = view !== showHome;
  part("to-committee").ariaCurrent = view === showCommittee ? "page" : null;
  part("to-payouts").ariaCurrent = view === showCommittee ? null : "page";
  part("lookup-note").textContent = "";
  document.title = { address: "Payouts · Cairn", tx: "Transaction · Cairn", committee: "Committee · Cairn" }[name] ?? "Cairn";
  try {
    field("box").value = decodeURIComponent(subject).replaceAll(",", " ");
    const place = { root, subject: read(field("box")), options: new URLSearchParams(options), status: await call("status") };
    showStatus(place.status);
    await view(place);
    root.querySelector("h2")?.focus({ preventScroll: true });
  } catch (error) {
    fill(root, element("p", { className: "note failed", role: "alert" }, /** @type {Error} */ (error).message));
  }
}

part("lookup").addEventListener("submit", (event) => {
  event.preventDefault();
  void attempt(part("lookup-note"), async () => {
    const view = viewFor(read(field("box")));
    if (view === location.hash) await show();
    else location.hash = view;
  });
});
part("key-form").addEventListener("submit", (event) => {
  event.preventDefault();
  void attempt(part("lookup-note"), async () => {
    read(field("key"));
    await show();
  });
});
window.addEventListener("hashchange", show);
void show();
