// The view of some addresses: what they have been paid, and what has become of it.

import { call, query } from "./api.js";
import { chart } from "./chart.js";
import { claimCard } from "./claim.js";
import { button, card, download, element, fill, noteLine, tiles } from "./dom.js";
import { DAY_MS, btc, counted, day, grouped, kindOf, roughly, sentence, stateName, total } from "./format.js";
import { manageRegistration } from "./register.js";

/** @import { Payout, PayoutPage } from "./api.js" */
/** @import { Place } from "./main.js" */
/** @typedef {{addresses: string[], payouts: Payout[], pages: PayoutPage[]}} Found */

const MAX_PAYOUTS = 5000;
const FIRST_ROWS = 12;

/**
 * Reads every page of every address, the latest payout first.
 * @param {Place} place
 * @param {string | undefined} borrower
 * @param {(page: PayoutPage) => void} [onPage]
 * @returns {Promise<Found>}
 */
async function find({ subject, options, root }, borrower, onPage) {
  /** @type {Found} */
  const found = { addresses: [], payouts: [], pages: [] };
  for (const address of subject.split(" ")) {
    /** @type {PayoutPage | undefined} */
    let page;
    do {
      if (!root.isConnected) throw new Error("The view has been left.");
      if (found.payouts.length > MAX_PAYOUTS) throw new Error(`There are over ${grouped(MAX_PAYOUTS)} payouts. Choose a shorter time.`);
      const path = `addresses/${encodeURIComponent(address)}/payouts` + query({ since: options.get("since"), cursor: page?.next, borrower });
      page = /** @type {PayoutPage} */ (await call(path));
      // One address may have been written in two ways.
      if (found.addresses.includes(page.address)) break;
      found.pages.push(page);
      found.payouts.push(...page.payouts);
      onPage?.(page);
    } while (page.next);
    found.addresses = [...new Set([...found.addresses, page.address])];
  }
  // A reorg between two pages can put a payout on both.
  found.payouts = [...new Map(found.payouts.map((payout) => [`${payout.txid}:${payout.vout}`, payout])).values()];
  found.payouts.sort((a, b) => b.blockHeight - a.blockHeight);
  return found;
}

/** @param {Place} place */
function periods({ status, subject, options }) {
  /** @type {(days: number) => string} */
  const back = (days) => new Date(Date.parse(status.time) - days * DAY_MS).toISOString().slice(0, 10);
  const choices = [["30 days", back(30)], ["90 days", back(90)], ["A year", ""], ["All", "1"]].map(([label, since]) => {
    const href = "#/address/" + subject.replaceAll(" ", ",") + query({ since });
    return element("a", { className: "chip", href, ariaCurrent: since === (options.get("since") ?? "") ? "true" : null }, label);
  });
  return element("nav", { ariaLabel: "Period" }, ...choices);
}

/** @param {Payout[]} payouts */
function summary(payouts) {
  /** @type {(label: string, kind: string) => [string, string, string, string]} */
  const tile = (label, kind) => {
    const some = payouts.filter((payout) => kind === "all" || kindOf(payout) === kind);
    const waits = some.flatMap((payout) => (kind === "waiting" && payout.waitSeconds) || []);
    const detail = `BTC in ${counted(some.length, "payout")}` + (waits.length ? `, ready in ${roughly(Math.max(...waits))}` : "");
    return some.length ? [label, btc(total(some)), detail, kind] : [label, "None", "", kind];
  };
  const anyRefused = payouts.some((payout) => kindOf(payout) === "refused");
  return tiles([
    tile("Paid in all", "all"),
    tile("Credited", "credited"),
    tile("Ready to claim", "ready"),
    tile("Waiting", "waiting"),
    ...(anyRefused ? [tile("Does not count", "refused")] : []),
  ]);
}

/** @param {Payout} payout */
function row(payout) {
  const href = `#/tx/${payout.txid}:${payout.vout}` + query({ height: payout.blockHeight, borrower: payout.borrower });
  // The claim's button says what there is to say of a registration.
  const why = payout.waitSeconds ? `Ready in ${roughly(payout.waitSeconds)}.` : kindOf(payout) !== "ready" && payout.refusal && sentence(payout.refusal.message);
  return element(
    "li",
    "",
    element("a", { href }, day(payout.date)),
    element("strong", "amount", btc(payout.amountSats) + " BTC"),
    element("span", "state " + kindOf(payout), stateName(payout)),
    why && element("span", "why muted", why),
  );
}

/** @param {Payout[]} payouts */
function asCSV(payouts) {
  // Of these only a state is the service's own text, and a spreadsheet takes none of them for a formula.
  const rows = payouts.map((p) => [p.date, btc(p.amountSats), p.amountSats, p.state.replace(/\W/g, ""), p.address, `${p.txid}:${p.vout}`, p.blockHeight]);
  return [["date", "btc", "satoshis", "state", "address", "payout", "height"], ...rows.reverse()].join("\n") + "\n";
}

/** @param {Payout[]} payouts */
function listCard(payouts) {
  const note = noteLine();
  const rows = element("ul", "rows", ...payouts.slice(0, FIRST_ROWS).map(row));
  const showAll = button(`Show all ${grouped(payouts.length)}`, note, async () => {
    fill(rows, ...payouts.map(row));
    rows.children[FIRST_ROWS].querySelector("a")?.focus();
    showAll.remove();
  });
  const save = button("Save as CSV", note, async () => download("payouts.csv", asCSV(payouts)));
  return card("Revenue", chart(payouts), rows, element("div", "row", payouts.length > FIRST_ROWS && showAll, save), note);
}

/** @param {Found} found */
function basis({ pages, addresses }) {
  const [first, last] = [pages[0], pages[pages.length - 1]];
  const sources = new Set(pages.flatMap((page) => page.sources.flatMap((basis) => basis.source ?? [])));
  const missing = pages.reduce((sum, page) => sum + (page.notScanned?.blocks ?? 0), 0) / addresses.length;
  return [
    first.fromDate && `From ${day(first.fromDate)}: blocks ${grouped(first.fromHeight)} to ${grouped(last.toHeight)}.`,
    sources.size && `Each payout is checked against Bitcoin's headers, but ${[...sources].join(" or ")} could have left one out.`,
    missing && `This service lacks ${counted(Math.round(missing), "block")} of those, so their payouts are missing.`,
    ...new Set(pages.flatMap((page) => page.warnings.map(sentence))),
  ].filter(Boolean).join(" ");
}

/**
 * @param {Place} place
 * @param {Found} found
 * @param {string} [news] what has just been done
 */
function draw(place, found, news) {
  /** @type {import("./claim.js").Host} */
  const host = { status: place.status, reload: (borrower) => find(place, borrower), redraw: (fresh, text) => draw(place, fresh, text) };
  const newsLine = element("p", { className: "note news", role: "status", tabIndex: -1 }, news);
  fill(
    place.root,
    newsLine,
    card(
      "Payouts",
      ...found.addresses.map((address) => element("p", "address", address)),
      periods(place),
      found.payouts.length ? summary(found.payouts) : element("p", "", "No payout was found in this time. Check the address, or choose a longer time."),
      element("p", "muted", basis(found)),
    ),
    claimCard(host, found),
    found.payouts.length > 0 && listCard(found.payouts),
    Boolean(place.status.contracts.verifier) && manageRegistration(host, found.addresses),
  );
  if (news) newsLine.focus();
}

/** @param {Place} place */
export async function showAddresses(place) {
  const bar = element("progress", { ariaLabel: "Blocks searched" });
  const line = element("p", { className: "muted", role: "status" }, "Asking the service…");
  fill(place.root, card("Searching", bar, line, periods(place)));
  let first = Infinity;
  const found = await find(place, undefined, (page) => {
    first = Math.min(first, page.fromHeight);
    bar.value = (page.toHeight - first + 1) / Math.max(1, page.tipHeight - first + 1);
    line.textContent = `At block ${grouped(page.toHeight)} of ${grouped(page.tipHeight)}.`;
  });
  draw(place, found);
}
