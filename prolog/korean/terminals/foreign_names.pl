:- encoding(utf8).
:- module(foreign_names, [with_foreign_names/2]).
/** <module> Common nouns that are parts of a foreign name
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').
:- use_module('../unknown_words', [could_be_foreign/1, sounds_alike/2]).
:- use_module(nouns, [guessed_sense/3]).

%!  with_foreign_names(+Terminals0, -Terminals) is det.
with_foreign_names([First0, Second0|Later], [First|Terminals]) :-
    !,
    (   open_to_next(First0), name_pair(First0, Second0, First, Second) -> true
    ;   First = First0, Second = Second0
    ),
    with_foreign_names([Second|Later], Terminals).
with_foreign_names(Last, Last).

open_to_next(Terminal) :-
    has(Terminal, category, noun), has(Terminal, marker, none), has(Terminal, focus, []),
    \+ has(Terminal, comma), \+ has(Terminal, stop), \+ has(Terminal, notes).

% 아미르 칸: after a foreign given name comes a surname, and not a "space".
name_pair(Given, Noun, Given, Surname) :-
    has(Given, senses, [Sense|_]),
    (   sense_is(Sense, given_name) -> sense_template(Sense, [English]), \+ sub_atom(English, _, _, _, -)
    ;   sense_feature(Sense, guessed(foreign_name)), rare(Noun)
    ),
    has(Given, word, Word), could_be_foreign(Word), mere_homophone(Noun), !,
    as_name(Noun, Surname).
% 아부 다르: a rare word before an unknown name is a part of it.
name_pair(Noun, Name, First, Name) :-
    has(Name, senses, [Sense|_]), sense_feature(Sense, guessed(foreign_name)),
    rare(Noun), mere_homophone(Noun), !,
    as_name(Noun, First).

rare(Noun) :- has(Noun, senses, [Sense|_]), sense_feature(Sense, rank(Rank)), Rank > 6000.

% A noun that is no loanword, could be a foreign word by its syllables, and does not say what a name names.
mere_homophone(Noun) :-
    has(Noun, kind, common), \+ has(Noun, plural), has(Noun, word, Word), could_be_foreign(Word),
    has(Noun, senses, Senses), Senses = [First|_], sense_part(First, noun), \+ sense_feature(First, glossary),
    \+ sense_is_any(First,
                    [agent, animal, food, territory, landform, water, building, route, direction, body, event,
                     time]),
    \+ ( sense_feature(First, rank(Rank)), Rank < 1500 ),
    \+ ( sense_template(First, [English]), sounds_alike(Word, English) ).

as_name(Noun, Name) :-
    has(Noun, word, Word),
    (   senses(Word, [name], Listed), member(Sense, Listed), sense_is(Sense, personal_name) -> true
    ;   guessed_sense(Word, person, Sense)
    ),
    set(Noun, [kind=name, senses=[Sense]], Name).
