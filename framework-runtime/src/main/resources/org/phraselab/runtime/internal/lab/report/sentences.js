"use strict";
// The sentence view. Corpus text enters the page through text nodes only.
(() => {
  const PAGE = 10;
  const SVG = "http://www.w3.org/2000/svg";
  const byId = (id) => document.getElementById(id);
  const sets = JSON.parse(byId("data").textContent);
  let matches = [];

  function element(tag, className, ...children) {
    const node = document.createElement(tag);
    if (className) node.className = className;
    node.append(...children);
    return node;
  }

  // Words, single ideographs and single marks, each with the space after it.
  const words = (text) =>
    text.match(/(?:\p{sc=Han}|(?:(?!\p{sc=Han})[\p{L}\p{N}\p{M}])+|\S)\s*/gu) ?? [];

  // The places, on either side, of a longest common subsequence.
  function common(left, right) {
    const [a, b] = [left, right].map((side) => side.map((word) => word.trimEnd()));
    const lengths = Array.from({ length: a.length + 1 }, () => new Uint16Array(b.length + 1));
    for (let i = a.length - 1; i >= 0; i--) {
      for (let j = b.length - 1; j >= 0; j--) {
        lengths[i][j] = a[i] === b[j]
          ? lengths[i + 1][j + 1] + 1
          : Math.max(lengths[i + 1][j], lengths[i][j + 1]);
      }
    }
    const kept = [new Set(), new Set()];
    for (let i = 0, j = 0; i < a.length && j < b.length; ) {
      if (a[i] === b[j]) {
        kept[0].add(i++);
        kept[1].add(j++);
      } else if (lengths[i + 1][j] >= lengths[i][j + 1]) {
        i++;
      } else {
        j++;
      }
    }
    return kept;
  }

  // The text, with each stretch of words that were not kept inside the given tag.
  function marked(tokens, kept, tag) {
    const nodes = [];
    let stretch = "";
    tokens.forEach((token, index) => {
      if (kept.has(index)) {
        nodes.push(token);
        return;
      }
      stretch += token;
      if (kept.has(index + 1) || index + 1 === tokens.length) {
        const text = stretch.trimEnd();
        nodes.push(element(tag, "", text), stretch.slice(text.length));
        stretch = "";
      }
    });
    return nodes;
  }

  function parsePhrases(line) {
    const [source, ...fields] = line.split("\t");
    const tokens = source.split(" ");
    return fields.map((field) => {
      const [, first, last, target] = field.match(/^(\d+)-(\d+) (.*)$/s);
      return { first: +first, source: tokens.slice(+first, +last + 1).join(" "), target };
    });
  }

  // Source phrases down the left, target phrases down the right, and a curve between each pair.
  function drawPhrases(line) {
    const inTargetOrder = parsePhrases(line);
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
        element("span", "from", inSourceOrder[row].source),
        element("span", "to", phrase.target));
    });
    return drawing;
  }

  function paragraph(...children) {
    const node = element("p", "", ...children);
    node.dir = "auto";
    return node;
  }

  const labelled = (label, text) => element("p", "", element("small", "", label), element("bdi", "", text));

  function side(label, output, text, open) {
    const details = element("details", "", element("summary", "", "Phrase alignment"));
    details.append(drawPhrases(output.phrases));
    details.open = open;
    const heading = element("small", "", `${label}: ${currentSet().metric} ${output.score.toFixed(1)}`);
    return element("div", "side", heading, paragraph(...text), details);
  }

  function sides({ base, other }, open) {
    const baseLabel = currentSet().base;
    if (!other) return [side(baseLabel, base, [base.text], open)];
    const [left, right] = [words(base.text), words(other.text)];
    const kept = common(left, right);
    return [
      side(baseLabel, base, marked(left, kept[0], "del"), open),
      side(currentSystem().label, other, marked(right, kept[1], "ins"), open),
    ];
  }

  function card(entry, position) {
    return element("article", "",
      labelled(`line ${entry.base.sentence + 1}`, entry.source),
      ...entry.references.map((reference) => labelled("reference", reference)),
      element("div", "sides", ...sides(entry, position < 3)));
  }

  const currentSet = () => sets[byId("test").selectedIndex];

  // Undefined for the last choice, which is the first system on its own.
  const currentSystem = () => currentSet().systems[byId("system").selectedIndex];

  function entries() {
    const set = currentSet();
    const system = currentSystem();
    if (!system) return Object.values(set.sentences).slice(0, set.firstSentences);
    const sign = set.higherIsBetter ? 1 : -1;
    return system.outputs.map((other) => {
      const sentence = set.sentences[other.sentence];
      return { ...sentence, other, gain: sign * (other.score - sentence.base.score) };
    });
  }

  const ORDERS = {
    change: (a, b) => Math.abs(b.gain) - Math.abs(a.gain),
    gain: (a, b) => b.gain - a.gain,
    loss: (a, b) => a.gain - b.gain,
    line: (a, b) => a.base.sentence - b.base.sentence,
  };

  function describe(total) {
    const set = currentSet();
    const system = currentSystem();
    if (!system) return `The first ${total} of ${set.size} sentences of ${set.name}, with the first seed.`;
    const part = total < system.differing ? ` These are the ${total} that changed most.` : "";
    return `${system.label} differs from ${set.base} in ${system.differing} of ${set.size} `
      + `sentences of ${set.name}, each with its first seed.${part}`;
  }

  function showMore() {
    const shown = byId("list").childElementCount;
    byId("list").append(...matches.slice(shown, shown + PAGE).map((entry, i) => card(entry, shown + i)));
    byId("more").hidden = shown + PAGE >= matches.length;
  }

  function show() {
    const all = entries();
    const query = byId("search").value.trim().toLowerCase();
    matches = all.filter(({ source, references, base, other }) =>
      [source, ...references, base.text, other?.text ?? ""].some((text) => text.toLowerCase().includes(query)));
    byId("order").disabled = !currentSystem();
    matches.sort(ORDERS[currentSystem() ? byId("order").value : "line"]);
    byId("count").textContent = describe(all.length) + (query ? ` Found: ${matches.length}.` : "");
    byId("list").replaceChildren();
    showMore();
  }

  function offer(select, names) {
    select.replaceChildren(...names.map((name) => new Option(name)));
    select.parentElement.hidden = names.length < 2;
  }

  function showSet() {
    const set = currentSet();
    offer(byId("system"), [...set.systems.map((system) => system.label), `${set.base} alone`]);
    show();
  }

  if (sets.length === 0) return;
  offer(byId("test"), sets.map((set) => set.name));
  byId("test").addEventListener("change", showSet);
  byId("system").addEventListener("change", show);
  byId("order").addEventListener("change", show);
  byId("search").addEventListener("input", show);
  byId("more").addEventListener("click", showMore);
  showSet();
})();
