:- encoding(utf8).
:- module(gapping, [with_gapped_predicates/2]).
/** <module> A predicate that parallel clauses say only once

길이는 5미터, 폭은 3미터이다: each clause but the last stops at a comma, and gets a copy of the predicate.
*/
:- use_module('../../meaning/features').

%!  with_gapped_predicates(+Terminals0, -Terminals) is det.
with_gapped_predicates(Terminals0, Terminals) :-
    (   append(Before, [Last|After], Terminals0), has(Last, comma), has(Last, category, noun),
        second_half(After, Opener, Parallel, Predicate), parallel(Last, Parallel),
        first_half(Before, Opener)
    ->  restored(Last, Parallel, Predicate, Restored), append([Before, Restored, After], Terminals1),
        with_gapped_predicates(Terminals1, Terminals)
    ;   Terminals = Terminals0
    ).

% A phrase that opens a clause, then the one phrase between it and its predicate.
second_half(Terminals, Opener, Parallel, Predicate) :-
    once(( append(Phrases, [Predicate|_], Terminals), has(Predicate, category, predicate) )),
    \+ has(Predicate, ending, adnominal(_)), append(Inner, [Parallel], Phrases),
    once(( append(Front, [Opener|Back], Inner), opener(Opener) )),
    maplist(in_a_phrase, Front), maplist(in_a_phrase, Back).

first_half(Before, Opener) :-
    reverse(Before, Nearest), once(( member(Own, Nearest), \+ in_a_phrase(Own) )),
    opener(Own), has(Own, marker, Marker), has(Opener, marker, Marker), \+ has(Own, comma).

opener(Terminal) :-
    has(Terminal, category, noun), ( holds(Terminal, focus, topic) ; has(Terminal, marker, case(가)) ), !.

in_a_phrase(Terminal) :-
    \+ has(Terminal, comma), \+ has(Terminal, category, predicate), has(Terminal, focus, []),
    has(Terminal, marker, Marker), memberchk(Marker, [none, case(의)]).

parallel(Last, Other) :-
    has(Last, focus, []), has(Other, category, noun), has(Last, marker, Own),
    (   Own == none -> has(Last, kind, Kind), has(Other, kind, Kind)
    ;   has(Other, marker, Own), ( Own == case(로) -> has(Last, kind, quantity) ; true )
    ).

restored(Last, Parallel, Predicate, [Phrase, Copy]) :-
    unset(Last, comma, Bare), carry([marker], Parallel, Bare, Phrase), has(Last, last, At),
    foldl([Feature, T0, T]>>unset(T0, Feature, T), [stop, notes, quoted_stop], Predicate, Plain),
    carry([span], Last, Plain, Placed),
    set(Placed, [ending=link(moreover), marker=none, focus=[], comma=true, at=At, last=At], Copy).
