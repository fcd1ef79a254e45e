// Helpers for the document. Text only ever goes in as text, never as markup.

/** @typedef {Node | string | false | undefined} Child a false or missing one is left out */

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${id}`);
  return found;
}

/** @param {string} id */
export const part = (id) => byId(id, HTMLElement);

/** @param {string} id */
export const field = (id) => byId(id, HTMLInputElement);

/**
 * @param {Element} parent
 * @param {...Child} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string | Record<string, string | number | boolean | null>} look a class, or properties
 * @param {...Child} children
 */
export function element(tag, look, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, typeof look === "string" ? { className: look } : look);
  fill(made, ...children);
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...Child} children
 */
export function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  fill(made, ...children);
  return made;
}

/**
 * @param {string} title
 * @param {...Child} children
 */
export const card = (title, ...children) => element("section", "card", element("h2", { tabIndex: -1 }, title), ...children);

/**
 * @param {string} summary
 * @param {...Child} children
 */
export const folded = (summary, ...children) => element("details", "", element("summary", "", summary), ...children);

/** @param {[label: string, value: string, detail: string, kind?: string][]} figures */
export const tiles = (figures) =>
  element(
    "dl",
    "tiles",
    ...figures.map(([label, value, detail, kind]) =>
      element("div", kind ?? "", element("dt", "", label), element("dd", "", element("strong", "", value), element("span", "muted", detail))),
    ),
  );

/** Returns a line in which a screen reader hears what an action has done. */
export const noteLine = () => element("p", { className: "note", role: "status" });

/**
 * Runs an action, and shows in a note what it returns or why it failed.
 * @param {HTMLElement} note
 * @param {() => Promise<string | void>} action
 * @param {Element | null} [pressed] is marked busy meanwhile, and ignores further presses
 */
export async function attempt(note, action, pressed) {
  if (pressed?.hasAttribute("aria-busy")) return;
  note.textContent = "";
  note.classList.remove("failed");
  pressed?.setAttribute("aria-busy", "true");
  try {
    note.textContent = (await action()) ?? "";
  } catch (error) {
    note.textContent = /** @type {{message?: string}} */ (error).message ?? String(error);
    note.classList.add("failed");
  } finally {
    pressed?.removeAttribute("aria-busy");
  }
}

/**
 * @param {string} label
 * @param {HTMLElement} note
 * @param {() => Promise<string | void>} action
 * @param {string} [className]
 */
export function button(label, note, action, className = "") {
  const made = element("button", { type: "button", className }, label);
  made.addEventListener("click", () => attempt(note, action, made));
  return made;
}

/**
 * @param {string} label
 * @param {HTMLElement} note
 * @param {HTMLTextAreaElement} source
 */
export const copyButton = (label, note, source) =>
  button(label, note, async () => {
    // Without HTTPS there is no clipboard to write to.
    const copied = await navigator.clipboard?.writeText(source.value).then(() => true, () => false);
    if (copied) return "Copied.";
    source.closest("details")?.setAttribute("open", "");
    source.select();
    return "It is selected: copy it now.";
  });

/**
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  const link = element("a", { download: name, href: URL.createObjectURL(new Blob([text], { type: "application/octet-stream" })) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
