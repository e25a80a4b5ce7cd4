// The address holds the variant: #cable-in-air?lang=en&find=J&set=theta_u&v.theta_u=70+degC
import { byId, language, say } from "./common.js";

/** Sets a given's name apart from the other keys, which a given may be named after. */
const VALUE = "v.";

function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** `variant` is null where the address names only a problem, which then opens as the student left it. */
export function readAddress() {
  const [, path, search] = location.hash.match(/^#?([^?]*)\??(.*)/);
  const fields = new URLSearchParams(search);
  const values = [...fields].filter(([key]) => key.startsWith(VALUE)).map(([key, value]) => [key.slice(VALUE.length), value]);
  const variant = {
    turn: fields.has("find") || fields.has("set") ? { find: fields.get("find") ?? "", set: fields.get("set") ?? "" } : null,
    values: values.length ? Object.fromEntries(values) : null,
  };
  return { problem: decoded(path), lang: fields.get("lang"), variant: search ? variant : null };
}

export function showAddress(query, statement) {
  const values = Object.entries(query.values ? statement.values : {}).map(([name, value]) => [VALUE + name, value]);
  const fields = new URLSearchParams([["lang", language()], ...Object.entries(query.turn ?? {}), ...values]);
  history.replaceState(null, "", `#${encodeURIComponent(query.problem)}?${fields}`);
  byId("sharing").hidden = true;
}

async function share() {
  byId("sharing").hidden = false;
  byId("link").value = location.href;
  byId("link").select();
  try {
    await navigator.clipboard.writeText(location.href);
    byId("shared").textContent = say("copied");
  } catch {
    // A page served over a network without TLS has no clipboard.
    byId("shared").textContent = say("copy_yourself");
  }
}

byId("share").addEventListener("click", share);
