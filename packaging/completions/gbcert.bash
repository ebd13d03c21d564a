# Completions for gbcert and gbcheck. They are read from --help, so they are never out of date.
# CLI11 changed the indents and headings in 2.5; both layouts are understood.
_gbcert() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} help words
  local command=("${COMP_WORDS[0]}")
  [[ $command == *gbcert && $COMP_CWORD -gt 1 ]] && command+=("${COMP_WORDS[1]}")
  help=$("${command[@]}" --help 2>/dev/null)
  if [[ $current == -* ]]; then
    words=$(grep -oE '^ {2,12}(-., *)*--[a-z-]+' <<<"$help" | grep -oE -- '--.*')
  elif [[ $command == *gbcert && $COMP_CWORD -eq 1 ]]; then
    words=$(sed -n '/^S[Uu][Bb][A-Za-z]*:/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p' <<<"$help")
  elif [[ $previous =~ ^--[a-z-]+$ ]]; then
    words=$(sed -n "s/^ \{2,12\}$previous \([a-z0-9]*|[a-z0-9|]*\).*/\1/p" <<<"$help" | tr '|' ' ')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _gbcert gbcert gbcheck
