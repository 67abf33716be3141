# Prints the results as Markdown tables. Runs after results.awk.
END {
  DECODE = "decode cube-pruning 1000"
  addPeersColdRun()
  heading = "Step|Peer|Peer time|Our time|Times as fast|Peak MB, peer / ours|Quality, peer / ours"
  versus("`diagonal`", "fast_align", "diagonal train", "AER", "diagonal gold", "%.2f")
  versus("Default aligner", "eflomal", "align train", "AER", "align gold", "%.2f")
  versus("Tables", "Moses", "tables")
  versus("5-gram model", "lmplz, build_binary", "lm", "perplexity", "lm", "%.2f")
  versus("Decoding", "Moses2", DECODE, "model score", DECODE, "%.4f")
  versus("Tuning", "mert-moses, kbmira", "tune", "dev BLEU", "tune", "%.2f")
  versus("Cold run", "their sum", "cold", "BLEU", "cold", "%.2f")

  heading = "Search|Beam|Time|Peak MB|Mean model score|BLEU"
  beams("Moses2, cube pruning", "peer decode cube-pruning ")
  beams("`cube-pruning`", "phraselab decode cube-pruning ")
  beams("`stack`", "phraselab decode stack ")

  heading = "Step|One thread|Two threads|Times as fast"
  ratio("Default aligner", "phraselab one_thread align train", "phraselab align train")
  ratio("Tables", "phraselab one_thread tables", "phraselab tables")
  ratio("Decoding", "phraselab one_thread " DECODE, "phraselab " DECODE)

  heading = "Decoding with|Outside copy|Built-in|Times as long"
  ratio("Distance feature", "phraselab distance outside", "phraselab distance built-in")

  heading = "`translate`|Time|Peak MB"
  if (has(key = "phraselab first_line")) row("First line|" time(key) "|" memory(key))
  count = series("phraselab stream ", found)
  for (i = 1; i <= count; i++) row(size(found[i]) " lines|" time(found[i]) "|" memory(found[i]))

  heading = "Training pairs|Time|Times as long|Peak MB|Workspace MB|First line"
  count = series("phraselab growth ", found)
  for (i = 1; i <= count; i++) {
    key = found[i]
    row(size(key) "|" time(key) "|" quotient(key, found[1]) "|" memory(key) "|" quality(key, 1) \
      "|" sprintf("%.2f s", quality(key, 2)))
  }

  heading = "Study|Time|Times as fast|Peak MB|Checksum of the translations"
  study("The earlier program", "phraselab study earlier")
  study("This one", "phraselab study this")
}

function study(label, key) {
  if (!has(key)) return
  row(label "|" time(key) "|" quotient("phraselab study earlier", key) "|" memory(key) "|" \
    judge(key, "%.0f"))
}

# The peers have no one command for a whole run: theirs is the sum of their steps.
function addPeersColdRun(    parts, count, i, key, sum, most) {
  count = split("diagonal train,tables,lm,tune," DECODE, parts, ",")
  for (i = 1; i <= count; i++) {
    if (!has(key = "peer " parts[i])) return
    sum += median(key)
    if (peak[key] > most) most = peak[key]
  }
  key = "peer cold"
  build[key] = "-"; runs[key] = 1; times[key, 1] = sum; peak[key] = most
  qualities[key, 1] = quality("peer " DECODE, 2)
}

function versus(step, peer, measurement, measure, judged, format,    theirs, ours, verdict) {
  theirs = "peer " measurement
  ours = "phraselab " measurement
  if (has("peer " judged) || has("phraselab " judged)) {
    verdict = measure " " judge("peer " judged, format) " / " judge("phraselab " judged, format)
  } else if (!has(theirs) && !has(ours)) {
    return
  }
  row(step "|" peer "|" time(theirs) "|" time(ours) "|" quotient(theirs, ours) "|" \
    memory(theirs) " / " memory(ours) "|" verdict)
}

function beams(search, prefix,    found, count, i, key) {
  count = series(prefix, found)
  for (i = 1; i <= count; i++) {
    key = found[i]
    row(search "|" size(key) "|" time(key) "|" memory(key) "|" judge(key, "%.4f") "|" \
      sprintf("%.2f", quality(key, 2)))
  }
}

function ratio(label, first, second) {
  if (has(first)) row(label "|" time(first) "|" time(second) "|" quotient(first, second))
}

function time(key) {
  if (!has(key)) return "-"
  return sprintf(median(key) < 10 ? "%.2f s" : "%.1f s", median(key)) \
    (runs[key] > 1 ? " (" runs[key] " runs)" : "") \
    (key ~ /^phraselab/ && build[key] != latestBuild ? " (earlier build)" : "")
}

function memory(key) {
  if (!has(key)) return "-"
  return sprintf("%d", peak[key]) (unbacked[key] ? sprintf(" (%d unbacked)", unbacked[key]) : "")
}

function judge(key, format) {
  return has(key) ? sprintf(format, quality(key, 1)) : "-"
}

function quotient(first, second) {
  return has(first) && has(second) ? sprintf("%.2f", median(first) / median(second)) : "-"
}

# A table's heading is printed with its first row, so that an empty table is not.
function row(cells,    rule) {
  if (heading != "") {
    rule = heading
    gsub(/[^|]+/, "---", rule)
    print "\n" framed(heading) "\n|" rule "|"
    heading = ""
  }
  print framed(cells)
}

function framed(cells) {
  gsub(/[|]/, " | ", cells)
  return "| " cells " |"
}
