:- encoding(utf8).
:- module(slips, [without_slips/2]).
/** <module> The commonest slips of the pen

A postposition in its other form (정부은, 학생가), a misspelling that sounds the same (밝혓다, 헷빛), and a
space before a postposition or the copula (것 이다). A word is corrected only where it makes poor sense
as it stands.
*/
:- use_module('../../lexicon/memo').
:- use_module('../../meaning/senses').
:- use_module('../morphology', [morphology/3]).
:- use_module('../morphology/jamo').
:- use_module('../unknown_words', [could_be_foreign/1]).
:- use_module(stream).

%!  without_slips(+Words0, -Words) is det.
%   Both are lists of word(Place, Form, Morphemes).
without_slips(Words0, Words) :- without_slips(Words0, [], Words).

without_slips([], _, []).
without_slips([word(Place, Form, Read)|Later], Before, [word(Place, Form, Morphemes)|Words]) :-
    ( corrected(Read, Form, Before, Later, Corrected) -> Morphemes = Corrected ; Morphemes = Read ),
    without_slips(Later, Morphemes, Words).

% 정부은 is no kind of silver, and 선생님와 has not come.
corrected([First|Morphemes], Form, _, [_|_], Corrected) :-
    Morphemes = [_|_], sub_atom(Form, Length, 1, 0, Last), Length > 1, misplaced(Last, Key, Tag, Fits),
    \+ ( last(Morphemes, morpheme(_, Read, _, _)), postposition_tag(Read) ),
    sub_atom(Form, 0, Length, _, Host), sub_atom(Host, _, 1, 0, End), coda(End, Coda),
    ( Fits == vowel -> Coda \== '' ; Coda == '' ),
    noun_of([First|Morphemes], Host, Nouns), last(Nouns, morpheme(Noun, _, _, _)),
    \+ meant(Last, Noun), \+ first_sense(Form, [noun, name], _),
    append(Nouns, [morpheme(Last, Tag, Key, [])], Corrected).
corrected([morpheme(Unknown, _, _, [guessed|_])|Rest], Form, _, _, Morphemes) :-
    (   with_misplaced(Unknown, Rest, Morphemes)
    ;   replaced(Form, 으로, 로, Respelled), known_reading(Respelled, Morphemes)
    ;   table_row(misspelling(Wrong, Right)), replaced(Form, Wrong, Right, Respelled),
        known_reading(Respelled, Morphemes), one_word(Morphemes, Unknown)
    ;   \+ could_be_foreign(Unknown), \+ atom_length(Unknown, 1), same_sound(Unknown, Noun),
        first_sense(Noun, [noun], _), Morphemes = [morpheme(Unknown, 'NNG', Noun, [])|Rest]
    ).
% 전세계 에서, 정보 요원 임을
corrected([morpheme(Start, _, _, _)|_], Form, Before, _, Morphemes) :-
    stray_start(Start), last(Before, morpheme(Host, Tag, _, _)),
    ( memberchk(Tag, ['NNG', 'NNP', 'NNB', 'XSN']) ; Tag == 'EC', Form == 도 ),
    stray_word(Stray), atom_concat(Stray, Marks, Form), memberchk(Marks, ['', '.', ',']),
    ( Tag == 'EC' -> Morphemes = [morpheme(도, 'JX', 도, [])]
    ; atom_concat(Host, Form, Joined), known_reading(Joined, [morpheme(Host, _, _, _)|Morphemes]) ).

%   misplaced(Written, Key, Tag, What it should follow)
misplaced(은, 는, 'JX', consonant).
misplaced(이, 가, 'JKS', consonant).
misplaced(과, 와, 'JC', consonant).
misplaced(가, 가, 'JKS', vowel).
misplaced(와, 와, 'JC', vowel).
misplaced(로, 로, 'JKB', vowel).

% 가, 과 and 로 are also a price, a department and a road.
meant(가, Noun) :- \+ ( first_sense(Noun, [noun, name, suffix], Sense), sense_is(Sense, agent) ).
meant(과, Noun) :- first_sense(Noun, [noun], Sense), sense_is_any(Sense, [system, event, animal, plant]).
meant(로, Noun) :-
    first_sense(Noun, [noun, name], Sense), \+ sense_is_any(Sense, [building, territory, agent]).

noun_of([morpheme(Form, Tag, Key, Notes)|Morphemes], Host, [morpheme(Form, Tag, Key, Notes)|Nouns]) :-
    memberchk(Tag, ['NNG', 'NNP', 'XSN']), Notes \= [guessed|_], atom_concat(Form, Rest, Host),
    ( Rest == '' -> Nouns = [] ; noun_of(Morphemes, Rest, Nouns) ).

% 월쉬 is no misspelling of 월 and 시.
one_word([morpheme(First, Tag, _, _)|Rest], Unknown) :-
    (   atom_length(First, Length), atom_length(Unknown, Length) -> true
    ;   memberchk(Tag, ['VV', 'VA']) -> \+ could_be_foreign(Unknown)
    ;   Rest = [morpheme(Key, Next, _, _)|_], ( Key == 적 ; memberchk(Next, ['XSV', 'XSA', 'VCP']) )
    ->  true
    ;   \+ could_be_foreign(Unknown)
    ).

with_misplaced(Unknown, [], [morpheme(Noun, 'NNG', Noun, []), morpheme(Last, Tag, Key, [])]) :-
    misplaced(Last, Key, Tag, _), atom_concat(Noun, Last, Unknown), \+ atom_length(Noun, 1),
    \+ could_be_foreign(Noun), first_sense(Noun, [noun], _), \+ meant(Last, Noun).

replaced(Form, Wrong, Right, Respelled) :-
    once(sub_atom(Form, Start, _, After, Wrong)), sub_atom(Form, 0, Start, _, Front),
    sub_atom(Form, _, After, 0, Back), atomic_list_concat([Front, Right, Back], Respelled).

known_reading(Form, Morphemes) :-
    atom_string(Form, Text), morphology(Text, [tagger(false)], [word(_, _, [reading(_, Morphemes)|_])]),
    \+ memberchk(morpheme(_, _, _, [guessed|_]), Morphemes).

% One vowel is changed for another that most speakers say alike.
same_sound(Word, Other) :-
    atom_chars(Word, Syllables), select(Syllable, Syllables, Changed, Others),
    jamo(Syllable, Onset, Vowel, Coda),
    member(Vowel-Like, [ㅐ-ㅔ, ㅔ-ㅐ, ㅔ-ㅖ, ㅖ-ㅔ, ㅙ-ㅚ, ㅚ-ㅙ, ㅞ-ㅚ, ㅢ-ㅣ]),
    syllable(Onset, Like, Coda, Changed), atomic_list_concat(Others, Other).

stray_start(Start) :- memberchk(Start, [이, 임, 도, 에서, 에, 입, 이다, 에게, 였, 까지, 마다, 부터]).

stray_word(Word) :-
    member(Word, [까지, 마다, 부터, 이다, 이었다, 였다, 입니다, 이며, 이고, 이라고, 임을, 에서, 에서는, 에게, 에는, 도]).
