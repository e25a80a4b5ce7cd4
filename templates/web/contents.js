// The list of problems, by topic or by exam, and the search.
import { byId, Channel, element, keep, language, recall, say } from "./common.js";

const channel = new Channel();
let contents, showTrouble;

export function openContents(onTrouble) {
  showTrouble = onTrouble;
  byId("search").placeholder = say("search_help");
  return search();
}

export function closeContents() {
  channel.cancel();
  byId("contents").hidden = true;
}

async function search() {
  const q = byId("search").value.trim();
  const { answer, refusal } = await channel.ask(`problems?${new URLSearchParams({ lang: language(), q })}`);
  if (answer || refusal) showTrouble(refusal);
  if (!answer) return;
  contents = answer;
  const count = contents.topics.flatMap((topic) => topic.problems).length;
  byId("found").textContent = !q ? "" : count ? say("found", { count }) : say("none_found");
  // A teacher's own problems are on no bundled exam.
  if (!q) byId("listing").hidden = !contents.exams.length;
  list();
  byId("contents").hidden = false;
}

/** A problem that was on no exam is still listed, under its topic. */
function list() {
  const isByExam = recall("listing") === "exams" && !byId("listing").hidden;
  const examined = new Set(contents.exams.flatMap((exam) => exam.problems.map(({ id }) => id)));
  const others = contents.topics
    .map((topic) => ({ ...topic, problems: topic.problems.filter(({ id }) => !examined.has(id)) }))
    .filter((topic) => topic.problems.length);
  byId("listing").querySelector(`[value=${isByExam ? "exams" : "topics"}]`).checked = true;
  byId("topics").replaceChildren(...(isByExam ? [...contents.exams, ...others] : contents.topics).map(group));
}

function group({ title, problems }) {
  const link = ({ id, title, number }) =>
    element("li", number ? { value: number } : {}, element("a", { href: `#${encodeURIComponent(id)}` }, title));
  const entries = element(problems[0].number ? "ol" : "ul", {}, ...problems.map(link));
  return element("section", { class: "card" }, element("h2", {}, title), entries);
}

byId("search").addEventListener("input", search);
byId("listing").addEventListener("change", ({ target }) => {
  keep("listing", target.value);
  list();
});
