:- encoding(utf8).
:- module(lexicon_lookup,
          [ key_entries/2,              % +Key, -Entries
            entries_of_keys/2,          % +Keys, -Entries
            possible_keys/2,            % +Keys, -Possible
            forget_entries/0
          ]).
/** <module> Looking words up with few requests

A key's entries are asked for once and kept, up to a bound, until the dictionary changes. Nine keys in
ten are stretches of text that are no word. Once enough of those have been asked for, the dictionary's
keys are put in a Bloom filter, and a key that does not pass it needs no request.
*/
:- use_module('../dprolog/ext').
:- set_prolog_flag(optimise, true).

:- dynamic listed/2.
:- volatile listed/2.

most_keys_kept(20_000).

% By then the misses have taken about as long as the listing does.
keys_before_listing(1500).

:- multifile ext:store_changed/0.
ext:store_changed :- nb_setval(lexicon_filter, none), forget_entries.

forget_entries :- retractall(listed(_, _)), flag(lexicon_keys, _, 0).

%!  key_entries(+Key, -Entries) is det.
%   Key's entry/5 clauses, in the dictionary's order.
key_entries(Key, Entries) :-
    (   \+ atom(Key)
    ->  findall(entry(Key, P, T, C, F), ext(entry(Key, P, T, C, F)), Entries)
    ;   key_filter(Filter), \+ passes(Filter, Key)
    ->  Entries = []
    ;   listed(Key, Known)
    ->  Entries = Known
    ;   once(ext_uncached(entries([Key], Found))),
        keep([Key-Found]),
        Entries = Found
    ).

key_filter(Filter) :- nb_current(lexicon_filter, Filter), Filter \== none.

passes(Filter, Key) :- key_bits(Key, Place, Bits), arg(Place, Filter, Set), Set /\ Bits =:= Bits.

key_bits(Key, Place, Bits) :-
    term_hash(Key, Hash), atom_length(Key, Length), Place is (Hash + Length) mod 65521 + 1,
    Bits is (1 << (Hash mod 53)) \/ (1 << (Hash mod 47)) \/ (1 << (Hash mod 43)).

%!  possible_keys(+Keys, -Possible) is det.
%   Keys, less some that certainly have no entry.
possible_keys(Keys, Possible) :-
    (   key_filter(Filter) -> possible_keys(Keys, Filter, Possible) ; Possible = Keys ).

possible_keys([], _, []).
possible_keys([Key|Keys], Filter, Possible) :-
    (   passes(Filter, Key) -> Possible = [Key|More] ; Possible = More ),
    possible_keys(Keys, Filter, More).

%!  entries_of_keys(+Keys, -Entries) is det.
%   The entries of all the Keys, which are distinct. At most one request.
entries_of_keys(Keys, Entries) :-
    known_so_far(Keys, Lists, Missing),
    (   Missing == []
    ->  true
    ;   pairs_keys(Missing, Wanted), once(ext_uncached(entries(Wanted, Found))),
        shared_out(Missing, Found),
        keep(Missing)
    ),
    append(Lists, Entries).

known_so_far([], [], []).
known_so_far([Key|Keys], [Entries|Lists], Missing) :-
    (   listed(Key, Entries) -> Missing = More ; Missing = [Key-Entries|More] ),
    known_so_far(Keys, Lists, More).

shared_out([], _).
shared_out([Key-Own|Pairs], Entries) :- leading(Entries, Key, Own, Rest), shared_out(Pairs, Rest).

leading([Entry|Entries], Key, [Entry|Own], Rest) :-
    Entry = entry(Key, _, _, _, _), !,
    leading(Entries, Key, Own, Rest).
leading(Rest, _, [], Rest).

% Under the flag ext_fresh another process's change must be seen at once, so nothing is kept.
keep(_) :- current_prolog_flag(ext_fresh, true), !.
keep(Pairs) :-
    length(Pairs, Count), get_flag(lexicon_keys, Before), Kept is Before + Count,
    most_keys_kept(Most), keys_before_listing(Enough),
    (   Kept > Most
    ->  forget_entries
    ;   set_flag(lexicon_keys, Kept),
        keep_each(Pairs),
        ( Before < Enough, Kept >= Enough, \+ key_filter(_) -> list_keys ; true )
    ).

keep_each([]).
keep_each([Key-Entries|Pairs]) :- assertz(listed(Key, Entries)), keep_each(Pairs).

list_keys :-
    forall(ext_uncached(entry_keys(Keys)),
           ( functor(Filter, filter, 65521), add_keys(Keys, Filter), term_variables(Filter, Unset),
             maplist(=(0), Unset), nb_setval(lexicon_filter, Filter) )),
    garbage_collect, trim_stacks.

add_keys([], _).
add_keys([Key|Keys], Filter) :-
    key_bits(Key, Place, Bits), arg(Place, Filter, Old),
    ( var(Old) -> Old = Bits ; Set is Old \/ Bits, setarg(Place, Filter, Set) ),
    add_keys(Keys, Filter).
