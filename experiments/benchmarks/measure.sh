# What peer.sh and phraselab.sh share. They run in the work folder, one measurement a call.
set -euo pipefail

# Only commands given to this function count toward a measurement.
timed() {
  env time --append --output "$WORK/timing" --format '%e %M' "$@"
}

# Takes the measurement's quality, as words, on standard input.
quality() {
  cat > "$WORK/quality"
}

# bleu REFERENCE < TRANSLATIONS
bleu() {
  "$PROGRAM" score --reference "$1" --metric bleu --tokenize none --json |
    tr -d ' \n' | sed 's/.*"bleu":\([0-9.]*\).*/\1/' | awk '{ printf "%.2f", $1 }'
}

# error_rate < the messages of a command with --gold
error_rate() {
  sed -n 's/.*AER \([0-9.]*\).*/\1/p' | quality
}

# decoding_quality SCORES TRANSLATIONS: the mean model score, and BLEU.
decoding_quality() {
  local score
  score=$(bleu test.tgt < "$2")
  awk -v bleu="$score" '{ sum += $1 } END { printf "%.4f %s", sum / NR, bleu }' "$1" | quality
}
