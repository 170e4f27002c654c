:- encoding(utf8).
:- module(korean_jamo,
          [ jamo/4,                     % +Syllable, -Onset, -Vowel, -Coda
            syllable/4,                 % +Onset, +Vowel, +Coda, -Syllable
            coda/2,                     % +Syllable, -Coda
            with_coda/3,                % +Syllable, +Coda, -Syllable
            is_syllable/1               % +Character
          ]).
/** <module> Hangul syllables and their letters

A syllable is a one-character atom. Its letters are compatibility jamo, and a missing coda is ''.
*/
:- set_prolog_flag(optimise, true).

term_expansion(letters(Name, Letters), Facts) :-
    findall(Fact, (nth0(Index, Letters, Letter), Fact =.. [Name, Index, Letter]), Facts).

letters(onset_letter, [ㄱ,ㄲ,ㄴ,ㄷ,ㄸ,ㄹ,ㅁ,ㅂ,ㅃ,ㅅ,ㅆ,ㅇ,ㅈ,ㅉ,ㅊ,ㅋ,ㅌ,ㅍ,ㅎ]).
letters(vowel_letter, [ㅏ,ㅐ,ㅑ,ㅒ,ㅓ,ㅔ,ㅕ,ㅖ,ㅗ,ㅘ,ㅙ,ㅚ,ㅛ,ㅜ,ㅝ,ㅞ,ㅟ,ㅠ,ㅡ,ㅢ,ㅣ]).
letters(coda_letter, ['',ㄱ,ㄲ,ㄳ,ㄴ,ㄵ,ㄶ,ㄷ,ㄹ,ㄺ,ㄻ,ㄼ,ㄽ,ㄾ,ㄿ,ㅀ,ㅁ,ㅂ,ㅄ,ㅅ,ㅆ,ㅇ,ㅈ,ㅊ,ㅋ,ㅌ,ㅍ,ㅎ]).

%!  is_syllable(+Character) is semidet.
is_syllable(Character) :-
    char_code(Character, Code),
    Code >= 0xAC00,
    Code =< 0xD7A3.

%!  jamo(+Syllable, ?Onset, ?Vowel, ?Coda) is semidet.
%   Fails for a character that is not a Hangul syllable.
jamo(Syllable, Onset, Vowel, Coda) :-
    char_code(Syllable, Code),
    Offset is Code - 0xAC00,
    Offset >= 0,
    O is Offset // 588,
    V is Offset // 28 mod 21,
    C is Offset mod 28,
    onset_letter(O, Onset),
    vowel_letter(V, Vowel),
    coda_letter(C, Coda).

%!  syllable(+Onset, +Vowel, +Coda, -Syllable) is semidet.
syllable(Onset, Vowel, Coda, Syllable) :-
    onset_letter(O, Onset),
    vowel_letter(V, Vowel),
    coda_letter(C, Coda),
    !,
    Code is 0xAC00 + O * 588 + V * 28 + C,
    char_code(Syllable, Code).

%!  coda(+Syllable, ?Coda) is semidet.
coda(Syllable, Coda) :-
    char_code(Syllable, Code),
    Code >= 0xAC00,
    Code =< 0xD7A3,
    C is (Code - 0xAC00) mod 28,
    coda_letter(C, Coda).

%!  with_coda(+Syllable, +Coda, -Changed) is semidet.
with_coda(Syllable, Coda, Changed) :-
    char_code(Syllable, Code),
    coda_letter(C, Coda),
    !,
    New is Code - (Code - 0xAC00) mod 28 + C,
    char_code(Changed, New).
