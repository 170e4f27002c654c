:- encoding(utf8).
:- module(optimiser_inlining,
          [ inlined/4,                  % +Call, +Clauses, +MostGoals, -Goal
            unification/3,              % +Term, +Term, -Goal
            has_cut/1                   % +Goal
          ]).
/** <module> A predicate's clauses as one goal, to stand in place of a call
*/
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(prolog_code), [comma_list/2]).

%!  inlined(+Call, +Clauses, +MostGoals, -Goal) is semidet.
%   Every clause but the last must commit with a cut, which becomes an if-then-else.
inlined(Call, Clauses, Most, Goal) :-
    foldl(clause_size, Clauses, 0, Size), Size =< Most,
    alternatives(Clauses, Call, Goal).

clause_size(_-Body, Size0, Size) :- size(Body, Size0, Size).

size(Goal, Size0, Size) :-
    (   branches(Goal, Parts) -> foldl(size, Parts, Size0, Size)
    ;   Goal == ! -> Size = Size0
    ;   Size is Size0 + 1
    ).

branches(Goal, Parts) :- compound(Goal), Goal =.. [Name|Parts], memberchk(Name, [',', ;, ->, *->, \+]).

%!  has_cut(+Goal) is semidet.
has_cut(Goal) :- ( Goal == ! -> true ; branches(Goal, Parts), member(Part, Parts), has_cut(Part) -> true ).

alternatives([], _, fail).
alternatives([Head-Body|Clauses], Call, Goal) :-
    Call =.. [_|Arguments], Head =.. [_|Parameters],
    (   \+ has_cut(Body)
    ->  Clauses == [], passed(Parameters, Arguments, [], Body, Goal)
    ;   conjuncts(Body, Goals, []), once(( append(Before, [Cut|After], Goals), Cut == ! )),
        comma_list(Guard, [true|Before]), comma_list(Rest, [true|After]), \+ has_cut((Guard, Rest)),
        passed(Parameters, Arguments, [], Guard, Condition),
        alternatives(Clauses, Call, Otherwise),
        Goal = ( Condition -> Rest ; Otherwise )
    ).

conjuncts(Goal) --> ( { nonvar(Goal), Goal = (Left, Right) } -> conjuncts(Left), conjuncts(Right) ; [Goal] ).

% A parameter that is a new variable becomes its argument. Any other is unified with it.
passed([], [], _, Body, Body).
passed([Parameter|Parameters], [Argument|Arguments], Earlier, Body, Goal) :-
    (   var(Parameter), \+ ( member(Seen, Earlier), Seen == Parameter )
    ->  Parameter = Argument, Goal = Rest
    ;   Goal = (Argument = Parameter, Rest)
    ),
    passed(Parameters, Arguments, [Argument|Earlier], Body, Rest).

%!  unification(+Left, +Right, -Goal) is det.
%   Goal does Left = Right, and builds no term that it can do without.
unification(Left, Right, Goal) :-
    (   Left == Right -> Goal = true
    ;   var(Left) -> Goal = (Left = Right)
    ;   var(Right) -> Goal = (Right = Left)
    ;   Left \= Right -> Goal = fail
    ;   is_dict(Left) -> Goal = (Left = Right)
    ;   compound_name_arguments(Left, _, Lefts), compound_name_arguments(Right, _, Rights),
        maplist(unification, Lefts, Rights, Goals), exclude(==(true), Goals, Needed), comma_list(Goal, Needed)
    ).
