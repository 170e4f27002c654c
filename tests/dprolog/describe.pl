:- encoding(utf8).
:- module(describe, [describe/0]).
/** <module> SWI-Prolog's own view of some texts, for test_terms.py

Each line of input is a list of character codes. Each line of output is JSON: null if that text is
not a term, or else its structure and the codes that three of SWI-Prolog's writers give for it.
*/

%!  describe is det.
describe :-
    read(Codes),
    (   Codes == end_of_file
    ->  true
    ;   (   catch(term_string(Term, Codes), error(syntax_error(_), _), fail)
        ->  structure(Term, Structure),
            findall(Written, written(Term, Written), Writings),
            format("~q~n", [[Structure, Writings]])
        ;   format("null~n")
        ),
        describe
    ).

written(Term, Codes) :-
    member(Options, [[], [ignore_ops(true)], [spacing(next_argument)]]),
    format(codes(Codes), "~W", [Term, [quoted(true)|Options]]).

structure(Term, ["var"]) :- var(Term), !.
structure(Term, ["list", Items]) :- is_list(Term), !, maplist(structure, Term, Items).
structure(Term, ["atom", Codes]) :- atom(Term), !, atom_codes(Term, Codes).
structure(Term, ["string", Codes]) :- string(Term), !, string_codes(Term, Codes).
structure(Term, ["integer", Term]) :- integer(Term), !.
structure(Term, ["rational", N, D]) :- rational(Term, N, D), !.
structure(Term, ["float", Text]) :- float(Term), !, format(string(Text), "~w", [Term]).
structure(Term, ["compound", Codes, Items]) :-
    compound_name_arguments(Term, Name, Arguments),
    format(codes(Codes), "~w", [Name]),
    maplist(structure, Arguments, Items).
