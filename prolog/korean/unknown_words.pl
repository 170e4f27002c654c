:- encoding(utf8).
:- module(unknown_words,
          [ guess_english/5,            % +Form, +Hint, -English, -Class, -How
            could_be_foreign/1,         % +Form
            in_pattern/3,               % +Pattern, +Name, -English
            surely_foreign/1,           % +Form
            romanise/2,                 % +Form, -Latin
            sounds_alike/2,             % +KoreanForm, +LatinText
            hanja_reading/2             % +Hanja, -Hangul
          ]).
/** <module> English for words that are in no entry

Morphology has already split off what it knows of a compound or an affix. What is left is a Korean
personal name, or a foreign word that sounds like an English one, or else it is romanised.
*/
:- use_module('../dprolog/ext').
:- use_module('../lexicon', [name_spelled/3]).
:- use_module('../lexicon/memo').
:- use_module('../meaning/senses').
:- use_module(morphology/jamo, [coda/2]).
:- use_module(unknown_words/hanja).
:- use_module(unknown_words/personal_names).
:- use_module(unknown_words/romanisation).

%!  guess_english(+Form, +Hint, -English:atom, -Class, -How) is det.
%   Hint is `person`, `foreign` (a name that is not Korean) or `none`. How is loanword, foreign_name,
%   personal_name or romanised.
guess_english(Form, Hint, English, Class, How) :-
    remembered(guess(Form, Hint), Guess-GuessedClass-Way, guess(Form, Hint, Guess, GuessedClass, Way)),
    English-Class-How = Guess-GuessedClass-Way.

guess(Form, Hint, English, Class, personal_name) :-
    Hint \== foreign, personal_name(Form, Hint, English, Class).
guess(Form, _, English, region, foreign_name) :-        % 남수마트라
    table_row(name_affix(Prefix, direction, Pattern, _)),
    atom_concat(Prefix, Name, Form), \+ atom_length(Name, 1), could_be_foreign(Name),
    \+ ( sub_atom(Name, 0, 1, _, Next), sub_atom(동서남북, _, _, _, Next) ),
    listed_name(Name, Spelling, Class), is_a(Class, place), \+ is_a(Class, city),
    in_pattern(Pattern, Spelling, English).
guess(Form, _, English, company, foreign_name) :-       % 애플사
    atom_concat(Name, 사, Form), \+ atom_length(Name, 1), listed_name(Name, English, company).
guess(Form, Hint, English, Class, How) :-
    by_sound(Form, Hint, English, How),
    \+ sub_atom(English, _, _, _, ' '),
    (   How == foreign_name, name_spelled(English, Listed, _), is_a(Listed, territory), Hint \== person
    ->  Class = Listed                                  % 신시네티 is a spelling of a known name
    ;   unnamed_class(Hint, Class)
    ).
guess(Form, Hint, English, Class, How) :-
    Hint \== person,
    table_row(place_suffix(Suffix, Pattern, Class)),
    atom_concat(Name, Suffix, Form),
    place_name(Name, Suffix, Spelling, How),
    in_pattern(Pattern, Spelling, English).
guess(Form, Hint, English, Class, How) :-
    ( by_parts(Form, Hint, English, How) ; by_sound(Form, Hint, English, How) ),
    unnamed_class(Hint, Class).
guess(Form, Hint, English, Class, romanised) :-
    spelled_out(Form, Hint, English),
    unnamed_class(Hint, Class).

unnamed_class(Hint, Class) :- ( Hint == person -> Class = full_name ; Class = anything ).

%!  in_pattern(+Pattern, +Name, -English) is det.
%   English is Pattern with Name for its *.
in_pattern(Pattern, Name, English) :-
    atomic_list_concat(Around, *, Pattern), atomic_list_concat(Around, Name, English).

listed_name(Key, English, Class) :-
    first_sense(Key, [name], Sense), sense_template(Sense, Words), sense_class(Sense, Class),
    atomic_list_concat(Words, ' ', English).

%   A foreign name often ends in 리, 시 or 사 by chance, so those need more than a likely name before them.
place_name(Name, Suffix, Spelling, How) :-
    atom_length(Name, Length), Length >= 2, foreignness(Name, Foreignness),
    (   Length > 2, listed_name(Name, Spelling, _)
    ->  How = foreign_name
    ;   ( Foreignness == foreign ; Foreignness == either, Length > 2, memberchk(Suffix, [족, 왕, 강, 섬]) )
    ->  \+ memberchk(Suffix, [리, 동, 구, 면, 읍]),
        (   memberchk(Suffix, [시, 만, 사, 어, 인, 호, 주, 파])
        ->  Length > 2, by_sound(Name, foreign, Spelling, How)
        ;   by_sound(Name, foreign, Spelling, How) -> true
        ;   spelled_out(Name, foreign, Spelling), How = romanised
        )
    ;   Length =:= 2,
        \+ memberchk(Suffix, [만, 주, 성, 현, 사, 어, 인, 당, 교]),
        \+ ( Foreignness == either, Suffix == 리, sub_atom(Name, _, 1, 0, Last), coda(Last, '') ),
        spelled_out(Name, none, Spelling),
        How = romanised
    ).

%   닐슨미디어리서치: a word of the lexicon at either end, and what the rest sounds like.
by_parts(Form, Hint, English, foreign_name) :-
    foreignness(Form, foreign), atom_length(Form, Length), between(4, 16, Length),
    Most is Length - 2, between(2, Most, Short), Cut is Length - Short,
    sub_atom(Form, 0, Cut, _, Front), sub_atom(Form, Cut, _, 0, Back),
    (   listed_part(Back, Second)
    ->  (   listed_part(Front, First) -> true
        ;   Cut > 2, Short > 2, guess_english(Front, foreign, First, _, foreign_name)
        )
    ;   Cut > 2, Short > 2, listed_part(Front, First), by_sound(Back, Hint, Word, _),
        capitalised(Word, Second)
    ),
    atomic_list_concat([First, Second], ' ', English).

listed_part(Key, English) :-
    first_sense(Key, [name, noun], Sense), sense_template(Sense, [Word]), sounds_alike(Key, Word),
    capitalised(Word, English).

by_sound(Form, Hint, English, How) :-
    foreignness(Form, Foreignness),
    atom_length(Form, Length),
    tolerance(Foreignness, Hint, Length, Tolerance),
    ext(sounds_like(Form, Hint, Words, Kind, Distance)),
    Distance =< Tolerance,
    \+ ( Kind == common, Foreignness == either, Hint == none, Distance > Length + 1 ),
    (   Kind == common, Hint == none
    ->  How = loanword, Spelled = Words
    ;   How = foreign_name, maplist(name_spelling, Words, Spelled)
    ),
    atomic_list_concat(Spelled, ' ', English).

%   How far the English may be from the Korean. Almost any two syllables sound like some word, and a
%   wrong word misleads where a romanisation does not.
tolerance(foreign, _, Length, Tolerance) :- Tolerance is 1 + 10 * Length // 4.
tolerance(either, Hint, Length, Tolerance) :-
    (   Hint \== none -> Tolerance is 2 * Length ; Tolerance is 3 * Length - 4 ).

name_spelling(Word, Name) :-
    (   member(Prefix-Written, [mc-'Mc', 'o\''-'O\'', 'd\''-'D\'']),
        atom_concat(Prefix, Rest, Word)
    ->  capitalised(Rest, Capitalised),
        atom_concat(Written, Capitalised, Name)
    ;   capitalised(Word, Name)
    ).

%!  could_be_foreign(+Form) is semidet.
could_be_foreign(Form) :- \+ foreignness(Form, native).

%!  surely_foreign(+Form) is semidet.
surely_foreign(Form) :- foreignness(Form, foreign).

%   A native syllable outweighs one foreign one, and at the end of a word any number: 백스트롬, 쿠르드족.
foreignness(Form, Foreignness) :-
    remembered(foreignness(Form), Known, origin(Form, Known)), Foreignness = Known.

origin(Form, Foreignness) :-
    findall(Kind, syllable_of_kind(Form, Kind), Kinds),
    (   memberchk(grammar, Kinds) -> Foreignness = native
    ;   selectchk(native, Kinds, Others)
    ->  (   \+ memberchk(native, Others), \+ last(Kinds, native),
            selectchk(foreign, Others, Rest), memberchk(foreign, Rest)
        ->  Foreignness = foreign
        ;   Foreignness = native
        )
    ;   memberchk(foreign, Kinds) -> Foreignness = foreign
    ;   Foreignness = either
    ).

syllable_of_kind(Form, Kind) :-
    sub_atom(Form, _, 1, _, Syllable),
    remembered(syllable_kinds(Syllable), Kinds,
               findall(K, ( ext(syllables(K, _, Listed)), sub_atom(Listed, _, _, _, Syllable) ), Kinds)),
    (   Kinds == []                                     % a loanword has one of seven codas
    ->  coda(Syllable, Coda), \+ memberchk(Coda, ['', ㄱ, ㄴ, ㄹ, ㅁ, ㅂ, ㅅ, ㅇ]), Kind = native
    ;   member(Kind, Kinds)
    ).

spelled_out(Form, Hint, English) :-
    foreignness(Form, Foreignness),
    (   ( Foreignness == foreign ; Hint == foreign )
    ->  (   atom_concat(맥, Rest, Form), Rest \== '', surely_foreign(Rest)
        ->  respell_foreign(Rest, Own), atom_concat(mc, Own, Latin)
        ;   respell_foreign(Form, Latin)
        ),
        name_spelling(Latin, English)
    ;   romanise(Form, Latin), capitalised(Latin, English)
    ).

%!  sounds_alike(+KoreanForm, +LatinText) is semidet.
%   The two are spellings of one name: 스펜서 and Spencer.
sounds_alike(Korean, Latin) :-
    atom_string(KoreanAtom, Korean),
    atom_string(LatinAtom, Latin),
    ext(sound_distance(KoreanAtom, LatinAtom, Percent)),
    !,
    Percent =< 32.
