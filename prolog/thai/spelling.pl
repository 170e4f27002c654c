:- encoding(utf8).
:- module(thai_spelling, [spelled/3, is_thai/1]).
/** <module> Words to text, as Thai is written

No space stands between Thai words. One stands between clauses and the members of a list, round ๆ,
round digits and foreign words, and outside brackets and quotation marks.
*/

%!  spelled(+Items, -Text:string, -Spans) is det.
%   Items are those of ordering.pl. Spans has span(From, To, Word) for each word/3 among them.
spelled(Items, Text, Spans) :-
    written(Items, start, false, 0, Pieces, Spans), atomic_list_concat(Pieces, Atom), atom_string(Atom, Text).

written([], _, _, _, [], []).
written([space|Items], Last, _, At, Pieces, Spans) :- !, written(Items, Last, true, At, Pieces, Spans).
written([Item|Items], Last, Pause, At, [Gap, Text|Pieces], Spans0) :-
    arg(1, Item, Written), normalize_space(atom(Text), Written),
    (   spaced(Last, Item, Pause) -> Gap = ' ', From is At + 1 ; Gap = '', From = At ),
    atom_length(Text, Length), To is From + Length,
    (   Item = word(_, _, _) -> Spans0 = [span(From, To, Item)|Spans] ; Spans0 = Spans ),
    written(Items, Item, false, To, Pieces, Spans).

spaced(start, _, _) :- !, fail.
spaced(opening(_), _, _) :- !, fail.
spaced(_, closing(_), _) :- !, fail.
spaced(_, word('%', _, _), _) :- !, fail.
spaced(word(Left, _, _), word(Right, _, _), false) :-
    Left \== ณ, Right \== ณ, !,
    sub_atom(Left, _, 1, 0, End), sub_atom(Right, 0, 1, _, Start),
    \+ ( joins(End), joins(Start) ).
spaced(_, _, _).

joins(Character) :- is_thai(Character), \+ memberchk(Character, ['ๆ', 'ฯ']).

%!  is_thai(+Word) is semidet.
%   It begins with a Thai letter.
is_thai(Word) :- sub_atom(Word, 0, 1, _, First), char_code(First, Code), between(0x0E01, 0x0E4E, Code).
