:- encoding(utf8).
:- module(postposition_meanings, [with_adjunct_roles/2]).
/** <module> What each postposition means in its clause

The classes of the noun and of the predicate pick one of the meanings that the postposition's entry
lists. A phrase in a slot of the predicate's frame keeps its `slot` too, which decides its English.
*/
:- use_module('../../lexicon', [in_group/2, postposition_meaning/4]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').
:- use_module(arguments, [occasion/2]).

%!  with_adjunct_roles(+Clause0, -Clause) is det.
with_adjunct_roles(Clause0, Clause) :-
    parts(Clause0, Parts0),
    maplist(with_meaning(Clause0), Parts0, Parts),
    set(Clause0, [parts=Parts], Clause).

with_meaning(Clause, Part0, Part) :-
    (   has(Part0, role, Surface), meaning(Surface, Clause, Part0, Role)
    ->  set(Part0, [role=Role], Part)
    ;   Part = Part0
    ).

meaning(oblique, _, Part, absolute) :- part(Part, absolute, _), !.
meaning(oblique, Clause, Part, Role) :-
    has(Part, marker, relation(after_only)), !,
    (   \+ part(Part, anchor, _),
        (   class_in(Clause, [making, succeed, end, increase, decrease])
        ;   operator(Clause, Operator), memberchk(Operator, [can, easy, difficult, must])
        )
    ->  Role = within
    ;   Role = after
    ).
meaning(oblique, Clause, Part, depending_on) :-
    has(Part, marker, relation(depending_on)), sense(Clause, Sense), sense_key(Sense, Key),
    in_group(Key, varying), !.
meaning(oblique, _, Part, with) :-                      % 여권만으로도
    has(Part, marker, case(로)), holds(Part, focus, only), holds(Part, focus, also), !.
meaning(oblique, Clause, Part, goal) :-
    has(Part, marker, relation(until)), class_of(Part, time), part(Clause, _, Start),
    has(Start, marker, case(부터)),
    has(Part, kind, date), !.
meaning(oblique, Clause, Part, deadline) :-
    has(Part, marker, relation(until)), class_of(Part, time),
    class_in(Clause, [end, send, give, pay, come, decide, become, succeed]), \+ negated(Clause),
    \+ ( part(Clause, _, Start), has(Start, marker, case(부터)) ), !.
meaning(oblique, Clause, Part, Role) :-
    has(Part, marker, relation(alike)), !,
    ( class_of(Part, human), class_of(Clause, action) -> Role = companion ; Role = like ).
meaning(oblique, Clause, Part, Role) :-
    has(Part, marker, Marker),
    (   Marker = case(Slot) -> case_meaning(Slot, Clause, Part, Role)
    ;   Marker = conjunction(and) -> Role = companion
    ;   Marker = conjunction(_) -> Role = measure
    ;   compound(Marker), arg(1, Marker, Meaning), relation_meaning(Meaning, Part, Role)
    ).
meaning(object, Clause, Part, Role) :-
    \+ has(Part, slot), \+ operator(Clause, causative), \+ operator(Clause, enabling),
    class_in(Part, [time, time_unit, place]),
    ( class_of(Part, time_unit) -> Role = duration ; case_meaning(obj, Clause, Part, Role) ).
meaning(unmarked, _, Part, Role) :-
    (   class_of(Part, time_unit), \+ has(Part, ordinal) -> Role = duration
    ;   class_of(Part, time) -> Role = time
    ;   class_of(Part, place) -> Role = location
    ;   Role = measure
    ).

case_meaning(로, _, Part, level) :- has(Part, per), !.
case_meaning(로, _, Part, level) :- has(Part, word, Word), memberchk(Word, [속도, 나이]), !.
case_meaning(부터, Clause, Part, time) :-
    class_of(Part, time), ( operator(Clause, begin) ; class_of(Clause, begin) ),
    \+ ( part(Clause, _, End), has(End, marker, relation(until)) ), !.
case_meaning(로, Clause, Part, with) :-
    occasion(Clause, Part), \+ class_in(Part, [condition, incident, crime, result, method, example]), !.
case_meaning(vocative, _, _, addressee) :- !.
case_meaning(에서, Clause, Part, source) :-
    part(Clause, _, Other), precedes(Part, Other),
    (   has(Other, marker, relation(until))
    ;   has(Other, marker, case(에게)), class_in(Part, [animal, human])
    ;   has(Other, marker, case(로)), class_in(Clause, [motion, increase, decrease, alter, become])
    ;   has(Other, marker, case(에)), class_of(Other, organisation), class_of(Part, organisation),
        \+ has(Part, slot)
    ),
    !.
case_meaning(Slot, Clause, Part, Role) :-
    postposition_meaning(Slot, NounClass, PredicateClass, Role),
    (   NounClass == anything -> true
    ;   \+ is_clause(Part),
        ( class_of(Part, NounClass) -> true ; NounClass == time, class_of(Part, time_unit) )
    ),
    ( PredicateClass == passive -> passive(Clause) ; class_of(Clause, PredicateClass) ),
    !.

relation_meaning(among, Part, during) :- class_in(Part, [event, time]), \+ has(Part, plural), !.
relation_meaning(among, Part, location) :- class_of(Part, substance), \+ has(Part, plural), !.
relation_meaning(between, Part, among) :-
    class_of(Part, human), \+ part(Part, conjunct, _), \+ part(Part, count, _), \+ has(Part, kind, pronoun),
    !.
relation_meaning(behind, Part, after) :- class_in(Part, [event, time, time_unit]), !.
relation_meaning(until, Part, Role) :-                  % 최대 90일까지
    has(Part, kind, quantity), has(Part, hedges, [_|_]), !,
    ( class_of(Part, time_unit) -> Role = duration ; Role = measure ).
relation_meaning(until, Part, goal) :- \+ class_in(Part, [time, time_unit, event]), !.
relation_meaning(Meaning, Part, duration) :-
    memberchk(Meaning, [during, between]), class_in(Part, [time_unit, duration, time]),
    \+ part(Part, conjunct, _), \+ class_in(Part, [era, season, daypart, holiday, moment, year, month]),
    \+ part(Part, compound, _), !.
relation_meaning(depending_on, Part, under) :- plays(Part, label), !.
relation_meaning(depending_on, Part, Role) :-
    member(Classes-Role,
           [[law]-under, [policy, method, plan, speech, document, custom, goal]-in_accordance_with,
            [incident]-due_to]),
    class_in(Part, Classes), !.
relation_meaning(inside, Part, within) :- class_in(Part, [time, time_unit]), !.
relation_meaning(Meaning, _, Meaning).
