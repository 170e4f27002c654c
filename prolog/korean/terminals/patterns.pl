:- encoding(utf8).
:- module(patterns,
          [ pattern//3,                 % +Table, -Meaning, -Morphemes
            parsed_row/2,               % +Table, -Row
            pattern_elements/2          % +Pattern, -Elements
          ]).
/** <module> Patterns of function morphemes

The tables in dictionaries/ko/grammar give meanings to runs of morphemes. A run matches by its keys
written together, so it does not matter whether morphology cut 다고 in one piece or two.
*/
:- use_module('../../lexicon').
:- use_module(stream).

%!  pattern(+Table, -Meaning, -Morphemes)// is nondet.
%   Longest first. Table is `postposition`, `auxiliary` or `ending`.
pattern(Table, Meaning, Morphemes) -->
    peek(First),
    { key(First, Key), sub_atom(Key, 0, 1, _, Initial), index(Table, Initial, Index) },
    run(Index, '', Meaning, Morphemes).

run(Index, Start, Meaning, [Morpheme|Morphemes]) -->
    [Morpheme],
    { key(Morpheme, Key), atom_concat(Start, Key, Text), trie_lookup(Index, Text, Meanings) },
    (   run(Index, Text, Meaning, Morphemes)
    ;   { member(Meaning, Meanings), Morphemes = [] }
    ).

% For each initial letter, the beginnings of its patterns, each with the meanings that end there.
index(Table, Initial, Index) :-
    remembered(pattern_index(Table, Initial), Index, new_index(Table, Initial, Index)).

new_index(Table, Initial, Index) :-
    remembered(pattern_rows(Table), Rows, findall(Row, parsed_row(Table, Row), Rows)),
    trie_new(Index),
    forall(( member(Elements-Meaning, Rows), spelling(Elements, Initial, Text) ),
           enter(Index, Text, Meaning)).

enter(Index, Text, Meaning) :-
    forall(( sub_atom(Text, 0, _, After, Start), After > 0, \+ trie_lookup(Index, Start, _) ),
           trie_insert(Index, Start, [])),
    (   trie_lookup(Index, Text, Known) -> true ; Known = [] ),
    (   memberchk(Meaning, Known) -> true
    ;   append(Known, [Meaning], Meanings), trie_update(Index, Text, Meanings)
    ).

spelling([Alternatives|Elements], Initial, Text) :-
    member(First, Alternatives),
    (   First == ''
    ->  spelling(Elements, Initial, Text)
    ;   sub_atom(First, 0, 1, _, Initial),
        maplist(member, Others, Elements),
        atomic_list_concat([First|Others], Text)
    ).

%!  parsed_row(+Table, -Row) is nondet.
%   Row is Elements-Meaning. An element is a list of alternatives, the first '' if it is optional.
parsed_row(Table, Elements-Meaning) :- row(Table, Pattern, Meaning), pattern_elements(Pattern, Elements).

pattern_elements(Pattern, Elements) :-
    atomic_list_concat(Parts, ' ', Pattern),
    maplist(element, Parts, Elements).

element(Part, Alternatives) :-
    (   atom_concat('(', Rest, Part), atom_concat(Optional, ')', Rest)
    ->  atomic_list_concat(Present, '|', Optional), Alternatives = [''|Present]
    ;   atomic_list_concat(Alternatives, '|', Part)
    ).

row(postposition, Pattern, Meaning) :-
    postposition_pattern(Pattern, Kind, Name),
    Meaning =.. [Kind, Name].
row(auxiliary, Pattern, Operators) :-
    auxiliary_pattern(Pattern, Text),
    atoms(Text, Operators).
row(ending, Pattern, Ending-Operators) :-
    ending_pattern(Pattern, Kind, Names, Added),
    atoms(Names, Arguments),
    Ending =.. [Kind|Arguments],
    atoms(Added, Operators).

atoms('', []) :- !.
atoms(Text, Atoms) :- atomic_list_concat(Atoms, ' ', Text).
