"use strict";
// Words, their differences and their marks. Corpus text enters the page through text nodes only.

const byId = (id) => document.getElementById(id);

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

// As in the analysis, each character of a script without spaces is a word.
const SPACELESS = "[\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Thai}\\p{sc=Laoo}\\p{sc=Khmr}\\p{sc=Mymr}]";
const LETTER = `(?:(?!${SPACELESS})[\\p{L}\\p{N}\\p{M}])`;
const WORD = new RegExp(`&#?[a-z0-9]{2,5};|${LETTER}+|\\S\\p{M}*`, "gu");
const SPACED_WORD = new RegExp(`^${LETTER}`, "u");
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

const rangeOf = (match) => [match.index, match.index + match[0].length];

// Most letters decide, since an Arabic or Hebrew sentence may well begin with a Latin name.
function directed(node) {
  const letters = node.textContent.match(/\p{L}/gu) ?? [];
  node.dir = 2 * letters.filter((letter) => RIGHT_TO_LEFT.test(letter)).length > letters.length ? "rtl" : "ltr";
  return node;
}

// A function that gives the ranges at which a text has the query's whole words, in any case.
function finder(query) {
  const words = query.normalize().match(WORD) ?? [];
  if (words.length === 0) return null;
  const pattern = words.map((word) => {
    const literal = word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
    return SPACED_WORD.test(word) ? `(?<!${LETTER})${literal}(?!${LETTER})` : literal;
  });
  const expression = new RegExp(pattern.join("\\s*"), "giu");
  return (text) => [...text.matchAll(expression)].map(rangeOf);
}

// For each of two texts, the ranges that lie outside a longest common subsequence of their words.
function differences(left, right) {
  const [a, b] = [left, right].map((text) => [...text.matchAll(WORD)]);
  const lengths = Array.from({ length: a.length + 1 }, () => new Uint16Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      lengths[i][j] = a[i][0] === b[j][0]
        ? lengths[i + 1][j + 1] + 1
        : Math.max(lengths[i + 1][j], lengths[i][j + 1]);
    }
  }
  const kept = new Set();
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i][0] === b[j][0]) kept.add(a[i++]).add(b[j++]);
    else if (lengths[i + 1][j] >= lengths[i][j + 1]) i++;
    else j++;
  }
  return [a, b].map((words) => {
    const ranges = [];
    words.forEach((word, index) => {
      if (kept.has(word)) return;
      if (index > 0 && !kept.has(words[index - 1])) ranges.at(-1)[1] = rangeOf(word)[1];
      else ranges.push(rangeOf(word));
    });
    return ranges;
  });
}

// The text from start to end as nodes. Each layer is a tag and the ranges that it encloses.
function marked(text, layers, start = 0, end = text.length) {
  if (layers.length === 0) return [text.slice(start, end)];
  const [[tag, ranges], ...inner] = layers;
  const nodes = [];
  let at = start;
  for (const range of ranges) {
    const [from, to] = [Math.max(range[0], start), Math.min(range[1], end)];
    if (from >= to) continue;
    nodes.push(...marked(text, inner, at, from), element(tag, "", ...marked(text, inner, from, to)));
    at = to;
  }
  return [...nodes, ...marked(text, inner, at, end)];
}
