:- encoding(utf8).
:- module(restructuring_comparisons,
          [doubling/4, becoming/4, minimum/4, difference/4, equal_manner/4, gradually/4, how_many/4,
           like_others/4, resemblance/4]).
/** <module> Degrees and amounts
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').
:- use_module('../adjuncts', [degree_adverb/1]).

% 어려워지다 is listed as "become difficult", and its adjective takes a degree as any other does.
becoming(_, _, Clause0, Clause) :-
    sense(Clause0, sense(Key, verb, [Verb, Adjective|Slots], Class, Features)),
    memberchk(Verb, [become, get, grow]),
    atom(Adjective), \+ ( member(Slot, Slots), atom(Slot) ), \+ in_group(Adjective, particle),
    sub_atom(Key, _, 1, 0, 지), part(Clause0, Role, Part),
    ( Role == standard ; degree_adverb(Part) ; has(Part, ending, link(proportion)) ), !,
    has(Clause0, operators, Operators),
    set(Clause0, [sense=sense(Key, adj, [Adjective|Slots], Class, Features),
                  operators=[inchoative|Operators]], Clause1),
    (   ( sub_atom(Adjective, _, _, 0, er) ; Adjective == worse ) -> set(Clause1, [inflected=true], Clause)
    ;   Clause = Clause1
    ).

% 두 배로 늘다: "double".
doubling(_, _, Clause0, Clause) :-
    class_in(Clause0, [increase, rise]), \+ sense_has(Clause0, glossary), parts(Clause0, Parts0),
    select(Times, Parts0, Parts),
    has(Times, word, 배), has(Times, count, Count), memberchk(Count-Verb, [2-double, 3-triple, 4-quadruple]),
    has(Times, hedges, []), !,
    ( part(Clause0, object, _) -> Object = [slot(obj, [], [])] ; Object = [] ),
    has(Clause0, word, Word), verb_sense(Word, [Verb|Object], increase, Sense),
    set(Clause0, [sense=Sense, parts=Parts], Clause).

% Where something is required, 8자 이상 is "at least eight characters".
minimum(_, _, Clause0, Clause) :-
    ( operator(Clause0, must) ; operator(Clause0, should) ; class_of(Clause0, need) ), \+ negated(Clause0), !,
    parts(Clause0, Parts0), maplist(at_least, Parts0, Parts), set(Clause0, [parts=Parts], Clause).

at_least(Part0, Part) :-
    (   has(Part0, hedges, [more_than]), \+ plays(Part0, age) -> set(Part0, [hedges=[at_least]], Part)
    ;   take_part(count, Part0, Count0, Noun) -> at_least(Count0, Count), add_part(Count, Noun, Part)
    ;   Part = Part0
    ).

% 두 살 많다 is "two years older", and 두 배 크다 is "twice as big".
difference(_, _, Clause0, Clause) :-
    is_adjective(Clause0), parts(Clause0, Parts0), select(Amount0, Parts0, Parts1),
    has(Amount0, kind, quantity), \+ has(Amount0, slot), has(Amount0, marker, none),
    append(Before, [Standard0|After], Parts1), has(Standard0, role, standard), !, sense(Clause0, Own),
    (   has(Amount0, word, 배)
    ->  set(Standard0, [role=as_much_as], Standard), Amount = Amount0, Sense = Own
    ;   plays(Amount0, age), has(Clause0, word, Word),
        memberchk(Word-English, [많-old, 적-young, 어리-young, 위-old])
    ->  Standard = Standard0, first_sense(년, [counter], Years), set(Amount0, [sense=Years], Amount),
        Sense = sense(Word, adj, [English], age, [])
    ;   Standard = Standard0, Amount = Amount0, Sense = Own
    ),
    append(Before, [Standard|After], Parts), set(Clause0, [sense=Sense, by=Amount, parts=Parts], Clause).

% 나만큼 빨리: "as fast as me".
equal_manner(_, _, Clause0, Clause) :-
    \+ is_adjective(Clause0), part(Clause0, as_much_as, _),
    parts(Clause0, Parts0), select(Adverb0, Parts0, Adverb, Parts), has(Adverb0, role, adverb),
    class_in(Adverb0, [manner, frequency]), \+ has(Adverb0, word, 많이), !,
    set(Adverb0, [equal=true], Adverb), set(Clause0, [parts=Parts], Clause).

% 점점 더워지다: "get hotter".
gradually(_, _, Clause0, Clause) :-
    is_adjective(Clause0), operator(Clause0, inchoative), parts(Clause0, Parts0),
    select(Adverb, Parts0, Parts), has(Adverb, word, Word), memberchk(Word, [점점, 점점더]), !,
    set(Clause0, [compared=true, parts=Parts], Clause).

% 학생이 몇 명이에요?: "how many students are there?"
how_many(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), take_part(complement, Clause0, Count0, Clause1),
    has(Count0, count, vague(Sense)), sense_role(Sense, wh), plays(Count0, classifier),
    take_part(subject, Clause1, Noun0, Clause2), has(Noun0, kind, common), unset(Count0, slot, Free),
    set(Free, [role=count], Count), add_part(Count, Noun0, Noun), add_part(Noun, Clause2, Clause3),
    set(Clause3, [sense=sense(있, verb, [be], exist, [role([existence])])], Clause).

% 많은 도시가 그렇듯이: "like many cities".
like_others(_, _, Clause0, Clause) :-
    parts(Clause0, Parts0), select(Linked, Parts0, Others, Parts), has(Linked, word, Word),
    memberchk(Word, [그렇, 그러, 그러하]), has(Linked, ending, link(Link)), memberchk(Link, [just_as, as_if]),
    parts(Linked, [Subject]), has(Subject, role, subject), !, unset(Subject, slot, Free),
    set(Free, [role=like, comma=true], Others), set(Clause0, [parts=Parts], Clause).

% 그는 아이 같다 and 배우는 것과 같다 are "like", and not "the same as".
resemblance(_, _, Clause0, Clause) :-
    has(Clause0, word, 같), \+ sense_has(Clause0, glossary), part(Clause0, _, Model), has(Model, slot, 와),
    ( has(Model, likened) ; is_clause(Model) ; part(Clause0, adverb, Just), has(Just, word, 마치) ), !,
    set(Clause0, [sense=sense(같, adj, [like, slot(와, [], [])], likeness, [])], Clause).
