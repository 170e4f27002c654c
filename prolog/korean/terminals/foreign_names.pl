:- encoding(utf8).
:- module(foreign_names, [with_foreign_names/2]).
/** <module> The parts of a foreign name

A part may look like a common noun (아미르 칸), may be a particle (알 시시), or may say what is named
(키부 호). name_words.pl has seen to it that each part is one noun.
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../lexicon/memo').
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').
:- use_module('../unknown_words').
:- use_module(nouns, [guessed_sense/3]).

%!  with_foreign_names(+Terminals0, -Terminals) is det.
with_foreign_names(Terminals0, Terminals) :- named(Terminals0, [], Terminals0, Terminals).

named([], Backward, _, Terminals) :- reverse(Backward, Terminals).
named([Second|Later], Earlier0, All, Terminals) :-
    (   Earlier0 = [First|Before], has(Second, category, noun), has(First, category, noun),
        parts(First, Second, Before, Later, All, Earlier)
    ->  true
    ;   Earlier = [Second|Earlier0]
    ),
    named(Later, Earlier, All, Terminals).

%   parts(+First, +Second, +Before, +Later, +All, -Earlier): Earlier is the two and Before, nearest first.
parts(Affix, Second, Before, _, _, Earlier) :-
    affix(Affix, Pattern, Usual),
    !,
    \+ affix(Second, _, _),                             % 폰 데어: each waits for the name
    as_name(Second, surname, Name), english(Name, Spelling), in_pattern(Pattern, Spelling, English),
    joined(Affix, Name, English, Usual, Whole),
    (   Before = [Other|Rest], affix(Other, _, _) -> parts(Other, Whole, Rest, [], [], Earlier)
    ;   Earlier = [Whole|Before]
    ).
parts(First, Second, Before, Later, All, Earlier) :-
    open_to_next(First), has(First, span, Span), has(Second, span, Span),
    \+ from_glossary(First), \+ from_glossary(Second),
    (   has(Second, word, Word), in_group(Word, named_place), \+ has(Second, plural),
        \+ ( has(First, senses, [Sense|_]), sense_is(Sense, given_name),
             syllable_before_title(Second, Later) ),
        place(First, Word, Second, Before, All, Earlier)
    ->  true
    ;   name_pair(First, Second, Later, NewFirst, NewSecond), Earlier = [NewSecond, NewFirst|Before]
    ).

affix(Terminal, Pattern, Class) :-
    has(Terminal, senses, [Sense]), sense_feature(Sense, literal), has(Terminal, word, Word),
    table_row(name_affix(Word, Kind, Pattern, Class)), Kind \== direction, !.

open_to_next(Terminal) :-
    has(Terminal, marker, none), has(Terminal, focus, []), \+ has(Terminal, comma), \+ has(Terminal, stop),
    \+ has(Terminal, notes), \+ has(Terminal, plural), has(Terminal, kind, Kind),
    ( Kind == name -> true ; Kind == common ).

from_glossary(Terminal) :- has(Terminal, senses, [Sense|_]), sense_feature(Sense, glossary).

% 니제르 강 is listed as one word.
place(First, Word, Second, Before, _, [Whole|Before]) :-
    has(First, kind, name), has(First, word, Name), atom_concat(Name, Word, Key),
    senses(Key, [name], Senses), Senses \== [], !,
    carry([at], First, Second, Long), set(Long, [kind=name, word=Key, senses=Senses], Whole).
% 키부 호 is Lake Kivu, and 하마 주 has no hippo in it.
place(First0, Word, Second, Before0, All, Earlier) :-
    (   unlisted(First0) -> as_name(First0, anything, First)
    ;   has(First0, kind, name) -> First = First0
    ;   memberchk(Word, [주, 현, 강, 지구]), rare(First0, 4000), has(First0, word, Own), \+ atom_length(Own, 1),
        could_be_foreign(Own), has(First0, senses, [Common|_]),
        \+ sense_is_any(Common, [place, time, event, human, group, quantity, substance]),
        as_name(First0, anything, First)
    ),
    has(First, senses, [Sense|_]),
    (   \+ chance_suffix(First, Word, Second), place_pattern(Word, Sense, All, Pattern, Class)
    ->  name_run(Before0, First, Run, Before), english(Run, Spelling), in_pattern(Pattern, Spelling, English),
        joined(Run, Second, English, Class, Whole), Earlier = [Whole|Before]
    ;   ( unlisted(First0) ; First \== First0 ), with_place_senses(Second, Place),
        Earlier = [Place, First|Before0]
    ).

% 텍사스산 is "made in Texas", and 밀로시 is one name.
chance_suffix(Name, Word, Noun) :-
    memberchk(Word, [산, 만, 시]), has(Name, last, At), has(Noun, at, At).

% A country's 주 are its states, and a Korean 강 after a town may be a surname.
place_pattern(Word, Name, All, Pattern, Class) :-
    \+ sense_is_any(Name, [country, continent, group, time, abstract, event]),
    sense_key(Name, Key),
    ( sense_feature(Name, guessed(How)) -> How \== personal_name ; could_be_foreign(Key) ),
    (   Word == 호
    ->  (   ( sense_is(Name, place) ; about(All, [lake, river, mountain, direction]) ),
            \+ about(All, [vehicle])
        ->  Pattern = 'Lake *', Class = lake
        ;   Pattern = (*), Class = ship
        )
    ;   Word == 성
    ->  (   member(Land, All), has(Land, word, Country), memberchk(Country, [중국, 베트남])
        ->  Pattern = '* Province', Class = region
        ;   \+ sense_is(Name, territory), Pattern = '* Castle', Class = structure
        )
    ;   Word == 왕
    ->  \+ sense_is(Name, place), Pattern = 'King *', Class = full_name
    ;   \+ ( sense_is(Name, place), sense_template(Name, [_, _|_]), \+ sense_is(Name, territory) ),
        \+ ( sense_is(Name, personal_name), memberchk(Word, [주, 현]) ),
        table_row(place_suffix(Word, Pattern, Class))
    ).

about(All, Classes) :-
    member(Terminal, All), has(Terminal, senses, [Sense|_]), sense_is_any(Sense, Classes), !.

with_place_senses(Noun, Place) :-
    has(Noun, word, Word), senses(Word, [noun], Senses),
    include([Sense]>>sense_is(Sense, place), Senses, Fit),
    ( Fit == [] -> Place = Noun ; set(Noun, [kind=common, senses=Fit], Place) ).

% 로크 리븐 성: the name may have several words.
name_run([First|Before0], Last, Run, Before) :-
    has(First, category, noun), open_to_next(First), has(First, span, Span), has(Last, span, Span),
    has(First, senses, [Own|_]), sense_is(Own, personal_name),
    has(Last, senses, [Sense|_]), \+ sense_is(Sense, place), !,
    maplist(english, [First, Last], Parts), atomic_list_concat(Parts, ' ', English),
    joined(First, Last, English, anything, Longer), name_run(Before0, Longer, Run, Before).
name_run(Before, Run, Run, Before).

joined(First, Second, English, Class, Whole) :-
    has(First, word, Front), has(Second, word, Back), atom_concat(Front, Back, Key),
    atomic_list_concat(Words, ' ', English),
    findall(Feature, name_feature([First, Second], Class, Feature), Features),
    carry([at], First, Second, Long),
    set(Long, [kind=name, word=Key, senses=[sense(Key, name, Words, Class, Features)]], Whole).

name_feature(Parts, _, guessed(How)) :-
    once(( member(Part, Parts), has(Part, senses, [Sense|_]), sense_feature(Sense, guessed(How)) )).
name_feature(_, Class, the) :- memberchk(Class, [river, sea, landform, ship, people]).
name_feature(_, island, prep(on)).

english(Name, English) :-
    has(Name, senses, [Sense|_]), sense_template(Sense, Words), atomic_list_concat(Words, ' ', English).

% 아미르 칸: after a foreign given name comes a surname, and not a "space".
name_pair(Given, Noun, Later, Given, Surname) :-
    has(Given, kind, name), has(Given, senses, [Sense|_]),
    (   sense_is(Sense, given_name)
    ->  sense_template(Sense, [English]), \+ sub_atom(English, _, _, _, -),
        ( ( unlisted(Noun) ; syllable_before_title(Noun, Later) ) -> true ; mere_homophone(Noun) )
    ;   foreign_guess(Sense),
        ( unlisted(Noun), has(Noun, kind, common) ; rare(Noun, 6000), mere_homophone(Noun) )
    ->  true
    ),
    has(Given, word, Word), could_be_foreign(Word), has(Noun, word, Own), could_be_foreign(Own), !,
    as_name(Noun, surname, Surname).
% 아부 다르: a rare word before an unknown name is a part of it, and an unknown word before a surname.
name_pair(Noun, Name, _, First, Name) :-
    has(Name, kind, name), has(Name, senses, [Sense|_]),
    (   unlisted(Noun) -> has(Noun, kind, common), ( foreign_guess(Sense) ; sense_is(Sense, personal_name) )
    ;   foreign_guess(Sense), rare(Noun, 6000), mere_homophone(Noun)
    ),
    !,
    as_name(Noun, anything, First).
% 바시르 전 대통령: an unknown word before a title is a person, though it sounds like a common word.
name_pair(Noun, Title, Later, Name, Title) :-
    unlisted(Noun), has(Noun, kind, common),
    ( has(Title, word, 전), Later = [Next|_] -> true ; Next = Title ),
    has(Next, senses, [Sense|_]), sense_is_any(Sense, [official, ruler, title]), as_name(Noun, surname, Name).

syllable_before_title(Noun, [Title|_]) :-
    has(Noun, kind, common), open_to_next(Noun), has(Noun, word, Word), atom_length(Word, 1),
    \+ memberchk(Word, [전, 부, 주, 시, 현]), has(Title, word, Next), in_group(Next, surname_title).

unlisted(Noun) :-
    has(Noun, senses, [Sense|_]), sense_feature(Sense, guessed(How)), How \== personal_name,
    sense_class(Sense, anything).

foreign_guess(Sense) :-
    sense_feature(Sense, guessed(How)),
    ( How == foreign_name -> true ; How == romanised, sense_key(Sense, Key), surely_foreign(Key) ).

rare(Noun, Least) :- has(Noun, senses, [Sense|_]), sense_feature(Sense, rank(Rank)), Rank > Least.

% A noun that is no loanword, could be a foreign word by its syllables, and does not say what a name names.
mere_homophone(Noun) :-
    has(Noun, kind, common), \+ has(Noun, plural), has(Noun, word, Word), could_be_foreign(Word),
    ( atom_length(Word, Length), Length < 3 -> true ; surely_foreign(Word) ),
    has(Noun, senses, Senses), Senses = [First|_], sense_part(First, noun),
    \+ sense_is_any(First,
                    [agent, animal, food, territory, landform, water, building, route, direction, body, event,
                     time]),
    \+ ( sense_feature(First, rank(Rank)), Rank < 1500 ),
    \+ ( sense_template(First, [English]), sounds_alike(Word, English) ).

% Class is for a name that must be guessed.
as_name(Noun, Class, Name) :-
    has(Noun, word, Word), has(Noun, senses, [Own|_]),
    (   has(Noun, kind, name), \+ unlisted(Noun), \+ sense_feature(Own, guessed(personal_name)) -> Sense = Own
    ;   senses(Word, [name], Listed), member(Sense, Listed), sense_is(Sense, personal_name) -> true
    ;   ( could_be_foreign(Word) -> Hint = foreign ; Hint = none ),
        guessed_sense(Word, Hint, sense(Key, Part, Words, Guessed, Features)),
        ( Guessed == anything -> Kept = Class ; Kept = Guessed ),
        Sense = sense(Key, Part, Words, Kept, Features)
    ),
    set(Noun, [kind=name, senses=[Sense]], Name).
