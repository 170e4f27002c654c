:- encoding(utf8).
:- module(restructuring_clefts, [dated_event/4, first_time/4, reason_for/4, first_of_kind/4]).
/** <module> Sentences that single out when, why or for whom something happened
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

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
    ( Role == time -> ( has(When0, kind, date) -> true ; class_of(When0, time) )
    ; memberchk(Role, [before, after, 부터, at_the_time_of]) ),
    unset(When0, slot, When1), set(When1, [role=Role], When), parts(Rest, Others),
    foldl(add_part, [When|Others], Event0, Event), carry([ending, mood, role], Clause0, Event, Clause).

% 눈이 온 것은 이번이 처음이다: "this is the first time that it has snowed".
first_time(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), take_part(complement, Clause0, First0, Clause1), has(First0, word, 처음),
    \+ part(First0, _, _), parts(Clause1, Parts0), select(Gapped, Parts0, Parts1), is_clause(Gapped),
    has(Gapped, ending, nominal(_)), !, without_gap(Gapped, Event0),
    exclude(is_this_time, Parts1, Parts), has(Event0, operators, Own),
    ( selectchk(past, Own, perfect, Operators) -> true ; Operators = Own ),
    unset(Event0, slot, Free),
    set(Free, [role=adnominal, ending=content(statement), operators=Operators], Event),
    set(First0, [kind=common, sense=sense(처음, noun, [first, time], occasion, [the]), parts=[Event]], First),
    unset(Clause1, understood, Clause2), set(Clause2, [parts=Parts, default_subject=this], Clause3),
    add_part(First, Clause3, Clause).

is_this_time(Part) :- has(Part, word, 이번).

% 살아남은 것은 구조대가 왔기 때문이다: "they survived because the rescuers came".
reason_for(Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]), has(Clause0, operators, Operators), append(Inner, [Operator], Operators),
    memberchk(Operator-Link, [causal-because, purposive-purpose]),
    parts(Clause0, Parts), append(Before, [Event0|After], Parts), is_clause(Event0),
    holds(Event0, focus, topic), has(Event0, ending, nominal(_)), !,
    without_gap(Event0, Event1),
    set(Clause0, [parts=After, operators=Inner, role=link, ending=link(Link), place=after], Reason),
    foldl(add_part, [Reason|Before], Event1, Event), carry([ending, mood, role], Clause0, Event, Main),
    ( has(Main, tense, present) -> set(Main, [default_subject=we], Clause) ; Clause = Main ).

% 여성으로서는 처음으로 상을 받았다: "she was the first woman to win the prize".
first_of_kind(Form, _, Clause0, Clause) :-
    memberchk(Form, [main, finite]), parts(Clause0, Parts0), append(Before, [Kind0, First|Deed], Parts0),
    has(First, word, Word), memberchk(Word, [처음으로, 최초로, 처음, 최초]), class_in(Kind0, [agent, territory]),
    has(Kind0, marker, Marker), memberchk(Marker, [relation(as), case(로)]), \+ has(Kind0, slot), !,
    has(Clause0, operators, Operators), partition(==(past), Operators, Tense, Inner),
    first_sense(첫, [det], Sense),
    set(First, [type=modifier, role=determiner, word=첫, sense=Sense, parts=[]], Rank),
    set(Clause0, [parts=Deed, operators=Inner, role=adnominal, ending=adnominal(purpose)], Infinitive),
    set(Kind0, [role=complement, slot=가, marker=complement, focus=[]], Kind1),
    foldl(add_part, [Rank, Infinitive], Kind1, Kind), append(Before, [Kind], Parts),
    set(Clause0, [sense=sense(이, verb, [be, slot(가, [], [])], relate, [copula]), operators=Tense,
                  parts=Parts],
        Clause).
