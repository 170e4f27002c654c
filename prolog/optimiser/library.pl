:- encoding(utf8).
:- module(optimiser_library,
          [ rewritten/2,                % +Goal, -Faster
            specialised/5,              % +Goal, -Key, -Name, -Call, -Clauses
            with_arguments/3            % +Closure, +Arguments, -Goal
          ]).
/** <module> Faster ways to do what SWI-Prolog's own predicates do, where the arguments are known
*/
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(inlining).

most_comparisons(6).

%!  rewritten(+Goal, -Faster) is semidet.
rewritten(once(Goal), ( Goal -> true ; fail )).
rewritten(ignore(Goal), ( Goal -> true ; true )).
rewritten(forall(Condition, Goal), \+ ( Condition, \+ Goal )) :- \+ has_cut((Condition, Goal)).
rewritten(Left \= Right, \+ Left = Right).
rewritten(Test, Outcome) :- decided(Test), ( call(Test) -> Outcome = true ; Outcome = fail ).
rewritten(functor(Term, Name, Arity), ( Name = Own, Arity = Count )) :-
    nonvar(Term), functor(Term, Own, Count).
rewritten(put_dict(Pairs, Dict0, Dict), Goal) :-
    is_list(Pairs), maplist(feature_name, Pairs, Names), is_set(Names),
    (   Pairs = [Name=Value] -> Goal = put_dict(Name, Dict0, Value, Dict)
    ;   dict_create(New, _, Pairs), Goal = put_dict(New, Dict0, Dict)
    ).
rewritten(memberchk(Item, List), Goal) :-
    is_list(List), length(List, Length), most_comparisons(Most),
    ( Length =< Most -> true ; \+ ground(List) ),
    foldl(or_else(Item), List, Goal, fail).
rewritten(member(Item, List), Goal) :-
    is_list(List), length(List, Length), most_comparisons(Most), Length =< Most,
    foldl(or(Item), List, Goal, fail).
rewritten(foldl(Closure, List, Value0, Value), Goal) :-
    is_list(List), callable(Closure), unrolled(List, Closure, Value0, Value, Goal).
rewritten(Call, Goal) :-
    compound(Call), compound_name_arguments(Call, call, [Closure|Arguments]),
    with_arguments(Closure, Arguments, Goal), \+ has_cut(Goal).

decided(ground(Term)) :- ground(Term).
decided(Left == Right) :- ground(Left-Right).
decided(Left \== Right) :- ground(Left-Right).
decided(Test) :- Test =.. [Name, Term], nonvar(Term), memberchk(Name, [var, nonvar, atom, atomic, integer]).

feature_name(Pair, Name) :- nonvar(Pair), Pair = (Name=_), atom(Name).

or_else(Item, Element, ( Item = Element -> true ; Others ), Others).
or(Item, Element, ( Item = Element ; Others ), Others).

unrolled([], _, Value0, Value, Value = Value0).
unrolled([Item|Items], Closure, Value0, Value, ( call(Closure, Item, Value0, Value1), Goals )) :-
    unrolled(Items, Closure, Value1, Value, Goals).

%!  with_arguments(+Closure, +Arguments, -Goal) is semidet.
with_arguments(Closure, Arguments, Goal) :-
    callable(Closure),
    (   Closure = Module:Own
    ->  with_arguments(Own, Arguments, Plain), Goal = Module:Plain
    ;   Closure =.. Parts, append(Parts, Arguments, All), Goal =.. All
    ).

%!  specialised(+Goal, -Key, -Name, -Call, -Clauses) is semidet.
%   Call does Goal with the help of a new predicate, which is the same wherever Key is. Call and the
%   Clauses call it as call(Name, ...).
specialised(memberchk(Item, List), one_of(List, Arity), Name, Call, Clauses) :-
    is_list(List), ground(List),
    (   compound(Item), compound_name_arity(Item, Functor, _), Functor == (-),
        maplist(columns(Item), List, Rows), columns(Item, Item, Arguments)
    ->  true
    ;   Arguments = [Item], maplist(columns(_), List, Rows)
    ),
    length(Arguments, Arity), Call =.. [call, Name|Arguments], maplist(row(Name), Rows, Clauses).
specialised(Search, goal(Goal), Name, Faster, [(Call :- Goal)]) :-
    Search =.. [Kind, Template, Goal|Results], memberchk(Kind, [findall, aggregate_all]),
    callable(Goal), Goal \= _:_, \+ functor(Goal, call, _),
    term_variables(Goal, Variables), Call =.. [call, Name|Variables],
    Helped =.. [Kind, Template, Call|Results],
    (   Kind == findall, first_list(Goal, Item, List)        % findall/3 is slow to find nothing
    ->  ( Results = [Found, Tail] -> true ; Results = [Found], Tail = [] ),
        Faster = ( \+ memberchk(Item, List) -> Found = Tail ; Helped )
    ;   Faster = Helped
    ).
specialised(Goal, loop(Kind, Closure, Arity), Name, Call, [(Empty :- true), (Head :- Step, Again)]) :-
    compound(Goal), compound_name_arguments(Goal, Kind, [Closure|Arguments]), callable(Closure),
    same_length(Arguments, Ends), loop(Kind, Closure, Ends, Now, Step, Next), !,
    length(Arguments, Arity), term_variables(Closure, Shared),
    maplist(loop_call(Name, Shared), [Arguments, Ends, Now, Next], [Call, Empty, Head, Again]).

first_list(Goal, Item, List) :-
    nonvar(Goal), ( Goal = (First, _) -> first_list(First, Item, List) ; Goal = member(Item, List) ).

% The parts of Key-Value, so that a table of pairs is indexed by its keys.
columns(Shape, Term, Columns) :-
    (   nonvar(Shape), Shape = Front-_
    ->  Term = Left-Right, columns(Front, Left, Firsts), append(Firsts, [Right], Columns)
    ;   Columns = [Term]
    ).

row(Name, Columns, (Head :- !)) :- Head =.. [call, Name|Columns].

loop_call(Name, Shared, Arguments, Call) :- append(Arguments, Shared, All), Call =.. [call, Name|All].

%   loop(+Kind, +Closure, ?AtTheEnd, -Now, -Step, -Next): the arguments and the work of one turn.
loop(maplist, Closure, Ends, Now, Step, Next) :-
    maplist(in_step, Ends, Now, Items, Next), Step =.. [call, Closure|Items].
loop(foldl, Closure, Ends, Now, Step, Next) :-
    append(Empty, [Value, Value], Ends), maplist(in_step, Empty, Lists, Items, Rests),
    append(Lists, [Before, Final], Now), append(Rests, [After, Final], Next),
    append(Items, [Before, After], Arguments), Step =.. [call, Closure|Arguments].
loop(include, Test, [[], []], [[X|Xs], In], ( call(Test, X) -> In = [X|Ins] ; In = Ins ), [Xs, Ins]).
loop(exclude, Test, [[], []], [[X|Xs], Out], ( call(Test, X) -> Out = Outs ; Out = [X|Outs] ), [Xs, Outs]).
loop(partition, Test, [[], [], []], [[X|Xs], In, Out],
     ( call(Test, X) -> In = [X|Ins], Out = Outs ; In = Ins, Out = [X|Outs] ), [Xs, Ins, Outs]).
loop(convlist, Goal, [[], []], [[X|Xs], Out], ( call(Goal, X, Y) -> Out = [Y|Ys] ; Out = Ys ), [Xs, Ys]).

in_step([], [Item|Items], Item, Items).
