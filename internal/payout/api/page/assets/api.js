// The service's routes, and the shapes of their replies.

import { field, part } from "./dom.js";
import { sentence } from "./format.js";

/**
 * @typedef {{label: string, query: string, borrower: string}} Example
 * @typedef {{summary: string, checksPayers: boolean, payers: string[], movesForbidden?: boolean, warnings?: string[]}} Policy
 * @typedef {{network: string, height: number, time: string, synced: boolean, replay: boolean, checkpointHeight?: number, chainId?: number,
 *   contracts: Record<string, string>, policy?: Policy, demo?: {evm: string, examples: Example[]}}} Status
 * @typedef {{code: string, message: string, waitUntilHeight?: number}} Refusal
 * @typedef {{txid: string, vout: number, address: string, amountSats: number, date: string, blockHeight: number, state: string,
 *   borrower?: string, refusal?: Refusal, waitSeconds?: number, gasEstimate?: number, settled?: Settled}} Payout
 * @typedef {{address: string, payouts: Payout[], fromHeight: number, fromDate?: string, toHeight: number, tipHeight: number, next?: string,
 *   sources: {method: string, source?: string}[], notScanned?: {blocks: number}, warnings: string[], gasPriceWei?: string}} PayoutPage
 * @typedef {{vout: number, amountSats?: number, address?: string, scriptType?: string, state: string, refusal?: Refusal,
 *   profile?: string, checkpointHeight?: number, headerCount?: number}} Output
 * @typedef {{txid: string, blockHeight?: number, confirmations: number, outputCount: number, outputs: Output[], nextVout?: number}} Transaction
 * @typedef {{index: number, firstHeight: number, lastHeight: number, blocksLeft: number, checkpoints: {height: number}[]}} Epoch
 * @typedef {{txid: string, vout: number, amountSats: number, borrower: string, profile: string, checkpointHeight: number, headerCount: number,
 *   anchorPublished: boolean, payer?: string, proof: string, to?: string, calldata?: string, gasEstimate?: number, settled?: Settled}} Proof
 * @typedef {{gasEstimate: number, height: number}} Settled
 * @typedef {{from?: string, to?: string, calldata?: string, forOwner?: boolean, replaces?: string, movesFrom?: string}} Call
 * @typedef {{attestors: string[], threshold: number, nextHeight: number, nextDueAt: number, lag: number, paused: boolean, warning?: string,
 *   final?: {height: number}, pending: {height: number, buriedAt: number, readyAt: string, challenged: boolean}[]}} Committee
 */

const BUSY_TRIES = 10;

export class Problem extends Error {
  /** @param {{code: string, detail: string}} body */
  constructor(body) {
    super(sentence(body.detail));
    this.code = body.code;
  }
}

/**
 * Gets a route or, given a body, posts to it. No route changes anything, so one that is busy is asked again.
 * @param {string} path
 * @param {object} [body]
 * @returns {Promise<any>}
 */
export async function call(path, body) {
  const key = field("key").value.trim();
  for (let tries = 1; ; tries++) {
    const reply = await fetch("v1/" + path, {
      method: body ? "POST" : "GET",
      headers: { "Content-Type": "application/json", ...(key ? { "X-Api-Key": key } : {}) },
      body: body && JSON.stringify(body),
    }).catch(() => {
      throw new Error("The service does not answer.");
    });
    if (reply.status === 401) {
      part("key-form").hidden = false;
      throw new Error(key ? "The service does not take that API key." : "");
    }
    const json = await reply.json().catch(() => ({ code: "Failed", detail: `the service answered with HTTP ${reply.status}` }));
    if (reply.ok) return json;
    if (!["Busy", "RateLimited"].includes(json.code) || tries === BUSY_TRIES) throw new Problem(json);
    await new Promise((resolve) => setTimeout(resolve, 2000));
  }
}

/** @param {Record<string, string | number | null | undefined>} values those without one are left out */
export function query(values) {
  const text = String(new URLSearchParams(Object.entries(values).flatMap(([name, value]) => (value ? [[name, String(value)]] : []))));
  return text && "?" + text;
}

/** @param {Status} status */
export const takesProofs = (status) => Boolean(status.contracts.ledger || status.contracts.lender);
