# Bash completion for synsem. Commands, flags, values and names are read from its --help, so none is listed here.

# _synsem_section HELP TITLE: the lines under that title.
_synsem_section() {
    sed -n "/^$2:\$/,/^\$/s/^  *//p" <<<"$1"
}

_synsem_names() {
    _synsem_section "$@" | cut -d ' ' -f 1
}

_synsem_offer() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@")
}

_synsem() {
    local program=${1/#\~\//$HOME/} word=$2 previous=$3 command=${COMP_WORDS[1]} help value
    COMPREPLY=()
    if ((COMP_CWORD == 1)) || [[ $command == help ]]; then
        _synsem_offer -W "$(_synsem_names "$("$program" --help)" Commands) --help --version" -- "$word"
        return
    fi
    help=$(COLUMNS=10000 "$program" "$command" --help 2>/dev/null) || return
    # Bash splits --flag=value into three words.
    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
    value=$(_synsem_section "$help" Options | awk -F '  ' -v flag="$previous" '
        { count = split($1, words, ",? "); for (i = 1; i < count; i++) if (words[i] == flag) print words[count] }')

    if [[ $previous == -t || $previous == --theory ]]; then
        local last=${word##*,}
        _synsem_offer -P "${word%"$last"}" -W "$(_synsem_names "$help" Theories) all" -- "$last"
    elif [[ $value == *'|'* ]]; then
        _synsem_offer -W "${value//|/ }" -- "$word"
    elif [[ $word == -* ]]; then
        _synsem_offer -W "$(_synsem_section "$help" Options | sed 's/^-., //; s/ .*//')" -- "$word"
    elif [[ $value != [A-Z]* && $help == *$'\nDatasets:\n'* ]]; then
        compopt -o plusdirs 2>/dev/null
        _synsem_offer -W "$(_synsem_section "$help" Datasets)" -- "$word"
    fi
}

complete -o default -F _synsem synsem
