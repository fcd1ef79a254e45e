// Tells what has been pasted. The service does the checking, but a secret must never reach it, or the URL.

const MAX_ADDRESSES = 10;

/** @type {[string, RegExp][]} the patterns of package input */
const secrets = [
  ["an extended private key", /[xyztuvYZUV]prv[1-9A-HJ-NP-Za-km-z]{20,}/],
  ["a private key", /(?:^|[\s:("'=])[59KLc][1-9A-HJ-NP-Za-km-z]{48,53}(?:$|[^\w+/=])/],
  ["seed words", /^[\s\d.:)"']*(?:[\p{L}\p{M}]{1,12}[\s,][\s\d.,:)]*){10,}[\p{L}\p{M}]{1,12}[\s."']*$/u],
];

/** @param {HTMLInputElement | HTMLTextAreaElement} box is emptied if it holds a secret */
export function read(box) {
  const text = box.value.replace(/\p{Cf}/gu, "").trim();
  const kind = /^[\da-f]*$/i.test(text) ? undefined : secrets.find(([, pattern]) => pattern.test(text))?.[0];
  if (!kind) return text;
  box.value = "";
  throw new Error(`That looks like ${kind}, which Cairn never needs. It has not left this page, and has been cleared.`);
}

/**
 * Returns the URL of the view for a text.
 * @param {string} text
 */
export function viewFor(text) {
  if (/^[xyztuv]pub|^[a-z]+\(/i.test(text)) {
    throw new Error("That stands for a whole wallet, which this service need not know. Paste an address, or use cairn payouts on your machine.");
  }
  if (/^0x[\da-f]{40}$/i.test(text)) throw new Error("That is an EVM address. Paste the Bitcoin address that your pool pays.");
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const addresses = words.map((word) => /^(?:bitcoin:\/*|\S*\/address(?:es)?\/(?:[a-z]+\/)?)?((?:bc|tb|bcrt)1\w{8,87}|[123mn]\w{25,34})(?:[/?#].*)?$/i.exec(word)?.[1]);
  if (addresses.every(Boolean)) {
    if (addresses.length > MAX_ADDRESSES) throw new Error(`Give at most ${MAX_ADDRESSES} addresses at once.`);
    return "#/address/" + [...new Set(addresses)].join(",");
  }
  if (/[\da-f]{40}/i.test(text.replace(/\s/g, ""))) return "#/tx/" + encodeURIComponent(text).replace(/%3A/g, ":");
  throw new Error("That is no Bitcoin address, txid or link to one. An address begins with bc1, 1 or 3.");
}
