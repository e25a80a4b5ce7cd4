// What every part of the page uses: elements, phrases, storage and the server.
import phrases from "./phrases.js";

export const byId = (id) => document.getElementById(id);
export const language = () => document.documentElement.lang;
export const isLanguage = (name) => Object.hasOwn(phrases, name);
export const say = (key, fields = {}) => phrases[language()][key].replace(/\{(\w+)\}/g, (_, name) => fields[name]);

/** Strings among the children stay text. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** The server's own markup. The security policy forbids inline styles, so they are set through the DOM. */
export function typeset(html) {
  const template = element("template");
  template.innerHTML = html.replaceAll(' style="', ' data-style="');
  const content = document.importNode(template.content, true);
  for (const each of content.querySelectorAll("[data-style]")) each.style.cssText = each.dataset.style;
  return content;
}

const kept = new Map();

export function keep(key, value) {
  kept.set(key, value);
  try {
    localStorage.setItem(`derive:${key}`, JSON.stringify(value));
  } catch {
    // Storage is full or switched off, and the value lasts until the page closes.
  }
}

export function recall(key) {
  try {
    return kept.has(key) ? kept.get(key) : JSON.parse(localStorage.getItem(`derive:${key}`));
  } catch {
    return null;
  }
}

/** A line to the server on which only the newest request is answered. */
export class Channel {
  #controller;

  cancel() {
    this.#controller?.abort();
  }

  /** Gives `{answer}` or `{refusal}`, and neither if the request was overtaken. */
  async ask(route, query) {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    const post = query && {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ ...query, lang: language() }),
    };
    let outcome;
    try {
      const response = await fetch(`api/${route}`, { signal, ...post });
      const isJson = response.headers.get("Content-Type") === "application/json";
      const body = await (response.ok && !isJson ? response.blob() : response.json());
      outcome = response.ok ? { answer: body } : { refusal: { ...body, status: response.status } };
    } catch {
      outcome = { refusal: { error: say("offline") } };
    }
    return signal.aborted ? {} : outcome;
  }
}
