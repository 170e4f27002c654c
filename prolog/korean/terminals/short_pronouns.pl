:- encoding(utf8).
:- module(short_pronouns, [as_pronoun/5]).
/** <module> 네, 날 and 전: a contracted pronoun, or its homograph
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/senses').
:- use_module(stream).

%!  as_pronoun(+Form, +Best, +Earlier, +Later, -Morphemes) is semidet.
%   Best is the word's likeliest reading, Earlier the morphemes of the words before it, nearest first,
%   and Later the words after it.
% 네 is "four" before a counter, and in a written sentence unless its noun is someone's own.
as_pronoun(네, [morpheme(_, Tag, _, _)], _, Later, Your) :-
    memberchk(Tag, ['MM', 'NR', 'IC']), first_morpheme(Later, morpheme(_, Next, Noun, _)),
    memberchk(Next, ['NNG', 'NNB', 'VA']), \+ first_sense(Noun, [counter], _),
    (   final_ending(Later, Ending), \+ memberchk(Ending, [다, ㄴ다, ㅂ니다]) -> true
    ;   in_group(Noun, personal_detail) -> true
    ;   in_group(Noun, personal_belonging) -> true
    ;   first_sense(Noun, [noun], Sense),
        sense_is_any(Sense, [kin, friend, home, furniture, clothing, thought])
    ),
    contraction(너, 의, 'JKG', Your).
% 날 is "day" after a modifier, and "that will come out" before a noun.
as_pronoun(날, [morpheme(_, Tag, _, _)|_], Earlier, Later, Me) :-
    first_morpheme(Later, morpheme(_, Next, _, _)),
    (   Tag == 'NNG' -> \+ modified(Earlier) ; Tag == 'VV', Next \== 'NNB', \+ after_subject(Earlier, Next) ),
    contraction(나, 를, 'JKO', Me).
% 전 opens a polite sentence that has no other topic.
as_pronoun(전, [_], Earlier, Later, I) :-
    \+ modified(Earlier),
    \+ ( member(Morphemes, Earlier), member(morpheme(_, Tag, _, _), Morphemes), noun_tag(Tag) ),
    final_ending(Later, Ending), member(Polite, [요, 죠, 니다]), sub_atom(Ending, _, _, 0, Polite),
    \+ ( member(word(_, _, [reading(_, Morphemes)|_]), Later),
         memberchk(morpheme(_, 'JX', 는, _), Morphemes) ),
    \+ ( first_morpheme(Later, morpheme(_, _, Noun, _)), first_sense(Noun, [noun], Sense),
         sense_is_any(Sense, [official, ruler, place, group, period]), Later = [_, _|_] ),
    contraction(저, 는, 'JX', I).

contraction(Pronoun, Particle, Tag,
            [morpheme(Pronoun, 'NP', Pronoun, []), morpheme(Particle, Tag, Particle, [])]).

first_morpheme([word(_, _, [reading(_, [Morpheme|_])|_])|_], Morpheme).

final_ending(Later, Ending) :-
    last(Later, word(_, _, [reading(_, Morphemes)|_])), memberchk(morpheme(_, 'EF', Ending, _), Morphemes).

modified([Previous|_]) :-
    last(Previous, morpheme(_, Tag, _, _)),
    memberchk(Tag, ['ETM', 'MM', 'JKG', 'NNG', 'NNB', 'NR', 'XSN', 'SN']).

after_subject([Previous|_], 'NNG') :- last(Previous, morpheme(_, 'JKS', _, _)).
