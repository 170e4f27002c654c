:- encoding(utf8).
:- module(wasp,
          [ parse/4,                    % +RuleSets, +Terminals, -Tree, -Steps
            start/2,                    % +Terminals, -State
            step/4,                     % +RuleSets, +State0, -Rule, -State
            matching_rule/4,            % +RuleSets, +State, -Rule, -Actions
            act/3,                      % +Action, +State0, -State
            step_limit/2,               % +Terminals, -Limit
            throw_loop/2,               % +RuleSets, +State
            finished/2,                 % +State, -Tree
            active_partition/2          % +State, -Partition
          ]).
/** <module> WASP, the wait-and-see parser

A state is state(Stack, Buffer). The top of the stack is the current node, and its type selects the
active partition of the rules. Rules see the first three cells of the buffer. The first rule that
matches fires, and nothing is undone. The engine knows no language: see notation.pl for the rules.

A rule set is a module of rules. A rule is named RuleSet:Name.
*/
:- use_module('../meaning/features').

%!  parse(+RuleSets, +Terminals, -Tree, -Steps) is det.
%   Steps is a list of step(Rule, StateBefore).
%   @error wasp(loop(Rule)) if the rules stop consuming the input.
%   @error wasp(no_rule(Partition)) if none applies: a grammar ends each partition with a default.
parse(RuleSets, Terminals, Tree, Steps) :-
    start(Terminals, State),
    step_limit(Terminals, Limit),
    run(RuleSets, State, Limit, Tree, Steps).

step_limit(Terminals, Limit) :- length(Terminals, Length), Limit is 8 * Length + 20.

run(_, State, _, Tree, []) :- finished(State, Tree), !.
run(RuleSets, State0, Limit, Tree, [step(Rule, State0)|Steps]) :-
    step(RuleSets, State0, Rule, State),
    (   Limit > 0 -> Left is Limit - 1 ; throw_loop(RuleSets, State0) ),
    run(RuleSets, State, Left, Tree, Steps).

%!  throw_loop(+RuleSets, +State)
%   Several rules may take turns in a loop. The one to blame is of the set that is tried first.
throw_loop(RuleSets, State) :-
    coming_rules(12, RuleSets, State, Rules),
    member(RuleSet, RuleSets), memberchk(RuleSet:Name, Rules),
    throw(error(wasp(loop(RuleSet:Name)), _)).

coming_rules(Count, RuleSets, State0, [Rule|Rules]) :-
    Count > 0, \+ finished(State0, _), !,
    step(RuleSets, State0, Rule, State),
    Left is Count - 1,
    coming_rules(Left, RuleSets, State, Rules).
coming_rules(_, _, _, []).

start(Terminals, state([node{type:sentence, role:root, children:[]}], Terminals)).

finished(state([Tree], []), Tree).

active_partition(state([Current|_], _), Partition) :- has(Current, type, Partition).

%!  step(+RuleSets, +State0, -Rule, -State) is det.
step(RuleSets, State0, Rule, State) :-
    (   matching_rule(RuleSets, State0, Rule, Actions)
    ->  (   foldl(act, Actions, State0, State)
        ->  true
        ;   throw(error(wasp(impossible(Rule)), _))
        )
    ;   active_partition(State0, Partition), throw(error(wasp(no_rule(Partition)), _))
    ).

%!  matching_rule(+RuleSets, +State, -Rule, -Actions) is semidet.
%   The first rule of the active partition whose conditions hold.
matching_rule(RuleSets, State, Rule, Actions) :-
    active_partition(State, Partition),
    member(RuleSet, RuleSets),
    RuleSet:fires(Partition, State, Name, Actions),
    !,
    Rule = RuleSet:Name.

%!  act(+Action, +State0, -State) is semidet.
act(create(Type, Role), state(Stack, Buffer),
    state([node{type:Type, role:Role, children:[]}|Stack], Buffer)).
act(attach(Role), state([Current0|Stack], [Item|Buffer]), state([Current|Stack], Buffer)) :-
    attached(Role, Item, Current0, Current).
act(attach, State0, State) :-
    State0 = state(_, [Item|_]),
    has(Item, role, Role),
    act(attach(Role), State0, State).
act(drop, state([Current, Parent|Stack], Buffer), state([Parent|Stack], [Current|Buffer])).

% A node takes on the features of its head. Its other children are listed last attached first.
attached(head, Terminal, Node0, Node) :- !, put_dict(Node0, Terminal, Node).
attached(Role, Item, Node0, Node) :-
    has(Node0, children, Children),
    set(Item, [role=Role], Child),
    set(Node0, [children=[Child|Children]], Node).

:- multifile prolog:error_message//1.
prolog:error_message(wasp(loop(_:Rule))) -->
    [ 'The parse rule ~w loops: it fires again and again without using up the input'-[Rule] ].
prolog:error_message(wasp(impossible(_:Rule))) -->
    [ 'The parse rule ~w fired where its actions cannot be done'-[Rule] ].
prolog:error_message(wasp(no_rule(Partition))) -->
    [ 'No rule of the partition ~w applies'-[Partition] ].
