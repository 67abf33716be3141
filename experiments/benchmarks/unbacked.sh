# unbacked.sh FILE COMMAND...: becomes the command. While that runs, each new peak of its memory
# that no file backs is appended to FILE, in kilobytes.
watch_memory() {
  local peak=0 never
  exec {never}<> <(:)
  while kill -0 $$; do
    if [[ $(< /proc/$$/status) =~ RssAnon:[[:space:]]*([0-9]+) ]] && ((BASH_REMATCH[1] > peak)); then
      peak=${BASH_REMATCH[1]}
      echo "$peak"
    fi
    read -rt 0.05 -u "$never"
  done
}

watch_memory >> "$1" 2> /dev/null &
exec "${@:2}"
