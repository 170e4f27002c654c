:- encoding(utf8).
:- module(optimiser_sources,
          [ read_source/1,              % +File
            note_clause/2,              % +Module, +Clause
            rule_parts/3,               % +Clause, -Head, -Body
            definition/4,               % +Module, +Goal, -Home, -Clauses
            is_standard/2               % +Module, +Goal
          ]).
/** <module> The grammar's clauses as they are written

A file is read once before it is compiled, so a call can be replaced by a definition that comes later.
*/
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(library(occurs)).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module(library(readutil)).

:- dynamic written/3, grammar_module/1, opaque/3.       % written(Head, Module, Body)

%!  read_source(+File) is det.
%   A file that is no module, or has a syntax error, adds nothing.
read_source(File) :-
    (   catch(read_file_to_terms(File, Terms, [encoding(utf8)]), error(syntax_error(_), _), fail),
        memberchk((:- module(Module, _)), Terms)
    ->  assertz(grammar_module(Module)), maplist(note_clause(Module), Terms)
    ;   true
    ).

note_clause(Module, Clause) :-
    (   Clause = (:- Directive)
    ->  forall(declared(Directive, Name, Arity), assertz(opaque(Name, Arity, Module)))
    ;   rule_parts(Clause, Head, Body)
    ->  assertz(written(Head, Module, Body))
    ;   ( Clause = (Head :- _) ; Clause = (Head => _) ), callable(Head)
    ->  functor(Head, Name, Arity), assertz(opaque(Name, Arity, Module))
    ;   true
    ).

% The clauses of these predicates are not all that there is to them.
declared(Directive, Name, Arity) :-
    Directive =.. [Kind, Declared],
    memberchk(Kind, [dynamic, thread_local, multifile, table, meta_predicate]),
    comma_list(Declared, Items), member(Item, Items),
    (   Item = Name/Arity -> true
    ;   Item = Name//Visible -> Arity is Visible + 2
    ;   \+ forall(arg(_, Item, Mode), memberchk(Mode, [+, -, ?])), functor(Item, Name, Arity)
    ).

%!  rule_parts(+Clause, -Head, -Body) is semidet.
%   Fails for a directive, a clause of another module, and one with a dict's dot notation.
rule_parts(Clause, Head, Body) :-
    (   Clause = (_ --> _) -> dcg_translate_rule(Clause, Rule) ; Rule = Clause ),
    (   Rule = (Head :- Body)
    ->  \+ ( sub_term(Term, Rule), compound(Term), compound_name_arity(Term, '.', 2) )
    ;   Head = Rule, Body = true
    ),
    callable(Head), \+ memberchk(Head, [(:- _), (_ => _), _:_]).

%!  definition(+Module, +Goal, -Home, -Clauses) is semidet.
%   Clauses are the Head-Body of the module Home that could match Goal, as it is called in Module.
definition(Module, Goal, Home, Clauses) :-
    home(Module, Goal, Home), functor(Goal, Name, Arity), \+ opaque(Name, Arity, Home),
    functor(Head, Name, Arity), \+ \+ written(Head, Home, _),
    findall(Head-Body, ( written(Head, Home, Body), \+ Head \= Goal ), Clauses).

home(Module, Goal, Home) :-
    functor(Goal, Name, Arity), functor(Head, Name, Arity),
    (   ( \+ \+ written(Head, Module, _) ; opaque(Name, Arity, Module) )
    ->  Home = Module
    ;   predicate_property(Module:Head, implementation_module(Home)), Home \== Module, grammar_module(Home)
    ).

%!  is_standard(+Module, +Goal) is semidet.
%   The grammar has no predicate of its own by that name.
is_standard(Module, Goal) :- \+ home(Module, Goal, _).
