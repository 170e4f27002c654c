:- encoding(utf8).
:- module(tense_differences, [tense_differences/2]).
/** <module> The tense, mood and modality of main clauses

Languages mark a subordinate clause's tense in their own ways, and Thai need not mark any.
*/
:- use_module('../correspondence').
:- use_module('../features').

tense_differences(Both, Differences) :-
    findall(found(Kind, Severity, [Source], [Target], Detail),
            (   link(Both, Source, Target, same), has(Source, role, main), has(Target, role, main),
                has(Source, parsed, true), has(Target, parsed, true),
                differs(Source, Target, Kind, Severity, Detail)
            ),
            Differences).

differs(Source, Target, tense, Severity, Was-Is) :-
    \+ same_tense(Source, Target), \+ resulting_state(Source, Target), \+ resulting_state(Target, Source),
    time_of(Source, Was), time_of(Target, Is),
    ( Was \== present, Is \== present -> Severity = error ; Severity = warning ).
differs(Source, Target, mood, warning, Was-Is) :-
    has(Source, mood, Was), has(Target, mood, Is), msort([Was, Is], [question, statement]).
differs(Source, Target, modality, Severity, Was-Is) :-
    force(Source, Was), force(Target, Is), Was \== Is,
    ( msort([Was, Is], [necessity, possibility]) -> Severity = error ; Severity = warning ).

% 늦었다 is "I am late".
resulting_state(Past, Present) :-
    has(Past, tense, past), time_of(Present, present), \+ has(Past, language, en),
    ( has(Present, pos, adj) ; holds(Present, operators, passive) ), !.

% A present may be said of the future, and a perfect is either past or present.
same_tense(Source, Target) :-
    (   time_of(Source, Was), time_of(Target, Is)
    ->  ( Was == Is -> true ; msort([Was, Is], [future, present]) )
    ;   true
    ).

time_of(Word, Time) :-
    has(Word, tense, Tense), has(Word, operators, Operators),
    \+ ( member(Operator, [perfect, resultative, continuative, experience, would, could, might, never, anterior,
                           decide, plan, intend, scheduled, expected]),
         memberchk(Operator, Operators) ),
    (   Tense == past -> Time = past
    ;   ( memberchk(will, Operators) ; memberchk(going_to, Operators) ) -> Time = future
    ;   \+ has(Word, language, th), Time = present
    ).

% Under a negation the two change places, so those are left to the comparison of negations.
force(Word, Force) :-
    has(Word, operators, Operators), \+ memberchk(not, Operators), \+ has(Word, mood, question),
    (   member(Operator, Operators), memberchk(Operator, [must, have_to]) -> Force = necessity
    ;   member(Operator, Operators), memberchk(Operator, [can, may, might, permitted]) -> Force = possibility
    ).
