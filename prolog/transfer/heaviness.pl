:- encoding(utf8).
:- module(transfer_heaviness, [heavy/1, very_heavy/1]).
/** <module> Long phrases go last

In English, whatever follows a phrase that ends in a clause is read as part of that clause: "he found
the book that he lost yesterday". So short phrases go before it.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').

%!  heavy(+Part) is semidet.
%   Part's English will end in a clause.
heavy(Part) :- is_clause(Part), !.
heavy(Part) :-
    part(Part, Role, Inner), Role \== compound,
    (   is_clause(Inner) -> \+ is_adjective(Inner), \+ sense_has(Inner, copula), parts(Inner, [_, _|_])
    ;   heavy(Inner)
    ),
    !.

%!  very_heavy(+Part) is semidet.
%   Part is so long that a phrase may come between a verb and Part as its object.
very_heavy(Part) :- heavy(Part), weight(Part, Weight), Weight > 7.
