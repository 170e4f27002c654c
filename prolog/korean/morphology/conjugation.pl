:- encoding(utf8).
:- module(korean_conjugation,
          [ ending_shape/3,             % +FormAfterConsonant, -Base, -Letters
            stem_behind/6,              % +Base, +Previous, +Last, -Span, -StemEnd, -Class
            stem_base/4,                % +Base, +Class, +ReversedStem, -ReversedBase
            bright/1                    % +Syllable
          ]).
/** <module> How a stem meets an ending

Every ending is written after one of a few *bases* of the stem:

| base     | endings          | 먹다 | 가다 | 살다 | 돕다 | 듣다 |
|----------|------------------|------|------|------|------|------|
| plain    | 고 지 다         | 먹   | 가   | 살   | 돕   | 듣   |
| 느       | 는 네 소         | 먹   | 가   | 사   | 돕   | 듣   |
| 으       | 면 러 ㅁ         | 먹으 | 가   | 살   | 도우 | 들으 |
| 으ㄴ     | ㄴ ㄹ 니 시      | 먹으 | 가   | 사   | 도우 | 들으 |
| 어       | 어 었 어서       | 먹어 | 가   | 살아 | 도와 | 들어 |
| closed   | 는다 습니다      | 먹   |      |      | 돕   | 듣   |
| open     | ㄴ다 ㅂ니다      |      | 가   | 사   |      |      |

stem_base/4 makes a base, and stem_behind/6 undoes one.
*/
:- use_module(jamo).

%!  ending_shape(+Form, -Base, -Letters) is nondet.
%   An ending, given as it is written after a consonant, is Letters after Base. The first of the
%   Letters may be a lone consonant, which becomes the coda of the base's last syllable.
ending_shape(Form, Base, Letters) :-
    atom_chars(Form, Characters),
    (   alternating(Characters, Open)
    ->  (   Base = closed, Letters = Characters
        ;   Base = open, Letters = Open
        )
    ;   shape(Characters, Base, Letters)
    ).

alternating([습|Rest], [ㅂ|Rest]).
alternating([는, Next|Rest], [ㄴ, Next|Rest]) :- memberchk(Next, [다, 단, 답, 대]).

shape([First|Rest], Base, Letters) :-
    jamo(First, ㅇ, Vowel, Coda),
    memberchk(Vowel, [ㅡ, ㅓ]),
    !,
    (   Coda == '' -> Letters = Rest ; Letters = [Coda|Rest] ),
    (   Vowel == ㅓ -> Base = 어
    ;   drops_ㄹ(Letters) -> Base = 으ㄴ
    ;   Base = 으
    ).
shape(Letters, Base, Letters) :-
    (   drops_ㄹ(Letters) -> Base = 느 ; Base = plain ).

drops_ㄹ([First|_]) :-
    (   jamo(First, Onset, _, _)
    ->  ( memberchk(Onset, [ㄴ, ㅅ]) -> true ; First == 오 )
    ;   memberchk(First, [ㄴ, ㄹ, ㅂ])
    ).

%!  bright(+Syllable) is semidet.
%   Vowel harmony: 어 is written 아 after this syllable.
bright(Syllable) :-
    jamo(Syllable, _, Vowel, Coda),
    Coda \== ㅆ,
    memberchk(Vowel, [ㅏ, ㅗ, ㅑ]).

%!  stem_behind(+Base, +Previous, +Last, -Span, -StemEnd, -Class) is nondet.
%   A Base that ends in the syllables Previous (or `none`) and Last can come from a stem of this
%   Class, in which the last Span syllables are StemEnd. Class is `any` when the form is silent.
stem_behind(plain, _, Last, 1, Last, any).
stem_behind(느, _, Last, 1, End, any) :-
    coda(Last, Coda),
    (   Coda == '' -> open_or_ㄹ(Last, End) ; Coda \== ㄹ, End = Last ).
stem_behind(closed, _, Last, 1, Last, any) :-
    coda(Last, Coda),
    Coda \== '',
    Coda \== ㄹ.
stem_behind(open, _, Last, 1, End, any) :-
    coda(Last, ''),
    open_or_ㄹ(Last, End).
stem_behind(으, Previous, Last, Span, End, Class) :-
    coda(Last, Coda),
    (   Coda == ㄹ
    ->  Span = 1, End = Last, Class = any
    ;   Coda == '',
        (   Span = 1, End = Last, Class = any
        ;   before_으(Previous, Last, Span, End, Class)
        )
    ).
stem_behind(으ㄴ, Previous, Last, Span, End, Class) :-
    coda(Last, ''),
    (   Span = 1, Class = any, open_or_ㄹ(Last, End)
    ;   before_으(Previous, Last, Span, End, Class)
    ).
stem_behind(어, Previous, Last, Span, End, Class) :-
    jamo(Last, Onset, Vowel, ''),
    (   Span = 1,
        contracted(Vowel, Onset, StemVowel, StemCoda, Class),
        syllable(Onset, StemVowel, StemCoda, End)
    ;   Span = 2,
        Previous \== none,
        before_어(Last, Previous, End, Class)
    ).

open_or_ㄹ(Last, Last).
open_or_ㄹ(Last, End) :- with_coda(Last, ㄹ, End).

before_으(none, _, _, _, _) :- !, fail.
before_으(Previous, 으, 2, End, Class) :- !, before_vowel(Previous, End, Class).
before_으(Previous, 우, 2, End, ㅂ) :- !, coda(Previous, ''), with_coda(Previous, ㅂ, End).
before_으(_, Last, 1, End, ㅎ) :-
    jamo(Last, _, Vowel, _),
    memberchk(Vowel, [ㅏ, ㅓ, ㅑ, ㅕ]),
    with_coda(Last, ㅎ, End).

before_vowel(Syllable, End, Class) :-
    coda(Syllable, Coda),
    (   Coda == '' -> Class = ㅅ, with_coda(Syllable, ㅅ, End)
    ;   Coda == ㄹ -> Class = ㄷ, with_coda(Syllable, ㄷ, End)
    ;   Class = regular, End = Syllable
    ).

%   contracted(+Vowel, +Onset, -StemVowel, -StemCoda, -Class): 어 has merged into the stem's vowel.
contracted(ㅏ, Onset, ㅏ, '', regular) :- Onset \== ㅎ.
contracted(ㅓ, _, ㅓ, '', regular).
contracted(ㅓ, _, ㅡ, '', regular).
contracted(ㅓ, ㅍ, ㅜ, '', 우).
contracted(ㅕ, _, ㅣ, '', regular).
contracted(ㅕ, _, ㅕ, '', regular).
contracted(ㅘ, _, ㅗ, '', regular).
contracted(ㅘ, ㄴ, ㅗ, ㅎ, regular).
contracted(ㅝ, _, ㅜ, '', regular).
contracted(ㅙ, _, ㅚ, '', regular).
contracted(ㅔ, _, ㅔ, '', regular).
contracted(ㅐ, _, ㅐ, '', regular).
contracted(ㅐ, ㅎ, ㅏ, '', regular).
contracted(ㅐ, _, ㅏ, ㅎ, ㅎ).
contracted(ㅐ, _, ㅓ, ㅎ, ㅎ).
contracted(ㅒ, _, ㅑ, ㅎ, ㅎ).

before_어(Last, Previous, End, Class) :-
    memberchk(Last, [어, 아]),
    (   bright(Previous) -> Last == 아 ; Last == 어 ),
    (   before_vowel(Previous, End, Class)
    ;   jamo(Previous, _, Vowel, Coda),
        (   Coda == '' -> \+ memberchk(Vowel, [ㅏ, ㅓ, ㅡ]) ; Coda == ㄹ ),
        End = Previous, Class = regular
    ).
before_어(여, 하, 하, regular).
before_어(워, Previous, End, ㅂ) :- coda(Previous, ''), with_coda(Previous, ㅂ, End).
before_어(와, Previous, End, ㅂ) :- coda(Previous, ''), with_coda(Previous, ㅂ, End).
before_어(러, 르, 르, 러).
before_어(Last, Previous, End, 르) :-
    memberchk(Last, [러, 라]),
    coda(Previous, ㄹ),
    with_coda(Previous, '', Open),
    atom_concat(Open, 르, End).
before_어(Last, Previous, End, regular) :-             % 아파, 따라
    jamo(Last, Onset, ㅏ, _),
    bright(Previous),
    syllable(Onset, ㅡ, '', Final),
    atom_concat(Previous, Final, End).
before_어(Last, Previous, End, regular) :-             % 그래, 어째
    pro_verb(Previous, Final, Last),
    atom_concat(Previous, Final, End).

pro_verb(그, 러, 래).
pro_verb(이, 러, 래).
pro_verb(저, 러, 래).
pro_verb(어, 쩌, 째).

%!  stem_base(+Base, +Class, +Stem, -Form) is semidet.
%   Form is the usual spelling of a Base of Stem. Both are lists of syllables, last first.
stem_base(plain, _, Stem, Stem).
stem_base(느, _, Stem, Form) :- without_ㄹ(Stem, Form).
stem_base(closed, _, [Last|Rest], [Last|Rest]) :- \+ coda(Last, ''), \+ coda(Last, ㄹ).
stem_base(open, _, Stem, [Last|Rest]) :- without_ㄹ(Stem, [Last|Rest]), coda(Last, '').
stem_base(으, Class, Stem, Form) :- with_으(Class, Stem, Form).
stem_base(으ㄴ, Class, Stem, Form) :- without_ㄹ(Stem, Short), with_으(Class, Short, Form).
stem_base(어, Class, Stem, Form) :- once(with_어(Class, Stem, Form)).

without_ㄹ([Last|Rest], [Short|Rest]) :-
    (   coda(Last, ㄹ) -> with_coda(Last, '', Short) ; Short = Last ).

with_으(Class, [Last|Rest], Form) :-
    coda(Last, Coda),
    with_coda(Last, '', Open),
    (   memberchk(Coda, ['', ㄹ]) -> Form = [Last|Rest]
    ;   Class == ㅂ -> Form = [우, Open|Rest]
    ;   Class == ㅅ -> Form = [으, Open|Rest]
    ;   Class == ㅎ -> Form = [Open|Rest]
    ;   Class == ㄷ -> with_coda(Last, ㄹ, Changed), Form = [으, Changed|Rest]
    ;   Form = [으, Last|Rest]
    ).

with_어(_, [하|Rest], [해|Rest]).
with_어(ㅂ, [Last|Rest], [Glide, Open|Rest]) :-
    with_coda(Last, '', Open),
    (   Rest == [], jamo(Last, _, ㅗ, _) -> Glide = 와 ; Glide = 워 ).
with_어(ㄷ, [Last|Rest], [Vowel, Changed|Rest]) :-
    with_coda(Last, ㄹ, Changed),
    harmonic(Last, 아, 어, Vowel).
with_어(ㅅ, [Last|Rest], [Vowel, Open|Rest]) :-
    with_coda(Last, '', Open),
    harmonic(Last, 아, 어, Vowel).
with_어(ㅎ, [Last|Rest], [Merged|Rest]) :-
    jamo(Last, Onset, Vowel, _),
    (   Vowel == ㅑ -> syllable(Onset, ㅒ, '', Merged) ; syllable(Onset, ㅐ, '', Merged) ).
with_어(르, [르, Previous|Rest], [Last, Closed|Rest]) :-
    with_coda(Previous, ㄹ, Closed),
    harmonic(Previous, 라, 러, Last).
with_어(러, Stem, [러|Stem]).
with_어(우, [푸|Rest], [퍼|Rest]).
with_어(_, [Final, Previous], [Last, Previous]) :- pro_verb(Previous, Final, Last).
with_어(_, [Last|Rest], [Merged|Rest]) :-
    jamo(Last, Onset, Vowel, ''),
    merged_vowel(Vowel, Onset, Rest, New),
    syllable(Onset, New, '', Merged).
with_어(_, [Last|Rest], [Vowel, Last|Rest]) :- harmonic(Last, 아, 어, Vowel).

merged_vowel(Vowel, _, _, Vowel) :- memberchk(Vowel, [ㅏ, ㅓ, ㅕ, ㅐ, ㅔ]).
merged_vowel(ㅗ, _, _, ㅘ).
merged_vowel(ㅜ, _, _, ㅝ).
merged_vowel(ㅣ, Onset, Rest, ㅕ) :- ( Rest \== [] ; memberchk(Onset, [ㅈ, ㅉ, ㅊ, ㅅ]) ).
merged_vowel(ㅡ, _, [Previous|_], ㅏ) :- bright(Previous).
merged_vowel(ㅡ, _, _, ㅓ).

harmonic(Syllable, Bright, Dark, Chosen) :-
    (   bright(Syllable) -> Chosen = Bright ; Chosen = Dark ).
