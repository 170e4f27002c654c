:- encoding(utf8).
:- module(optimiser, []).
/** <module> What is done to the grammar as it is compiled into the cache

The grammar is written with small accessors and lists of constants. Loaded before it, this module
compiles both away, and no answer changes. The debugger and the unit tests load the grammar as written.

  - A call that only one short clause of another module can match becomes that clause's body.
  - memberchk/2 in a list of constants becomes comparisons, or a look-up in indexed clauses.
*/
:- use_module(library(apply)).
:- use_module(library(lists)).

:- dynamic finished/1.

most_clauses(8).
most_goals(3).
most_comparisons(6).

faster(memberchk(Item, List), Module, Goal) :-
    !,
    var(Item), \+ var_property(Item, fresh(true)),
    is_list(List), List = [First|_], maplist(atomic, List), \+ finished(Module),
    (   length(List, Length), most_comparisons(Most), Length =< Most
    ->  comparisons(List, Item, Tests), Goal = ( var(Item) -> Item = First ; Tests )
    ;   indexed(List, Module, Item, Goal)
    ).
faster(Call, Module, Goal) :-
    only_clause(Module, Call, Home, Head, Own),
    moved(Own, Home, Body, 0, Goals), most_goals(Most), Goals =< Most,
    Call =.. [_|Arguments], Head =.. [_|Parameters],
    passed(Parameters, Arguments, [], Body, Goal).

comparisons([Last], Item, Item == Last) :- !.
comparisons([Constant|List], Item, ( Item == Constant -> true ; Tests )) :- comparisons(List, Item, Tests).

indexed(List, Module, Item, Goal) :-
    variant_sha1(List, Hash), atom_concat('__aux_one_of_', Hash, Name), Goal =.. [Name, Item],
    (   current_predicate(Module:Name/1)
    ->  true
    ;   findall((Head :- !), ( member(Constant, List), Head =.. [Name, Constant] ), Clauses),
        compile_aux_clauses(Clauses)
    ).

% Modules import each other, so a predicate may have clauses to come until its file has ended.
only_clause(Module, Call, Home, Head, Body) :-
    compound(Call), functor(Call, Name, Arity), current_predicate(Module:Name/Arity),
    predicate_property(Module:Call, implementation_module(Home)), finished(Home),
    functor(Head, Name, Arity), current_predicate(Home:Name/Arity),
    predicate_property(Home:Head, number_of_clauses(Count)), most_clauses(Most), Count =< Most,
    \+ ( member(Property, [dynamic, multifile, transparent, tabled, ssu]),
         predicate_property(Home:Head, Property) ),
    findall(Head-Own, ( clause(Home:Head, Own), \+ Head \= Call ), [Head-Body]).

% The same goals for use in another module, counted. Of the built-in ones only the plainest may move.
moved(Goal, _, _, _, _) :- var(Goal), !, fail.
moved((Left0, Right0), Home, (Left, Right)) --> !, moved(Left0, Home, Left), moved(Right0, Home, Right).
moved((If0 -> Then0 ; Else0), Home, (If -> Then ; Else)) -->
    !, moved(If0, Home, If), moved(Then0, Home, Then), moved(Else0, Home, Else).
moved(Goal, Home, Moved, Count0, Count) :-
    functor(Goal, Name, Arity), Count is Count0 + 1,
    (   memberchk(Name/Arity, [true/0, (=)/2, get_dict/3, put_dict/3, memberchk/2])
    ->  Moved = Goal
    ;   Goal = _:_
    ->  Moved = Goal
    ;   \+ current_predicate(system:Name/Arity), Moved = Home:Goal
    ).

% A parameter that is a new variable becomes its argument. Any other is unified with it.
passed([], [], _, Body, Body).
passed([Parameter|Parameters], [Argument|Arguments], Earlier, Body, Goal) :-
    (   var(Parameter), \+ ( member(Seen, Earlier), Seen == Parameter )
    ->  Parameter = Argument, Goal = Rest
    ;   Parameter == Argument
    ->  Goal = Rest
    ;   Goal = (Argument = Parameter, Rest)
    ),
    passed(Parameters, Arguments, [Argument|Earlier], Body, Rest).

in_grammar(Module) :- prolog_load_context(module, Module), module_property(Module, class(user)).

:- multifile user:term_expansion/2, user:goal_expansion/2.
user:term_expansion(end_of_file, _) :- in_grammar(Module), Module \== user, assertz(finished(Module)), fail.
user:goal_expansion(Goal, Faster) :- in_grammar(Module), faster(Goal, Module, Faster).
