// The worked solution, a step at a time, and its PDF.
import { byId, Channel, element, say, typeset } from "./common.js";

const channels = { steps: new Channel(), pdf: new Channel() };
let query, steps;
let count = 0;

/** The steps that are open stay open if only the language has changed. */
export function openSolution(newQuery, isOffered) {
  byId("solution").hidden = !isOffered;
  byId("withheld").hidden = isOffered;
  const stillOpen = JSON.stringify(query) === JSON.stringify(newQuery) ? count : 0;
  Object.values(channels).forEach((channel) => channel.cancel());
  [query, steps] = [newQuery, null];
  show(0);
  if (stillOpen && isOffered) open(stillOpen);
}

async function open(wanted) {
  if (!steps) {
    const answer = await fetched(channels.steps, "solution");
    if (!answer) return;
    steps = answer.steps;
  }
  show(Math.min(wanted, steps.length));
}

function show(wanted) {
  const hadFocus = ["next", "all", "hide"].map(byId).find((button) => button === document.activeElement);
  if (!wanted) byId("steps").replaceChildren();
  for (const step of steps?.slice(count, wanted) ?? []) byId("steps").append(element("div", { class: "step" }, typeset(step)));
  count = wanted;
  byId("progress").textContent = count ? say("step", { number: count, count: steps.length }) : "";
  byId("next").textContent = say(count ? "next_step" : "first_step");
  byId("next").hidden = byId("all").hidden = count === steps?.length;
  byId("hide").hidden = !count;
  if (hadFocus?.hidden) byId(count ? "hide" : "next").focus({ preventScroll: count > 0 });
  if (hadFocus?.id === "next") document.activeElement.scrollIntoView({ block: "nearest" });
}

async function download() {
  const pdf = await fetched(channels.pdf, "pdf");
  if (!pdf) return;
  const href = URL.createObjectURL(pdf);
  element("a", { href, download: `${query.problem}.pdf` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function fetched(channel, route) {
  byId("solution").classList.add("busy");
  const { answer, refusal } = await channel.ask(route, query);
  byId("solution").classList.remove("busy");
  byId("failure").textContent = refusal?.error ?? "";
  return answer;
}

byId("next").addEventListener("click", () => open(count + 1));
byId("all").addEventListener("click", () => open(Infinity));
byId("hide").addEventListener("click", () => show(0));
byId("pdf").addEventListener("click", download);
