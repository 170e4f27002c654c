:- encoding(utf8).
:- module(word_differences, [word_differences/2]).
/** <module> Wrong words and names

Two words that have no counterpart, and that stand in the same place, were meant for each other. That is an
error only where the dictionary can tell them apart: it knows every Tuesday and every France, but not every
way of saying "important".
*/
:- use_module('../correspondence').
:- use_module('../features').
:- use_module('../glosses').
:- use_module('../proplets').
:- use_module('../senses', [is_a/2]).

word_differences(Both, Differences) :-
    open_words(Both, source, Sources), open_words(Both, target, Targets),
    findall(Rank-found(Kind, Severity, [Source], [Target], Detail),
            (   member(Source, Sources), member(Target, Targets),
                once(confused(Both, Source, Target, Kind, Severity, Detail)), rank(Severity, Rank)
            ),
            Found),
    keysort(Found, Sorted), pairs_values(Sorted, Candidates), each_once(Candidates, Pairs),
    findall(Difference, lone_name(Both, Sources, Targets, Pairs, Difference), Names),
    append(Pairs, Names, Differences).

rank(error, 1).
rank(warning, 2).
rank(note, 3).

open_words(Both, Side, Open) :-
    side(Both, Side, Words),
    findall(Word, ( member(Word, Words), \+ has(Word, type, figure), \+ has(Word, type, function),
                    \+ ( counterpart(Both, Side, Word, Other, How), \+ loose(Both, Side, Word, Other, How) ) ), Open).

% A name is not accounted for by a synonym, nor by a word that stands for another mention of it.
loose(_, _, Word, _, kin) :- closed_class(Word, _), !.
% Nordafrika is not accounted for by the "North" of "North America".
loose(Both, Side, Word, Other, piece) :-
    other_side(Side, Far), member(German-English, [Word-Far, Other-Side]), has(German, language, de),
    closed_class(German, _), has(German, pieces, [_, Last]), side(Both, English, Words),
    \+ ( member(Each, Words), ( holds(Each, roots, Last) ; holds(Each, pieces, Last) ) ), !.
loose(Both, Side, Word, Other, again) :-
    closed_class(Word, _), other_side(Side, Far), once(counterpart(Both, Far, Other, First, _)), First \== Word,
    has(First, roots, [Root|_]), has(Word, roots, [Root|_]).

each_once([], []).
each_once([Found|Others0], [Found|Kept]) :-
    Found = found(_, _, Source, Target, _),
    exclude([found(_, _, S, T, _)]>>( S == Source ; T == Target ), Others0, Others),
    each_once(Others, Kept).

confused(_, Source, Target, name, error, changed) :-
    closed_class(Source, Class), closed_class(Target, Class), \+ share_root(Source, Target).
confused(Both, Source, Target, word, error, none) :-
    false_friends(Source, Target), \+ linked(Both, source, Source), \+ linked(Both, target, Target).
confused(Both, Source, Target, name, Severity, changed) :-
    has(Source, kind, name), has(Target, kind, name), \+ linked(Both, source, Source), \+ linked(Both, target, Target),
    same_place(Both, Source, Target),
    (   known(Source), known(Target), rest_agrees(Both, Source, Target) -> Severity = error
    ;   rest_agrees(Both, Source, Target), has(Source, parsed, true), has(Target, parsed, true) -> Severity = error
    ;   Severity = warning
    ).
confused(Both, Source, Target, word, Severity, none) :-
    personal(Source, One), personal(Target, Other), One \== Other, has(Source, role, Role), has(Target, role, Role),
    same_place(Both, Source, Target), \+ ( memberchk(One, [it, they]) ; memberchk(Other, [it, they]) ),
    \+ ( ( One == she ; Other == she ), ( has(Source, language, de) ; has(Target, language, de) ) ),
    \+ has(Source, language, th), \+ has(Target, language, th),
    ( rest_agrees(Both, Source, Target), msort([One, Other], Sorted), Sorted \== [i, we], \+ either_sex(Source, Target)
    -> Severity = error ; Severity = warning ).
confused(Both, Source, Target, word, Severity, none) :-
    content_word(Source), content_word(Target), has(Source, type, Type), has(Target, type, Type),
    \+ linked(Both, source, Source), \+ linked(Both, target, Target), same_place(Both, Source, Target),
    (   \+ ( known(Source), known(Target) ) -> Severity = note
    ;   rest_agrees(Both, Source, Target), distinct(Source, Target) -> Severity = error
    ;   ( rest_agrees(Both, Source, Target), \+ has(Source, type, relation) ; distinct(Source, Target) ) -> Severity = warning
    ;   Severity = note
    ).

% 그 is said of women too.
either_sex(Source, Target) :- ( has(Source, word, 그), has(Target, word, she) ; has(Target, word, 그), has(Source, word, she) ).

share_root(Source, Target) :- holds(Source, roots, Root), holds(Target, roots, Root), !.

personal(Word, Person) :-
    has(Word, kind, pronoun), has(Word, gloss, Gloss), downcase_atom(Gloss, Person),
    memberchk(Person, [i, we, you, he, she, it, they]).

known(Word) :- \+ in_group(Word, guessed), word_class(Word, _), !.

word_class(Word, Class) :- has(Word, class, Class), Class \== anything, \+ in_group(Word, guessed).
word_class(Word, Class) :-
    has(Word, language, en), has(Word, roots, [Root|_]), english_kin(Root, _, _, Classes), member(Class, Classes),
    Class \== anything.

% The sets of names that the dictionaries have in full.
closed_class(Word, Set) :-
    \+ has(Word, weight, 0), has(Word, gloss, Gloss), sub_atom(Gloss, 0, 1, _, Initial), char_type(Initial, upper(_)),
    word_class(Word, Class),
    (   memberchk(Class, [weekday, month]) -> Set = Class
    ;   memberchk(Class, [country, continent, city, region]) -> Set = territory
    ),
    !.

same_place(Both, Source, Target) :-
    has(Source, head, Head1), has(Target, head, Head2),
    (   Head1-Head2 == 0-0 -> true
    ;   word_at(Both, source, Head1, Head), counterpart(Both, source, Head, Other, _), has(Other, id, Head2),
        has(Source, role, Role1), has(Target, role, Role2),
        ( Role1 == Role2 -> true ; Role1 \== subject, Role2 \== subject )
    ->  true
    ).

% Only these two words are left over, in sentences that have little else.
rest_agrees(Both, Source, Target) :-
    forall(member(Side-Word, [source-Source, target-Target]),
           (   matched_share(Both, Side, _, Total), Total =< 70, has(Word, id, Id),
               \+ ( unmatched(Both, Side, Other), content_word(Other), \+ has(Other, id, Id),
                    \+ ( has(Word, kind, name), has(Other, head, Id), has(Other, role, compound) ) )
           )).

% Things that can be pointed at have few names, and so have bodily acts.
distinct(Source, Target) :-
    tangible(Source, One), tangible(Target, Other), \+ ( One == Other, has(Source, pos, verb) ),
    \+ ( holds(Source, roots, Root1), holds(Target, roots, Root2), sub_atom(Root1, 0, 4, _, Start), sub_atom(Root2, _, 4, _, Start) ).

tangible(Word, Class) :-
    once(word_class(Word, Class)),
    member(Kind, [animal, plant, food, body_part, clothing, vehicle, furniture, kin, colour, hue, season, landform,
                  utensil, stationery, appliance, instrument, sport, language, book, letter, celestial, metal, weather,
                  eat, sleep, write, buy, sell, cook, clean, occupation, building]),
    is_a(Class, Kind), !.

lone_name(Both, Sources, Targets, Pairs, found(name, warning, Ones, Others, Detail)) :-
    member(Side-Words, [source-Sources, target-Targets]), member(Word, Words),
    closed_class(Word, _), \+ linked(Both, Side, Word),
    \+ ( member(found(_, _, [S], [T], _), Pairs), ( S == Word ; T == Word ) ),
    ( Side == source -> Ones-Others-Detail = [Word]-[]-lost ; Ones-Others-Detail = []-[Word]-added ).
