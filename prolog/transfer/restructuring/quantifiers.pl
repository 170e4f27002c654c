:- encoding(utf8).
:- module(restructuring_quantifiers, [floating_much/4, floating_all/4]).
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
    ;   ( passive(Clause0) ; class_in(Clause0, [occur, appear, exist, come, meet, die]) ),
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

% 과자를 다 먹다: "eat all the cookies". A와 B는 모두: "both A and B".
floating_all(_, _, Clause0, Clause) :-
    parts(Clause0, Parts0), append(Before, [Noun0, All|After], Parts0),
    has(All, word, Word), memberchk(Word, [모두, 다, 전부]), \+ has(All, slot), \+ part(All, _, _),
    has(All, marker, none), \+ has(Noun0, type, gap),
    (   part(Noun0, conjunct, First)
    ->  \+ part(First, conjunct, _), \+ has(First, marker, conjunction(or)), \+ negated(Clause0),
        set(Noun0, [all=both], Noun)
    ;   has(Noun0, slot, obj), ( has(Noun0, gap, object) ; has(Noun0, kind, common) ),
        \+ class_in(Noun0, [meal, book]), \+ part(Noun0, count, _)
    ->  set(Noun0, [all=all, given=true, plural=true], Noun)
    ;   has(Noun0, slot, subject), has(Noun0, kind, common), Word \== 다, \+ negated(Clause0),
        \+ sense_has(Clause0, copula), \+ part(Noun0, genitive, _), \+ part(Noun0, count, _),
        \+ part(Noun0, determiner, _)
    ->  set(Noun0, [all=all, plural=true], Noun)
    ),
    append(Before, [Noun|After], Parts), set(Clause0, [parts=Parts], Clause).
