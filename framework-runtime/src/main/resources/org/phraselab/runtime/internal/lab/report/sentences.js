// The section "Sentences": a card for each sentence, with two systems' translations.

const SVG = "http://www.w3.org/2000/svg";
const ORDERS = {
  change: (a, b) => Math.abs(b.gain) - Math.abs(a.gain) || b.differs - a.differs,
  gain: (a, b) => b.gain - a.gain,
  loss: (a, b) => a.gain - b.gain,
  line: (a, b) => a.line - b.line,
};

// Source phrases down the left, target phrases down the right, and a curve between each pair.
function drawPhrases(inTargetOrder) {
  const inSourceOrder = [...inTargetOrder].sort((a, b) => a.first - b.first);
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", `0 0 10 ${inTargetOrder.length}`);
  svg.setAttribute("preserveAspectRatio", "none");
  const links = element("div", "links", svg);
  links.style.gridRow = `1 / span ${inTargetOrder.length}`;
  const drawing = element("div", "phrases", links);
  inTargetOrder.forEach((phrase, row) => {
    const from = inSourceOrder.indexOf(phrase) + 0.5;
    const to = row + 0.5;
    const curve = document.createElementNS(SVG, "path");
    curve.setAttribute("d", `M0 ${from} C5 ${from} 5 ${to} 10 ${to}`);
    curve.classList.toggle("moved", from !== to);
    svg.append(curve);
    drawing.append(
      directed(element("span", "from", inSourceOrder[row].source)),
      directed(element("span", "to", phrase.target)));
  });
  return drawing;
}

function card(entry, { set, system, against, find }, open) {
  const text = (tag, content, ...layers) =>
    directed(element(tag, "", ...marked(content, [...layers, ["mark", find?.(content) ?? []]])));
  const line = (name, content) => element("p", "line", element("small", "", name), text("bdi", content));
  const side = (number, output, layer) => {
    const heading = `${set.systems[number].label}: ${set.metric} ${output.score.toFixed(1)}`;
    const box = element("div", "side", element("small", "", heading), text("p", output.text, layer));
    const phrases = output.phrases();
    if (phrases.length > 0) {
      box.append(element("details", "", element("summary", "", "Phrase alignment"), drawPhrases(phrases)));
      box.lastChild.open = open;
    }
    return box;
  };
  const [removed, added] = differences(entry.before.text, entry.after.text);
  const sides = element("div", "sides", side(against, entry.before, ["del", removed]));
  if (system !== against) sides.append(side(system, entry.after, ["ins", added]));
  const article = element("article", "",
    line(`line ${entry.line}`, entry.source), ...entry.references.map((each) => line("reference", each)), sides);
  article.tabIndex = -1;
  return article;
}

function entriesOf({ set, system, against }) {
  return set.sentences.map((sentence, index) => {
    const [before, after] = [outputOf(sentence, against), outputOf(sentence, system)];
    return {
      line: index + 1,
      source: sentence.source.normalize(),
      references: sentence.references.map((reference) => reference.normalize()),
      before,
      after,
      differs: before.text !== after.text,
      gain: (set.higherIsBetter ? 1 : -1) * (after.score - before.score),
    };
  });
}

function summary({ set, system, against }, entries) {
  const [one, other] = [set.systems[system].label, set.systems[against].label];
  if (system === against) return `The ${entries.length} sentences of ${set.name}, as ${one} translates them with its first seed.`;
  const count = (test) => entries.filter(test).length;
  return `${one} differs from ${other} in ${count((entry) => entry.differs)} of ${entries.length} sentences of ${set.name}, `
    + `each with its first seed. It scores better on ${count((entry) => entry.gain > 0)} and worse on ${count((entry) => entry.gain < 0)}.`;
}

// Empties the list, and gives a function that fills it up to a number of cards.
function startSentences(view) {
  const entries = entriesOf(view);
  const found = entries.filter(({ source, references, before, after }) =>
    !view.find || [source, ...references, before.text, after.text].some((text) => view.find(text).length > 0));
  found.sort(ORDERS[view.order]);
  byId("count").textContent = summary(view, entries) + (view.find ? ` Found: ${found.length}.` : "");
  const list = byId("list");
  list.replaceChildren();
  return (count) => {
    list.append(...found.slice(list.childElementCount, count).map((entry) => card(entry, view, entry === found[0])));
    byId("more").hidden = count >= found.length;
  };
}
