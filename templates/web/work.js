// The student's lines and their verdicts.
import { byId, Channel, element, keep, recall, say, typeset } from "./common.js";

const PAUSE_IN_TYPING = 350;
const MOST_NUMBERED = 1000;
const MARKS = { correct: "✓", wrong: "✗", follows: "↳", unconfirmed: "~", unreadable: "?", skipped: "–" };
const GRAVEST_FIRST = ["wrong", "unreadable", "unconfirmed", "follows"];
const text = byId("text");
const channel = new Channel();
let query, statement, timer;

export function closeWork() {
  holdChecks();
  query = null;
  showReport(null);
}

export function openWork(newQuery, newStatement) {
  if (!query) text.value = recall(`text:${newQuery.problem}`) ?? "";
  [query, statement] = [newQuery, newStatement];
  byId("work").hidden = statement.kind === "question";
  byId("names").replaceChildren(...Object.entries(statement.names).map(nameEntry));
  byId("revealing").hidden = !statement.solutions;
  remind();
  numberLines();
  if (!byId("work").hidden) check();
}

function remind() {
  byId("reminder-text").replaceChildren(typeset(byId("reminder").open ? statement.html : ""));
}

function holdChecks() {
  clearTimeout(timer);
  channel.cancel();
  byId("report").classList.add("stale");
}

function edited() {
  keep(`text:${query.problem}`, text.value);
  numberLines();
  holdChecks();
  timer = setTimeout(check, PAUSE_IN_TYPING);
}

async function check() {
  holdChecks();
  if (!text.value.trim()) return showReport(null);
  const { answer, refusal } = await channel.ask("check", { ...query, text: text.value, reveal: byId("reveal").checked });
  if (answer) showReport(answer);
  if (refusal) {
    showReport(null);
    byId("summary").append(element("div", { class: "alert" }, refusal.error));
  }
}

/** An unseen copy of the text lies under it, so that each number stays beside its line however that wraps. */
function numberLines(lines = []) {
  const verdicts = new Map(lines.map((line) => [line.line, line.verdict]));
  const rows = text.value.split("\n", MOST_NUMBERED).map((line, index) => {
    const verdict = verdicts.get(index + 1);
    return element("div", { class: verdict ?? "", "data-mark": MARKS[verdict] ?? "" }, element("span", {}, line || " "));
  });
  byId("gutter").replaceChildren(...rows);
}

function showReport(report) {
  const typed = text.value.split("\n");
  byId("report").classList.remove("stale");
  byId("summary").replaceChildren(typeset(report?.summary_html ?? ""));
  byId("summary").className = `sheet ${report ? toneOf(report) : ""}`;
  byId("doubt").hidden = !report?.lines.some((line) => line.verdict === "unconfirmed");
  byId("lines").replaceChildren(...(report?.lines ?? []).map((line) => lineEntry(line, typed[line.line - 1])));
  const results = report ? statement.asked.map((name) => resultEntry(name, report.found.includes(name))) : [];
  byId("results").replaceChildren(...(results.length ? [say("results"), ...results] : []));
  byId("symbols").replaceChildren(...(report?.symbols ?? []).map(symbolEntry));
  byId("own").hidden = !report?.symbols.length;
  numberLines(report?.lines);
}

/** Only finished work in which every line was confirmed is green. */
function toneOf({ lines, missing }) {
  const has = (verdict) => lines.some((line) => line.verdict === verdict);
  return GRAVEST_FIRST.find(has) ?? (has("correct") && !missing.length ? "correct" : "");
}

function lineEntry(line, typed) {
  const mark = element("span", { "aria-hidden": true }, MARKS[line.verdict]);
  const read = line.read_as_html ? typeset(line.read_as_html) : element("div", { class: "typed" }, typed);
  const revealed = line.revealed_html ? [element("small", {}, say("right_line")), typeset(line.revealed_html)] : [];
  return element(
    "li",
    { class: line.verdict },
    element("span", { class: "number" }, say("line", { number: line.line })),
    element("span", { class: "verdict" }, mark, " ", say(line.verdict)),
    element("div", { class: "sheet" }, read, typeset(line.message_html), ...revealed),
  );
}

function resultEntry(name, isFound) {
  const symbol = element("span", { class: "sheet" }, typeset(statement.names[name].symbol_html));
  const attributes = { class: isFound ? "result stated" : "result", "data-name": name };
  return element("span", attributes, symbol, say(isFound ? "stated" : "missing"));
}

function symbolEntry({ symbol_html, taken_for_html, line }) {
  return element(
    "li",
    {},
    element("span", {}, typeset(symbol_html)),
    element("span", { class: "meaning" }, typeset(taken_for_html)),
    element("span", { class: "number" }, say("in_line", { number: line })),
  );
}

function nameEntry([name, { symbol_html, meaning_html }]) {
  const button = element("button", { "aria-label": say("insert", { name }) }, name);
  button.addEventListener("click", () => {
    text.setRangeText(name, text.selectionStart, text.selectionEnd, "end");
    text.focus();
    edited();
  });
  const meaning = element("span", { class: "meaning" }, typeset(meaning_html));
  return element("li", {}, button, element("span", {}, typeset(symbol_html)), meaning);
}

text.addEventListener("input", edited);
byId("reminder").addEventListener("toggle", remind);
byId("reveal").addEventListener("change", check);
