// Which problem is open, in which language, and with which values.
import { byId, Channel, element, isLanguage, keep, language, recall, say, typeset } from "./common.js";
import { chosenTurn, showChoices, showFields, showRefusal, typedValues } from "./givens.js";
import { openSolution } from "./solution.js";
import { closeWork, openWork } from "./work.js";

const UNPROCESSABLE = 422;
const channel = new Channel();
/** The last query that the server accepted, and its statement. */
let query, statement;
/** What the fields hold, until the server accepts it. */
let unaccepted = null;

/** Each way of asking the question keeps its own values. */
const valuesKey = (turn) => `values:${query.problem}:${turn?.find ?? ""}:${turn?.set ?? ""}`;

function problemInAddress() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return location.hash.slice(1);
  }
}

function speak(chosen) {
  document.documentElement.lang = byId("language").value = chosen;
  for (const each of document.querySelectorAll("[data-say]")) each.textContent = say(each.dataset.say);
}

function entitle(title) {
  byId("title").textContent = title;
  document.title = title ? `${title} · derive` : "derive";
}

function showTrouble(refusal) {
  byId("loading").textContent = "";
  byId("trouble").hidden = !refusal;
  byId("trouble-text").textContent = refusal?.error ?? "";
}

async function showContents() {
  entitle(say("heading"));
  const { answer, refusal } = await channel.ask(`problems?lang=${language()}`);
  if (refusal) showTrouble(refusal);
  if (!answer) return;
  const link = ({ id, title }) => element("li", {}, element("a", { href: `#${encodeURIComponent(id)}` }, title));
  const topic = ({ title, problems }) =>
    element("section", { class: "card" }, element("h2", {}, title), element("ul", {}, ...problems.map(link)));
  byId("topics").replaceChildren(...answer.topics.map(topic));
  byId("contents").hidden = false;
}

/** Gives the refusal, if there is one. The form is left alone while a student fills it in. */
async function pose({ draw, ...wanted }, keepsFields = false) {
  byId("paper").classList.add("busy");
  const { answer, refusal } = await channel.ask("statement", { ...wanted, draw });
  if (answer || refusal) byId("paper").classList.remove("busy");
  if (!answer) return refusal;
  [query, statement] = [draw === undefined ? wanted : { ...wanted, values: answer.values }, answer];
  keep(`paper:${query.problem}`, query);
  keep(valuesKey(query.turn), query.values ?? null);
  entitle(statement.title);
  showTrouble(null);
  byId("statement").replaceChildren(typeset(statement.html));
  unaccepted = null;
  showChoices(statement, query);
  if (!keepsFields) showFields(statement);
  showRefusal(null);
  openWork(query, statement);
  openSolution(query);
  byId("paper").hidden = false;
}

async function showPage() {
  const problem = problemInAddress();
  showTrouble(null);
  if (!problem) return showContents();
  if (byId("paper").hidden) byId("loading").textContent = say("loading");
  const typed = unaccepted;
  let refusal = await pose({ ...recall(`paper:${problem}`), problem });
  // The problem has been edited since these values were kept.
  if (refusal?.status === UNPROCESSABLE) refusal = await pose({ problem });
  if (refusal) showTrouble(refusal);
  else if (typed && !unaccepted && !byId("paper").hidden && query.problem === problem) {
    showFields(statement, typed);
    applyValues();
  }
}

async function navigate() {
  byId("paper").hidden = byId("contents").hidden = true;
  byId("home").classList.toggle("away", Boolean(problemInAddress()));
  entitle("");
  unaccepted = null;
  closeWork();
  await showPage();
}

async function applyValues() {
  unaccepted = typedValues();
  const refusal = await pose({ ...query, values: unaccepted }, true);
  if (refusal) showRefusal(refusal);
}

async function change(changes) {
  const refusal = await pose({ ...query, ...changes });
  if (!refusal) return;
  showChoices(statement, query);
  showRefusal(refusal);
}

byId("fields").addEventListener("change", applyValues);
byId("turn").addEventListener("change", () => change({ turn: chosenTurn(), values: recall(valuesKey(chosenTurn())) }));
byId("numbers").addEventListener("change", ({ target }) => change({ values: target.checked ? typedValues() : null }));
byId("draw").addEventListener("click", () => change({ values: null, draw: Math.floor(Math.random() * 2 ** 32) }));
byId("reset").addEventListener("click", async () => {
  await change({ values: null });
  // A symbolic problem shows numbers only while it is given some.
  if (statement.kind === "symbolic" && !query.values) change({ values: statement.values });
});
byId("retry").addEventListener("click", showPage);
byId("language").addEventListener("change", ({ target }) => {
  keep("language", target.value);
  speak(target.value);
  showPage();
});
window.addEventListener("hashchange", async () => {
  await navigate();
  byId("title").focus();
});

const preferred = navigator.languages.map((name) => (/^sr-Latn|^(hr|bs)\b/.test(name) ? "sr-Latn" : name.split("-")[0]));
speak([recall("language"), ...preferred, "en"].find(isLanguage));
navigate();
