// The section "Two systems": scores by bucket, and the n-grams that each gets right more often.

const NGRAMS_SHOWN = 8;
const NGRAM_ORDERS = ["words", "2-grams", "3-grams", "4-grams"];
const LEAST_LEAD = 2;
const LONGEST_HEADING = 10;

const signed = (value) => (value >= 0.005 ? "+" : value <= -0.005 ? "−" : "") + Math.abs(value).toFixed(2);
const numberCell = (text, tag = "td") => element(tag, "number", text);

function gapCell(gain, largest) {
  const bar = element("i", gain > 0 ? "better" : "worse");
  bar.style.width = `${(50 * Math.abs(gain)) / largest}%`;
  bar.style[gain > 0 ? "left" : "right"] = "50%";
  return element("td", "gap", bar);
}

function bucketTable(breakdown, { set, system, against }) {
  const gap = (bucket) => bucket.scores[system] - bucket.scores[against];
  const largest = Math.max(1, ...breakdown.buckets.map((bucket) => Math.abs(gap(bucket))));
  const rows = breakdown.buckets.map((bucket) => element("tr", bucket.tooSmall ? "few" : "",
    element("td", "", element("bdi", "", bucket.name), bucket.tooSmall ? element("small", "", "too few to judge") : ""),
    numberCell(bucket.size),
    numberCell(bucket.scores[against].toFixed(2)),
    numberCell(bucket.scores[system].toFixed(2)),
    numberCell(signed(gap(bucket))),
    gapCell(breakdown.higherIsBetter ? gap(bucket) : -gap(bucket), largest)));
  const names = [against, system].map((number) => set.systems[number].label);
  const short = names.every((name) => name.length <= LONGEST_HEADING);
  const headings = [breakdown.unit, ...(short ? names : ["against", "system"]), "delta"];
  const head = element("tr", "",
    element("th", "", breakdown.by), ...headings.map((text) => numberCell(text, "th")), element("th", "gap"));
  const direction = breakdown.higherIsBetter ? "higher" : "lower";
  return element("figure", "",
    element("figcaption", "", `${breakdown.score} by ${breakdown.by} (${direction} is better)`),
    element("div", "scroll", element("table", "", element("thead", "", head), element("tbody", "", ...rows))));
}

function ngramItem(ngram, winner, loser) {
  const link = directed(element("a", "", ngram.text));
  link.href = "#sentences";
  link.dataset.search = ngram.text;
  const counts = `${ngram.matches[winner]} : ${ngram.matches[loser]} `;
  return element("li", "", link, element("span", "number", counts, element("small", "", `of ${ngram.wanted}`)));
}

function ngramLists(set, winner, loser) {
  const lead = (ngram) => ngram.matches[winner] - ngram.matches[loser];
  const leading = set.ngrams.filter((ngram) => lead(ngram) >= LEAST_LEAD)
    .sort((a, b) => lead(b) - lead(a) || a.wanted - b.wanted);
  const lists = NGRAM_ORDERS.map((name, index) => {
    const items = leading.filter((ngram) => ngram.order === index + 1).slice(0, NGRAMS_SHOWN)
      .map((ngram) => ngramItem(ngram, winner, loser));
    return element("div", "", element("small", "", items.length ? name : `${name}: none`), element("ol", "", ...items));
  });
  return element("figure", "",
    element("figcaption", "", `N-grams that ${set.systems[winner].label} gets right more often`),
    element("p", "note", `Each row gives its matches, those of ${set.systems[loser].label}, and the count in the references.`),
    element("div", "orders", ...lists));
}

function showPair(view) {
  const { set, system, against } = view;
  const [one, other] = [set.systems[system], set.systems[against]];
  const two = system !== against;
  let note = two ? `${one.label} against ${other.label} on ${set.name}.` : "This view needs two different systems.";
  if (one.signature !== other.signature) note += ` Their ${set.metric} scores have different settings, so they cannot be compared.`;
  byId("pair-note").textContent = note;
  byId("buckets").replaceChildren(...(two ? set.breakdowns.map((breakdown) => bucketTable(breakdown, view)) : []));
  byId("ngrams").replaceChildren(...(two ? [ngramLists(set, system, against), ngramLists(set, against, system)] : []));
}
