# Phraselab's measurements, all through its command line.
source "$SCRIPTS/measure.sh"

THREADS=2

# phraselab WORKSPACE COMMAND...: a timed call.
phraselab() {
  timed bash "$SCRIPTS/unbacked.sh" "$WORK/unbacked" \
    "$PROGRAM" "${@:2}" --workspace "$1" --threads "$THREADS"
}

# untimed WORKSPACE COMMAND...: a call that fills a cache or judges a result.
untimed() {
  "$PROGRAM" "${@:2}" --workspace "$1" --threads 2
}

# experiment NAME TRAIN TEST [LINE]...: writes NAME.conf. A run that is timed for its training or
# tuning gets the test set "one", of a single line.
experiment() {
  printf '%s\n' "name = $1" 'text { tokenizer.type = whitespace, caser.type = none }' \
    "corpus.train { source = $2.src, target = $2.tgt }" \
    'corpus.dev { source = dev.src, target = dev.tgt }' \
    "corpus.test { source = $3.src, target = $3.tgt }" "${@:4}" > "$1.conf"
}

GIVEN_LINKS='aligner { type = file, path = links.txt }'

# one_thread MEASUREMENT...
one_thread() {
  THREADS=1
  "$@"
}

# diagonal CORPUS
diagonal() {
  links "$1" "phraselab-diagonal-$1" --type diagonal
}

# align CORPUS
align() {
  links "$1" "phraselab-align-$1"
}

links() {
  local gold=()
  [[ $1 != gold ]] || gold=(--gold gold.right)
  phraselab workspace align --source "$1.src" --target "$1.tgt" "${gold[@]}" "${@:3}" \
    2>&1 > "$2.links" | tee "$2.messages"
  error_rate < "$2.messages"
}

lm() {
  rm -f phraselab.lm
  phraselab workspace lm train --text train.tgt --order 5 --model phraselab.lm
  "$PROGRAM" lm query --model phraselab.lm < test.tgt | paste - test.tgt |
    awk '{ sum += $1; events += NF } END { printf "%.2f", 10 ^ (-sum / events) }' | quality
}

tables() {
  rm -rf phraselab-table
  phraselab workspace extract --source train.src --target train.tgt --links links.txt \
    --format phraselab --output phraselab-table
}

# All steps before tuning are cached, and a new seed makes tuning run again.
tune() {
  echo >> tunings
  experiment tune train one "$GIVEN_LINKS" "seeds = [$(wc -l < tunings)]"
  untimed workspace run tune.conf --set tuner.type=none --set name=untuned
  phraselab workspace run tune.conf --json > tune.json
  untimed workspace translate --run "$(run_id < tune.json)" < dev.src | bleu dev.tgt | quality
}

run_id() {
  sed -n 's/.*"id" *: *"\([^"]*\)".*/\1/p'
}

# decode SEARCH BEAM_SIZE. The first call converts Moses' model, as Moses2's was binarized.
decode() {
  local out=phraselab-decode-$1-$2 size=pop-limit
  [[ $1 != stack ]] || size=stack-size
  untimed workspace translate --moses-ini tuned-text.ini < one.src
  phraselab workspace translate --moses-ini tuned-text.ini --scores "$out.scores" \
    --set "search { type = $1, $size = $2, distortion-limit = 6 }" < test.src > "$out.txt"
  decoding_quality "$out.scores" "$out.txt"
}

cold() {
  rm -rf cold-workspace
  experiment cold train test
  phraselab cold-workspace run cold.conf --json > cold.json
  bleu test.tgt < "$(tr -d '\n' < cold.json | sed 's/.*"translations"[^}]*"test" *: *"\([^"]*\)".*/\1/')" | quality
}

first_line() {
  phraselab cold-workspace translate --run cold < one.src
}

# stream LINES. A fixed heap keeps the collector's appetite out of the figure; a narrow beam saves time.
stream() {
  head -n "$1" <(while cat rest.src train.src; do :; done) > stream.src
  JAVA_OPTS=-Xmx512m phraselab cold-workspace translate --run cold --set search.pop-limit=10 \
    < stream.src > stream.txt
  (($(wc -l < stream.txt) == $1))
}

# growth PAIRS. Its quality is the workspace's megabytes, and the seconds to translate one line.
growth() {
  local side
  for side in src tgt; do
    head -n "$1" <(cat "train.$side" "rest.$side") > "growth.$side"
  done
  rm -rf growth-workspace
  experiment growth growth one 'tuner.type = none'
  phraselab growth-workspace run growth.conf --memory 400m
  for _ in 1 2 3; do
    env time --format %e "$PROGRAM" translate --run growth --workspace growth-workspace \
      --threads "$THREADS" < one.src 2>&1 > /dev/null | tail -n 1
  done > growth.seconds
  echo "$(du -sm growth-workspace | cut -f 1) $(sort -n growth.seconds | sed -n 2p)" | quality
  rm -rf growth-workspace
}

# study this|earlier: an ablation with three seeds. Its quality is a checksum of all translations.
study() {
  [[ $1 == this ]] || PROGRAM=$EARLIER
  rm -rf study-workspace
  "$PROGRAM" --version
  phraselab study-workspace run "$ROOT/experiments/studies/ablation.conf" --json > study.json
  grep -o '"[^"]*/translation.txt"' study.json | xargs cat | cksum | cut -d ' ' -f 1 | quality
  rm -rf study-workspace
}

# distance built-in|outside. The copy is the built-in's own source under another name.
distance() {
  local lines=("$GIVEN_LINKS" 'tuner.type = none')
  if [[ $1 == outside ]]; then
    find "$ROOT/plugins/features/src/main" -name DistanceReordering.java -exec sed -e '/^package /d' \
      -e 's/DistanceReordering/DistanceCopy/; s/distance-reordering/distance-copy/' {} + > DistanceCopy.java
    lines+=('plugins.paths = [DistanceCopy.java]' 'features.distance.type = distance-copy')
  fi
  experiment "$1" train one "${lines[@]}"
  untimed workspace run "$1.conf" --json > "$1.json"
  phraselab workspace translate --run "$(run_id < "$1.json")" --scores "$1.scores" < test.src > "$1.txt"
  decoding_quality "$1.scores" "$1.txt"
}

"$@"
