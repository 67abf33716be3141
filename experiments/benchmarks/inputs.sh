# Fills the work folder with the plain files that both sides read. Sourced by ../benchmark.

# copy_text DIR NAME LANGUAGE LINES: prints the first lines of a plain or gzipped file.
copy_text() {
  local file=$1/$2.$3
  [[ -f $file ]] || file=$file.gz
  [[ -f $file ]] && head -n "$4" <(gzip -cdf "$file")
}

# copy_pair DIR NAME LINES OUTPUT: writes OUTPUT.src and OUTPUT.tgt.
copy_pair() {
  local file language source=
  for file in "$1"/train.*; do
    language=${file##*/train.} language=${language%.gz}
    [[ $language == "$TARGET" ]] || source=$language
  done
  copy_text "$1" "$2" "$source" "$3" > "$4.src" && copy_text "$1" "$2" "$TARGET" "$3" > "$4.tgt"
}

copy_corpora() {
  copy_pair "$CORPUS" train "$PAIRS" train &&
    copy_pair "$CORPUS" dev "$HELD_OUT" dev &&
    copy_pair "$CORPUS" test "$HELD_OUT" test ||
    refuse "$CORPUS lacks train, dev or test. Set PHRASELAB_DATA, or give --corpus and --target."
  copy_pair "$CORPUS" rest "$PAIRS" rest
  copy_pair "$GOLD" train "$PAIRS" gold && head -n "$PAIRS" "$GOLD/gold" > gold.right
  for side in src tgt; do
    head -n 1 "test.$side" > "one.$side"
  done
}

# One folder holds the results for one input. Phraselab's count for one build of it.
prepare_work_folder() {
  mkdir -p "$WORK/logs" && cd "$WORK" || refuse "cannot use $WORK."
  local input="$CORPUS $GOLD $TARGET $PAIRS $HELD_OUT"
  if [[ ! -f input.txt ]]; then
    copy_corpora
    echo "$input" > input.txt
  fi
  [[ $(< input.txt) == "$input" ]] ||
    refuse "$WORK was begun with another corpus or subset. Give another --work folder."
  local home=${PROGRAM%/bin/*}
  BUILD=$(cat "$PROGRAM" "$home"/lib/framework-*.jar "$home"/plugins/*.jar - <<< "${JAVA_OPTS:-}" | cksum)
  BUILD=${BUILD%% *}
  touch results.tsv
  describe_setting > setting.txt
  "$PROGRAM" plugins list > /dev/null || refuse "$PROGRAM does not start."
}

describe_setting() {
  echo "Corpus: ${CORPUS##*/}; $(wc -l < train.src) training pairs, $(wc -l < dev.src) dev, $(wc -l < test.src) test."
  echo "Machine: $(sed -n 's/^model name\s*: //p' /proc/cpuinfo | head -n 1), 2 cores used;" \
    "$("${JAVA_HOME:+$JAVA_HOME/bin/}java" -version 2>&1 | head -n 1); JAVA_OPTS=${JAVA_OPTS:-}"
}

# Moses' scripts and the JVM's compiler would otherwise spread over more cores than two.
pin_to_two_cores() {
  local range cores=()
  for range in $(sed -n 's/^Cpus_allowed_list:\s*//p' /proc/self/status | tr , ' '); do
    cores+=($(seq "${range%-*}" "${range#*-}"))
  done
  ((${#cores[@]} <= 2)) || taskset -cp "${cores[0]},${cores[1]}" $$ > /dev/null
}
