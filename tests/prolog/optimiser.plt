:- encoding(utf8).
:- use_module('../../prolog/optimiser').

source(Name, Text) :- setup_call_cleanup(open_string(Text, In), load_files(Name, [stream(In)]), close(In)).

:- source(accessors,
          ":- module(accessors, [tag/2, same/2, cell/3, first/2, if_any/1]).
           tag(m(_, Tag), Tag).
           same(X, X).
           cell(next, [X|_], X).
           cell(second, [_, X|_], X).
           first([X|_], X) :- !.
           if_any(X) :- X = a -> X = b.").
:- source(caller,
          ":- module(caller, []).
           :- import(accessors:tag/2), import(accessors:same/2), import(accessors:cell/3),
              import(accessors:first/2), import(accessors:if_any/1).
           second_tag(List, Tag) :- cell(second, List, M), tag(M, Tag).
           any_cell(List, X) :- cell(_, List, X).
           equal(X, Y) :- same(X, Y).
           heads(List, X) :- ( first(List, X) ; if_any(a) ; X = none ).
           few(X) :- memberchk(X, [a, b]).
           many(X) :- memberchk(X, [a, b, c, d, e, f, g, 8]).").

:- begin_tests(optimiser).

test(accessors_are_compiled_away) :-
    clause(caller:second_tag(_, _), Body),
    \+ ( sub_term(Goal, Body), nonvar(Goal), memberchk(Goal, [cell(_, _, _), tag(_, _)]) ),
    caller:second_tag([m(a, x), m(b, y)], y), \+ caller:second_tag([m(a, x)], _).

test(a_repeated_parameter_still_unifies) :- caller:equal(a, a), \+ caller:equal(a, b).

test(a_call_of_several_clauses_keeps_them, all(X == [a, b])) :- caller:any_cell([a, b], X).

test(a_cut_or_a_condition_keeps_its_scope, all(X == [a, none])) :- caller:heads([a], X).

test(membership_is_that_of_memberchk, forall(member(Test, [few, many]))) :-
    Goal =.. [Test, X], clause(caller:Goal, Body), Body \= memberchk(_, _),
    findall(X, caller:Goal, [a]), call(caller:Test, b), \+ call(caller:Test, z), \+ call(caller:Test, f(_)).

:- end_tests(optimiser).
