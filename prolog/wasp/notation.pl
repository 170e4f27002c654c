:- encoding(utf8).
:- module(wasp_notation,
          [ cell/3,                     % +Name, +State, -Node
            condition_goal/3,           % +Condition, ?State, -Goal
            rule_place/3,               % +Rule, -File, -Line
            guard_rule_set/3            % +RuleSet, +Grammar, +Conditions
          ]).
/** <module> The notation of parse rules

A module that imports this one may hold rules, which are checked and compiled as it loads:

    rule(object, clause,
         "A transitive predicate takes the phrase marked 을/를 before it.",
         example("책을 읽었다."),
         if([case(next, obj), not(filled(current, object))]),
         then([create(np, object), attach(head)])).

A condition is a predicate that the module can see, not(Conditions) or either(Conditions); a list
inside these is a conjunction. These names stand for nodes, and a condition on a missing node fails:

  | current             | the top of the stack                                  |
  | parent              | the node under it                                     |
  | higher              | the nearest node of type `clause` under it            |
  | next, second, third | the cells of the buffer                               |
  | stack               | the list of all the nodes under the current one       |

The actions are create(Type, Role), attach(Role), attach(head), drop, and attach, which attaches a
dropped node in the role that it was created for. A rule written recovery/6 is a rule that marks its
sentence as not parsed.

Each rule becomes a fact rule_text(Name, Partition, Kind, Purpose, Example, Conditions, Actions) and
a clause of fires(Partition, State, Name, Actions).
*/

:- dynamic guarded_set/3.

%!  guard_rule_set(+RuleSet, +Grammar, +Conditions) is det.
%   The module RuleSet, not yet loaded, adds to the rule sets in Grammar, whose conditions are in the
%   module Conditions. Its rules may use only the grammar's partitions and roles, and one whose
%   conditions raise an error or never end is stopped and named.
guard_rule_set(RuleSet, Grammar, Conditions) :-
    retractall(guarded_set(RuleSet, _, _)),
    assertz(guarded_set(RuleSet, Grammar, Conditions)).

:- public guarded/2.
:- meta_predicate guarded(+, 0).
guarded(Rule, Goal) :-
    catch(call_with_inference_limit(Goal, 1 000 000, Outcome), error(Kind, Context), blame(Rule, Kind, Context)),
    (   Outcome == inference_limit_exceeded -> throw(error(wasp(endless(Rule)), _)) ; true ).

blame(Rule, Kind, Context) :-
    (   memberchk(Kind, [dprolog(_, _), io_error(_, _)])
    ->  throw(error(Kind, Context))
    ;   throw(error(wasp(raised(Rule, Kind)), _))
    ).

%!  rule_place(+Rule, -File, -Line) is semidet.
rule_place(RuleSet:Name, File, Line) :-
    clause(RuleSet:rule_text(Name, _, _, _, _, _, _), true, Clause),
    clause_property(Clause, file(File)),
    clause_property(Clause, line_count(Line)),
    !.

%!  cell(+Name, +State, -Node) is semidet.
cell(current, state([Node|_], _), Node).
cell(parent, state([_, Node|_], _), Node).
cell(higher, state([_|Stack], _), Node) :- member(Node, Stack), get_dict(type, Node, clause), !.
cell(stack, state([_|Stack], _), Stack).
cell(next, state(_, [Node|_]), Node).
cell(second, state(_, [_, Node|_]), Node).
cell(third, state(_, [_, _, Node|_]), Node).

cell_names([current, parent, higher, stack, next, second, third]).

cell_name(Name) :- atom(Name), cell_names(Names), memberchk(Name, Names).

%!  condition_goal(+Condition, ?State, -Goal) is det.
condition_goal([], _, true) :- !.
condition_goal([Condition|Conditions], State, (Goal, Goals)) :- !,
    condition_goal(Condition, State, Goal),
    condition_goal(Conditions, State, Goals).
condition_goal(not(Condition), State, \+ Goal) :- !, condition_goal(Condition, State, Goal).
condition_goal(either([]), _, fail) :- !.
condition_goal(either([Condition|Conditions]), State, (Goal -> true ; Goals)) :- !,
    condition_goal(Condition, State, Goal),
    condition_goal(either(Conditions), State, Goals).
condition_goal(Condition, State, Goal) :-
    Condition =.. [Name|Arguments],
    cell_arguments(Arguments, State, Nodes, Goal, Test),
    Test =.. [Name|Nodes].

cell_arguments([], _, [], Test, Test).
cell_arguments([Argument|Arguments], State, [Node|Nodes], Goal, Test) :-
    (   cell_name(Argument)
    ->  Goal = (wasp_notation:cell(Argument, State, Node), Rest)
    ;   Node = Argument, Goal = Rest
    ),
    cell_arguments(Arguments, State, Nodes, Rest, Test).

compiled(Rule, Module,
         [ (:- discontiguous((rule_text/7, fires/4))),
           rule_text(Name, Partition, Kind, Purpose, Example, Conditions, Actions),
           (fires(Partition, State, Name, Actions) :- Goal)
         ]) :-
    (   Rule =.. [Kind, Name, Partition, Purpose, example(Example), if(Conditions), then(Actions)],
        memberchk(Kind, [rule, recovery]), atom(Name), atom(Partition), string(Purpose), string(Example),
        is_list(Conditions), is_list(Actions), Actions \== []
    ->  maplist(check_condition(Module, Name), Conditions),
        maplist(check_action(Name), Actions),
        check_bound(Name, Conditions, Actions),
        condition_goal(Conditions, State, Plain),
        (   guarded_set(Module, Grammar, _)
        ->  check_names(Module, Grammar, Name, Partition, Actions),
            Goal = wasp_notation:guarded(Module:Name, Module:Plain)
        ;   Goal = Plain
        )
    ;   throw(error(wasp(malformed_rule), _))
    ).

check_bound(Rule, Conditions, Actions) :-
    term_variables(Conditions, Bound),
    (   term_variables(Conditions-Actions, Bound0), Bound0 == Bound
    ->  true
    ;   throw(error(wasp(unbound_action(Rule)), _))
    ).

check_names(Module, Grammar, Rule, Partition, Actions) :-
    (   current_predicate(Module:rule_text/7), Module:rule_text(Rule, _, _, _, _, _, _)
    ->  throw(error(wasp(name_taken(Rule)), _))
    ;   true
    ),
    forall(uses(Partition, Actions, Kind, Name),
           (   findall(Known, ( member(RuleSet, Grammar), RuleSet:rule_text(_, Own, _, _, _, _, Theirs),
                                uses(Own, Theirs, Kind, Known) ), Names),
               (   memberchk(Name, Names) -> true
               ;   sort(Names, Sorted), throw(error(wasp(unknown_name(Rule, Kind, Name, Sorted)), _))
               )
           )).

uses(Partition, _, partition, Partition).
uses(_, Actions, partition, Type) :- member(create(Type, _), Actions), nonvar(Type).
uses(_, Actions, role, Role) :-
    ( member(create(_, Role), Actions) ; member(attach(Role), Actions) ), nonvar(Role).

% A grammar's conditions all take a node first.
check_cell(Module, Rule, Condition) :-
    (   guarded_set(Module, _, Conditions), predicate_property(Module:Condition, imported_from(Conditions)),
        arg(1, Condition, Cell), nonvar(Cell), \+ cell_name(Cell)
    ->  cell_names(Names),
        throw(error(wasp(unknown_name(Rule, node, Cell, Names)), _))
    ;   true
    ).

check_condition(Module, Rule, Condition) :-
    (   is_list(Condition) -> maplist(check_condition(Module, Rule), Condition)
    ;   nonvar(Condition), Condition = not(Inner) -> check_condition(Module, Rule, Inner)
    ;   nonvar(Condition), Condition = either(Inner), is_list(Inner)
    ->  check_condition(Module, Rule, Inner)
    ;   callable(Condition), predicate_property(Module:Condition, defined) -> check_cell(Module, Rule, Condition)
    ;   throw(error(wasp(unknown_condition(Rule, Condition)), _))
    ).

check_action(Rule, Action) :-
    (   nonvar(Action), memberchk(Action, [create(_, _), attach(_), attach, drop])
    ->  true
    ;   throw(error(wasp(unknown_action(Rule, Action)), _))
    ).

:- multifile prolog:error_message//1.
prolog:error_message(wasp(malformed_rule)) -->
    [ 'A rule is rule(Name, Partition, "Purpose", example("…"), if([…]), then([…]))' ].
prolog:error_message(wasp(unknown_condition(Rule, Condition))) -->
    [ 'The rule ~w has an unknown condition: ~p'-[Rule, Condition] ].
prolog:error_message(wasp(unknown_name(Rule, Kind, Name, Known))) -->
    { atomic_list_concat(Known, ', ', Names) },
    [ 'The rule ~w has an unknown ~w: ~p. Use one of ~w'-[Rule, Kind, Name, Names] ].
prolog:error_message(wasp(unbound_action(Rule))) -->
    [ 'The rule ~w has a variable in its actions that no condition binds'-[Rule] ].
prolog:error_message(wasp(name_taken(Rule))) -->
    [ 'This file already has a rule named ~w'-[Rule] ].
prolog:error_message(wasp(endless(_:Rule))) -->
    [ 'The parse rule ~w loops: one of its conditions never ends'-[Rule] ].
prolog:error_message(wasp(raised(_:Rule, Kind))) -->
    [ 'A condition of the parse rule ~w raised ~W'-[Rule, Kind, [quoted(true), max_depth(4)]] ].
prolog:error_message(wasp(unknown_action(Rule, Action))) -->
    [ 'The rule ~w has an unknown action: ~p'-[Rule, Action] ].

:- multifile user:term_expansion/2.
user:term_expansion(Rule, Clauses) :-
    compound(Rule),
    compound_name_arity(Rule, Kind, Arity),
    (   memberchk(Kind, [rule, recovery]) -> true ; Arity == 6, arg(6, Rule, Last), subsumes_term(then(_), Last) ),
    prolog_load_context(module, Module),
    predicate_property(Module:cell(_, _, _), imported_from(wasp_notation)),
    compiled(Rule, Module, Clauses).
