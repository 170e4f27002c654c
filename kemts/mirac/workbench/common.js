// What both views share. A user's text reaches the page only as text nodes, never as markup.
"use strict";

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const ROWS_AT_ONCE = 60;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== null));
  return made;
}

const faint = (text) => element("span", { className: "faint" }, text);
const counted = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
const folded = (text) => text.normalize("NFC").toLowerCase();

// One side of a pair, with spans marked. They count code points, as Python does.
function marked(pair, side, spans) {
  const letters = Array.from(side ? pair.target : pair.source);
  const line = element("p", { lang: data.languages[side] });
  if (!letters.length) return element("p", {}, faint(side ? "(no translation)" : "(no source)"));
  let at = 0;
  for (const [start, end] of [...spans].sort((a, b) => a[0] - b[0])) {
    if (end <= at) continue;
    line.append(letters.slice(at, Math.max(at, start)).join(""));
    line.append(element("mark", {}, letters.slice(Math.max(at, start), end).join("")));
    at = end;
  }
  line.append(letters.slice(at).join(""));
  return line;
}

// Rows are made only as they are scrolled to, so a long list is as quick as a short one.
function fill(list, items, row, whenEmpty) {
  list.watcher?.disconnect();
  list.replaceChildren();
  list.scrollTop = 0;
  if (!items.length) return list.append(element("p", { className: "note" }, whenEmpty));
  let shown = 0;
  const more = element("button", { className: "more", onclick: extend }, "Show more");
  function extend() {
    more.remove();
    list.append(...items.slice(shown, shown + ROWS_AT_ONCE).map(row));
    shown += ROWS_AT_ONCE;
    if (shown < items.length) list.append(more);
  }
  list.watcher = new IntersectionObserver((seen) => seen.at(-1).isIntersecting && extend(), { root: list });
  list.watcher.observe(more);
  extend();
}

function showView(name) {
  for (const view of ["sentences", "terms"]) {
    byId(view).hidden = view !== name;
    byId(`show-${view}`).ariaPressed = view === name;
  }
}
byId("show-sentences").onclick = () => showView("sentences");
byId("show-terms").onclick = () => showView("terms");
