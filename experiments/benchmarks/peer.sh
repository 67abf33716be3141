# The peers' measurements: Moses' standard baseline, with Moses2 as its decoder.
source "$SCRIPTS/measure.sh"

BIN=$PEERS/mosesdecoder/bin
TRAINING=$PEERS/mosesdecoder/scripts/training

# diagonal CORPUS
diagonal() {
  local tools=$PEERS/fast_align/build out=peer-diagonal-$1
  paste -d '\t' "$1.src" "$1.tgt" | sed 's/\t/ ||| /' > "$1.pairs"
  timed "$tools/fast_align" -i "$1.pairs" -d -o -v > "$out.forward"
  timed "$tools/fast_align" -i "$1.pairs" -d -o -v -r > "$out.reverse"
  "$tools/atools" -i "$out.forward" -j "$out.reverse" -c grow-diag-final-and > "$out.links"
  judge_links "$1" "$out"
}

# align CORPUS
align() {
  local out=peer-align-$1
  export PYTHONPATH=$PEERS/eflomal/python
  timed "$(eflomal_python)" "$PYTHONPATH/scripts/eflomal-align" --overwrite \
    -s "$1.src" -t "$1.tgt" -f "$out.forward" -r "$out.reverse"
  judge_links "$1" "$out"
}

eflomal_python() {
  local python
  for python in "${PYTHON:-python3}" /usr/bin/python3; do
    "$python" -c 'import eflomal' 2> /dev/null && break
  done
  echo "$python"
}

judge_links() {
  if [[ $1 == gold ]]; then
    "$PROGRAM" symmetrize --forward "$2.forward" --reverse "$2.reverse" --gold gold.right \
      --type grow-diag-final-and 2>&1 > /dev/null | error_rate
  fi
}

lm() {
  timed "$BIN/lmplz" -o 5 -S 2G -T . --discount_fallback --text train.tgt --arpa lm.arpa
  timed "$BIN/build_binary" lm.arpa lm.bin
  "$BIN/query" lm.bin < test.tgt | awk '/^Perplexity including/ { printf "%.2f", $NF }' | quality
}

tables() {
  rm -rf moses && mkdir -p moses/model
  cp links.txt moses/links.grow-diag-final-and
  timed perl "$TRAINING/train-model.perl" -root-dir moses -corpus train -f src -e tgt \
    -first-step 4 -alignment-file "$WORK/moses/links" -alignment grow-diag-final-and \
    -reordering msd-bidirectional-fe -cores 2 -parallel -sort-buffer-size 2G \
    -external-bin-dir "$PEERS/bin" -lm "0:5:$WORK/train.tgt:8"
  join_tables | gzip -1 > moses/joined.gz
  timed "$BIN/CreateProbingPT" --input-pt moses/joined.gz --output-dir moses/binary \
    --num-scores 4 --num-lex-scores 6 --log-prob
  # train-model only wants an existing file for the language model, so the real one is named here.
  sed "/^KENLM /s#path=[^ ]*#path=$WORK/lm.arpa#" moses/model/moses.ini > moses/text.ini
  sed -e "/^KENLM /s#path=[^ ]*#path=$WORK/lm.bin#" \
    -e "/^PhraseDictionaryMemory /{s#^[^ ]*#ProbingPT table-limit=20#; s#path=[^ ]*#path=$WORK/moses/binary#}" \
    -e '/^LexicalReordering /s#path=[^ ]*#property-index=0#' moses/text.ini > moses/binary.ini
}

# Moses2 takes reordering scores as a property of each phrase pair. The tables have the same order.
join_tables() {
  gzip -cd moses/model/phrase-table.gz |
    awk -F ' [|][|][|] ?' -v OFS=' ||| ' -v other='gzip -cd moses/model/reordering-table*.gz' '
      {
        other | getline line
        split(line, orientation)
        if ($1 "" != orientation[1] "" || $2 "" != orientation[2] "") exit 1
        sub(/ +$/, "", orientation[3])
        print $1, $2, $3, $4, $5, "", "{{LexRO " orientation[3] "}}"
      }'
}

# The first tuning's weights serve all decoding, so that its runs stay comparable.
tune() {
  local folder seed
  seed=$(($(find . -maxdepth 1 -name 'mert-*' | wc -l) + 1))
  folder=$WORK/mert-$seed
  timed perl "$TRAINING/mert-moses.pl" dev.src dev.tgt "$BIN/moses2" moses/binary.ini \
    --mertdir "$BIN" --working-dir "$folder" --no-filter-phrase-table --maximum-iterations 10 \
    --batch-mira --batch-mira-args "-r $seed" --return-best-dev \
    --decoder-flags '-threads 2 -search-algorithm 1 -cube-pruning-pop-limit 400'
  "$BIN/moses2" -f "$folder/moses.ini" -threads 2 -search-algorithm 1 \
    -cube-pruning-pop-limit 1000 < dev.src | bleu dev.tgt | quality
  if [[ ! -f tuned-text.ini ]]; then
    cp "$folder/moses.ini" tuned-binary.ini
    { sed '/^\[weight\]/,$d' moses/text.ini; sed -n '/^\[weight\]/,$p' tuned-binary.ini; } > tuned-text.ini
  fi
}

# decode cube-pruning POP_LIMIT
decode() {
  local out=peer-decode-$2
  timed "$BIN/moses2" -f tuned-binary.ini -threads 2 -search-algorithm 1 \
    -cube-pruning-pop-limit "$2" -output-hypo-score < test.src > "$out.scores"
  cut -d ' ' -f 2- "$out.scores" > "$out.txt"
  decoding_quality "$out.scores" "$out.txt"
}

"$@"
