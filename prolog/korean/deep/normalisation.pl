:- encoding(utf8).
:- module(normalisation, [normalised/2]).
/** <module> Parts of a clause that mean something other than their form

A clause may do the work of a phrase, and a noun clause that of a quotation. They are put right before
the predicate's senses are tried against them.
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

%!  normalised(+Clause0, -Clause) is det.
%   어지다 makes a transitive verb passive.
normalised(Clause0, Clause) :-
    parts(Clause0, Parts0), foldl(as_phrase(Clause0), Parts0, Timed, []),
    maplist(reported_part(Clause0), Timed, Reported),
    maplist(respect_part(Clause0), Reported, Parts1), floated_counts(Parts1, Parts),
    has(Clause0, operators, Operators0), sense(Clause0, Sense),
    (   Operators0 = [inchoative|Rest], sense_part(Sense, verb)
    ->  ( transitive(Sense) -> Operators = [passive|Rest] ; Operators = Rest )
    ;   Operators = Operators0
    ),
    maplist(concession(Clause0), Parts, Conceded),
    ( negated(Clause0) -> maplist(first_denial, Conceded, Denied) ; Denied = Conceded ),
    set(Clause0, [parts=Denied, operators=Operators], Clause1),
    with_potential(Clause1, Clause).

% 증명할 만한 증거 is evidence that could prove something, and not what is worth proving.
with_potential(Clause0, Clause) :-
    (   has(Clause0, ending, adnominal(_)), has(Clause0, operators, [worth]),
        part(Clause0, Role, _), memberchk(Role, [object, quotation, subject])
    ->  (   Role == subject -> set(Clause0, [operators=[may]], Clause)
        ;   set(Clause0, [operators=[], ending=adnominal(prospective)], Clause)
        )
    ;   Clause = Clause0
    ).

% With 비록, 지만 is "although". Before a denial, 다고 is "just because".
concession(Clause, Linked0, Linked) :-
    (   has(Linked0, ending, link(but)), part(Linked0, adverb, Adverb), has(Adverb, word, 비록)
    ->  set(Linked0, [ending=link(although)], Linked)
    ;   has(Linked0, ending, quotation(statement)), \+ has(Linked0, quoted), negated(Clause),
        ( is_adjective(Clause) ; class_of(Clause, happening) ), \+ class_in(Clause, [truth, appear]),
        ( class_of(Clause, mental) -> operator(Clause, anterior) ; true )
    ->  set(Linked0, [role=link, ending=link(just_because)], Linked)
    ;   Linked = Linked0
    ).

% 술도 마시지 않고 is the first of two denials, and not "without drinking".
first_denial(Linked0, Linked) :-
    (   has(Linked0, ending, link(without)), part(Linked0, _, Part), holds(Part, focus, also)
    ->  add(Linked0, operators, [not], Denied), set(Denied, [ending=link(and)], Linked)
    ;   Linked = Linked0
    ).

% 형이 두 명 있다: a count may stand after its noun's postposition.
floated_counts([Noun0, Quantity0|Parts0], Parts) :-
    has(Quantity0, kind, quantity), has(Quantity0, role, unmarked), \+ part(Quantity0, _, _),
    \+ has(Quantity0, ordinal),
    (   has(Quantity0, bare_number)
    ;   plays(Quantity0, classifier)
    ;   class_of(Quantity0, measure), has(Quantity0, spelled), \+ plays(Quantity0, adverb)
    ),
    has(Noun0, role, Role), memberchk(Role, [subject, object]), has(Noun0, kind, common),
    !,
    set(Quantity0, [role=count], Quantity), add_part(Quantity, Noun0, Noun1),
    has(Quantity0, focus, Focus), add(Noun1, focus, Focus, Noun),
    floated_counts([Noun|Parts0], Parts).
floated_counts([Part|Parts0], [Part|Parts]) :- !, floated_counts(Parts0, Parts).
floated_counts([], []).

% 살기 좋은 도시: the adjective holds of the noun, in respect of an activity.
respect_part(Clause, Part0, Part) :-
    (   has(Part0, ending, nominal(activity)), has(Part0, marker, Marker), is_adjective(Clause),
        ( Marker == case(에) ; Marker == none, has(Part0, focus, []) )
    ->  set(Part0, [role=link, ending=link(purpose), marker=none], Part)
    ;   Part = Part0
    ).

% 걸어서 가다 is "go on foot".
as_phrase(Clause, Linked, Parts, Rest) :-
    has(Linked, ending, link(cause)), has(Linked, word, Word), memberchk(Word, [걷, 걸]),
    has(Linked, operators, []),
    \+ part(Linked, object, _), \+ part(Linked, collocate, _),
    ( class_in(Clause, [motion, exist, need, have]) ; sense_has(Clause, copula) ; has(Clause, word, 걸리) ), !,
    parts(Linked, Own), maplist(as_parsed, Own, Before), Sense = sense(걸어서, adv, [on, foot], manner, []),
    carry([id, at, last], Linked,
          frame{type:modifier, category:adverb, role:adverb, word:걸어서, sense:Sense, senses:[Sense],
                reason:structure,
                marker:none, focus:[]},
          Adverb),
    append(Before, [Adverb|Rest], Parts).
% 세 시간이면 간다 is "in three hours", and 여름이면 is "in summer".
as_phrase(_, Linked, Parts, Rest) :-
    (   has(Linked, ending, link(if)), sense_has(Linked, copula), has(Linked, operators, []),
        \+ part(Linked, subject, _), take_part(complement, Linked, Time0, Others),
        (   class_of(Time0, time_unit) -> Marker = relation(inside)
        ;   has(Time0, relation, Meaning) -> Meaning == at_the_time_of, Marker = relation(Meaning)
        ;   class_in(Time0, [season, daypart, weekday, holiday, month, year, day]), Marker = case(에)
        )
    ->  unset(Time0, slot, Time1), unset(Time1, relation, Time2),
        set(Time2, [role=oblique, marker=Marker], Time),
        parts(Others, Own), maplist(as_parsed, Own, Before), append(Before, [Time|Rest], Parts)
    ;   Parts = [Linked|Rest]
    ).

as_parsed(Part0, Part) :-
    (   has(Part0, type, thing)
    ->  (   has(Part0, marker, case(가)) -> Role = subject
        ;   \+ has(Part0, marker, none) -> Role = oblique
        ;   holds(Part0, focus, topic) -> Role = topic
        ;   Role = unmarked
        ),
        unset(Part0, slot, Free), set(Free, [role=Role], Part)
    ;   Part = Part0
    ).

% 1920년에 지어진 것으로, … is a clause of its own unless a verb of report follows.
reported_part(Clause, Part0, Part) :-
    has(Part0, ending, nominal(Kind)), has(Part0, marker, case(로)), has(Part0, comma),
    \+ class_in(Clause, [communication, cognition, appear]), !,
    without_gap(Part0, Part1),
    ( Kind == anterior, \+ is_adjective(Part0) -> add(Part1, operators, [past], Part2) ; Part2 = Part1 ),
    set(Part2, [role=link, marker=none, ending=link(moreover)], Part).
% Otherwise 것으로 introduces a report, as a quotation does.
reported_part(Clause, Part0, Part) :-
    (   has(Part0, ending, nominal(Kind)),
        \+ ( is_adjective(Clause), sense(Clause, Own), sense_slot(Own, 로, _, _) ),
        memberchk(Kind, [anterior, prospective, present, past]),
        has(Part0, marker, case(로)), \+ part(Part0, gap, _)
    ->  set(Part0, [role=quotation, marker=none], Part)
    ;   Part = Part0
    ).
