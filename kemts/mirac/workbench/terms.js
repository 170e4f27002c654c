// Pick a term, see its translations; pick one, see its examples.

const termSelections = {
  all: () => true,
  varied: (term) => term.translations.length > 1,
  new: (term) => !term.translations[0].known,
  accepted: (term) => accepted.has(term.text),
};

// A button that becomes the current one of its list.
function choice(list, onPick, ...children) {
  const button = element("button", { className: "choice" }, ...children);
  button.onclick = () => {
    list.querySelector('[aria-current="true"]')?.removeAttribute("aria-current");
    button.ariaCurrent = "true";
    onPick(button);
  };
  return button;
}

function showTerms() {
  const wanted = folded(byId("term-filter").value.trim());
  const shown = data.terms
    .filter(termSelections[byId("term-kind").value])
    .filter((term) => [term, ...term.translations].some(({ text }) => folded(text).includes(wanted)));
  byId("term-count").textContent = counted(shown.length, "term");
  const whenEmpty = data.terms.length ? "No term matches." : "No word recurs with a translation.";
  fill(byId("term-list"), shown, termRow, whenEmpty);
  byId("translations").replaceChildren();
  fill(byId("examples"), [], null, "");
  byId("term-list").querySelector(".choice")?.click();
}

function termRow(term) {
  const others = term.translations.length - 1;
  const name = element(
    "span",
    {},
    element("span", { lang: data.languages[0] }, term.text),
    faint(` ${term.translations[0].text}${others ? ` +${others}` : ""}`),
  );
  const row = choice(byId("term-list"), (self) => showTranslations(term, self), name, faint(`${term.count}`));
  row.classList.toggle("accepted", accepted.has(term.text));
  return row;
}

function showTranslations(term, termButton) {
  const list = byId("translations");
  const own = element("input", { placeholder: "Another wording", ariaLabel: "Another wording", required: true });
  const buttons = new Map();
  const ownText = () => own.value.trim().replace(/\s+/g, " ");

  function refresh() {
    for (const [button, text] of buttons) {
      const isAccepted = accepted.get(term.text) === text();
      button.ariaPressed = isAccepted;
      button.textContent = isAccepted ? "✓ Accepted" : "Accept";
    }
    termButton.classList.toggle("accepted", accepted.has(term.text));
  }
  function acceptButton(text) {
    const button = element("button", { className: "accept" });
    button.onclick = (event) => {
      event.preventDefault();
      if (text()) toggleAccepted(term.text, text());
      refresh();
    };
    buttons.set(button, text);
    return button;
  }
  function row(name, examples, accept) {
    const share = examples.length / term.count;
    const figures = faint(`${Math.round(100 * share)}% · ${counted(examples.length, "pair")}`);
    const pick = choice(list, () => showExamples(examples), name, figures, element("meter", { value: share }));
    return element("div", { className: "translation" }, pick, accept);
  }

  const rows = term.translations.map(({ text, examples }) =>
    row(element("span", { lang: data.languages[1] }, text), examples, acceptButton(() => text)),
  );
  if (term.unmatched.length) rows.push(row(element("i", {}, "none recognised"), term.unmatched, null));
  if (!term.translations.some(({ text }) => text === accepted.get(term.text))) own.value = accepted.get(term.text) ?? "";
  own.oninput = refresh;
  list.replaceChildren(...rows, element("form", { className: "own" }, own, acceptButton(ownText)));
  refresh();
  list.querySelector(".choice").click();
}

function showExamples(examples) {
  const row = ([index, source, target]) => {
    const pair = data.pairs[index];
    const sides = [marked(pair, 0, [source]), marked(pair, 1, target ? [target] : [])];
    return element("article", { className: "example" }, ...sides, faint(pair.place));
  };
  fill(byId("examples"), examples, row, "");
}

// The arrow keys move through the terms.
byId("term-list").onkeydown = (event) => {
  const next = { ArrowDown: event.target.nextElementSibling, ArrowUp: event.target.previousElementSibling }[event.key];
  if (!next?.matches(".choice")) return;
  event.preventDefault();
  next.focus();
  next.click();
};
byId("term-filter").oninput = byId("term-kind").oninput = showTerms;
showTerms();
