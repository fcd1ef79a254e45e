// The browser's EVM wallet or, in the demo, the demo chain's own account.

/** @typedef {{request: (call: {method: string, params?: unknown[]}) => Promise<any>}} Provider */

const RECEIPT_POLLS = 150;

/**
 * @param {import("./api.js").Status} status
 * @returns {Provider}
 */
function provider(status) {
  const demo = status.demo;
  if (demo) {
    return {
      async request(call) {
        const body = JSON.stringify({ jsonrpc: "2.0", id: 1, params: [], ...call });
        const reply = await (await fetch(demo.evm, { method: "POST", headers: { "Content-Type": "application/json" }, body })).json();
        if (reply.error) throw new Error(reply.error.message);
        return reply.result;
      },
    };
  }
  const injected = /** @type {{ethereum?: Provider}} */ (/** @type {unknown} */ (window)).ethereum;
  if (!injected) throw new Error("This browser has no EVM wallet. Add one such as MetaMask or Rabby, open this page in your wallet app's browser, or use cairn claim.");
  return injected;
}

/**
 * @param {import("./api.js").Status} status
 * @returns {Promise<string>}
 */
export async function account(status) {
  return (await provider(status).request({ method: "eth_requestAccounts" }))[0];
}

/**
 * Sends a transaction, and returns its hash once it has succeeded.
 * @param {import("./api.js").Status} status
 * @param {import("./api.js").Call} call from is given if it must be that account
 * @returns {Promise<string>}
 */
export async function send(status, call) {
  const wallet = provider(status);
  const from = await account(status);
  if (call.from && call.from.toLowerCase() !== from.toLowerCase()) {
    throw new Error(`Only ${call.from} can send this, but the wallet's account is ${from}.`);
  }
  const onChain = async () => Number(await wallet.request({ method: "eth_chainId" })) === status.chainId;
  if (!(await onChain())) {
    const chainId = "0x" + Number(status.chainId).toString(16);
    await wallet.request({ method: "wallet_switchEthereumChain", params: [{ chainId }] }).catch(() => {});
    if (!(await onChain())) throw new Error(`Switch the wallet to chain ${status.chainId} first.`);
  }
  const hash = await wallet.request({ method: "eth_sendTransaction", params: [{ from, to: call.to, data: call.calldata }] });
  for (let poll = 0; poll < RECEIPT_POLLS; poll++) {
    const receipt = await wallet.request({ method: "eth_getTransactionReceipt", params: [hash] });
    if (receipt && Number(receipt.status) === 1) return hash;
    if (receipt) throw new Error(`Transaction ${hash} failed.`);
    await new Promise((resolve) => setTimeout(resolve, 2000));
  }
  throw new Error(`Transaction ${hash} is not mined yet. Follow it in your wallet.`);
}
