// Helpers for the document. Text only ever goes in as text, never as markup.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${id}`);
  return found;
}

/** @param {string} id */
export const part = (id) => byId(id, HTMLElement);

/** @param {string} id */
export const field = (id) => byId(id, HTMLInputElement);

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** @param {number} n */
export const grouped = (n) => n.toLocaleString("en-US");

/**
 * Runs an action, and shows in a note what it returns or why it failed.
 * @param {string} noteId
 * @param {() => Promise<string | void>} action
 * @param {Element | null} [button] is marked busy meanwhile, and ignores further presses
 */
export async function attempt(noteId, action, button) {
  if (button?.hasAttribute("aria-busy")) return;
  const note = part(noteId);
  note.textContent = "";
  button?.setAttribute("aria-busy", "true");
  try {
    note.textContent = (await action()) ?? "";
    note.classList.remove("failed");
  } catch (error) {
    note.textContent = /** @type {{message?: string}} */ (error).message ?? String(error);
    note.classList.add("failed");
  } finally {
    button?.removeAttribute("aria-busy");
  }
}
