:- encoding(utf8).
:- module(dprolog_commands,
          [ add/1,                      % +Clause
            remove/1,                   % +NameOrPattern
            listall/1,                  % +Name
            ls/0
          ]).
/** <module> The dictionary manager's commands as goals

Each is one transaction, and the next ext/1 sees its effect.
*/
:- use_module(library(error), [must_be/2]).
:- use_module(library(lists), [member/2]).
:- use_module(ext).

%!  add(+Clause) is det.
%   Stores a ground clause, unless it is there already.
add(Clause) :-
    command(add, Clause, _).

%!  remove(+What) is semidet.
%   Removes the clauses that unify with What, or all those of Name or Name/Arity. Fails if there
%   are none.
remove(What) :-
    command(remove, What, Count),
    Count > 0.

%!  listall(+What) is det.
%   Prints the clauses of Name or Name/Arity, one a line.
listall(What) :-
    command(listall, What, Lines),
    forall(member(Line, Lines), writeln(Line)).

%!  ls is det.
%   Prints each relation with its arity, number of clauses and size.
ls :-
    command(ls, all, Relations),
    forall(member(relation(Name, Arity, Count, Bytes), Relations),
           format("~q/~d ~t~24|~t~d~10+ clauses ~t~d~13+ bytes~n", [Name, Arity, Count, Bytes])).

command(Verb, Term, Result) :-
    must_be(callable, Term),
    copy_term_nat(Term, Plain),
    ext:request(Verb, Plain, Result, _).
