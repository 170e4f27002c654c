:- encoding(utf8).
:- module(lexicon_lookup,
          [ key_entries/2,              % +Key, -Entries
            entries_of_keys/2,          % +Keys, -Entries
            possible_keys/2             % +Keys, -Possible
          ]).
/** <module> Looking words up with few requests

A key's entries are asked for once and kept, up to a bound, until the dictionary changes. Nine keys in
ten are stretches of text that are no word. Once enough of those have been asked for, the hashes of
the dictionary's keys are listed, and a key whose hash is not among them needs no request.
*/
:- use_module('../dprolog/ext').

:- dynamic listed/2, key_hashes/1.
:- volatile listed/2, key_hashes/1.

most_keys_kept(20_000).

% By then the misses have taken about as long as the listing does.
keys_before_listing(1500).

:- multifile ext:store_changed/0.
ext:store_changed :- retractall(key_hashes(_)), forget_entries.

forget_entries :- retractall(listed(_, _)), flag(lexicon_keys, _, 0).

%!  key_entries(+Key, -Entries) is det.
%   Key's entry/5 clauses, in the dictionary's order.
key_entries(Key, Entries) :-
    (   \+ atom(Key)
    ->  findall(entry(Key, P, T, C, F), ext(entry(Key, P, T, C, F)), Entries)
    ;   listed(Key, Known)
    ->  Entries = Known
    ;   key_hashes(Hashes), \+ hashed(Hashes, Key)
    ->  Entries = []
    ;   findall(entry(Key, P, T, C, F), ext_uncached(entry(Key, P, T, C, F)), Found),
        keep([Key-Found]),
        Entries = Found
    ).

hashed(Hashes, Key) :- term_hash(Key, Hash), trie_lookup(Hashes, Hash, _).

%!  possible_keys(+Keys, -Possible) is det.
%   Keys, less some that certainly have no entry.
possible_keys(Keys, Possible) :-
    (   key_hashes(Hashes) -> possible_keys(Keys, Hashes, Possible) ; Possible = Keys ).

possible_keys([], _, []).
possible_keys([Key|Keys], Hashes, Possible) :-
    (   hashed(Hashes, Key) -> Possible = [Key|More] ; Possible = More ),
    possible_keys(Keys, Hashes, More).

%!  entries_of_keys(+Keys, -Entries) is det.
%   The entries of all the Keys, which are distinct and have no white space. At most one request.
entries_of_keys(Keys, Entries) :-
    known_so_far(Keys, Lists, Missing),
    (   Missing == []
    ->  true
    ;   pairs_keys(Missing, Wanted), atomic_list_concat(Wanted, ' ', Spaced),
        once(ext_uncached(entries(Spaced, Found))),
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
        ( Before < Enough, Kept >= Enough, \+ key_hashes(_) -> list_keys ; true )
    ).

keep_each([]).
keep_each([Key-Entries|Pairs]) :- assertz(listed(Key, Entries)), keep_each(Pairs).

list_keys :-
    forall(ext_uncached(entry_keys(Keys)),
           ( trie_new(Hashes), add_hashes(Keys, Hashes), assertz(key_hashes(Hashes)) )).

add_hashes([], _).
add_hashes([Key|Keys], Hashes) :- term_hash(Key, Hash), trie_update(Hashes, Hash, 0), add_hashes(Keys, Hashes).
