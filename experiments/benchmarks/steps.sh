# What each step measures, in which order, and after what. Sourced by ../benchmark.
#
# A measurement is a function of peer.sh or phraselab.sh with its arguments, such as "tables" or
# "decode stack 100". Each run of one adds a line to results.tsv:
#   side, measurement, build, seconds, peak kilobytes, quality, peak kilobytes that no file backs

declare -A FAILED=() MISSING=()

# The peer programs that a measurement calls, from PEERS.
peer_programs() {
  local bin=mosesdecoder/bin training=mosesdecoder/scripts/training
  case $1 in
    diagonal*) echo fast_align/build/{fast_align,atools} ;;
    align*) echo eflomal/python/scripts/eflomal-align ;;
    lm) echo $bin/{lmplz,build_binary,query} ;;
    tables) echo $training/train-model.perl $bin/{extract,score,consolidate,CreateProbingPT} ;;
    tune) echo $training/mert-moses.pl $bin/{moses2,kbmira,extractor,mert,pro,evaluator} ;;
    decode*) echo $bin/moses2 ;;
  esac
}

build_of() {
  [[ $1 == peer ]] && echo - || echo "$BUILD"
}

runs_of() {
  cut -f 1-3 results.tsv | grep -cxF "$1"$'\t'"$2"$'\t'"$(build_of "$1")"
}

# ensure SIDE MEASUREMENT [RUNS]: runs it once more, unless the folder holds so many runs.
ensure() {
  local side=$1 measurement=$2 program
  (($(runs_of "$side" "$measurement") < ${3:-1})) || return 0
  [[ -z ${FAILED[$side $measurement]:-} ]] || return 1
  if [[ $side == peer ]]; then
    for program in $(peer_programs "$measurement"); do
      [[ -f $PEERS/$program ]] || { MISSING[$program]=1; return 1; }
    done
  fi
  local log=$WORK/logs/$side-${measurement// /-}.log
  printf '%s %s ... ' "$side" "$measurement" >&2
  rm -f timing quality unbacked
  if ! bash "$SCRIPTS/$side.sh" $measurement < /dev/null &> "$log"; then
    FAILED[$side $measurement]=$log
    { echo failed; tail -n 5 "$log"; } >&2
    return 1
  fi
  record "$side" "$measurement"
}

# The timed commands of one run add their times; their memory is the largest.
record() {
  touch quality unbacked
  awk -v OFS='\t' -v key="$1\t$2\t$(build_of "$1")" -v quality="$(< quality)" \
    -v unbacked="$(sort -n unbacked | tail -n 1)" '
    { seconds += $1; if ($2 > peak) peak = $2 }
    END { print key, seconds, peak, quality, unbacked; print seconds " s" > "/dev/stderr" }' timing >> results.tsv
}

# alternate "SIDE MEASUREMENT"...: takes turns, so that a drift of the machine meets all alike.
alternate() {
  local round each
  for ((round = 1; round <= REPEATS; round++)); do
    for each in "$@"; do
      ensure "${each%% *}" "${each#* }" "$round"
    done
  done
  return 0
}

# Both sides build tables from the same links: fast_align's, or ours if it is missing.
need_links() {
  [[ -f links.txt ]] && return
  if ensure peer "diagonal train"; then
    cp peer-diagonal-train.links links.txt
  else
    ensure phraselab "diagonal train" && cp phraselab-diagonal-train.links links.txt
  fi
}

need_moses_model() {
  need_links && ensure peer lm && ensure peer tables
}

need_tuned_moses_model() {
  need_moses_model && ensure peer tune
}

step_diagonal() {
  alternate {peer,phraselab}" diagonal train"
}

step_align() {
  alternate {peer,phraselab}" align train"
}

step_aer() {
  if [[ -s gold.right ]]; then
    REPEATS=1 alternate {peer,phraselab}" "{diagonal,align}" gold"
  else
    echo "aer is left out: $GOLD has no gold links." >&2
  fi
}

step_lm() {
  alternate {peer,phraselab}" lm"
}

step_tables() {
  need_links && alternate {peer,phraselab}" tables"
}

step_tune() {
  if need_moses_model; then
    alternate {peer,phraselab}" tune"
  else
    need_links && alternate "phraselab tune"
  fi
}

step_decode() {
  need_tuned_moses_model && alternate {peer,phraselab}" decode cube-pruning 1000"
}

step_cold() {
  need_tuned_moses_model && ensure peer "decode cube-pruning 1000"
  alternate "phraselab cold"
}

step_curve() {
  local size points=()
  for size in $POP_LIMITS; do
    points+=({peer,phraselab}" decode cube-pruning $size")
  done
  for size in $STACK_SIZES; do
    points+=("phraselab decode stack $size")
  done
  need_tuned_moses_model && alternate "${points[@]}"
}

step_threads() {
  alternate "phraselab "{"one_thread ",}"align train"
  need_links && alternate "phraselab "{"one_thread ",}tables
  need_tuned_moses_model && alternate "phraselab "{"one_thread ",}"decode cube-pruning 1000"
}

step_stream() {
  ensure phraselab cold || return
  alternate "phraselab first_line"
  REPEATS=1 alternate "phraselab stream "{$((STREAM_LINES / 10)),"$STREAM_LINES"}
}

step_growth() {
  local pairs
  pairs=$(cat train.src rest.src | wc -l)
  alternate "phraselab growth "{$((pairs / 10)),"$pairs"}
}

step_plugin() {
  need_links && alternate "phraselab distance "{built-in,outside}
}

step_study() {
  if [[ -n $EARLIER ]]; then
    alternate "phraselab study "{earlier,this}
  else
    echo "study is left out: it needs --earlier." >&2
  fi
}

print_problems() {
  local each
  for each in "${!MISSING[@]}"; do
    printf '\nMissing under PEERS, so what needs it was left out: %s\n' "$each"
  done
  for each in "${!FAILED[@]}"; do
    printf '\nFailed: %s. See %s\n' "$each" "${FAILED[$each]}"
  done
}
