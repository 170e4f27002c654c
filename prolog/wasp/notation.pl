:- encoding(utf8).
:- module(wasp_notation,
          [ cell/3,                     % +Name, +State, -Node
            condition_goal/3            % +Condition, ?State, -Goal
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

%!  cell(+Name, +State, -Node) is semidet.
cell(current, state([Node|_], _), Node).
cell(parent, state([_, Node|_], _), Node).
cell(higher, state([_|Stack], _), Node) :- member(Node, Stack), get_dict(type, Node, clause), !.
cell(stack, state([_|Stack], _), Stack).
cell(next, state(_, [Node|_]), Node).
cell(second, state(_, [_, Node|_]), Node).
cell(third, state(_, [_, _, Node|_]), Node).

cell_name(Name) :- atom(Name), memberchk(Name, [current, parent, higher, stack, next, second, third]).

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
        atom(Name), atom(Partition), string(Purpose), string(Example),
        is_list(Conditions), is_list(Actions), Actions \== []
    ->  maplist(check_condition(Module, Name), Conditions),
        maplist(check_action(Name), Actions),
        condition_goal(Conditions, State, Goal)
    ;   throw(error(wasp(malformed_rule), _))
    ).

check_condition(Module, Rule, Condition) :-
    (   is_list(Condition) -> maplist(check_condition(Module, Rule), Condition)
    ;   nonvar(Condition), Condition = not(Inner) -> check_condition(Module, Rule, Inner)
    ;   nonvar(Condition), Condition = either(Inner), is_list(Inner)
    ->  check_condition(Module, Rule, Inner)
    ;   callable(Condition), predicate_property(Module:Condition, defined) -> true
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
prolog:error_message(wasp(unknown_action(Rule, Action))) -->
    [ 'The rule ~w has an unknown action: ~p'-[Rule, Action] ].

:- multifile user:term_expansion/2.
user:term_expansion(Rule, Clauses) :-
    compound(Rule),
    compound_name_arity(Rule, Kind, _),
    memberchk(Kind, [rule, recovery]),
    prolog_load_context(module, Module),
    predicate_property(Module:cell(_, _, _), imported_from(wasp_notation)),
    compiled(Rule, Module, Clauses).
