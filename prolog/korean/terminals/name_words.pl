:- encoding(utf8).
:- module(name_words, [with_name_words/2]).
/** <module> Words that their neighbours show to be parts of a foreign name

Morphology reads one word at a time, and a foreign name often looks like a Korean word: 파로 is "with
a green onion" and the 알 of 알 시시 is "that will know". Here such a word is read again as one proper
noun. foreign_names.pl then finds its English.
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../lexicon/memo').
:- use_module('../../meaning/senses').
:- use_module('../unknown_words').
:- use_module(stream).

%!  with_name_words(+Words0, -Words) is det.
%   Both are lists of word(Place, Form, Morphemes).
with_name_words(Words0, Words) :- with_name_words(Words0, [], Words).

with_name_words([], _, []).
with_name_words([Word0|Later0], Before, [Word|Words]) :-
    (   reread(Word0, Later0, Before, Word, Later) -> true ; Word = Word0, Later = Later0 ),
    arg(3, Word, Morphemes),
    with_name_words(Later, Morphemes, Words).

% 알-말리키, 알바시르
reread(word(Place, Form, [morpheme(알, _, _, _)|Rest]), Later, _, word(Place, Form, [Affix|Rest]), Later) :-
    ( Rest = [morpheme(-, _, _, _)|Name] -> true ; Name = Rest ), foreign_name(Name), affix(알, _, Affix).
reread(word(Place, Form, [morpheme(Word, _, _, [guessed|_])|Rest]), Later, _,
       word(Place, Form, [Affix, morpheme(Name, 'NNP', Name, [])|Rest]), Later) :-
    atom_concat(알, Name, Word), atom_length(Name, Length), Length > 2,
    listed_as([morpheme(Name, _, _, _)], personal_name), affix(알, _, Affix).
% 산 페드로 데 아타카마
reread(word(Place, Form, [_|More]), [Next0|Later], Before, word(Place, Form, [Affix]), [Next|Later]) :-
    ( More = [] ; More = [_] ), affix(Form, Kind, Affix), Next0 = word(_, NextForm, Following),
    (   inside_name(Before)
    ->  (   ( foreign_name(Following) ; affix(NextForm, _, _) ) -> Next = Next0
        ;   Kind == article, as_name(Next0, Next)
        )
    ;   Kind \== particle, \+ takes_or_modifies(Before, Form), foreign_name(Following), Next = Next0,
        ( Following = [morpheme(_, _, _, [guessed|_])|_] -> true ; listed_as(Following, personal_name) )
    ).
% 팀 쿡: a given name and a surname, though each is a commoner word too.
reread(word(Place, Form, [morpheme(Form, Tag, _, _)]), [word(At, NextForm, [First|Rest])|Later], _,
       word(Place, Form, [morpheme(Form, 'NNP', Form, [])]),
       [word(At, NextForm, [morpheme(Key, 'NNP', Key, Notes)|Rest])|Later]) :-
    First = morpheme(Key, NextTag, _, Notes), \+ ( Tag == 'NNP', NextTag == 'NNP' ),
    given_name(Form), only_grammar(Rest), could_be_foreign(Key),
    (   NextTag == 'NNP' -> ( Notes = [guessed|_] -> true ; listed_as([First], surname) )
    ;   listed_as([First], surname), ( Tag == 'NNP' ; surely_foreign(Key) )
    ).
% 순다르 피차이: after a given name, a word that was cut into common ones.
reread(Word0, Later, [morpheme(Given, 'NNP', _, _)], Word, Later) :-
    Word0 = word(_, _, [morpheme(_, Tag, _, _), morpheme(Piece, Second, _, _)|_]),
    noun_tag(Tag), memberchk(Second, ['NNG', 'NNB']), \+ ( Tag == 'NNP', \+ atom_length(Piece, 1) ),
    given_name(Given), \+ first_sense(Piece, [bound], _), as_name(Word0, Word).
% 팀 돌란 국장, 카를로스 곤 전 회장: what stands between a given name and a title is a surname.
reread(word(Place, Given, [morpheme(_, Own, _, _)]), [word(At, Form, [morpheme(_, Tag, _, _)|_])|Later], _,
       word(Place, Given, [morpheme(Given, 'NNP', Given, [])]),
       [word(At, Form, [morpheme(Form, 'NNP', Form, Notes)])|Later]) :-
    memberchk(Own, ['NNP', 'NNG']), memberchk(Tag, ['VV', 'VA', 'MAG', 'NR', 'NP', 'NNB', 'IC']),
    given_name(Given), could_be_foreign(Form), title_follows(Later), \+ in_group(Form, surname_title),
    \+ ( sub_atom(Form, _, 1, 0, Last), sub_atom(한된할될던진간난전, _, _, _, Last) ),
    ( first_sense(Form, [name], _) -> Notes = [] ; Notes = [guessed] ).
% 마가단 is not Mark's group: these suffixes do not follow a person's name.
reread(Word0, Later, _, Word, Later) :-
    Word0 = word(_, _, [First, morpheme(Suffix, 'XSN', _, _)|_]), First = morpheme(Key, 'NNP', _, _),
    memberchk(Suffix, [단, 부, 기, 장, 지, 소, 도, 자, 치, 비, 서, 로, 순, 민, 선, 본, 어]),
    first_sense(Key, [name], Sense), sense_is(Sense, personal_name), as_name(Word0, Word).
% 김 전 대통령
reread(word(Place, Form, [morpheme(Form, Tag, _, _)]), Later, _,
       word(Place, Form, [morpheme(Form, 'NNP', Form, [])]), Later) :-
    Later = [word(_, 전, _), word(_, _, [morpheme(_, _, Title, _)|_])|_], Tag \== 'NNP', atom_length(Form, 1),
    in_group(Title, surname_title), listed_as([morpheme(Form, _, _, _)], surname).
reread(word(Place, 전, [_]), Later, [morpheme(_, 'NNP', _, _)], word(Place, 전, [morpheme(전, 'MM', 전, [])]),
       Later) :-
    title_follows(Later).
% 고마 시: an unknown word is no adverb before a word for a place or a person.
reread(word(Place, Form, [morpheme(Form, 'MAG', _, [guessed|_])]), Later, _,
       word(Place, Form, [morpheme(Form, 'NNP', Form, [guessed])]), Later) :-
    Later = [word(_, _, Next)|_], names_what(Next, _).
% 마라 강, 자야바르만 7세: what stands before a word for a place or a person seemed to end in grammar.
reread(word(Place, Form, [First, morpheme(_, Tag, Ending, _)]), Later, Before,
       word(Place, Form, [morpheme(Form, 'NNP', Form, Notes)]), Later) :-
    doubtful_end(Tag, Ending), Later = [word(_, _, Next)|_], names_what(Next, What),
    doubtful_start(First, Tag, Ending, What, Before), could_be_foreign(Form),
    ( first_sense(Form, [name], _) -> Notes = [] ; Notes = [guessed] ).
% 시미엔 산
reread(word(Place, Form, [morpheme(_, 'NNP', _, [guessed|_]), morpheme(에, _, _, _), morpheme(ㄴ, _, _, _)]),
       Later, _, word(Place, Form, [morpheme(Form, 'NNP', Form, [guessed])]), Later) :-
    Later = [word(_, _, Next)|_], names_what(Next, _).

title_follows([word(_, 전, _)|Later]) :- !, title_follows(Later).
title_follows([word(_, _, Morphemes)|_]) :-
    append(_, [morpheme(_, Tag, Key, _)|Rest], Morphemes), noun_tag(Tag), only_grammar(Rest), !,
    (   ( Key == 경 ; in_group(Key, surname_title) ) -> true
    ;   first_sense(Key, [noun], Sense), sense_is_any(Sense, [official, ruler])
    ).

affix(Form, Kind, morpheme(Form, 'NNP', Form, [respelled(English)])) :-
    table_row(name_affix(Form, Kind, Pattern, _)), Kind \== direction, !,
    atom_concat(Start, *, Pattern), normalize_space(atom(English), Start).

foreign_name([morpheme(Key, 'NNP', _, _)|_]) :- \+ atom_length(Key, 1), could_be_foreign(Key).

inside_name([Morpheme]) :-
    Morpheme = morpheme(Key, 'NNP', _, Notes),
    (   Notes = [respelled(_)|_] -> true
    ;   could_be_foreign(Key), ( Notes = [guessed|_] -> true ; \+ listed_as([Morpheme], place) )
    ).

% In 어제 산 페라리 and 새 폰 픽셀 the word is what it seems.
takes_or_modifies(Before, Form) :-
    memberchk(Form, [산, 폰, 알, 상, 생]), last(Before, morpheme(_, Tag, _, _)),
    memberchk(Tag, ['JKS', 'JKO', 'JKB', 'MAG', 'MM', 'NNG', 'NNB', 'EC']).

listed_as([morpheme(Key, _, _, _)|_], Class) :-
    senses(Key, [name], Senses), member(Sense, Senses), sense_is(Sense, Class), !.

% The English of a Korean given name has a hyphen.
given_name(Key) :-
    senses(Key, [name], Senses), member(Sense, Senses), sense_is(Sense, given_name),
    sense_template(Sense, [English]), \+ sub_atom(English, _, _, _, -), !.

only_grammar([]).
only_grammar([morpheme(_, Tag, _, _)|_]) :-
    ( postposition_tag(Tag) ; punctuation_tag(Tag) ; Tag == 'VCP' ), !.

as_name(word(Place, Form, Morphemes), word(Place, Form, [morpheme(Name, 'NNP', Name, [guessed])|Rest])) :-
    append(Pieces, Rest, Morphemes), Pieces \== [], only_grammar(Rest), !,
    maplist(arg(1), Pieces, Forms), atomic_list_concat(Forms, Name),
    sub_atom(Form, 0, _, _, Name), \+ atom_length(Name, 1), could_be_foreign(Name).

doubtful_end('EF', _).
doubtful_end('EC', Ending) :- memberchk(Ending, [라, 어라, 오, 소, 마]).
doubtful_end('JKB', 로).
doubtful_end('JC', 나).
doubtful_end('JX', Particle) :- memberchk(Particle, [나, 도, 만]).

names_what([morpheme(_, 'SN', _, _), morpheme(세, _, _, _)|_], person) :- !.
names_what([morpheme(Key, _, _, _)|Rest], What) :-
    only_grammar(Rest),
    (   in_group(Key, named_place) -> What = place
    ;   in_group(Key, surname_title) -> What = person
    ).

doubtful_start(morpheme(_, 'NNP', _, [guessed|_]), _, _, _, _) :- !.
doubtful_start(morpheme(_, Verb, _, _), Tag, _, place, Before) :-
    memberchk(Verb, ['VV', 'VX']), !, ending_tag(Tag),
    \+ ( last(Before, morpheme(_, Last, Key, _)), ( Key == 지 ; memberchk(Last, ['JKO', 'JKB']) ) ).
% One crosses a river by boat, and not by green onion.
doubtful_start(morpheme(Key, Tag, _, _), _, 로, place, Before) :-
    atom_length(Key, 1), memberchk(Tag, ['NNG', 'NP']),
    \+ ( last(Before, morpheme(_, Last, _, _)), memberchk(Last, ['ETM', 'MM', 'JKG']) ),
    senses(Key, [noun], Senses),
    \+ ( member(Sense, Senses),
         sense_is_any(Sense, [vehicle, tool, weapon, animal, body, place, substance, natural_object, time,
                              phenomenon, activity, money]) ).
