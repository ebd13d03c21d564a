# Completions for gbcert and gbcheck. They are read from --help, so they are never out of date.
function __gbcert_words
    set -l words (commandline -opc)
    set -l ask $words[1]
    string match -q '*gbcert' $ask; and set ask $words[1..2]
    if string match -q -- '-*' (commandline -ct)
        $ask --help 2>/dev/null | string replace -rf '^ {2,12}(?:-., *)*(--[a-z-]+).*' '$1'
    else if test (count $words) -eq 1
        $ask --help | sed -n '/^S[Uu][Bb][A-Za-z]*:/,/^$/s/^  \([a-z][a-z]*\) *\(.*\)/\1\t\2/p'
    end
end
complete -c gbcert -c gbcheck -a '(__gbcert_words)'
