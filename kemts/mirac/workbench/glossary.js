// The accepted terms: kept in the browser for this page, and written as kemts/formats/exports.py would.

const STORAGE_KEY = `kemts-workbench-1-${data.id}`;
const accepted = new Map();
try {
  for (const [term, text] of JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "[]")) accepted.set(term, text);
} catch {
  // Without storage, the terms last until the page is closed.
}

// A term has one translation. Accepting it again takes it back.
function toggleAccepted(term, text) {
  if (accepted.get(term) === text) accepted.delete(term);
  else accepted.set(term, text);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify([...accepted]));
  } catch {
    window.onbeforeunload = (event) => event.preventDefault();
  }
  showAcceptedCount();
}

function showAcceptedCount() {
  byId("accepted-count").textContent = `Glossary: ${counted(accepted.size, "term")} accepted`;
  byId("download-csv").disabled = byId("download-tbx").disabled = !accepted.size;
}

function glossaryCsv() {
  const guarded = (text) => (/^'*\s*[=+\-@]/.test(text) ? `'${text}` : text); // or it is a formula
  const row = (cells) => cells.map((cell) => `"${guarded(cell).replaceAll('"', '""')}"`).join(",") + "\n";
  return "\ufeff" + [data.languages, ...accepted].map(row).join("");
}

function glossaryTbx() {
  const escaped = (text) =>
    text.replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`).replace(/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g, "\ufffd");
  const side = (text, at) =>
    `      <langSet xml:lang="${data.languages[at]}"><tig><term>${escaped(text)}</term></tig></langSet>\n`;
  const entry = (texts, at) => `    <termEntry id="t${at + 1}">\n${texts.map(side).join("")}    </termEntry>\n`;
  return (
    `<?xml version="1.0" encoding="UTF-8"?>\n<martif type="TBX-Basic" xml:lang="${data.languages[0]}">\n` +
    "  <martifHeader><fileDesc><sourceDesc><p>Terms accepted in KEMTS</p></sourceDesc></fileDesc></martifHeader>\n" +
    `  <text><body>\n${[...accepted].map(entry).join("")}  </body></text>\n</martif>\n`
  );
}

function download(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

byId("download-csv").onclick = () => download("glossary.csv", "text/csv", glossaryCsv());
byId("download-tbx").onclick = () => download("glossary.tbx", "application/xml", glossaryTbx());
showAcceptedCount();
