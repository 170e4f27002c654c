:- encoding(utf8).
:- module(restructuring_quantifiers, [floating_much/4, floating_all/4, headcount/4, knowing_much/4,
           many_things/4, not_few/4, many_do/4]).
/** <module> Adverbs that say how many there are of a noun
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

% 책을 많이 읽다: "read many books".
floating_much(_, _, Clause0, Clause) :-
    part(Clause0, adverb, Much), has(Much, word, 많이),
    take_parts(says_how_much, Clause0, Adverbs, Clause1),
    exclude(==(Much), Adverbs, Degrees), foldl(add_part, Degrees, Much, Graded),
    (   countable_argument(Clause1, Noun0, Clause2)
    ->  first_sense(많, [adj], Sense),
        set(Graded, [type=clause, word=많, sense=Sense, role=adnominal, operators=[]], Many),
        add_part(Many, Noun0, Noun), add_part(Noun, Clause2, Clause)
    ;   add_part(Graded, Clause1, Clause)
    ).

says_how_much(Part) :-
    has(Part, role, adverb), has(Part, word, Word),
    ( Word == 많이 ; in_group(Word, more) ; in_group(Word, most) ), !.

countable_argument(Clause0, Noun, Clause) :-
    \+ class_in(Clause0, [like, dislike, increase, decrease, alter, improve, think]),
    (   take_part(object, Clause0, Noun, Clause) -> true
    ;   class_of(Clause0, have), take_part(complement, Clause0, Noun, Clause) -> true
    ;   ( passive(Clause0) ; class_in(Clause0, [occur, appear, exist, come, meet, die, stay]) ),
        take_part(subject, Clause0, Noun, Clause), \+ holds(Noun, focus, topic)
    ),
    has(Noun, kind, common), has(Noun, type, thing), \+ class_in(Noun, [body_part, kin]),
    \+ ( part(Noun, Role, _), memberchk(Role, [determiner, count, genitive, conjunct]) ).

% 사람은 누구나 is "everyone".
floating_all(_, _, Clause0, Clause) :-
    parts(Clause0, Parts0), append(Before, [Noun0, Anyone|After], Parts0), has(Anyone, word, 누구),
    has(Anyone, free_choice), has(Noun0, kind, common), class_of(Noun0, human), has(Noun0, marker, none), !,
    set(Noun0, [role=subject, slot=subject, all=all, plural=true, article=none], Noun),
    append(Before, [Noun|After], Parts), set(Clause0, [parts=Parts], Clause).

% 동물들은 대부분: "most animals".
floating_all(_, _, Clause0, Clause) :-
    parts(Clause0, Parts0), append(Before, [Noun0, Most|After], Parts0), has(Most, word, 대부분),
    \+ has(Most, slot), \+ part(Most, _, _), has(Most, marker, none), has(Noun0, slot, subject),
    has(Noun0, kind, common),
    \+ ( part(Noun0, Role, _), memberchk(Role, [determiner, count, genitive, conjunct]) ),
    !, ( sense_has(Noun0, mass) -> Number = [] ; Number = [plural=true] ),
    set(Noun0, [article=most|Number], Noun),
    append(Before, [Noun|After], Parts), set(Clause0, [parts=Parts], Clause).

% 모두 떠났다: with nothing to count, 모두 is "everyone".
floating_all(Form, Env, Clause0, Clause) :-
    memberchk(Form, [main, finite]), \+ has(Env, elided), has(Clause0, mood, Mood),
    memberchk(Mood, [statement, question]),
    \+ has(Clause0, understood), \+ part(Clause0, subject, _),
    \+ ( part(Clause0, _, Object), has(Object, slot, obj) ),
    \+ sense_has(Clause0, copula), parts(Clause0, Parts0), select(All, Parts0, Everyone, Parts),
    has(All, word, 모두),
    has(All, type, modifier), !, ( class_of(Clause0, happening) -> Word = everything ; Word = everyone ),
    set(All, [type=thing, kind=pronoun, role=subject, slot=subject,
              sense=sense(모두, pron, [Word], people, [])], Everyone),
    set(Clause0, [parts=Parts], Clause).
% 과자를 다 먹다: "eat all the cookies". A와 B는 모두: "both A and B".
floating_all(_, _, Clause0, Clause) :-
    parts(Clause0, Parts0), append(Before, [Noun0, All|After], Parts0),
    has(All, word, Word), memberchk(Word, [모두, 다, 전부]), \+ has(All, slot), \+ part(All, _, _),
    has(All, marker, none), \+ has(Noun0, type, gap),
    (   part(Noun0, conjunct, First)
    ->  \+ part(First, conjunct, _), \+ has(First, marker, conjunction(or)), \+ negated(Clause0),
        set(Noun0, [all=both], Noun)
    ;   take_part(count, Noun0, Two, Plain), has(Two, count, 2), Word == 모두, \+ negated(Clause0)
    ->  unset(Plain, singular, Pair), set(Pair, [all=both, plural=true, article=none], Noun)
    ;   has(Noun0, slot, obj), ( has(Noun0, gap, object) ; has(Noun0, kind, common) ),
        \+ class_in(Noun0, [meal, book]), \+ part(Noun0, count, _)
    ->  set(Noun0, [all=all, given=true, plural=true], Noun)
    ;   has(Noun0, slot, subject), has(Noun0, kind, common), Word \== 다, \+ negated(Clause0),
        \+ sense_has(Clause0, copula), \+ part(Noun0, genitive, _), \+ part(Noun0, count, _),
        \+ part(Noun0, determiner, _)
    ->  set(Noun0, [all=all, plural=true], Noun)
    ),
    append(Before, [Noun|After], Parts), set(Clause0, [parts=Parts], Clause).

% 회원이 열 명이다 is "there are ten members", and with a topic "it has ten members".
headcount(Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]), sense_has(Clause0, copula), has(Clause0, mood, statement),
    take_part(complement, Clause0, Count0, Clause1), has(Count0, kind, quantity),
    ( holds(Count0, focus, only) -> Only = true, Focus = [only] ; Only = false, Focus = [] ),
    ( plays(Count0, classifier) -> true ; Only == true, has(Count0, bare_number) ),
    \+ ( part(Count0, Role, _), Role \== adverb ), \+ has(Count0, ordinal), \+ has(Count0, relation),
    \+ negated(Clause0),
    take_part(subject, Clause1, Noun0, Clause2), has(Noun0, kind, common), \+ part(Noun0, count, _),
    (   Only == true -> true
    ;   class_of(Noun0, entity), \+ class_in(Noun0, [group, people]), \+ part(Noun0, adnominal, _)
    ),
    unset(Count0, slot, Free), set(Free, [role=count, focus=[], parts=[]], Count),
    add_part(Count, Noun0, Noun),
    (   take_part(theme, Clause2, Theme, Clause3)
    ->  set(Theme, [role=subject, slot=subject], Owner),
        set(Noun, [role=object, slot=obj, focus=Focus], Owned),
        Parts = [Owner, Owned], verb_sense(이, [have, slot(obj, [], [])], have, Sense)
    ;   set(Noun, [focus=Focus], Counted), Parts = [Counted], Clause3 = Clause2,
        Sense = sense(있, verb, [be], exist, [role([existence])])
    ),
    foldl(add_part, Parts, Clause3, Clause4), set(Clause4, [sense=Sense], Clause).

% 에 대해 잘 알다: "know a lot about".
knowing_much(_, _, Clause0, Clause) :-
    class_of(Clause0, know), part(Clause0, about, _), parts(Clause0, Parts0),
    select(Well, Parts0, Much, Parts),
    has(Well, word, 잘), !, ( negated(Clause0) -> Words = [much] ; Words = [a, lot] ),
    set(Well, [sense=sense(잘, adv, Words, manner, [])], Much),
    set(Clause0, [parts=Parts], Clause).

% 배울 것이 많다: the 것 of a clause is a noun that can be many.
many_things(_, _, Clause0, Clause) :-
    has(Clause0, word, 많), take_part(subject, Clause0, Relative0, Clause1), is_clause(Relative0),
    has(Relative0, gap), has(Relative0, ending, nominal(Tense)),
    set(Relative0, [role=adnominal, ending=adnominal(Tense)], Relative),
    carry([id, at, last, role, slot, marker, focus], Relative0,
          frame{type:thing, kind:common, word:것, sense:sense(것, noun, [thing], thing, []), parts:[Relative]},
          Things),
    add_part(Things, Clause1, Clause).

% 적지 않다 is 많다.
not_few(_, _, Clause0, Clause) :-
    has(Clause0, word, 적), is_adjective(Clause0), has(Clause0, operators, [not|Outer]),
    \+ sense_has(Clause0, glossary), first_sense(많, [adj], Sense),
    set(Clause0, [word=많, sense=Sense, operators=Outer], Clause).

% 가게는 일찍 닫는 곳이 많다: "many stores close early".
many_do(Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]), has(Clause0, word, 많), has(Clause0, operators, Tense),
    subtract(Tense, [past], []), take_part(theme, Clause0, Kind0, Clause1), has(Kind0, kind, common),
    take_part(subject, Clause1, Some, Rest), has(Some, word, Word), memberchk(Word, [곳, 데, 사람]),
    parts(Some, [Relative0]), has(Relative0, gap, Role), take_part(Role, Relative0, _, Relative1),
    \+ part(Relative1, subject, _), unset(Relative1, gap, Relative2),
    add(Relative2, operators, Tense, Relative),
    set(Clause0, [parts=[], operators=[], role=adnominal], Many), add_part(Many, Kind0, Kind1),
    set(Kind1, [role=subject, slot=subject, plural=true], Kind), parts(Rest, Others),
    foldl(add_part, [Kind|Others], Relative, Whole), carry([ending, mood, role], Clause0, Whole, Clause).
