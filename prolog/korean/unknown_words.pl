:- encoding(utf8).
:- module(unknown_words,
          [ guess_english/5,            % +Form, +Hint, -English, -Class, -How
            could_be_foreign/1,         % +Form
            romanise/2,                 % +Form, -Latin
            sounds_alike/2,             % +KoreanForm, +LatinText
            hanja_reading/2             % +Hanja, -Hangul
          ]).
/** <module> English for words that are in no entry

Morphology has already split off what it knows of a compound or an affix. What is left is a Korean
personal name, or a foreign word that sounds like an English one, or else it is romanised.
*/
:- use_module('../dprolog/ext').
:- use_module('../lexicon/memo').
:- use_module(unknown_words/hanja).
:- use_module(unknown_words/personal_names).
:- use_module(unknown_words/romanisation).

%!  guess_english(+Form, +Hint, -English:atom, -Class, -How) is det.
%   Hint is `person` or `none`. How is loanword, foreign_name, personal_name or romanised.
guess_english(Form, Hint, English, Class, How) :-
    once(guess(Form, Hint, Guess, GuessedClass, Way)),
    English-Class-How = Guess-GuessedClass-Way.

guess(Form, Hint, English, Class, personal_name) :-
    personal_name(Form, Hint, English, Class).
guess(Form, Hint, English, Class, How) :-
    by_sound(Form, Hint, English, How),
    \+ sub_atom(English, _, _, _, ' '),
    unnamed_class(Hint, Class).
guess(Form, none, English, Class, How) :-
    ext(place_suffix(Suffix, Pattern, Class)),
    atom_concat(Name, Suffix, Form),
    place_name(Name, Suffix, Spelling, How),
    atomic_list_concat(Around, *, Pattern),
    atomic_list_concat(Around, Spelling, English).
guess(Form, Hint, English, Class, How) :-               % two words that sound like it
    by_sound(Form, Hint, English, How),
    unnamed_class(Hint, Class).
guess(Form, Hint, English, Class, romanised) :-
    spelled_out(Form, English),
    unnamed_class(Hint, Class).

unnamed_class(Hint, Class) :- ( Hint == person -> Class = full_name ; Class = anything ).

%   A foreign name often ends in 리, 시 or 만 by chance, so those need a Korean name before them.
place_name(Name, Suffix, Spelling, How) :-
    atom_length(Name, Length),
    Length >= 2,
    (   foreignness(Name, foreign)
    ->  \+ memberchk(Suffix, [리, 동, 구, 면, 읍]),
        (   by_sound(Name, person, Spelling, How) -> true
        ;   \+ memberchk(Suffix, [시, 만]), spelled_out(Name, Spelling), How = romanised
        )
    ;   Length =:= 2,
        \+ memberchk(Suffix, [만, 주, 성, 현]),
        spelled_out(Name, Spelling),
        How = romanised
    ).

by_sound(Form, Hint, English, How) :-
    foreignness(Form, Foreignness),
    atom_length(Form, Length),
    tolerance(Foreignness, Hint, Length, Tolerance),
    ext(sounds_like(Form, Words, Kind, Distance)),
    Distance =< Tolerance,
    (   Kind == common, Hint == none
    ->  How = loanword, Spelled = Words
    ;   How = foreign_name, maplist(name_spelling, Words, Spelled)
    ),
    atomic_list_concat(Spelled, ' ', English).

%   How far the English may be from the Korean. Almost any two syllables sound like some word, and a
%   wrong word misleads where a romanisation does not.
tolerance(foreign, _, Length, Tolerance) :- Tolerance is 2 + 11 * Length // 4.
tolerance(either, Hint, Length, Tolerance) :-
    (   Hint == person -> Tolerance is 2 * Length ; Tolerance is 3 * Length - 4 ).

name_spelling(Word, Name) :-
    (   member(Prefix-Written, [mc-'Mc', 'o\''-'O\'', 'd\''-'D\'']),
        atom_concat(Prefix, Rest, Word)
    ->  capitalised(Rest, Capitalised),
        atom_concat(Written, Capitalised, Name)
    ;   capitalised(Word, Name)
    ).

%!  could_be_foreign(+Form) is semidet.
could_be_foreign(Form) :- \+ foreignness(Form, native).

%   One native syllable outweighs any number of foreign ones.
foreignness(Form, Foreignness) :-
    findall(Kind, syllable_of_kind(Form, Kind), Kinds),
    (   ( memberchk(native, Kinds) ; memberchk(grammar, Kinds) ) -> Foreignness = native
    ;   memberchk(foreign, Kinds) -> Foreignness = foreign
    ;   Foreignness = either
    ).

syllable_of_kind(Form, Kind) :-
    sub_atom(Form, _, 1, _, Syllable),
    remembered(syllable_kinds(Syllable), Kinds,
               findall(K, ( ext(syllables(K, _, Listed)), sub_atom(Listed, _, _, _, Syllable) ), Kinds)),
    member(Kind, Kinds).

spelled_out(Form, English) :-
    (   foreignness(Form, foreign) -> respell_foreign(Form, Latin) ; romanise(Form, Latin) ),
    capitalised(Latin, English).

%!  sounds_alike(+KoreanForm, +LatinText) is semidet.
%   The two are spellings of one name: 스펜서 and Spencer.
sounds_alike(Korean, Latin) :-
    atom_string(KoreanAtom, Korean),
    atom_string(LatinAtom, Latin),
    ext(sound_distance(KoreanAtom, LatinAtom, Percent)),
    !,
    Percent =< 32.
