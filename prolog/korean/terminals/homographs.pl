:- encoding(utf8).
:- module(homographs, [likelier_reading/5]).
/** <module> Readings that the senses of a word, and of its neighbours, put first

Morphology knows tags and frequencies. These rules also know what the words mean.
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/senses').
:- use_module('../unknown_words', [could_be_foreign/1, guess_english/5]).
:- use_module(stream).

%!  likelier_reading(+Form, +Readings, +Earlier, +Later, -Morphemes) is semidet.
%   Earlier has the morphemes of the words before, nearest first, and Later the words after.
likelier_reading(Form, [reading(_, Best)|Rivals], Earlier, Later, Morphemes) :-
    ( Earlier = [Previous|_] -> last(Previous, Left) ; Left = morpheme('', 'SF', '', []) ),
    ( Later = [word(_, _, [reading(_, Next)|_])|_] -> true ; Next = [morpheme('', 'SF', '', [])] ),
    Best = [morpheme(_, Tag, _, _)|_],
    (   member(reading(Cost, Morphemes), Rivals), beats(Tag, Best, Morphemes, Cost, Left, Next)
    ;   recut(Tag, Best, Form, Left, Next, Later, Morphemes)
    ),
    !.

%   beats(+FirstTag, +Best, +Rival, +Cost, +Left, +Next): Left is the morpheme before the word.
% 배수망, 동트기: a word made regularly from a known one is likelier than an unknown word.
beats(_, [morpheme(Unknown, Tag, _, [guessed|_])|_], [morpheme(_, Own, Root, Notes), Second|_], _, _, _) :-
    Notes \= [guessed|_], \+ atom_length(Root, 1), Second = morpheme(Affix, Kind, _, _),
    atom_concat(Root, Affix, Unknown),
    (   Own-Kind == 'NNG'-'XSN'
    ->  ( could_be_foreign(Unknown) -> ranked_within(Root, 5000) ; true ),
        \+ guess_english(Unknown, none, _, _, personal_name)
    ;   Own == 'VV', Kind == 'ETN', Tag == 'NNG'
    ).
% 강도 높은 is no river, and 이중 구조 is not among these.
beats('NNG', [morpheme(Short, _, _, _), morpheme(도, 'JX', _, _)], [morpheme(Noun, 'NNG', _, _)], Cost, _,
      [morpheme(_, Tag, _, _)|_]) :-
    Cost =< 15, atom_length(Short, 1), memberchk(Tag, ['NNG', 'VA']), ranked_within(Noun, 4000).
beats(Tag, [_, _], [morpheme(Noun, 'NNG', _, _)], Cost, _, [morpheme(_, 'NNG', Head, _)|After]) :-
    memberchk(Tag, ['MM', 'NP']), Cost =< 30,
    first_sense(Noun, [noun], Sense), sense_feature(Sense, mod(_)), \+ sense_is(Sense, time),
    \+ ( After = [morpheme(_, Suffix, _, _)|_], memberchk(Suffix, ['XSV', 'XSA']) ),
    first_sense(Head, [noun], Modified), \+ sense_is_any(Modified, [agent, quantity]).
% 불어, 독일어: a list has members of one class.
beats('VV', [_, _, morpheme(',', _, _, _)], [morpheme(Noun, 'NNG', _, _), _], Cost, _,
      [morpheme(_, 'NNG', Other, _)|_]) :-
    Cost =< 30, first_sense(Noun, [noun], First), first_sense(Other, [noun], Second),
    sense_class(First, Class), sense_class(Second, Class).
% 이 차: a determiner is no number, so what follows it is no counter.
beats('NNB', [morpheme(Key, _, _, _)|_], [morpheme(Key, 'NNG', _, _)|_], Cost,
      morpheme(Left, 'MM', _, _), _) :-
    Cost =< 10, memberchk(Left, [이, 그, 저]), first_sense(Key, [counter], _), ranked_within(Key, 1500).
% 자신이 한 일, 이가 날 때
beats('MM', [morpheme(한, _, _, _)], [morpheme(하, 'VV', _, _), _], _, morpheme(_, Case, _, _),
      [morpheme(_, _, Noun, _)|_]) :-
    memberchk(Case, ['JKS', 'JKO']), in_group(Noun, thing_done).
beats('NNG', [morpheme(날, _, _, _)], [morpheme(_, 'VV', _, _), _], _, morpheme(_, 'JKS', _, _),
      [morpheme(_, _, Noun, _)|_]) :-
    memberchk(Noun, [때, 때문, 수, 것, 정도, 경우]).
% 부엌에서 나는 냄새: the noun is one that 나다 takes.
beats('NP', [morpheme(나, _, _, _), _], [morpheme(_, 'VV', 나, _), morpheme(_, 'ETM', _, _)], _,
      morpheme(_, 'JKB', _, _), [morpheme(_, 'NNG', Noun, _)|_]) :-
    first_sense(Noun, [noun], Sense), sense_is_any(Sense, [smell, sound, crop, fruit, vegetable, gas]).
beats('NP', [morpheme(나, _, _, _), morpheme(_, 'JX', 는, _)],
      [morpheme(_, 'VV', 나, _), morpheme(_, 'ETM', _, _)], _, morpheme(_, 'JKS', _, _),
      [morpheme(_, 'NNG', _, _)|_]).
% 만을 건너다: ten thousand would have a counter.
beats('NR', [morpheme(만, _, _, _), morpheme(_, 'JKO', _, _)], [morpheme(만, 'NNG', _, _), _], _,
      morpheme(_, Left, _, _), [morpheme(_, _, Stem, _)|_]) :-
    \+ memberchk(Left, ['SN', 'NR']), first_sense(Stem, [verb], Verb), sense_is(Verb, motion).
% 문을 열려 했다: a passive has no object, and does not "feel".
beats('VV', [_, morpheme(_, 'EC', 어, _)], [morpheme(_, 'VV', _, _), morpheme(_, 'EC', 려, _)], _, _,
      [morpheme(_, _, 하, _)|_]).
% 이백여, 전세계
beats('MM', [morpheme(이, _, _, _), morpheme(_, 'NR', _, _)|_], [morpheme(이, 'NR', _, _)|_], Cost, _, _) :-
    Cost =< 20.
beats('NNG', [morpheme(전, _, _, _), morpheme(_, 'NNG', _, _)|_], [morpheme(전, 'MM', _, _)|_], Cost, _, _) :-
    Cost =< 20.

%   recut(+FirstTag, +Best, +Form, +Left, +Next, +Later, -Morphemes): a reading that morphology dropped.
% 많은 종이 사라졌다: written Korean does not leave out the subject's postposition.
recut('NNG', [_], Form, morpheme(_, Left, _, _), Next, Later,
      [morpheme(Noun, 'NNG', Noun, []), morpheme(이, 'JKS', 가, [])]) :-
    memberchk(Left, ['ETM', 'MM', 'JKG']), atom_concat(Noun, 이, Form), atom_length(Noun, 1),
    ( Next = [morpheme(_, Tag, _, _)|_] ; Next = [_, morpheme(_, Tag, _, _)|_] ),
    memberchk(Tag, ['VV', 'VA', 'XSV', 'XSA']), ranked_within(Noun, 8000),
    \+ ( first_sense(Form, [noun], Sense), sense_is(Sense, agent) ),
    last(Later, word(_, _, [reading(_, Last)|_])), memberchk(morpheme(_, 'EF', Ending, _), Last),
    memberchk(Ending, [다, ㄴ다, ㅂ니다]).
% 타이타닉 호가 is a ship, and no asking price.
recut('NNG', [morpheme(호가, _, _, _)], _, morpheme(_, 'NNP', _, _), _, _,
      [morpheme(호, 'NNG', 호, []), morpheme(가, 'JKS', 가, [])]).
% 개는 짖는다: with nothing before it to govern, a rare verb gives way to a common noun.
recut('VV', [morpheme(_, _, Stem, _), morpheme(는, 'ETM', _, _)], Form, morpheme(_, Left, _, _), _, _,
      [morpheme(Noun, 'NNG', Noun, []), morpheme(는, 'JX', 는, [])]) :-
    memberchk(Left, ['SF', 'SP', 'MAJ', 'EC']), atom_concat(Noun, 는, Form), ranked_within(Noun, 5000),
    first_sense(Stem, [verb], Verb), \+ ( sense_feature(Verb, rank(Rank)), Rank < 5000 ).
% 18홀로: no adverb is written onto a number.
recut('SN', [Number, morpheme(Adverb, 'MAG', _, _)], _, _, _, _,
      [Number, morpheme(Noun, 'NNG', Noun, []), morpheme(로, 'JKB', 로, [])]) :-
    atom_concat(Noun, 로, Adverb), first_sense(Noun, [counter, noun], _).

ranked_within(Noun, Most) :- first_sense(Noun, [noun], Sense), sense_feature(Sense, rank(Rank)), Rank =< Most.
