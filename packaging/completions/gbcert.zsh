#compdef gbcert gbcheck
# Completions are read from --help, so they are never out of date.
local -a ask=($words[1]) found
[[ $words[1] == *gbcert ]] && (( CURRENT > 2 )) && ask+=($words[2])
local help=$($ask --help 2>/dev/null)
if [[ $words[CURRENT] == -* ]]; then
  found=($(grep -oE '^ {2,12}(-., *)*--[a-z-]+' <<<$help | grep -oE -- '--.*'))
elif [[ $words[1] == *gbcert ]] && (( CURRENT == 2 )); then
  found=($(sed -n '/^S[Uu][Bb][A-Za-z]*:/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p' <<<$help))
fi
if (( $#found )); then compadd -- $found; else _files; fi
