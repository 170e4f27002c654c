:- encoding(utf8).
:- module(restructuring_questions, [what_is_wanted/4, what_it_means/4, what_happens/4, alternatives/4]).
/** <module> Questions that English asks with another verb
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').
:- use_module('../adjuncts', [degree/2]).

% 네가 원하는 게 뭐야?: "what do you want?"
what_is_wanted(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), has(Clause0, operators, []), parts(Clause0, [Wanted0, What0]),
    plays(What0, wh), has(What0, word, Word), memberchk(Word, [뭐, 무엇]), is_clause(Wanted0),
    has(Wanted0, gap, Role), memberchk(Role, [object, complement]), take_part(Role, Wanted0, Gap, Wanted1),
    carry([role, slot], Gap, What0, What), add_part(What, Wanted1, Wanted2), unset(Wanted2, gap, Wanted),
    carry([ending, mood, role], Clause0, Wanted, Clause).

% 그게 무슨 뜻이야?: "what does it mean?"
what_it_means(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), parts(Clause0, Parts0), select(Meaning, Parts0, What, Parts),
    has(Meaning, slot, 가), has(Meaning, word, Word), memberchk(Word, [뜻, 의미]), parts(Meaning, [Which]),
    plays(Which, wh), !, first_sense(무엇, [pron], Asked),
    set(Meaning, [kind=pronoun, sense=Asked, parts=[]], What),
    verb_sense(Word, [mean, slot(가, [], [])], relate, Sense),
    set(Clause0, [sense=Sense, parts=Parts], Clause).

% 무슨 일이 있었어?: "what happened?"
what_happens(_, _, Clause0, Clause) :-
    class_in(Clause0, [exist, have]), has(Clause0, word, Verb), memberchk(Verb, [있, 없]),
    parts(Clause0, Parts0), select(Event0, Parts0, Event, Parts), has(Event0, word, Word),
    memberchk(Word, [무슨일, 아무일]), \+ ( member(Other, Parts0), Other \== Event0, has(Other, slot) ), !,
    set(Event0, [role=subject, slot=subject], Event), verb_sense(Verb, [happen], occur, Sense),
    set(Clause0, [sense=Sense, parts=Parts], Clause).

% 커피와 차 중에 뭐가 좋아요?: "which is better, coffee or tea?"
alternatives(main, _, Clause0, Clause) :-
    has(Clause0, mood, question), take_part(among, Clause0, Both0, Clause1),
    take_part(conjunct, Both0, First0, Both1), set(First0, [marker=conjunction(or)], First),
    add_part(First, Both1, Both2), set(Both2, [role=alternatives], Both), parts(Clause1, Parts0),
    maplist(as_which, Parts0, Parts), set(Clause1, [parts=Parts], Clause2),
    (   is_adjective(Clause0), \+ degree(Clause0, _) -> set(Clause2, [compared=true], Clause3)
    ;   Clause3 = Clause2
    ),
    add_part(Both, Clause3, Clause).

as_which(Part0, Part) :-
    (   sense(Part0, sense(Key, pron, [what], Class, Features))
    ->  set(Part0, [sense=sense(Key, pron, [which], Class, Features)], Part)
    ;   Part = Part0
    ).
