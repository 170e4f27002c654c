:- encoding(utf8).
:- module(korean_romanisation,
          [ romanise/2,                 % +Form, -Latin
            respell_foreign/2,          % +Form, -Latin
            capitalised/2               % +Word, -Capitalised
          ]).
/** <module> The Revised Romanization of Korean, with its sound changes
*/
:- use_module('../../lexicon/memo').
:- use_module('../morphology/jamo').

%!  romanise(+Form, -Latin:atom) is det.
%   In lower case: 종로 is jongno. What is not Hangul stays as it is.
romanise(Form, Latin) :-
    atom_chars(Form, Characters),
    spell(Characters, '', Parts),
    atomic_list_concat(Parts, Latin).

%   The second argument is the coda of the syllable before, whose sound depends on what follows.
spell([], Coda, [Sound]) :- final(Coda, Sound).
spell([Character|Characters], Coda, [Consonants, Sound|Parts]) :-
    (   jamo(Character, Onset, Vowel, Next)
    ->  once(between_vowels(Coda, Onset, Vowel, Consonants)),
        vowel(Vowel, Sound)
    ;   final(Coda, Consonants),
        Next = '',
        ( lone_letter(Character, Sound) -> true ; Sound = Character )
    ),
    spell(Characters, Next, Parts).

lone_letter(ㅇ, ng).
lone_letter(Letter, Sound) :- onset(Letter, Sound) ; vowel(Letter, Sound).

between_vowels('', Onset, _, Sound) :- onset(Onset, Sound).
between_vowels(ㅇ, ㅇ, _, ng).
between_vowels(Coda, Onset, ㅣ, Sound) :-               % 해돋이, 같이, 굳히다
    memberchk(Coda-Onset-Sound, [ㄷ-ㅇ-j, ㅌ-ㅇ-ch, ㄷ-ㅎ-ch]).
between_vowels(Coda, Onset, Vowel, Sound) :-            % 좋고, 않다, 놓아
    memberchk(Coda-Kept, [ㅎ-'', ㄶ-ㄴ, ㅀ-ㄹ]),
    memberchk(Onset-Aspirate, [ㄱ-ㅋ, ㄷ-ㅌ, ㅈ-ㅊ, ㅇ-ㅇ, ㅅ-ㅅ]),
    between_vowels(Kept, Aspirate, Vowel, Sound).
between_vowels(Coda, ㅇ, _, Sound) :-                   % the coda moves to the next syllable
    (   cluster(Coda, First, Second) -> true ; First = '', Second = Coda ),
    final(First, Left),
    onset(Second, Right),
    atom_concat(Left, Right, Sound).
between_vowels(Coda, Onset, _, Sound) :-
    final(Coda, Left),
    onset(Onset, Right),
    (   assimilated(Left, Right, Sound) -> true ; atom_concat(Left, Right, Sound) ).

assimilated(l, r, ll).
assimilated(l, n, ll).
assimilated(n, r, ll).
assimilated(Left, Right, Sound) :-
    memberchk(Right-Nasal, [n-n, m-m, r-n]),
    memberchk(Left-Changed, [k-ng, t-n, p-m, m-m, ng-ng]),
    atom_concat(Changed, Nasal, Sound).

cluster(ㄳ, ㄱ, ㅅ).
cluster(ㄵ, ㄴ, ㅈ).
cluster(ㄺ, ㄹ, ㄱ).
cluster(ㄻ, ㄹ, ㅁ).
cluster(ㄼ, ㄹ, ㅂ).
cluster(ㄽ, ㄹ, ㅅ).
cluster(ㄾ, ㄹ, ㅌ).
cluster(ㄿ, ㄹ, ㅍ).
cluster(ㅄ, ㅂ, ㅅ).

final(Coda, Sound) :-
    member(Sound-Codas,
           [ ''-[''], k-[ㄱ, ㄲ, ㅋ, ㄳ, ㄺ], n-[ㄴ, ㄵ, ㄶ], l-[ㄹ, ㄼ, ㄽ, ㄾ, ㅀ], m-[ㅁ, ㄻ],
             ng-[ㅇ], p-[ㅂ, ㅍ, ㅄ, ㄿ], t-[ㄷ, ㅅ, ㅆ, ㅈ, ㅊ, ㅌ, ㅎ] ]),
    memberchk(Coda, Codas),
    !.

onset(Letter, Sound) :-
    memberchk(Letter-Sound,
              [ ㅇ-'', ㄱ-g, ㄲ-kk, ㄴ-n, ㄷ-d, ㄸ-tt, ㄹ-r, ㅁ-m, ㅂ-b, ㅃ-pp, ㅅ-s, ㅆ-ss, ㅈ-j,
                ㅉ-jj, ㅊ-ch, ㅋ-k, ㅌ-t, ㅍ-p, ㅎ-h ]).

vowel(Letter, Sound) :-
    memberchk(Letter-Sound,
              [ ㅏ-a, ㅐ-ae, ㅑ-ya, ㅒ-yae, ㅓ-eo, ㅔ-e, ㅕ-yeo, ㅖ-ye, ㅗ-o, ㅘ-wa, ㅙ-wae, ㅚ-oe,
                ㅛ-yo, ㅜ-u, ㅝ-wo, ㅞ-we, ㅟ-wi, ㅠ-yu, ㅡ-eu, ㅢ-ui, ㅣ-i ]).

%!  respell_foreign(+Form, -Latin:atom) is det.
%   Undoes what Hangul did to a foreign word, where ㅡ only carries a consonant and ㅓ is mostly
%   -er: 덕스베리 is duksberi and not deokseuberi.
respell_foreign(Form, Latin) :-
    (   table_row(name_ending(Ending, Spelling)), atom_concat(Front, Ending, Form), Front \== '' -> true
    ;   Front = Form, Spelling = ''
    ),
    atom_chars(Front, Characters),
    respell(Characters, '', Parts),
    atomic_list_concat(Parts, Start), atom_concat(Start, Spelling, Latin).

respell([], _, []).
respell([Character|Characters], Before, [Part|Parts]) :-
    (   jamo(Character, Onset, Vowel, Coda)
    ->  once(foreign_syllable(Before-Onset, Vowel, Coda, Characters, Consonant, Sound)),
        (   Coda == ㅇ, Characters = [Next|_], jamo(Next, Velar, _, _), memberchk(Velar, [ㄱ, ㅋ])
        ->  Final = n
        ;   final(Coda, Final)
        ),
        atomic_list_concat([Consonant, Sound, Final], Part)
    ;   Part = Character, Coda = ''
    ),
    respell(Characters, Coda, Parts).

foreign_syllable(_-ㅅ, ㅕ, ㄴ, [], t, io).
foreign_syllable(_-ㅅ, ㅟ, '', _, sh, '').
foreign_syllable(_-ㄹ, ㅟ, _, _, l, u).
foreign_syllable(_-ㅆ, ㅡ, '', _, ts, u).
foreign_syllable(_-ㅍ, ㅡ, '', [], f, '').
foreign_syllable(_-ㄹ, ㅡ, '', [], r, '').
foreign_syllable(_-ㅅ, Vowel, Coda, Ahead, sh, Sound) :-
    memberchk(Vowel-Plain, [ㅑ-ㅏ, ㅕ-ㅓ, ㅖ-ㅔ, ㅛ-ㅗ, ㅠ-ㅜ, ㅟ-ㅣ]),
    foreign_vowel(Plain, Coda, Ahead, Sound).
foreign_syllable(_-ㅈ, ㅡ, '', _, z, '').
foreign_syllable(_-ㅊ, ㅡ, '', _, ts, '').
foreign_syllable(_-ㅇ, ㅡ, _, _, '', u).
foreign_syllable(Before-Onset, Vowel, Coda, Ahead, Consonant, Sound) :-
    (   Before-Onset == ㄹ-ㄹ -> Consonant = ''
    ;   memberchk(Onset-Single, [ㄲ-c, ㄸ-t, ㅃ-p, ㅆ-s, ㅉ-ch]) -> Consonant = Single
    ;   onset(Onset, Consonant)
    ),
    foreign_vowel(Vowel, Coda, Ahead, Sound).

foreign_vowel(ㅡ, '', _, '').
foreign_vowel(ㅡ, ㄹ, Ahead, Sound) :- ( Ahead == [] -> Sound = e ; Sound = '' ).
foreign_vowel(ㅡ, _, _, o).
foreign_vowel(ㅓ, '', [우|_], o).
foreign_vowel(ㅓ, Coda, _, Sound) :- memberchk(Coda-Sound, [''-er, ㄴ-o, ㄹ-a, _-u]).
foreign_vowel(ㅐ, _, _, a).
foreign_vowel(ㅚ, _, _, o).
foreign_vowel(Vowel, _, _, Sound) :- vowel(Vowel, Sound).

%!  capitalised(+Word, -Capitalised) is det.
capitalised(Word, Capitalised) :-
    (   sub_atom(Word, 0, 1, After, First)
    ->  upcase_atom(First, Capital),
        sub_atom(Word, 1, After, 0, Rest),
        atom_concat(Capital, Rest, Capitalised)
    ;   Capitalised = Word
    ).
