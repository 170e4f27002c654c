:- encoding(utf8).
:- module(optimiser, []).
/** <module> What is done to the grammar as it is compiled into the cache

The grammar is written with small predicates, lists of constants, and loops such as maplist/3. Loaded
before it, this module compiles them away, and no answer changes. The debugger and the unit tests load
the grammar as written.

  - A call of a short predicate becomes its body (optimiser/inlining.pl).
  - A loop, a lambda or a long list of constants becomes a predicate of its own, and other built-in
    goals are done in place (optimiser/library.pl).

A variable of a lambda is shared with the clause only if it occurs there earlier.
*/
:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(optimiser/inlining).
:- use_module(optimiser/library).
:- use_module(optimiser/sources).

:- dynamic defined/2.

most_goals(10).

optimised_clause(Module, Head, Written, (Head :- Body)) :-
    named_lambdas(Written, Plain, Module, Head, _),
    functor(Head, Name, Arity),
    optimised(Plain, in(Module, [Module:Name/Arity]), Body).

%   optimised(+Goal, +In, -Faster): In is in(Home, Open). Goal was written in the module Home, and
%   Open are the predicates whose bodies it stands in.
optimised(Goal, in(Home, _), Faster) :- var(Goal), !, at_home(Home, call(Goal), Faster).
optimised((Left0, Right0), In, Goal) :-
    !, optimised(Left0, In, Left),
    (   Left == fail -> Goal = fail
    ;   optimised(Right0, In, Right),
        ( Left == true -> Goal = Right ; Right == true, Left \= (_ -> _) -> Goal = Left
        ; Goal = (Left, Right) )
    ).
optimised((Left0 ; Else0), In, Goal) :-
    !,
    (   nonvar(Left0), Left0 = (If0 -> Then0)
    ->  optimised(If0, In, If),
        (   If == true -> optimised(Then0, In, Goal)
        ;   If == fail -> optimised(Else0, In, Goal)
        ;   optimised(Then0, In, Then), optimised(Else0, In, Else), Goal = ( If -> Then ; Else )
        )
    ;   optimised(Left0, In, Left), optimised(Else0, In, Else), Goal = ( Left ; Else )
    ).
optimised((If -> Then), In, Goal) :- !, optimised(( If -> Then ; fail ), In, Goal).
optimised((If0 *-> Then0), In, (If *-> Then)) :- !, optimised(If0, In, If), optimised(Then0, In, Then).
optimised(\+ Goal0, In, \+ Goal) :- !, optimised(Goal0, In, Goal).
optimised(Left = Right, _, Goal) :- !, unification(Left, Right, Goal).
optimised(Module:Goal, in(_, Open), Faster) :-
    !, ( atom(Module) -> optimised(Goal, in(Module, Open), Faster) ; Faster = Module:Goal ).
optimised(Goal, in(Module, Open), Faster) :-
    (   definition(Module, Goal, Home, Clauses)
    ->  functor(Goal, Name, Arity), \+ memberchk(Home:Name/Arity, Open), \+ recursive(Clauses),
        most_goals(Most), inlined(Goal, Clauses, Most, Body), \+ has_lambda(Clauses),
        optimised(Body, in(Home, [Home:Name/Arity|Open]), Faster)
    ;   is_standard(Module, Goal),
        (   rewritten(Goal, Simpler) -> true
        ;   specialised(Goal, Key, Name, Simpler, Clauses) -> define(Module, Key, Name, Clauses)
        ),
        optimised(Simpler, in(Module, Open), Faster)
    ),
    !.
optimised(Search, in(Home, _), Moved) :-
    Search =.. [Kind, Template, Call|Results], nonvar(Call), Call =.. [call, Closure|Arguments],
    memberchk(Kind, [findall, aggregate_all]), with_arguments(Closure, Arguments, Goal),
    !, Direct =.. [Kind, Template, Goal|Results], at_home(Home, Direct, Moved).
optimised(Goal, in(Home, _), Moved) :- at_home(Home, Goal, Moved).

recursive(Clauses) :-
    member(Head-Body, Clauses), functor(Head, Name, Arity),
    sub_term(Call, Body), compound(Call), compound_name_arity(Call, Name, Arity), !.

has_lambda(Term) :- sub_term(Part, Term), is_lambda(Part), !.

is_lambda(Term) :- compound(Term), Term = (Parameters >> _), is_list(Parameters).

at_home(Home, Goal, Moved) :-
    (   (   prolog_load_context(module, Home)
        ;   functor(Goal, Name, Arity), current_predicate(system:Name/Arity),
            \+ predicate_property(system:Goal, transparent)
        )
    ->  Moved = Goal
    ;   Moved = Home:Goal
    ).

%   define(+Home, +Key, -Closure, +Clauses): a new predicate in the file that is being compiled, unless
%   it has one for this Key. The Clauses are as in Home, and their heads are call(Closure, ...).
define(Home, Key, Module:Name, Clauses) :-
    prolog_load_context(module, Module), copy_term_nat(Home-Key, Plain),
    variant_sha1(Plain, Hash), sub_atom(Hash, 0, 12, _, Short), atom_concat('__aux_', Short, Name),
    (   defined(Name, Module)
    ->  true
    ;   assertz(defined(Name, Module)), copy_term_nat(Clauses, Own),
        maplist(new_clause(Home), Own, Compiled), compile_aux_clauses(Compiled)
    ).

new_clause(Home, (Call :- Written), (Head :- Body)) :-
    Call =.. [call, _:Name|Arguments], Head =.. [Name|Arguments], optimised(Written, in(Home, []), Body).

% Earlier is a term that holds every variable so far.
named_lambdas(Term0, Term, Module, Earlier0, Earlier) :-
    (   \+ has_lambda(Term0)
    ->  Term = Term0, Earlier = Earlier0-Term0
    ;   is_lambda(Term0)
    ->  Term0 = (Parameters >> Body), Earlier = Earlier0,
        term_variables(Term0, Used), term_variables(Earlier, Known), include(among(Known), Used, Shared),
        term_variables(Parameters, Own), exclude(among(Own), Shared, Passed),
        append(Passed, Parameters, Arguments), Head =.. [call, Closure|Arguments],
        named_lambdas(Body, Plain, Module, Head, _),
        define(Module, lambda(Arguments, Plain), Closure, [(Head :- Plain)]),
        with_arguments(Closure, Passed, Term)
    ;   compound_name_arguments(Term0, Name, Parts0),
        foldl(named_part(Module), Parts0, Parts, Earlier0, Earlier),
        compound_name_arguments(Term, Name, Parts)
    ).

named_part(Module, Term0, Term, Earlier0, Earlier) :- named_lambdas(Term0, Term, Module, Earlier0, Earlier).

among(Variables, Variable) :- member(Other, Variables), Other == Variable, !.

in_grammar :-
    prolog_load_context(source, File), working_directory(Folder, Folder), sub_atom(File, 0, _, _, Folder).

% After the expansions in `user`, which make clauses of the parse rules.
:- multifile system:term_expansion/4.
system:term_expansion(Term, _, Clause, _) :-
    in_grammar,
    (   Term == begin_of_file
    ->  prolog_load_context(source, File), read_source(File), fail
    ;   rule_parts(Term, Head, Body), Body \== true,
        prolog_load_context(module, Module), optimised_clause(Module, Head, Body, Clause)
    ).

% These would be about the clauses that are made here. The debugger gives those that are about the source.
:- multifile user:message_hook/3.
user:message_hook(compiler_warnings(_, _), warning, _).
