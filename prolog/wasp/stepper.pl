:- encoding(utf8).
:- module(wasp_stepper,
          [ begin_parse/2,              % :RuleSets, +Terminals
            step/0, step/1,             % +Count
            back/0, back/1,             % +Count
            go/0, run_to_break/0,
            where/0,
            current_state/1,            % -State
            why_not/1,                  % +RuleName
            add_break/1,                % +RuleName
            no_break/1                  % ?RuleName
          ]).
/** <module> One parse, stepped through from the top level

The parse stands still between goals, so any other goal may be run in the middle of it: make/0, for
one, and the next step then uses the rules as edited.
*/
:- use_module(engine).
:- use_module(trace).
:- use_module(why_not).

:- meta_predicate begin_parse(1, +).
:- dynamic break_at/1.

%!  begin_parse(:RuleSets, +Terminals) is det.
%   call(RuleSets, Modules) gives the rule sets, and is asked again at each step.
begin_parse(RuleSets, Terminals) :-
    start(Terminals, State),
    step_limit(Terminals, Limit),
    nb_setval(wasp_stepper, parse(RuleSets, Limit, [], State)).

% Done lists the steps so far, the latest first.
standing(RuleSets, Limit, Done, State) :-
    (   nb_current(wasp_stepper, parse(Source, Limit, Done, State))
    ->  call(Source, RuleSets)
    ;   throw(error(wasp(no_parse), _))
    ).

move_to(Done, State) :-
    nb_getval(wasp_stepper, parse(Source, Limit, _, _)),
    nb_setval(wasp_stepper, parse(Source, Limit, Done, State)).

%!  current_state(-State) is det.
%   state(Stack, Buffer), for trying conditions by hand.
current_state(State) :- standing(_, _, _, State).

%!  step is det.
%!  step(+Count) is det.
%   Fires the next rule, or the next Count of them, and shows where that leads.
step :- step(1).

step(Count) :-
    must_be(nonneg, Count),
    forall(between(1, Count, _), ignore(advance)),
    where.

advance :-
    standing(RuleSets, Limit, Done, State0),
    \+ finished(State0, _),
    length([_|Done], Number),
    (   Number > Limit + 1 -> throw_loop(RuleSets, State0) ; true ),
    step(RuleSets, State0, Rule, State),
    print_step(Number, step(Rule, State0)),
    move_to([step(Rule, State0)|Done], State).

%!  go is det.
%   Steps on to the end, or until a rule with a break on it is about to fire.
go :-
    (   advance, \+ at_break(_) -> go ; where ).

at_break(Name) :-
    standing(RuleSets, _, _, State),
    \+ finished(State, _),
    matching_rule(RuleSets, State, _:Name, _),
    break_at(Name).

%!  run_to_break is det.
%   As go/0, but a break on the very next rule stops it.
run_to_break :- ( at_break(_) -> where ; go ).

%!  back is det.
%!  back(+Count) is det.
%   Undoes steps.
back :- back(1).

back(Count) :-
    must_be(nonneg, Count),
    forall(between(1, Count, _),
           (   standing(_, _, [step(_, State)|Done], _) -> move_to(Done, State) ; true )),
    where.

%!  where is det.
%   Shows the state and the rule that will fire next or, at the end, the tree.
where :-
    standing(RuleSets, _, Done, State),
    (   finished(State, Tree)
    ->  nl, print_tree(Tree, children)
    ;   length([_|Done], Number),
        print_state(Number, State),
        active_partition(State, Partition),
        (   matching_rule(RuleSets, State, _:Name, _)
        ->  ( break_at(Name) -> Note = ' (break)' ; Note = '' ),
            format('      ~w: ~w will fire next~w~n', [Partition, Name, Note])
        ;   format('      ~w: no rule applies~n', [Partition])
        )
    ).

%!  why_not(+RuleName) is det.
%   Why that rule does not fire now or, at the end of the parse, at each step.
why_not(Name) :-
    standing(RuleSets, _, Done, State),
    named_rule(RuleSets, Name, Rule),
    (   finished(State, _)
    ->  reverse(Done, Steps), print_verdicts(RuleSets, Rule, Steps)
    ;   length([_|Done], Number), print_state(Number, State), print_verdict(RuleSets, Rule, State)
    ).

%!  add_break(+RuleName) is det.
add_break(Name) :- ( break_at(Name) -> true ; assertz(break_at(Name)) ).

%!  no_break(?RuleName) is det.
%   Removes a break; no_break(_) removes all.
no_break(Name) :- retractall(break_at(Name)).

:- multifile prolog:error_message//1.
prolog:error_message(wasp(no_parse)) --> [ 'No parse is under way: start one with debug_parse("…")' ].
