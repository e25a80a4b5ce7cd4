// The student's lines and their verdicts.
import { byId, Channel, element, keep, recall, say, typeset } from "./common.js";

const PAUSE_IN_TYPING = 350;
const MOST_NUMBERED = 1000;
const MARKS = { correct: "✓", wrong: "✗", follows: "↳", unconfirmed: "~", unreadable: "?", skipped: "–" };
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
  numberLines();
  if (!byId("work").hidden) check();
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
  byId("lines").replaceChildren(...(report?.lines ?? []).map((line) => lineEntry(line, typed[line.line - 1])));
  const results = report ? statement.results.map((name) => resultEntry(name, report.missing.includes(name))) : [];
  byId("results").replaceChildren(...(results.length ? [say("results"), ...results] : []));
  numberLines(report?.lines);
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

function resultEntry(name, isMissing) {
  const symbol = element("span", { class: "sheet" }, typeset(statement.names[name].symbol_html));
  const attributes = { class: isMissing ? "result" : "result stated", "data-name": name };
  return element("span", attributes, symbol, say(isMissing ? "missing" : "stated"));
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
byId("reveal").addEventListener("change", check);
