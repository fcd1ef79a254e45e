// The service's routes, and the shapes of their replies.

import { field, part } from "./dom.js";

/**
 * @typedef {{label: string, txid: string, borrower: string}} Example
 * @typedef {{summary: string, checksPayers: boolean, payers: string[]}} Policy
 * @typedef {{network: string, height: number, synced: boolean, replay: boolean, checkpointHeight?: number, chainId?: number,
 *   contracts: Record<string, string>, policy?: Policy, demo?: {evm: string, examples: Example[]}}} Status
 * @typedef {{vout: number, amountSats?: number, address?: string, scriptType?: string, state: string, refusal?: {message: string},
 *   profile?: string, checkpointHeight?: number, headerCount?: number}} Output
 * @typedef {{txid: string, blockHeight?: number, confirmations: number, outputCount: number, outputs: Output[], nextVout?: number}} Transaction
 * @typedef {{index: number, firstHeight: number, lastHeight: number, blocksLeft: number, checkpoints: {height: number}[]}} Epoch
 * @typedef {{txid: string, vout: number, amountSats: number, borrower: string, profile: string, checkpointHeight: number, headerCount: number,
 *   anchorPublished: boolean, payer?: string, proof: string, to?: string, calldata?: string, gasEstimate?: number}} Proof
 */

export class Problem extends Error {
  /** @param {{code: string, detail: string}} body */
  constructor(body) {
    super(body.detail.charAt(0).toUpperCase() + body.detail.slice(1) + ".");
    this.code = body.code;
  }
}

/**
 * Gets a route or, given a body, posts to it.
 * @param {string} path
 * @param {object} [body]
 * @returns {Promise<any>}
 */
export async function call(path, body) {
  const key = field("key").value.trim();
  const reply = await fetch("v1/" + path, {
    method: body ? "POST" : "GET",
    headers: { "Content-Type": "application/json", ...(key ? { "X-Api-Key": key } : {}) },
    body: body && JSON.stringify(body),
  }).catch(() => {
    throw new Error("The service does not answer.");
  });
  if (reply.status === 401) part("key-form").hidden = false;
  const json = await reply.json().catch(() => ({ code: "Failed", detail: `the service answered with HTTP ${reply.status}` }));
  if (!reply.ok) throw new Problem(json);
  return json;
}
