:- encoding(utf8).
:- module(thai_words, [thai_words/3]).
/** <module> Thai text to words, each with all its readings

A word has `form`, `from` and `to`, `pause` (a space stands before it), `senses` and `readings`, a list
of Category-Meaning.
*/
:- use_module('../meaning/features').
:- use_module(lexicon).
:- use_module(numbers).
:- use_module(spelling, [is_thai/1]).

%!  thai_words(+Text, +Names, -Words) is det.
thai_words(Text, Names, Words) :-
    segments(Text, Names, Segments), maplist(pieces, Segments, Lists), append(Lists, Pieces),
    placed(Pieces, 0, false, Placed), numbers(Placed, Joined), maplist(word(Names), Joined, Read),
    pauses(Read, Words).

% The lexicon has ไม่เคย and ของเขา for single English words. Their grammar is in their first word.
pieces(Segment, [First|Rest]) :-
    member(First-Parts, [ไม่-[verb, adj], ของ-[pron]]), atom_concat(First, Tail, Segment), Tail \== '',
    \+ function_word(Segment, _, _),
    (   function_word(Tail, auxiliary, _) -> true
    ;   thai_senses(Tail, Senses), member(sense(_, Part, _, _, _), Senses), memberchk(Part, Parts),
        \+ ( Part == adj, thai_senses(Segment, [sense(_, _, [Segment|_], _, _)|_]) )
    ),
    !,
    Rest = [Tail].
pieces(Segment, [Segment]).

placed([], _, _, []).
placed([Piece|Pieces], From, Pause, Words) :-
    atom_length(Piece, Length), To is From + Length,
    (   blank(Piece) -> placed(Pieces, To, true, Words)
    ;   Words = [word{form:Piece, from:From, to:To, pause:Pause}|Rest], placed(Pieces, To, false, Rest)
    ).

blank(Piece) :- normalize_space(atom(Rest), Piece), memberchk(Rest, ['', '\u200B']).

% สามพัน and 1.5 ล้าน are one number each.
numbers([], []).
numbers([Word|Words], [Number|Numbers]) :-
    has(Word, form, Form), is_numeral(Form), !,
    later_numerals(Words, Later, Rest), last([Word|Later], Last), has(Last, to, To),
    findall(Each, ( member(Other, [Word|Later]), has(Other, form, Each) ), Forms),
    numeral_value(Forms, Value), atomic_list_concat(Forms, Whole),
    set(Word, [form=Whole, to=To, count=Value], Number), numbers(Rest, Numbers).
numbers([Word|Words], [Word|Numbers]) :- numbers(Words, Numbers).

later_numerals([Word|Words], [Word|Later], Rest) :-
    has(Word, form, Form), is_thai(Form), is_numeral(Form),
    ( has(Word, pause, false) ; numeral_value([Form], Value), Value >= 100 ), !,
    later_numerals(Words, Later, Rest).
later_numerals(Words, [], Words).

is_numeral(Form) :- numeral_value([Form], _).

word(_, Word0, Word) :-
    has(Word0, count, _), !, has(Word0, form, Form), thai_senses(Form, Senses),
    set(Word0, [senses=Senses, readings=[number-none]], Word).
word(Names, Word0, Word) :-
    has(Word0, form, Form), thai_senses(Form, Senses),
    findall(Reading, reading(Form, Names, Senses, Reading), Found), list_to_set(Found, Listed),
    (   Listed \== [] -> Readings = Listed
    ;   is_thai(Form) -> Readings = [noun-unknown]
    ;   sub_atom(Form, _, 1, _, Letter), char_type(Letter, alnum) -> Readings = [name-none]
    ;   Form == '%' -> Readings = [noun-none]
    ;   Readings = [mark-none]
    ),
    set(Word0, [senses=Senses, readings=Readings], Word).

reading(Form, Names, [], name-none) :- memberchk(Form, Names).
reading(Form, _, _, Category-Meaning) :- function_word(Form, Category, Meaning).
reading(_, _, Senses, Category-Meaning) :-
    member(sense(English, Part, _, _, _), Senses), category(Part, Category),
    ( memberchk(Part, [prep, conj, det]) -> Meaning = English ; Meaning = none ).
reading(Form, _, _, classifier-none) :- is_classifier(Form).

category(noun, noun).
category(name, name).
category(pron, pronoun).
category(verb, verb).
category(adj, adjective).
category(adv, adverb).
category(intj, adverb).
category(prep, preposition).
category(conj, subordinator).
category(det, determiner).
category(num, noun).

% A space beside a digit, a foreign word or ๆ is spelling, and no pause.
pauses([], []).
pauses([Word], [Word]) :- !.
pauses([Left, Right0|Words], [Left|Rest]) :-
    has(Left, form, Before), has(Right0, form, After),
    (   is_thai(Before), \+ sub_atom(Before, _, 1, 0, 'ๆ'), is_thai(After), After \== 'ๆ'
    ->  Right = Right0
    ;   set(Right0, [pause=false], Right)
    ),
    pauses([Right|Words], Rest).
