// The pairs, worst first, with their findings.

const severe = (pair, severity) => pair.findings.some((finding) => finding.severity === severity);
const severityOf = (pair) => ["error", "warning"].find((severity) => severe(pair, severity)) ?? "";
const worstFirst = [...data.pairs].sort(
  (a, b) => severe(b, "error") - severe(a, "error") || a.score - b.score || b.findings.length - a.findings.length,
);
const selections = new Map([
  ["all pairs", () => true],
  ["errors", (pair) => severe(pair, "error")],
  ["errors and warnings", (pair) => pair.findings.length > 0],
]);
for (const kind of [...new Set(data.pairs.flatMap((pair) => pair.findings.map((each) => each.kind)))].sort()) {
  selections.set(`kind: ${kind}`, (pair) => pair.findings.some((finding) => finding.kind === kind));
}

function sentenceRow(pair) {
  const parts = Object.entries(pair.parts).map(([name, points]) => `${name} ${points}`);
  const findings = pair.findings.map(({ severity, kind, message }) =>
    element("p", { className: severity }, element("b", {}, `${severity} · ${kind}`), ` ${message}`),
  );
  return element(
    "article",
    { className: "sentence" },
    element("div", { className: `score ${severityOf(pair)}`, title: "Score, out of 100" }, `${pair.score}`),
    marked(pair, 0, pair.findings.flatMap((finding) => finding.source)),
    marked(pair, 1, pair.findings.flatMap((finding) => finding.target)),
    element("div", {}, ...findings, faint([pair.place, ...parts].join(" · "))),
  );
}

function showSentences() {
  const wanted = folded(byId("sentence-filter").value.trim());
  const shown = (byId("order").value === "worst" ? worstFirst : data.pairs)
    .filter(selections.get(byId("kind").value))
    .filter((pair) => !wanted || folded(`${pair.source}\n${pair.target}`).includes(wanted));
  byId("sentence-count").textContent = counted(shown.length, "pair");
  fill(byId("sentence-list"), shown, sentenceRow, "No pair matches.");
}

const withSeverity = (severity) => data.pairs.filter((pair) => severityOf(pair) === severity).length;
byId("summary").textContent = [
  data.languages.join(" → "),
  counted(data.pairs.length, "pair"),
  `${withSeverity("error").toLocaleString("en")} with errors`,
  `${withSeverity("warning").toLocaleString("en")} with only warnings`,
  counted(data.terms.length, "term"),
].join(" · ");
for (const [name, selects] of selections) {
  byId("kind").append(new Option(`${name} (${data.pairs.filter(selects).length.toLocaleString("en")})`, name));
}
for (const id of ["sentence-filter", "kind", "order"]) byId(id).oninput = showSentences;
showSentences();
