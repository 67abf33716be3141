// Reads the test sets, which PairData.java describes.

const TEST_SETS = JSON.parse(byId("data").textContent);

const numberOf = (code) => code.charCodeAt(0) - (code < "\u0100" ? 63 : 0x100);

// What the system with this number made of a sentence.
function outputOf(sentence, system) {
  const [words, fields, score] = sentence.outputs[numberOf(sentence.chosen[system])];
  const pieces = (codes) => [...codes].map((code) => sentence.pieces[numberOf(code)]);
  return { text: pieces(words).join(" ").normalize(), score, phrases: () => phrasesOf(pieces(fields)) };
}

function phrasesOf([source, ...fields]) {
  const tokens = source.split(" ");
  return fields.map((field) => {
    const [, first, last, target] = field.match(/^(\d+)-(\d+) (.*)$/s);
    return { first: +first, source: tokens.slice(+first, +last + 1).join(" "), target };
  });
}
