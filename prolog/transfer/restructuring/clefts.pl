:- encoding(utf8).
:- module(restructuring_clefts, [dated_event/4, first_time/4]).
/** <module> A clause in 것은 whose predicate only says when it happened
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').

% 독립한 것은 1839년의 일이다: "became independent in 1839".
dated_event(main, _, Clause0, Clause) :-
    sense_has(Clause0, copula), \+ negated(Clause0), take_part(subject, Clause0, Event0, Clause1),
    is_clause(Event0),
    \+ has(Event0, gap), \+ has(Event0, ending, nominal(fact)),
    take_part(complement, Clause1, Complement, Rest),
    (   has(Complement, word, 일), parts(Complement, [When0])
    ->  ( has(When0, marker, modifier(Role)) -> true ; Role = time )
    ;   When0 = Complement, value(Complement, relation, time, Role)
    ),
    ( Role == time -> has(When0, kind, date) ; memberchk(Role, [before, after, 부터, at_the_time_of]) ),
    unset(When0, slot, When1), set(When1, [role=Role], When), parts(Rest, Others),
    foldl(add_part, [When|Others], Event0, Event), carry([ending, mood, role], Clause0, Event, Clause).

% 눈이 온 것은 이번이 처음이다: "this is the first time that it has snowed".
first_time(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), take_part(complement, Clause0, First0, Clause1), has(First0, word, 처음),
    \+ part(First0, _, _), parts(Clause1, Parts0), select(Gapped, Parts0, Parts1), is_clause(Gapped),
    has(Gapped, ending, nominal(_)), !, take_parts(is_gap, Gapped, _, Whole), unset(Whole, gap, Event0),
    exclude(is_this_time, Parts1, Parts), has(Event0, operators, Own),
    ( selectchk(past, Own, perfect, Operators) -> true ; Operators = Own ),
    unset(Event0, slot, Free),
    set(Free, [role=adnominal, ending=content(statement), operators=Operators], Event),
    set(First0, [kind=common, sense=sense(처음, noun, [first, time], occasion, [the]), parts=[Event]], First),
    unset(Clause1, understood, Clause2), set(Clause2, [parts=Parts, default_subject=this], Clause3),
    add_part(First, Clause3, Clause).

is_this_time(Part) :- has(Part, word, 이번).
is_gap(Part) :- has(Part, type, gap).
