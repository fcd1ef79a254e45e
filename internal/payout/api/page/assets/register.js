// Guides a borrower through binding a Bitcoin address to their EVM address.

import { call } from "./api.js";
import { attempt, byId, field, part } from "./dom.js";
import { send } from "./wallet.js";

const panel = byId("register", HTMLDetailsElement);

async function showMessage() {
  const message = byId("message", HTMLTextAreaElement);
  const borrower = field("borrower").value.trim();
  message.value = "";
  if (!borrower) throw new Error("Enter your EVM address above first.");
  const registration = await call("registrations/" + encodeURIComponent(borrower));
  message.value = registration.message;
  if (registration.registered && registration.knownToLender === false) {
    return "Your Bitcoin address is registered. The lender's owner has yet to register you: signing again will not help.";
  }
  return registration.registered ? "This EVM address is registered already. Registering again replaces its Bitcoin address." : "";
}

/** Reloads the message, if it is in view. */
export function refreshRegistration() {
  if (panel.open) void attempt("register-note", showMessage);
}

/** @param {string} address */
export function offerRegistration(address) {
  field("register-address").value = address;
  panel.open = true;
}

/** @param {() => import("./api.js").Status} status */
export function setUpRegistration(status) {
  panel.addEventListener("toggle", refreshRegistration);
  field("borrower").addEventListener("change", refreshRegistration);
  part("register-form").addEventListener("submit", (event) => {
    event.preventDefault();
    const register = async () => {
      const signed = { borrower: field("borrower").value, address: field("register-address").value, signature: field("signature").value };
      const prepared = await call("registrations", signed);
      if (prepared.forOwner) return `The signature is good. Only the verifier's owner, ${prepared.from}, can register you: send them both addresses and the signature.`;
      const hash = await send(status(), prepared);
      return (
        `Registered, in transaction ${hash}.` +
        (prepared.replaces ? ` This replaces ${prepared.replaces}.` : "") +
        (prepared.movesFrom ? ` The address was borrower ${prepared.movesFrom}'s.` : "") +
        (status().contracts.lender ? " If the lender has not registered you yet, its owner must do that too." : "")
      );
    };
    void attempt("register-note", register, event.submitter);
  });
}
