:- encoding(utf8).
:- module(korean_hanja, [hanja_reading/2]).
/** <module> Reads Chinese characters as Korean
*/
:- use_module('../../dprolog/ext').
:- use_module('../morphology/jamo').

%!  hanja_reading(+Hanja, -Hangul) is semidet.
%   Where a character has several sounds, a reading that is in the lexicon wins: 音樂 is 음악 and
%   樂園 is 낙원. Fails if a character is not in the table.
hanja_reading(Hanja, Hangul) :-
    atom_chars(Hanja, Characters),
    maplist(sounds, Characters, Sounds),
    (   limit(32, reading(Sounds, Word)),
        ext(entry(Word, _, _, _, _))
    ->  Hangul = Word
    ;   once(reading(Sounds, Usual)),
        Hangul = Usual
    ).

sounds(Character, Sounds) :-
    findall(Column-Sound, sound(Character, Column, Sound), Found),
    keysort(Found, UsualFirst),
    pairs_values(UsualFirst, Sounds),
    Sounds \== [].

sound(Character, Column, Sound) :-
    ext(hanja(Sound, Usual, Others)),
    (   sub_atom(Usual, _, _, _, Character) -> Column = 1
    ;   sub_atom(Others, _, _, _, Character) -> Column = 2
    ).

reading(Sounds, Word) :-
    maplist(member, [First|Rest], Sounds),
    word_initial(First, Initial),
    atomic_list_concat([Initial|Rest], Word).

%   No word begins with ㄹ, nor with ㄴ before ㅣ or a y-glide: 李 is 이 and 女子 is 여자.
word_initial(Syllable, Initial) :-
    jamo(Syllable, Onset, Vowel, Coda),
    (   memberchk(Onset, [ㄹ, ㄴ]), memberchk(Vowel, [ㅣ, ㅑ, ㅕ, ㅖ, ㅛ, ㅠ])
    ->  syllable(ㅇ, Vowel, Coda, Initial)
    ;   Onset == ㄹ
    ->  syllable(ㄴ, Vowel, Coda, Initial)
    ;   Initial = Syllable
    ).
