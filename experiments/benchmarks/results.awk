# Reads results.tsv. A key is a side and a measurement, as in "peer lm"; only the runs of its
# latest build count.
BEGIN { FS = "\t" }

{
  key = $1 " " $2
  if (!(key in build)) keys[++keyCount] = key
  if (build[key] != $3 "") { build[key] = $3 ""; runs[key] = 0; peak[key] = unbacked[key] = 0 }
  if ($1 == "phraselab") latestBuild = $3 ""
  times[key, ++runs[key]] = $4 + 0
  qualities[key, runs[key]] = $6
  if ($5 / 1024 > peak[key]) peak[key] = $5 / 1024
  if ($7 / 1024 > unbacked[key]) unbacked[key] = $7 / 1024
}

function has(key) {
  return key in build
}

function median(key,    sorted, i, j, count) {
  count = runs[key]
  for (i = 1; i <= count; i++) {
    for (j = i; j > 1 && sorted[j - 1] > times[key, i]; j--) sorted[j] = sorted[j - 1]
    sorted[j] = times[key, i]
  }
  return (sorted[int((count + 1) / 2)] + sorted[int(count / 2) + 1]) / 2
}

# The mean over the runs of one word of the quality.
function quality(key, word,    i, sum, words) {
  for (i = 1; i <= runs[key]; i++) {
    split(qualities[key, i], words, " ")
    sum += words[word]
  }
  return sum / runs[key]
}

# Fills found[1..] with the keys that begin so, by the number at their end. Returns how many.
function series(prefix, found,    i, j, count) {
  for (i = 1; i <= keyCount; i++) {
    if (index(keys[i], prefix) != 1) continue
    for (j = ++count; j > 1 && size(found[j - 1]) > size(keys[i]); j--) found[j] = found[j - 1]
    found[j] = keys[i]
  }
  return count + 0
}

function size(key) {
  sub(/.* /, "", key)
  return key + 0
}
