:- encoding(utf8).
:- module(korean_personal_names, [personal_name/4]).
/** <module> Korean personal names: a surname in its customary spelling, and a given name
*/
:- use_module('../../lexicon/memo').
:- use_module(romanisation).

%!  personal_name(+Form, +Hint, -English, -Class) is semidet.
%   With no Hint, only a common surname and two syllables that are usual in names will do. With the
%   Hint `person`, a rare surname will, and so will a surname or a given name alone.
personal_name(Form, Hint, English, full_name) :-
    member(Length, [2, 1]),
    sub_atom(Form, 0, Length, After, Surname),
    table_row(surname(Surname, Spelling, Frequency)),
    sub_atom(Form, Length, After, 0, Given),
    atom_chars(Given, Syllables),
    partition(usual_in_names, Syllables, Usual, Unusual),
    plausible(Hint, Frequency, Usual, Unusual),
    \+ ( After =:= 1, usual_in_names(Surname) ),       % 민수 is a given name, 김구 is not
    !,
    given_name(Syllables, GivenName),
    atomic_list_concat([Spelling, GivenName], ' ', English).
personal_name(Form, person, English, surname) :-
    table_row(surname(Form, English, _)),
    !.
personal_name(Form, person, English, given_name) :-
    atom_chars(Form, [First, Second]),
    maplist(usual_in_names, [First, Second]),
    given_name([First, Second], English).

plausible(_, common, [_, _], []).
plausible(person, _, [_, _], []).
plausible(person, common, [_], []).
plausible(person, common, [_], [Other]) :- \+ sub_atom(스트드르크프브즈츠, _, _, _, Other).

usual_in_names(Syllable) :-
    table_row(name_syllables(Syllables)),
    sub_atom(Syllables, _, _, _, Syllable),
    !.

%   Sound changes between the syllables of a given name are not written.
given_name(Syllables, Name) :-
    maplist(name_syllable, Syllables, Parts),
    atomic_list_concat(Parts, -, Joined),
    capitalised(Joined, Name).

name_syllable(희, hee) :- !.
name_syllable(Syllable, Latin) :- romanise(Syllable, Latin).
